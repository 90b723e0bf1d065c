// The source that a card shows: the failing statement, the table's row and the call of a helper.
import type { Excerpt, Finding, RelatedPlace } from '../../results/model.js'
import { groupBy, uniqueBy } from '../../support/collections.js'
import { oneLine, truncate } from '../../support/text.js'
import { placeText } from '../view.js'
import { line, type Part, placeSpan } from './parts.js'

const MOST_LINES = 14
const MOST_RELATED_LINES = 8
const WIDEST_LINE = 200

interface SourceLine {
  mark: string
  text: string
}

export function markedLine({ excerpt, line }: Finding): string | undefined {
  return excerpt && line ? excerpt.lines[line - excerpt.firstLine] : undefined
}

export function untoldPlaces(kind: 'row' | 'calledFrom', findings: Finding[], told: Finding[]): RelatedPlace[] {
  const known = new Set(told.map((finding) => placeText(finding[kind] ?? {})))
  const places = findings.flatMap((finding) => finding[kind] ?? [])
  return uniqueBy(places, placeText).filter((place) => place.file && !known.has(placeText(place)))
}

/** For findings at one place. What lies in one file makes one listing. The `told` ones' rows and calls stand above. */
export function codeParts(findings: Finding[], told: Finding[]): Part[] {
  const [first] = findings
  if (!first) return []
  const shown: (RelatedPlace & { mark: string })[] = [
    { ...first, mark: '>' },
    ...untoldPlaces('row', findings, told).map((row) => ({ ...row, mark: 'row' })),
    ...untoldPlaces('calledFrom', findings, told).map((call) => ({ ...call, mark: 'call' })),
  ].filter(({ excerpt }) => excerpt?.lines.length)
  return [...groupBy(shown, ({ file }) => file)].flatMap(([file, places]) => {
    const code: Part = { kind: 'code', lines: listing(places), language: file?.endsWith('.go') ? 'go' : 'text' }
    const [place] = places
    return place && file !== first.file
      ? [line(place.mark === 'row' ? 'Row ' : 'Called from ', placeSpan(place)), code]
      : [code]
  })
}

function listing(places: (RelatedPlace & { mark: string })[]): string[] {
  const byNumber = new Map<number, SourceLine>()
  for (const { excerpt, line: marked, mark } of places) {
    for (const [number, text] of linesOf(excerpt as Excerpt, marked, mark === '>' ? MOST_LINES : MOST_RELATED_LINES))
      byNumber.set(number, { text, mark: byNumber.get(number)?.mark || (number === marked ? mark : '') })
  }
  const numbers = [...byNumber.keys()].sort((a, b) => a - b)
  const lines = [...byNumber.values()]
  const indent = Math.min(...lines.filter(({ text }) => text).map(({ text }) => text.search(/\S/)))
  const markWidth = Math.max(1, ...lines.map(({ mark }) => mark.length))
  const numberWidth = String(numbers.at(-1)).length
  return numbers.flatMap((number, index) => {
    const { mark, text } = byNumber.get(number) as SourceLine
    const gutter = `${mark.padEnd(markWidth)} ${String(number).padStart(numberWidth)} |`
    const drawn = `${gutter} ${truncate(text.slice(indent), WIDEST_LINE)}`.trimEnd()
    return index > 0 && numbers[index - 1] !== number - 1 ? [`${'⋮'.padStart(gutter.length - 2)}`, drawn] : [drawn]
  })
}

/** At most `most` lines, the marked one among them, and no blank one at either end. */
function linesOf({ firstLine, lines }: Excerpt, marked = firstLine, most: number): [number, string][] {
  const start = Math.max(0, Math.min(marked - firstLine - (most >> 1), lines.length - most))
  const texts = lines.slice(start, start + most).map((text) => oneLine(text.trimEnd()).replaceAll('\t', '    '))
  const [from, to] = [texts.findIndex(Boolean), texts.findLastIndex(Boolean)]
  return texts.map((text, index): [number, string] => [firstLine + start + index, text]).slice(from, to + 1)
}
