// Puts the parts of the change in the order of suspicion. The order saves runs, and makes the search prefer code to
// the test's own expectation. It rules nothing out.
import fs from 'node:fs'
import path from 'node:path'
import { patternsForLogged } from '../gather/live/target.js'
import { goList, selectingWords, unlessRefused } from '../go/toolchain.js'
import { findingsOf } from '../results/tests.js'
import { getOrAdd } from '../support/collections.js'
import { pathInside, realPath } from '../support/files.js'
import { RUNS_TO_CONFIRM } from './confirm.js'
import type { Experiments } from './experiments.js'
import type { Part } from './parts.js'
import type { ScratchCopy } from './scratch-copy.js'
import type { Subject } from './subjects.js'

/** With fewer hunks of code, trying them costs less than learning which of them ran. */
const WORTH_COVERAGE = 5
const BLOCK = /^(\d+)\.\d+,(\d+)\.\d+ \d+ (\d+)$/
const MODULE_FILE = /(^|\/)(go\.(mod|sum|work|work\.sum)|vendor\/modules\.txt)$/
const LISTING = '{{if not .Standard}}{{.ImportPath}}\t{{.Dir}}{{end}}'

export const RANKS = { ran: 0, imported: 1, data: 2, unlikely: 3, test: 4, unrelated: 5 } as const

export const isModuleFile = ({ file }: Part): boolean => MODULE_FILE.test(file.path)

/** By folder from the root, the import paths of the repository's packages that the test is built from. */
export type Imports = Map<string, string>

/** Undefined if one of them comes from the checkout even in the copy, as an absolute `replace` has it. */
export async function importsOf(
  { setup, budget }: Experiments,
  copy: ScratchCopy,
  { within }: Subject,
): Promise<Imports | undefined> {
  const target = copy.targetFor(within.target)
  const packages = patternsForLogged(target, within.pkg.name, setup.secrets)
  const words = ['-e', '-deps', '-test', '-f', LISTING, ...selectingWords({ ...target.args, packages })]
  const imports: Imports = new Map()
  const { GOMODCACHE } = target.settings
  for (const line of await budget.within(goList(target.launch, words).catch(unlessRefused<string[]>([])))) {
    const [name = '', folder] = line.split('\t')
    if (!folder || (GOMODCACHE && pathInside(GOMODCACHE, folder))) continue
    const inCopy = pathInside(copy.root, realPath(folder))
    if (inCopy) getOrAdd(imports, inCopy, () => name.split(' ', 1)[0] ?? name)
    else if (pathInside(setup.repository.root, realPath(folder))) return undefined
  }
  return imports
}

/** Each part with its rank, the most suspect first. */
export async function rankParts(
  experiments: Experiments,
  copy: ScratchCopy,
  subject: Subject,
  imports: Imports,
  ownFolder: string | undefined,
): Promise<Map<Part, number>> {
  const { repository } = experiments.setup
  const { failure } = subject
  const folderOf = ({ file }: Part): string => path.posix.dirname(file.path)
  const isCode = (part: Part): boolean =>
    part.file.path.endsWith('.go') && !part.file.path.endsWith('_test.go') && imports.has(folderOf(part))
  const code = copy.parts.filter(isCode)
  const packages = [...new Set(code.flatMap((part) => imports.get(folderOf(part)) ?? []))]
  const blocks = code.length >= WORTH_COVERAGE ? await blocksRun(experiments, copy, subject, packages) : undefined
  const named = [...findingsOf(failure), ...(failure.stacks ?? []).flatMap(({ frames }) => frames)]

  const rankOfCode = (part: Part): number => {
    const { file, hunk } = part
    if (!hunk && file.status !== 'added') return RANKS.imported
    // Lines that were only removed lie between two lines.
    const first = hunk ? hunk.newStart - Number(hunk.newLines.length === 0) : 1
    const last = hunk ? Math.max(hunk.newStart, first + hunk.newLines.length - 1) : Infinity
    if (named.some(({ file: name, line = 0 }) => name === file.path && first <= line && line <= last)) return RANKS.ran
    const own = blocks?.get(`${imports.get(folderOf(part))}/${path.posix.basename(file.path)}`) ?? []
    const touched = own.filter(({ line, endLine }) => line <= last && first <= endLine)
    if (touched.length > 0) return touched.some(({ ran }) => ran) ? RANKS.ran : RANKS.unlikely
    // An import changes because the code below it does.
    const lastImport = repository.goFile(file.path)?.imports.at(-1)?.line ?? 0
    return hunk && hunk.newStart <= lastImport + 1 ? RANKS.unlikely : RANKS.imported
  }
  const rankOf = (part: Part): number => {
    if (isCode(part)) return rankOfCode(part)
    const name = part.file.path
    const isNear = ownFolder === '.' || name.startsWith(`${ownFolder}/`)
    if (name.endsWith('_test.go')) return folderOf(part) === ownFolder ? RANKS.test : RANKS.unrelated
    if (/(^|\/)testdata\/|\.golden$/.test(name)) return isNear ? RANKS.test : RANKS.unrelated
    return name.endsWith('.go') || name.endsWith('.md') ? RANKS.unlikely : RANKS.data
  }
  return new Map(copy.parts.map((part) => [part, rankOf(part)] as const).sort(([, a], [, b]) => a - b))
}

interface Block {
  line: number
  endLine: number
  ran: boolean
}

/** By the file's name in the profile. A test that crashes leaves none. */
async function blocksRun(
  experiments: Experiments,
  copy: ScratchCopy,
  subject: Subject,
  packages: string[],
): Promise<Map<string, Block[]>> {
  const blocks = new Map<string, Block[]>()
  if (subject.failure.cause !== 'assertion' && subject.failure.cause !== 'example') return blocks
  const profile = experiments.setup.files.scratch(`investigate-${experiments.budget.runs}.out`)
  const flags = [
    { name: 'coverpkg', value: packages.join(',') },
    { name: 'coverprofile', value: profile },
  ]
  experiments.say('Finding the changed lines that it runs')
  copy.undo([])
  await experiments.run([subject], { copy, flags, runsAfter: RUNS_TO_CONFIRM })
  for (const text of fs.existsSync(profile) ? fs.readFileSync(profile, 'utf8').split(/\r?\n/) : []) {
    const colon = text.lastIndexOf(':')
    const [, line, endLine, hits] = BLOCK.exec(text.slice(colon + 1)) ?? []
    if (hits)
      getOrAdd(blocks, text.slice(0, colon), () => []).push({
        line: Number(line),
        endLine: Number(endLine),
        ran: hits !== '0',
      })
  }
  return blocks
}

/** Splits after a rank first, then between files, and only then between the hunks of one file. */
export function cutBetween(ranks: Map<Part, number>): (parts: Part[], low: number, high: number) => number {
  return (parts, low, high) => {
    const middle = (low + high) >> 1
    let best: number | undefined
    for (let at = low + 1; at < high; at++) {
      const [before, after] = [parts[at - 1] as Part, parts[at] as Part]
      if (ranks.get(before) !== ranks.get(after)) return at
      if (before.file !== after.file && Math.abs(at - middle) < Math.abs((best ?? Infinity) - middle)) best = at
    }
    return best ?? middle
  }
}
