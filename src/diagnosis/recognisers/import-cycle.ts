import type { Place } from '../../results/model.js'
import type { Repository } from '../../source/repository.js'

const LINK = /^(?:package|\timports) ([^\s:]+)(?: from ([^\s:]+))?/gm

/** Go lists the chain of imports, and no line. This is the first import within the cycle. */
export function placeOfCycle(message: string, repository: Repository, near: string): Place {
  if (!message.includes(': import cycle not allowed')) return {}
  const chain = Array.from(message.matchAll(LINK), ([, name = '', from]) => ({ name, from }))
  const start = chain.findIndex(({ name }) => name === chain.at(-1)?.name)
  const imported = chain[start + 1]
  const directory = repository.packageDirectory(chain[start]?.name ?? '', near)
  if (!imported || directory === undefined) return {}
  for (const file of repository.goFilesIn(directory)) {
    if (imported.from && !`/${file}`.endsWith(`/${imported.from}`)) continue
    const index = (repository.text(file) ?? '').split('\n').findIndex((line) => line.includes(`"${imported.name}"`))
    if (index >= 0) return { file, line: index + 1 }
  }
  return {}
}
