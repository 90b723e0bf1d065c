import { diffArrays } from 'diff'
import type { Failure } from '../../results/model.js'
import type { PackageContext } from '../context.js'
import { failureOf } from '../failure.js'

/** Past this many changed lines a diff costs much and shows little. */
const MOST_EDITS = 200

/** A failed example prints what it got and what it wanted, and no place. */
export function example(name: string, output: string, { source }: PackageContext): Failure | undefined {
  if (!name.startsWith('Example')) return undefined
  const lines = output.trimEnd().split('\n')
  const gotAt = lines.indexOf('got:')
  const wantAt = lines.findLastIndex((line) => line === 'want:' || line === 'want (unordered):')
  if (gotAt < 0 || wantAt < gotAt) return undefined
  const got = lines
    .slice(gotAt + 1, wantAt)
    .join('\n')
    .trim()
    .split('\n')
  const want = lines.slice(wantAt + 1)
  if (lines[wantAt] !== 'want:') for (const list of [got, want]) list.sort()
  const changes = diffArrays(want, got, { maxEditLength: MOST_EDITS }) ?? [
    { removed: true, added: false, value: want },
    { removed: false, added: true, value: got },
  ]
  const diff = changes.flatMap(({ added, removed, value }) =>
    value.map((line) => `${added ? '+' : removed ? '-' : ' '} ${line}`),
  )
  const message = ['The output differs (-want +got):', ...diff].join('\n')
  return failureOf('example', [{ message, diff: true, ...source.placeOfTest(name) }])
}
