import type { Stack, StackFrame } from '../../results/model.js'
import type { Repository } from '../../source/repository.js'

const LINK = /^(?:package|\timports) ([^\s:]+)(?: from ([^\s:]+))?/gm

/** Go lists the chain of imports, and no line. Nothing tells which import is to blame, so this finds them all. */
export function importCycle(message: string, repository: Repository, near: string): Stack[] | undefined {
  if (!message.includes(': import cycle not allowed')) return undefined
  const chain = Array.from(message.matchAll(LINK), ([, name = '', from]) => ({ name, from }))
  const cycle = chain.slice(chain.findIndex(({ name }) => name === chain.at(-1)?.name))
  const frames = cycle.slice(1).flatMap(({ name, from }, index): StackFrame[] => {
    const importer = cycle[index]?.name ?? ''
    const directory = repository.packageDirectory(importer, near)
    for (const file of directory === undefined ? [] : repository.goFilesIn(directory)) {
      if (from && !`/${file}`.endsWith(`/${from}`)) continue
      const line = repository.goFile(file)?.importOf(name)?.line
      if (line) return [{ function: importer, file, line }]
    }
    return []
  })
  return frames.length > 0 ? [{ title: 'Imports', frames }] : undefined
}
