// How much of a message stands in the open, and its first words.
import { sharedEnds } from '../../diagnosis/difference/line-pair.js'
import type { Finding } from '../../results/model.js'
import { boundary, oneLine, plural, truncate } from '../../support/text.js'

export const MOST_OPEN_LINES = 25
const WIDEST_LINE = 600
const LONGEST_HEADLINE = 120
const LONGEST_SIDE = 40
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
  const words = (finding.diff && diffInWords(lines)) || openingWords(lines)
  return truncate(oneLine(words).replace(/\s+/g, ' ').trim() || NO_MESSAGE, LONGEST_HEADLINE)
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
  const [head] = sharedEnds(removed, added)
  const side = (name: string, text: string): string =>
    text &&
    `${name} ${truncate(head > LONGEST_SIDE / 2 && Math.max(removed.length, added.length) > LONGEST_SIDE ? `…${text.slice(boundary(text, head - LONGEST_SIDE / 4))}` : text, LONGEST_SIDE)}`
  const isNamed = minus && plus && removed && added && minus.length + plus.length <= 20
  const sides = isNamed ? [side(minus, removed), side(plus, added)] : [side('-', removed), side('+', added)]
  const opening = /^[-+\s]/.test(lines[0] ?? '') ? '' : (lines[0] ?? '').replace(LEGEND, '').replace(/:$/, '')
  return `${opening && `${truncate(opening, 50)}: `}${sides.filter(Boolean).join(isNamed ? ', ' : ' ')}`
}
