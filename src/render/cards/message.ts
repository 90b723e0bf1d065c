// How much of a message stands in the open, and its first words.
import { valuesOf } from '../../diagnosis/difference/difference.js'
import { sharedEnds } from '../../diagnosis/difference/line-pair.js'
import type { Finding } from '../../results/model.js'
import { boundary, firstLine, oneLine, plural, truncate } from '../../support/text.js'

export const MOST_OPEN_LINES = 25
const WIDEST_LINE = 600
const LONGEST_HEADLINE = 120
const LONGEST_SIDE = 40
/** Of what two long lines share, on either side of their difference. */
const SHARED_WORDS = 14
const NO_MESSAGE = 'The test failed without a message.'
/** A row of dashes, or nothing. */
const RULE = /^[\s\-=*_~#+.─━═]*$/
const LEGEND = / ?\(-(\w{1,20}),? \+(\w{1,20})\):?/

/** The difference if there is one, or else the message, without a rule at its start. Never blank. */
export function leadingText({ difference, message }: Finding): string {
  const lines = (difference ?? message).trimEnd().split('\n')
  const start = lines.findIndex((line) => !RULE.test(line))
  return start >= 0 ? lines.slice(start).join('\n') : message.trim() ? `${NO_MESSAGE}\n${message}` : NO_MESSAGE
}

/** The start and the end of a long text, since a harness may say what went wrong at either. */
export function openLines(text: string, most = MOST_OPEN_LINES): string {
  const lines = text.split('\n')
  const tail = most >> 2
  const hidden = lines.length - most + 1
  if (hidden > 1) lines.splice(most - tail - 1, hidden, `… ${plural(hidden, 'more line')} …`)
  return lines.map((line) => truncate(line, WIDEST_LINE)).join('\n')
}

export function headlineOf(finding: Finding): string {
  const lines = leadingText(finding)
    .slice(0, 8000)
    .split('\n')
    .filter((line) => !RULE.test(line))
  const words = (finding.diff && diffInWords(lines)) || valuesInWords(finding) || openingWords(lines)
  return truncate(oneLine(words).replace(/\s+/g, ' ').trim() || NO_MESSAGE, LONGEST_HEADLINE)
}

/** For a message whose first line, such as `values are not equal`, leaves its short values to the next ones. */
function valuesInWords(finding: Finding): string | undefined {
  const pair = finding.diff ? undefined : valuesOf(finding)
  if (!pair?.isSetOff || pair.before.includes('\n') || `${pair.got}${pair.want}`.includes('\n')) return undefined
  if (firstLine(finding.message).includes(pair.got) && firstLine(finding.message).includes(pair.want)) return undefined
  const [want, got] = aroundDifference(pair.want, pair.got)
  return `${pair.before && `${truncate(pair.before, 50)}: `}got ${got}, want ${want}`
}

/** Two long lines, each cut to the words around where they differ. */
function aroundDifference(one: string, other: string): [string, string] {
  if (Math.max(one.length, other.length) <= LONGEST_SIDE) return [one, other]
  const [head, tail] = sharedEnds(one, other)
  const space = one.indexOf(' ', head - SHARED_WORDS)
  const from = head <= SHARED_WORDS ? 0 : space >= 0 && space < head ? space + 1 : boundary(one, head - SHARED_WORDS)
  const cut = (text: string): string => {
    const shared = text.length - tail
    const wordEnd = text.lastIndexOf(' ', shared + SHARED_WORDS)
    const to = tail <= SHARED_WORDS ? text.length : wordEnd > shared ? wordEnd : boundary(text, shared + SHARED_WORDS)
    return truncate(`${from > 0 ? '…' : ''}${text.slice(from, to)}${to < text.length ? '…' : ''}`, LONGEST_SIDE)
  }
  return [cut(one), cut(other)]
}

/** A first line such as `Expected` or `unexpected error:` says nothing without the next ones. */
function openingWords([first = '', ...rest]: string[]): string {
  const leadsOn = /[:={]$/.test(first.trimEnd()) || (!first.trim().includes(' ') && /^\s/.test(rest[0] ?? ''))
  return leadsOn ? [first, ...rest.slice(0, 4)].join(' ') : first
}

/** `Render: want a, got b`, from the first change of a diff. */
function diffInWords(lines: string[]): string | undefined {
  const header = lines.findIndex((line, at) => line.startsWith('+++ ') && lines[at - 1]?.startsWith('--- '))
  const at = lines.findIndex((line, index) => index > header && /^[-+]/.test(line))
  if (at < 0) return undefined
  const after = lines.findIndex((line, index) => index > at && !/^[-+]/.test(line))
  const change = lines.slice(at, after < 0 ? undefined : after)
  const [, minus = header > 0 ? lines[header - 1]?.slice(4) : '', plus = lines[header]?.slice(4)] =
    LEGEND.exec(lines.slice(0, at).join('\n')) ?? []
  // testify and Gomega name each side on its own line.
  if (!minus && /^(?:- expected: |\+ {3}<)/.test(change[0] ?? ''))
    return lines.map((line) => line.replace(/^[-+] /, '').replace(/^actual {2}:/, 'actual:')).join(' ')
  const [removed = '', added = ''] = ['-', '+'].map((sign) =>
    change
      .find((line) => line.startsWith(sign))
      ?.slice(1)
      .trim(),
  )
  const [one, other] = aroundDifference(removed, added)
  const isNamed = !!minus && !!plus && minus.length + plus.length <= 20
  const sides = !isNamed
    ? [one && `- ${one}`, other && `+ ${other}`].filter(Boolean).join(' ')
    : one && other
      ? `${minus} ${one}, ${plus} ${other}`
      : `only in ${one ? minus : plus}: ${one || other}`
  const opening = /^[-+\s]/.test(lines[0] ?? '') ? '' : (lines[0] ?? '').replace(LEGEND, '').replace(/:$/, '')
  // With both sides named, these words add nothing.
  const isIdle = !opening || (isNamed && opening === 'Not equal')
  return one || other ? `${isIdle ? '' : `${truncate(opening, 50)}: `}${sides}` : undefined
}
