// A failure's errors: each place's message, and then its code.
import { valuesOf } from '../../diagnosis/difference/difference.js'
import type { Failure, Finding, Stack } from '../../results/model.js'
import { findingsOf, isBuildFailure } from '../../results/tests.js'
import { groupBy, sum, uniqueBy } from '../../support/collections.js'
import { plural } from '../../support/text.js'
import { placeText } from '../view.js'
import { codeParts } from './code.js'
import { leadingText, MOST_OPEN_LINES, openLines } from './message.js'
import { joined, line, type Part, placeSpan, type Span } from './parts.js'

/** What a message's place and frame take of the open lines. */
const LINES_OF_FRAME = 2
const PLACES_WITH_CODE = 2
const MOST_ROWS = 3
const LOOK_ALIKE = 'The two read the same, so they differ in type or in unprinted space such as a line end: try %#v.'

export interface FindingParts {
  open: Part[]
  folds: Part[]
}

/** As many errors as fit in about 25 lines are open. The others, and the whole of one that was cut, are folded. */
export function findingParts(failure: Failure): FindingParts {
  // A race's findings are its two sides, in the same words.
  const findings = failure.cause === 'race' ? [failure] : findingsOf(failure)
  const open: Part[] = []
  const [cut, hidden]: [Finding[], Finding[]] = [[], []]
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
    const hasCode = index < (isBuildFailure(failure) ? 1 : PLACES_WITH_CODE)
    open.push(...messages, ...(hasCode ? codeParts(shown.slice(0, MOST_ROWS)) : []))
    if (index > 0 || shown.length > 1) open.push(...relatedLine(shown.slice(index > 0 ? 0 : 1)))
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
  return { open, folds }
}

function textPart(text: string, isDiff?: boolean, at?: Finding, isAtCard?: boolean): Part {
  return { kind: 'text', text, isDiff, place: at && { file: at.file, line: at.line, column: at.column }, isAtCard }
}

const lastLogParts = ({ lastLog }: Finding): Part[] => (lastLog ? [line('After logging ', { code: lastLog })] : [])

/** `row a_test.go:12`, and `called from a_test.go:20`. */
export function relatedFacts({ row, calledFrom }: Finding): Span[][] {
  return [
    ...(row?.file ? [['row ', placeSpan(row)]] : []),
    ...(calledFrom?.file ? [['called from ', placeSpan(calledFrom)]] : []),
  ]
}

/** For errors after the first, whose row and caller the card's heading does not give. */
function relatedLine(findings: Finding[]): Part[] {
  const facts = uniqueBy(findings.flatMap(relatedFacts), (spans) => JSON.stringify(spans)).slice(0, MOST_ROWS)
  return facts.length > 0 ? [line(...joined(facts, ' · '))] : []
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
