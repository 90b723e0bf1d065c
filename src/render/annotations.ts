import { failureProblems, unrunProblems } from '../policy/verdict.js'
import type { Finding, Place } from '../results/model.js'
import { findingsOf, notableTestsOf } from '../results/tests.js'
import { groupBy, roundRobin, sum } from '../support/collections.js'
import { elide, oneLine, plural, printable, truncate } from '../support/text.js'
import { explanationParts } from './cards/content.js'
import { MOST_ROWS, relatedFacts } from './cards/findings.js'
import { type Card, urgencyOf } from './cards/grouping.js'
import { investigationParts } from './cards/investigation.js'
import { andMore, nameSpans, verbOf } from './cards/members.js'
import { leadingText, openLines } from './cards/message.js'
import { attemptWords } from './cards/notes.js'
import { cardsOf } from './cards/of-report.js'
import { joined } from './cards/parts.js'
import { partsText, spansText } from './cards/plain.js'
import { changeNotices } from './change.js'
import { culpritKey, mainCulprits } from './investigation.js'
import { nameOf, placeText, type View } from './view.js'

/** The runner cuts a message at 4,096 characters. */
const LONGEST_MESSAGE = 3500
const MOST_SKIPS = 1000
/** The order after that of any card's first place. */
const FURTHER_PLACE = 4

export interface Annotation extends Place {
  level: 'error' | 'warning' | 'notice'
  endLine?: number
  title?: string
  message: string
}

export interface AnnotationRoom {
  error: number
  warning: number
  notice?: number
}

type Words = Pick<Annotation, 'title' | 'message'>

interface Candidate extends Omit<Annotation, keyof Words> {
  words(): Words
  /** Of those with one key, the first is raised. */
  key: string
  package?: string
  /** Lower comes first. */
  order: number
  standsFor: number
}

/** GitHub keeps ten annotations of a level. `room` is how many of each are still to spend. The run's own warnings come regardless. */
export function annotationsOf(view: View, room: AnnotationRoom): Annotation[] {
  const { report } = view
  const errors = [
    ...cardsOf(report).failures.cards.flatMap((card) => fromCulprits(view, card)),
    ...cardsOf(report).failures.cards.flatMap((card) => fromCard(view, card, 'error')),
    ...forbiddenSkips(view),
  ]
  const flakes = cardsOf(report).flakes.cards.flatMap((card) => fromCard(view, card, 'warning'))
  // A reason that no line stands for is said once, if there is room.
  const told = [...failureProblems(report), ...(errors.length > 0 ? unrunProblems(report.packages) : [])]
  const untold = report.problems.filter((problem) => !told.includes(problem))
  const general = (level: Annotation['level'], lines: string[]): Annotation[] =>
    lines.length > 0
      ? [
          {
            level,
            title: truncate(oneLine(report.title), 150) || 'Go tests',
            message: truncate(printable(lines.join('\n')), LONGEST_MESSAGE),
          },
        ]
      : []
  const warnings = general('warning', report.warnings)
  const placed = choose(errors, room.error)
  return [
    ...placed,
    ...general('error', placed.length < room.error ? untold : []),
    ...warnings,
    ...choose(flakes, room.warning - warnings.length),
    ...changeNotices(report.change, room.notice ?? 0),
  ]
}

/** The line that broke a test is in the pull request's own diff, and comes before all others. */
function fromCulprits(view: View, card: Card): Candidate[] {
  const [first] = card.members
  const { failure } = first
  const words = (): Words => {
    const who = truncate(spansText(nameSpans(view, first)), 150) + spansText(andMore(card.count - 1))
    const found = partsText(investigationParts(view, card).filter(({ kind }) => kind === 'line'))
    const where = failure.file ? `${placeText(failure)}: ` : ''
    return {
      title: `This change makes ${who} fail`,
      message: `${found}\n\n${where}${findingsText(findingsOf(failure).slice(0, 1))}`,
    }
  }
  return (culpritKey(failure) ? mainCulprits(failure) : []).flatMap(({ file, line }) =>
    line ? [{ level: 'error', file, line, words, key: `${file}:${line}`, order: -1, standsFor: 0 }] : [],
  )
}

