// A diff of any length, cut down to what a reader needs of it.
import { diffArrays } from 'diff'
import { plural, truncate } from '../../support/text.js'
import { differInvisibly, linePair, WIDEST_LINE } from './line-pair.js'

export const MOST_DIFF_LINES = 22
const CONTEXT = 2
/** Of lines that change together, so that both sides are seen. */
const LONGEST_RUN = 8
/** A diff's time grows with the square of this. A count, and no clock, so that a replay gives the same report. */
const MOST_EDITS = 200

/** Lines that both sides have, and then those that differ. Each line is without its sign. */
export interface Stretch {
  same: string[]
  removed: string[]
  added: string[]
}

export function stretchesBetween(want: string[], got: string[]): Stretch[] {
  const changes = diffArrays(want, got, { maxEditLength: MOST_EDITS })
  if (changes) {
    const signOf = ({ added, removed }: (typeof changes)[number]): string => (added ? '+' : removed ? '-' : ' ')
    return stretchesOf(changes.flatMap((change) => change.value.map((line) => signOf(change) + line)))
  }
  let head = 0
  while (head < want.length && want[head] === got[head]) head++
  return [{ same: want.slice(0, head), removed: want.slice(head), added: got.slice(head) }]
}

export function stretchesOf(signedLines: string[]): Stretch[] {
  let last: Stretch = { same: [], removed: [], added: [] }
  const stretches = [last]
  for (const line of signedLines) {
    const isSame = !line.startsWith('-') && !line.startsWith('+')
    if (isSame && isChange(last)) stretches.push((last = { same: [], removed: [], added: [] }))
    last[isSame ? 'same' : line.startsWith('-') ? 'removed' : 'added'].push(line.slice(1))
  }
  return stretches
}

export const isChange = ({ removed, added }: Stretch): boolean => removed.length + added.length > 0

/** Whether it has two lines whose difference the eye would not find. */
export function hidesItsChange({ removed, added }: Stretch): boolean {
  if (removed.length !== added.length) return false
  return removed.some((line, at) => line.length > WIDEST_LINE || differInvisibly(line, added[at] ?? ''))
}

export function shortDiff(stretches: Stretch[]): string[] {
  const lines: string[] = []
  for (const [index, stretch] of stretches.entries()) {
    const drawn = [...contextLines(stretch.same, index > 0, isChange(stretch)), ...changedLines(stretch)]
    if (index > 0 && isChange(stretch) && lines.length + drawn.length > MOST_DIFF_LINES)
      return [...lines, `… and ${plural(stretches.slice(index).filter(isChange).length, 'more difference')}`]
    lines.push(...drawn)
  }
  return lines
}

/** A carriage return would end the line wherever it is shown. */
const signed = (sign: string, line: string): string => sign + truncate(line.replaceAll('\r', '\\r'), WIDEST_LINE)

function contextLines(same: string[], followsChange: boolean, precedesChange: boolean): string[] {
  const [head, tail] = [followsChange ? CONTEXT : 0, precedesChange ? CONTEXT : 0]
  const hidden = same.length - head - tail
  const draw = (some: string[]): string[] => some.map((line) => signed(' ', line).trimEnd())
  if (hidden <= 1) return draw(same)
  return [...draw(same.slice(0, head)), `  … ${plural(hidden, 'equal line')}`, ...draw(same.slice(head + hidden))]
}

function changedLines({ removed, added }: Stretch): string[] {
  const pairs =
    removed.length === added.length
      ? removed.slice(0, LONGEST_RUN).map((line, at) => linePair(line, added[at] ?? ''))
      : []
  const side = (sign: string, all: string[], shown = all.slice(0, LONGEST_RUN)): string[] => [
    ...shown.map((line) => signed(sign, line)),
    ...(all.length > shown.length ? [`${sign} … ${plural(all.length - shown.length, 'more line')}`] : []),
  ]
  if (pairs.length === 0) return [...side('-', removed), ...side('+', added)]
  const pointer = pairs.length === 1 && pairs[0]?.pointer
  return [
    ...side(
      '-',
      removed,
      pairs.map((pair) => pair.removed),
    ),
    ...side(
      '+',
      added,
      pairs.map((pair) => pair.added),
    ),
    ...(pointer ? [` ${pointer}`] : []),
  ]
}
