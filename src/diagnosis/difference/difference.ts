// The difference first: of two long values, a reader needs the part that differs.
import type { Finding } from '../../results/model.js'
import { plural, truncate } from '../../support/text.js'
import { isQuoted, unquote } from './go-strings.js'
import { type GotAndWant, gotAndWant } from './got-and-want.js'
import { differInvisibly, sharedEnds } from './line-pair.js'
import {
  hidesItsChange,
  MOST_DIFF_LINES,
  shortDiff,
  type Stretch,
  stretchesBetween,
  stretchesOf,
} from './short-diff.js'

/** Two values shorter than this are compared at a glance. */
const SHORT_VALUE = 30
const MOST_WORD_LINES = 4
const LONGEST_WORDS = 300
/** The legend or the header of a diff that the test printed. */
const PRINTED_DIFF = /\(-\w{1,20},? \+\w{1,20}\)|^--- .*\n\+\+\+ |^@@ /m

/** Adds `difference`, where that reads better than the message. */
export function withDifference(finding: Finding): Finding {
  if (finding.difference) return finding
  const pair = valuesOf(finding)
  const difference = pair ? differenceBetween(pair) : finding.diff ? shortened(finding.message) : undefined
  return difference ? { ...finding, diff: true, difference } : finding
}

/** The got and the want, unless the test has compared them itself. */
export function valuesOf({ message, diff }: Finding): GotAndWant | undefined {
  return diff && PRINTED_DIFF.test(message) ? undefined : gotAndWant(message)
}

export function differenceBetween(pair: GotAndWant): string | undefined {
  const stretches = stretchesOfValues(pair)
  if (!stretches) return undefined
  const heading = `${someLines(pair.before).join('\n') || 'Not equal'} (-want +got):`
  return [heading, ...shortDiff(stretches), ...someLines(pair.after)].join('\n')
}

function stretchesOfValues({ want, got, isSetOff }: GotAndWant): Stretch[] | undefined {
  if (want === got) return undefined
  const [wanted = '', gotten = ''] = [want, got].map((value) => (isQuoted(value) ? unquote(value) : value))
  const isShort = Math.max(want.length, got.length) < SHORT_VALUE
  const isInvisible = differInvisibly(wanted.replaceAll('\n', '\r'), gotten.replaceAll('\n', '\r'))
  if (isShort && !isInvisible) return undefined
  // Two texts with little in common may be no values at all, but prose: "expected an error, got none".
  const [head, tail] = sharedEnds(want, got)
  const isAlike = 4 * (head + tail) >= Math.min(want.length, got.length) && head + tail >= 8
  if (wanted.trimEnd().includes('\n') || gotten.trimEnd().includes('\n')) {
    const bothEnd = wanted.endsWith('\n') && gotten.endsWith('\n')
    const linesOf = (text: string): string[] =>
      text
        .replace(/\n$/, bothEnd ? '' : '\\n')
        .split('\n')
        .map(spaced)
    const stretches = stretchesBetween(linesOf(wanted), linesOf(gotten))
    const areValues =
      isSetOff || isQuoted(want) || isAlike || isInvisible || stretches.some(({ same }) => same.length > 0)
    return areValues ? stretches : undefined
  }
  const isPlain = isAlike || isInvisible || (isQuoted(want) && Math.min(want.length, got.length) > 2 * SHORT_VALUE)
  return isPlain ? [{ same: [], removed: [spaced(want)], added: [spaced(got)] }] : undefined
}

const spaced = (line: string): string => ` ${line}`

/** A diff that the test printed, where it is too long or does not show its change. */
function shortened(message: string): string | undefined {
  const lines = message.split('\n').filter((line) => !line.startsWith('@@ '))
  const header = lines.findIndex((line, at) => line.startsWith('+++ ') && lines[at - 1]?.startsWith('--- '))
  const firstChange = lines.findIndex((line, at) => at > header && /^[-+]/.test(line))
  if (firstChange < 0) return undefined
  const isWords = (line: string): boolean => /^[^-+\s]/.test(line)
  const start = Math.max(header, lines.slice(0, firstChange).findLastIndex(isWords)) + 1
  const lastChange = lines.findLastIndex((line) => /^[-+]/.test(line))
  const wordsAt = lines.findIndex((line, at) => at > lastChange && isWords(line))
  const end = wordsAt < 0 ? lines.length : wordsAt
  // Words between two diffs are no signed line.
  const stretches = stretchesOf(lines.slice(start, end).map((line) => (/^[-+ ]/.test(line) ? line : ` ${line}`)))
  if (lines.length <= MOST_DIFF_LINES && !stretches.some(hidesItsChange)) return undefined
  const words = (some: string[]): string[] => someLines(some.join('\n'))
  return [...words(lines.slice(0, start)), ...shortDiff(stretches), ...words(lines.slice(end))].join('\n')
}

/** The first line names the check, and the last ones lead up to the values. */
function someLines(text: string): string[] {
  const lines = text.split('\n').filter((line) => /[^\s\-=*~]/.test(line))
  const hidden = lines.length - MOST_WORD_LINES + 1
  if (hidden > 1) lines.splice(1, hidden, `… ${plural(hidden, 'line')} …`)
  return lines.map((line) => truncate(line, LONGEST_WORDS))
}
