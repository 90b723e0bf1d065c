// What a failure's got has in place of its want. Failures that agree in it most likely have one cause.
import { diffArrays } from 'diff'
import type { Finding } from '../../results/model.js'
import { uniqueBy } from '../../support/collections.js'
import { valuesOf } from './difference.js'
import { sharedEnds } from './line-pair.js'
import { isChange, stretchesOf } from './short-diff.js'

const MOST_EDITS = 40
const MOST_CHANGES = 3
const LONGEST_CHANGE = 60
const LONGEST_TEXT = 4000
const TOKEN = /[\p{L}\p{N}_]+|\\[nrt]|[^]/gu
/** Unrelated failures differ in these all the time. */
const COMMONPLACE = /^(?:[-\d.]*|true|false|<?nil>?)$/

export interface ChangedWords {
  removed: string
  added: string
}

/** Undefined where the values differ in many ways, or in a way that tells nothing. */
export function changedWords(finding: Finding): ChangedWords[] | undefined {
  const all: ChangedWords[] = []
  for (const [want, got] of sidesOf(finding)) {
    const changes = wordDiff(want, got)
    if (!changes) return undefined
    all.push(...changes)
  }
  const distinct = uniqueBy(all, ({ removed, added }) => `${removed}\n${added}`)
  const tells = ({ removed, added }: ChangedWords): boolean => !COMMONPLACE.test(removed) || !COMMONPLACE.test(added)
  const fits = ({ removed, added }: ChangedWords): boolean => Math.max(removed.length, added.length) <= LONGEST_CHANGE
  return distinct.length <= MOST_CHANGES && distinct.some(tells) && distinct.every(fits) ? distinct : undefined
}

function sidesOf(finding: Finding): [string, string][] {
  const pair = finding.difference ? undefined : valuesOf(finding)
  if (pair) {
    // Short values with nothing in common are often prose: "want an error, got none".
    const [head, tail] = sharedEnds(pair.want, pair.got)
    return head + tail > 2 ? [[pair.want, pair.got]] : []
  }
  if (!finding.diff) return []
  const lines = (finding.difference ?? finding.message)
    .split('\n')
    .filter((line) => !/^(---|\+\+\+|[-+] … \d)/.test(line))
  return stretchesOf(lines)
    .filter(isChange)
    .map(({ removed, added }) => [removed.join('\n'), added.join('\n')])
}

function wordDiff(want: string, got: string): ChangedWords[] | undefined {
  if (want.length + got.length > LONGEST_TEXT) return undefined
  const tokens = (text: string): string[] => text.match(TOKEN) ?? []
  const parts = diffArrays<string>(tokens(want), tokens(got), { maxEditLength: MOST_EDITS })
  if (!parts) return undefined
  const changes: ChangedWords[] = []
  let open: ChangedWords | undefined
  for (const { added, removed, value } of parts) {
    if (!added && !removed) open = undefined
    else {
      if (!open) changes.push((open = { removed: '', added: '' }))
      open[added ? 'added' : 'removed'] += value.join('')
    }
  }
  return changes
}
