import { createHash, randomUUID } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import type { Options } from '../options/table.js'
import type { HistoryStore } from '../history/store.js'
import { writePieces } from '../support/files.js'
import type { ServiceCaller } from './service-call.js'

const SECONDS = 20

/** Entries are immutable, so each run saves a new one, and restores the newest that has its prefix. */
export function historyCache(caller: ServiceCaller, options: Options, tempFolder: string): HistoryStore {
  const { GITHUB_WORKFLOW, GITHUB_JOB, GITHUB_ACTION, RUNNER_OS, RUNNER_ARCH } = process.env
  // Changing this list, or the file's path, would orphan the history that users have.
  const leg = [
    GITHUB_WORKFLOW,
    GITHUB_JOB,
    GITHUB_ACTION,
    RUNNER_OS,
    RUNNER_ARCH,
    options.matrix.matrix,
    options.moduleDirectory,
    options.shard,
    options.title,
  ]
  const prefix = `go-test-verdict-history-${createHash('sha256').update(JSON.stringify(leg)).digest('hex').slice(0, 16)}-`
  const file = path.join(tempFolder, 'go-test-verdict-history.json')

  /** The library reports most failures only as warnings. */
  const withCache = async <T>(work: (cache: typeof import('@actions/cache')) => Promise<T>): Promise<T> => {
    const { value, complaints } = await caller.call(SECONDS, async () => {
      const cache = await import('@actions/cache')
      if (!cache.isFeatureAvailable()) throw new Error('this runner has no cache service')
      return work(cache)
    })
    if (complaints[0]) throw new Error(complaints[0])
    return value
  }
  return {
    keepsEarlier: true,
    load: async () => {
      fs.rmSync(file, { force: true })
      const found = await withCache((cache) => cache.restoreCache([file], prefix, [prefix]))
      return found ? fs.readFileSync(file, 'utf8') : undefined
    },
    save: async (text) => {
      // With an entry of its own, a pull request would stop reading its base's, and its own breakage would seem old.
      if (process.env.GITHUB_EVENT_NAME?.startsWith('pull_request')) return
      writePieces(file, [text])
      const id = await withCache((cache) => cache.saveCache([file], prefix + randomUUID()))
      if (id < 0) throw new Error('the cache did not take it')
    },
  }
}
