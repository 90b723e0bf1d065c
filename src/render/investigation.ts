// What investigation found, in words that the summary, the log and the annotations share.
import type { Culprit, Investigated } from '../results/investigation.js'
import { listSome, oneLine, plural } from '../support/text.js'

const NAMED = 3

/** How a surface writes names and places. `text` gets words that are not ours. */
export interface Wording {
  text(words: string): string
  code(words: string): string
  test(name: string): string
  place(culprit: Culprit, label: string): string
}

const PLAIN: Wording = { text: oneLine, code: oneLine, test: oneLine, place: (_, label) => oneLine(label) }

export function culpritText({ file, line, endLine, status }: Culprit): string {
  if (!line || status) return file
  return endLine && endLine > line ? `${file}:${line}-${endLine}` : `${file}:${line}`
}

/** Failures with the same key have one cause, and share a card. A search that was cut short proves no such thing. */
export function culpritKey({ culprits, investigation }: Investigated): string | undefined {
  return culprits && !investigation?.outOfTime
    ? JSON.stringify(culprits.map(({ file, line }) => [file, line]))
    : undefined
}

/** Lower is read first: what the change broke, and last what was broken before it. */
export function blameRankOf({ culprits, onBase }: Investigated): number {
  return culprits ? 0 : onBase === 'fails' ? 2 : 1
}

/** Those worth showing and annotating. */
export function mainCulprits({ culprits = [] }: Investigated): Culprit[] {
  return culprits.filter(({ goesAlong }) => !goesAlong).slice(0, NAMED)
}

/** Whole sentences, or nothing. `tests` share the culprit. `who` is the one test that the base's answer is of, if not all. */
export function investigationWords(found: Investigated, wording: Wording = PLAIN, tests = 1, who?: string): string {
  const { obstacle, outOfTime } = found.investigation ?? {}
  const sentences = [
    baseWords(found, wording, tests, who),
    culpritWords(found, wording, tests),
    rerunWords(found, wording),
  ]
  if (obstacle) sentences.push(wording.text(obstacle))
  const said = sentences.filter(Boolean)
  if (outOfTime)
    said.push(said.length > 0 ? 'Time ran out before more was known.' : 'Time ran out before its cause was found.')
  return said.join(' ')
}

function baseWords(
  { onBase, investigation = {} }: Investigated,
  { code }: Wording,
  tests: number,
  who?: string,
): string | undefined {
  const base = code(investigation.base ?? 'the base')
  if (onBase === 'passes') return `${who ? `${who} passes` : tests > 1 ? 'They pass' : 'Passes'} on ${base}.`
  if (onBase === 'absent') return `Not on ${base}: the change adds ${who ?? (tests > 1 ? 'them' : 'it')}.`
  if (onBase !== 'fails') return undefined
  const { baseMessage } = investigation
  return `${who ? `${who} also` : 'Also'} fails on ${base}${baseMessage ? `, but with ${code(baseMessage)}` : ''}.`
}

function culpritWords({ culprits, investigation }: Investigated, wording: Wording, tests: number): string | undefined {
  if (!culprits) return undefined
  const nameOf = (culprit: Culprit): string => {
    const place = wording.place(culprit, culpritText(culprit))
    if (culprit.status === 'added') return `the new file ${place}`
    if (culprit.status === 'deleted') return `the deletion of ${wording.code(culprit.file)}`
    if (culprit.status === 'renamed') return `the rename to ${place}`
    return culprit.line ? place : `${investigation?.outOfTime ? 'changes' : 'the change'} to ${place}`
  }
  const main = culprits.filter(({ goesAlong }) => !goesAlong).map(nameOf)
  const along = culprits.filter(({ goesAlong }) => goesAlong)
  const others = along.length > NAMED ? plural(along.length, 'more hunk') : inWords(along.map(nameOf))
  return `Undoing ${inWords(main)}${others && ` (and ${others}, to compile)`} makes ${tests > 1 ? 'them' : 'it'} pass.`
}

function rerunWords(
  { after, onBase, culprits, investigation = {} }: Investigated,
  { test }: Wording,
): string | undefined {
  const { rerun, outOfTime, obstacle } = investigation
  const others = after && `${inWords(after.map(test))} ${after.length > 1 ? 'run' : 'runs'} before or beside it`
  if (rerun === 'passes') return 'It passed when run again, alone and in its package.'
  if (rerun === 'varies') return 'It both passed and failed when run again on the same code.'
  if (rerun === 'passes-alone') return `It passes alone${others ? `, and fails when ${others}` : ''}.`
  if (rerun === 'fails-otherwise-alone')
    return `Alone it fails in another way${others ? `, and in this way when ${others}` : ''}.`
  return rerun && !onBase && !culprits && !outOfTime && !obstacle ? 'It also fails alone.' : undefined
}

function inWords(items: string[]): string {
  if (items.length < 2 || items.length > NAMED + 1) return listSome(items, NAMED)
  return `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`
}
