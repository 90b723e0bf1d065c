// The Actions cache, through @actions/cache.
import fs from 'node:fs'
import type { ServiceCaller } from './service-call.js'

export type CacheLibrary = typeof import('@actions/cache')

/** Gives `work` the library, and throws for what that reports only as a warning. */
export async function withCache<T>(
  caller: ServiceCaller,
  seconds: number,
  work: (cache: CacheLibrary) => Promise<T>,
): Promise<T> {
  const { value, complaints } = await caller.call(seconds, async () => {
    const cache = await import('@actions/cache')
    if (!cache.isFeatureAvailable()) throw new Error('this runner has no cache service')
    return work(cache)
  })
  if (complaints[0]) throw new Error(complaints[0])
  return value
}

/**
 * Lets the library take paths from `folder`. An entry is found only under the very paths that it was saved with, and
 * unpacks by its way from the workspace. Whole paths would tie it to one runner's layout.
 */
export async function fromFolder<T>(folder: string, work: () => Promise<T>): Promise<T> {
  const [cwd, workspace] = [process.cwd(), process.env.GITHUB_WORKSPACE]
  fs.mkdirSync(folder, { recursive: true })
  process.chdir(folder)
  process.env.GITHUB_WORKSPACE = process.cwd()
  try {
    return await work()
  } finally {
    process.chdir(cwd)
    process.env.GITHUB_WORKSPACE = workspace ?? cwd
  }
}
