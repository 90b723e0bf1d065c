// Finds the two values in a message such as `F() = 3, want 4` or "expected:\n…\ngot:\n…".
import { endOfQuoted, isQuoted, withoutQuoted } from './go-strings.js'
import { sharedEnds } from './line-pair.js'

const WANT = 'want|wanted|wants|expected|expect|expecting|exp|should be|instead of'
const GOT = 'got|gotten|have|actual|obtained|received|returned'
/** These are everyday words too, and so count only where nothing better does. */
const WEAK_GOT = 'result|output|found|was|is'
const NOUN = ' (?:output|value|result|text|body|string|contents?|error|json|html)'
/** What sets a label off from its value: `:`, ` body:`, gocheck's ` []int =`, or the end of a heading. */
const MARK = `(?:${NOUN})? {0,12}[:=](?!=)| [\\w.*[\\]]{1,40} =(?= )|(?:${NOUN})? {0,3}(?=[-=*>\\]]{0,80}\\n)|(?= )`
const LABEL = new RegExp(`\\b(?:(${WANT})|(${GOT})|${WEAK_GOT})\\b(${MARK})| =(?=\\s)`, 'gi')
/** What may stand before a label on its line: indentation, a rule, a diff's sign, gocheck's dots. */
const LINE_START = /^[\s\-+=*#<>.[]*(?:but )?$/i
const RULE = /^[ \t]*[-=*~>\]]{3,200}[ \t]*(?:\n|$)/
/** Some helpers print a diff of their own after the two texts. */
const OWN_DIFF = /\n[-= \t]{0,80}diff(?:erence)?\b[^\n]{0,30}\n/i
const MOST_LABELS = 200
const MOST_TRIED = 4
const LONGEST_MARGIN = 100

export interface GotAndWant {
  got: string
  want: string
  /** What the message says before the values. */
  before: string
  after: string
  /** Both labels have a colon or end their line, so this is no prose. */
  isSetOff: boolean
}

interface Label {
  isWant: boolean
  /** Where its line starts, if it opens that line. */
  start: number
  end: number
  opensLine: boolean
  isSetOff: boolean
  score: number
}

export function gotAndWant(message: string): GotAndWant | undefined {
  // Quotes that the test wrote around `%s` pair up wrongly, and hide a label.
  const pair = matcherValues(message) ?? labelledValues(message, withoutQuoted(message))
  return pair ?? (message.includes('"') && message.includes('\n') ? labelledValues(message, message, true) : undefined)
}

/** Gomega's `Expected`, the got, `to equal`, the want. */
function matcherValues(message: string): GotAndWant | undefined {
  const start = message.search(/^Expected\n[+ ] {3}</m)
  const middle = start < 0 ? -1 : message.indexOf('\nto equal\n', start)
  if (middle < 0) return undefined
  const value = (text: string): string => text.replace(/^[-+ ] {3}/gm, '').replace(/^<string>: /, '')
  return {
    got: value(message.slice(start + 'Expected\n'.length, middle)),
    want: value(message.slice(middle + '\nto equal\n'.length)),
    before: message.slice(0, start).trim(),
    after: '',
    isSetOff: true,
  }
}

/** The values may hold these words too. Of the likeliest labels, the right two give the values that are most alike. */
function labelledValues(message: string, searched: string, onlyLines = false): GotAndWant | undefined {
  const labels = labelsIn(searched).sort((a, b) => b.score - a.score)
  let best: { pair: GotAndWant; score: number; shared: number } | undefined
  for (const want of labels.filter(({ isWant }) => isWant).slice(0, MOST_TRIED)) {
    for (const got of labels.filter(({ isWant }) => !isWant).slice(0, MOST_TRIED)) {
      const pair = want.start < got.start ? valuesAt(message, want, got) : valuesAt(message, got, want)
      if (!pair || (onlyLines && !`${pair.got}${pair.want}`.includes('\n'))) continue
      const [head, tail] = sharedEnds(pair.got, pair.want)
      const [score, shared] = [want.score + got.score, head + tail]
      if (!best || score > best.score || (score === best.score && shared > best.shared)) best = { pair, score, shared }
    }
  }
  return best?.pair
}

