// A failure's errors: each place's message, and then its code.
import { valuesOf } from '../../diagnosis/difference/difference.js'
import type { Failure, Finding, Stack } from '../../results/model.js'
import { findingsOf, isBuildFailure } from '../../results/tests.js'
import { groupBy, sum } from '../../support/collections.js'
import { plural } from '../../support/text.js'
import { placeText } from '../view.js'
import { codeParts, untoldPlaces } from './code.js'
import { leadingText, MOST_OPEN_LINES, openLines } from './message.js'
import { joined, line, type Part, placeSpan, type Span } from './parts.js'

/** What a message's place and frame take of the open lines. */
const LINES_OF_FRAME = 2
const MOST_PLACES_WITH_CODE = 3
export const MOST_ROWS = 3
const LOOK_ALIKE = 'The two read the same, so they differ in type or in unprinted space such as a line end: try %#v.'

export interface FindingParts {
  /** The rows and callers of the first place, for the card's heading. */
  facts: Span[][]
  open: Part[]
  folds: Part[]
}

/** As many errors as fit in about 25 lines are open. The others, and the whole of one that was cut, are folded. */
export function findingParts(failure: Failure): FindingParts {
  // A race's findings are its two sides, in the same words.
  const findings = failure.cause === 'race' ? [failure] : findingsOf(failure)
  const open: Part[] = []
  const [cut, hidden]: [Finding[], Finding[]] = [[], []]
  const told: Finding[] = []
  let facts: Span[][] = []
  let room = MOST_OPEN_LINES
  for (const [index, alike] of [...groupBy(findings, placeText).values()].entries()) {
    const shown: Finding[] = []
    const messages: Part[] = []
    for (const finding of alike) {
      const whole = leadingText(finding)
      const text = openLines(whole)
      const previous = messages.at(-1)
      const joins = previous?.kind === 'text' && !finding.lastLog && !finding.diff && !previous.isDiff
      const cost = text.split('\n').length + (joins ? 0 : LINES_OF_FRAME)
      if (room < MOST_OPEN_LINES && (cost > room || hidden.length > 0)) {
        hidden.push(finding)
        continue
      }
      room -= cost
      shown.push(finding)
      if (finding.difference || text !== whole) cut.push(finding)
      if (joins) previous.text += `\n${text}`
      else {
        const place = finding.file && shown.length === 1 ? finding : undefined
        const isAtCard = index === 0 && placeText(finding) === placeText(failure)
        messages.push(...lastLogParts(finding), textPart(text, finding.diff, place, isAtCard))
      }
    }
    const withCode = shown.slice(0, MOST_ROWS)
    const related = relatedFacts(withCode, told)
    const code = index === 0 || needsCode(failure, withCode, index) ? codeParts(withCode, told) : []
    const opening = messages.find((part) => part.kind === 'text')
    if (index === 0) facts = related
    else {
      if (opening && related.length > 0) opening.facts = related
      room -= sum(code, (part) => (part.kind === 'code' ? part.lines.length : 1))
    }
    open.push(...messages, ...code)
    told.push(...withCode)
  }
  const pair = failure.cause === 'assertion' && !failure.difference ? valuesOf(findings[0] ?? failure) : undefined
  if (pair && pair.got === pair.want && pair.got.includes('\n'))
    open.push({ kind: 'line', spans: [LOOK_ALIKE], tone: 'hint' })

  const wholeOf = (finding: Finding, withPlace: boolean): Part =>
    textPart(
      finding.message || leadingText(finding),
      finding.diff && !finding.difference,
      withPlace && finding.file ? finding : undefined,
    )
  const folds: Part[] = []
  if (cut.length > 0)
    folds.push({
      kind: 'fold',
      label: 'Whole message',
      isPartOfMessage: true,
      parts: cut.map((each) => wholeOf(each, cut.length > 1)),
    })
  if (hidden.length > 0) {
    const parts = hidden.flatMap((each) => [...lastLogParts(each), wholeOf(each, true)])
    open.push({ kind: 'fold', label: plural(hidden.length, 'more error'), isPartOfMessage: true, parts })
  }
  return { facts, open, folds }
}

/** After the first place, an error that gives its got and its want explains itself. */
function needsCode(failure: Failure, [finding]: Finding[], index: number): boolean {
  return !!finding && index < MOST_PLACES_WITH_CODE && !isBuildFailure(failure) && !finding.diff && !valuesOf(finding)
}

function textPart(text: string, isDiff?: boolean, at?: Finding, isAtCard?: boolean): Part {
  return { kind: 'text', text, isDiff, place: at && { file: at.file, line: at.line, column: at.column }, isAtCard }
}

const lastLogParts = ({ lastLog }: Finding): Part[] => (lastLog ? [line('After logging ', { code: lastLog })] : [])

/** `row a_test.go:12`, and `called from a_test.go:20`, but for those that the `told` findings have too. */
export function relatedFacts(findings: Finding[], told: Finding[] = []): Span[][] {
  const fact = (kind: 'row' | 'calledFrom', one: string, several = one): Span[][] => {
    const places = untoldPlaces(kind, findings, told).map((place) => [placeSpan(place)])
    return places.length > 0 ? [[`${places.length > 1 ? several : one} `, ...joined(places, ', ')]] : []
  }
  return [...fact('row', 'row', 'rows'), ...fact('calledFrom', 'called from')]
}

export function stackParts(stacks: Stack[] = []): Part[] {
  // A lone stack of one frame is the card's own place.
  if (sum(stacks, ({ frames }) => frames.length) < 2 && stacks.length < 2) return []
  return stacks.map(({ title, frames }) => ({
    kind: 'list',
    title: [{ strong: title }],
    items: frames.map((frame) => [placeSpan(frame), ' in ', { code: frame.function }]),
  }))
}