/** One for each place of each of the card's tests. Most are never drawn, so their words wait until they are. */
function fromCard(view: View, card: Card, level: Annotation['level']): Candidate[] {
  return card.members.flatMap((member, index) => {
    const { pkg, test, failure, standsFor } = member
    const located = findingsOf(failure).filter((finding) => finding.line)
    const findings = located.length === findingsOf(failure).length ? located : [failure, ...located]
    return [...groupBy(findings, ({ file, line }) => `${file}:${line}`).values()].map((alike, rank): Candidate => {
      const { file, line, column } = alike[0] ?? failure
      const words = (): Words => {
        const who = truncate(spansText(nameSpans(view, member)), 150) + (test && pkg?.label ? ` (${pkg.label})` : '')
        // Errors before a crash are no crashes.
        const verb =
          (rank > 0 && failure.cause !== 'race' && !test?.passedOnRetry && test ? '' : verbOf(member)) || 'failed'
        const own: Card = index === 0 ? card : { ...card, members: [member], count: 1 }
        const said =
          rank === 0
            ? explanationParts(view, own).flatMap((part) => (part.kind === 'line' ? partsText([part]) : []))
            : []
        return {
          title: `${who} ${verb}${test?.passedOnRetry ? `: it ${attemptWords(member)}` : ''}`,
          message: [findingsText(alike), ...said].join('\n\n'),
        }
      }
      // A card's further places come after every card's first.
      const order = rank === 0 && index === 0 ? urgencyOf(failure) : FURTHER_PLACE
      const key = line ? `${file}:${line}` : `${pkg?.name}:${file}:${failure.message}`
      return { level, file, line, column, words, key, package: pkg?.name, order, standsFor }
    })
  })
}

function findingsText(findings: Finding[]): string {
  const [first] = findings
  const text = openLines([...new Set(findings.map(leadingText))].join('\n'))
  const facts = joined(
    [!!first?.lastLog && [`after logging ${first.lastLog}`], ...relatedFacts(findings.slice(0, MOST_ROWS))],
    ', ',
  )
  return printable(elide(text, LONGEST_MESSAGE)) + (facts.length > 0 ? `\n(${truncate(spansText(facts), 300)})` : '')
}

function forbiddenSkips(view: View): Candidate[] {
  const skips: Candidate[] = []
  for (const [pkg, test] of notableTestsOf(view.report.packages)) {
    if (!test.skipForbidden || skips.length >= MOST_SKIPS) continue
    const title = `${truncate(nameOf(view, test.name), 150)} was skipped, and failOnSkip forbids it`
    const message = printable(test.skipReason ?? '').trim() || 'No reason given'
    const { file, line } = test.skipPlace ?? {}
    const key = line ? `${file}:${line}` : `${pkg.name}:${file}:${message}`
    const words = (): Words => ({ title, message })
    skips.push({ level: 'error', file, line, words, key, package: pkg.name, order: FURTHER_PLACE - 1, standsFor: 1 })
  }
  return skips
}

/** Distinct places only, in their order. Among equals, each package's first comes before any package's second. */
function choose(candidates: Candidate[], room: number): Annotation[] {
  const places = groupBy(
    candidates.toSorted((a, b) => a.order - b.order),
    ({ key }) => key,
  )
  const distinct = [...places.values()].map(([first]) => first as Candidate)
  const ordered = [...groupBy(distinct, ({ order }) => order).values()].flatMap((equals) =>
    roundRobin(groupBy(equals, (each) => each.package).values()),
  )
  const chosen = ordered.slice(0, Math.max(0, room))
  return chosen.map(({ level, file, line, column, key, words }, index) => {
    const { title, message } = words()
    const alike = sum(places.get(key) ?? [], ({ standsFor }) => standsFor) - 1
    const notes = [
      alike > 0 &&
        `${plural(alike, 'other failure')} ${alike === 1 ? 'is' : 'are'} at ${line ? 'this line' : 'this point'} too.`,
      index === chosen.length - 1 &&
        ordered.length > room &&
        `The summary has ${plural(ordered.length - room, 'more place')}.`,
    ]
    return { level, title, file, line, column, message: [message, ...notes].filter(Boolean).join('\n\n') }
  })
}