function labelsIn(text: string): Label[] {
  const labels: Label[] = []
  for (const { 0: whole, 1: want, 2: got, 3: mark = '', index } of text.matchAll(LABEL)) {
    const end = index + whole.length
    const margin = text.slice(Math.max(0, index - LONGEST_MARGIN), index)
    const before = margin.slice(margin.lastIndexOf('\n') + 1)
    // The legend of a diff: `(-want +got)`.
    if (/\(-$|\w,? \+$/.test(before)) continue
    const opensLine = before.length < LONGEST_MARGIN && LINE_START.test(before)
    const next = text.slice(end, end + LONGEST_MARGIN)
    const isSetOff = /[:=]$/.test(mark) || /^[-=*>\] ]*\n/.test(next)
    const score = Number(opensLine) + 2 * Number(isSetOff) + 2 * Number(/^ *["\n]/.test(next)) + (want || got ? 3 : 0)
    if (labels.length >= MOST_LABELS && !(opensLine && isSetOff)) continue
    labels.push({ isWant: !!want, start: opensLine ? index - before.length : index, end, opensLine, isSetOff, score })
  }
  return labels
}

function valuesAt(message: string, first: Label, second: Label): GotAndWant | undefined {
  if (second.start <= first.end) return undefined
  const between = blockOf(message.slice(first.end, second.start))
  const rest = blockOf(message.slice(second.end))
  const one = second.opensLine && between.includes('\n') ? between : withoutJoiner(between, second.opensLine)
  const length = lengthOfSecond(one, rest, message[second.end] === '\n')
  const other = rest.slice(0, length).trimEnd()
  if (!one || !other || (isQuoted(one) !== isQuoted(other) && !`${one}${other}`.includes('\n'))) return undefined
  const [a, b] = withoutSharedWrapping(one, other)
  const before = withoutJoiner(message.slice(0, first.start).trim().replace(/[:(]$/, ''), false)
  const after = OWN_DIFF.test(`${rest.slice(length, length + 200)}\n`)
    ? ''
    : rest.slice(length).replace(/^[\s,;.)]+/, '')
  return {
    got: first.isWant ? b : a,
    want: first.isWant ? a : b,
    before,
    after,
    isSetOff: first.isSetOff && second.isSetOff,
  }
}

/** A value without the rest of its heading, and without rules around it. */
function blockOf(raw: string): string {
  const text = raw.replace(RULE, '\n').replace(/^ */, '').replace(/^\n/, '').replace(RULE, '').trimEnd()
  const lastLine = text.lastIndexOf('\n')
  if (lastLine > 0 && RULE.test(text.slice(lastLine + 1))) return text.slice(0, lastLine).trimEnd()
  return lastLine < 0 || text.trimStart().startsWith('"') ? text.trimStart() : text
}

/** `"a", but` is `"a"`. */
function withoutJoiner(text: string, endsLine: boolean): string {
  const words = endsLine ? text : text.replace(/(?:^|[ ,;])(?:but|and|vs\.?|instead|we)$/i, '').trimEnd()
  return words.replace(/ ?[,;(]$/, '').replace(/(?<=")\.$/, '')
}

/** Nothing marks the end of the second value, so it is taken to have the shape of the first. */
function lengthOfSecond(first: string, rest: string, isBlock: boolean): number {
  const quoteEnd = isQuoted(first) && rest.startsWith('"') ? endOfQuoted(rest, 0) : -1
  const end = isBlock || first.includes('\n') ? rest.search(OWN_DIFF) : rest.indexOf('\n')
  return quoteEnd > 0 ? quoteEnd : end < 0 ? rest.length : end
}

/** Both as `[]byte("…")`, or both in quotes of the test's own. */
function withoutSharedWrapping(one: string, other: string): [string, string] {
  const inside = (text: string): string | undefined => {
    const converted = /^[\w.[\]]{1,60}\((".*")\)$/.exec(text)?.[1]
    if (converted && isQuoted(converted)) return converted
    const isWrapped = text.includes('\n') && /^["'`]/.test(text) && text.endsWith(text.charAt(0))
    return isWrapped ? text.slice(1, -1) : undefined
  }
  const [a, b] = [inside(one), inside(other)]
  return a !== undefined && b !== undefined ? [a, b] : [one, other]
}
