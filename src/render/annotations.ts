import { failureProblems, unrunProblems } from '../policy/verdict.js'
import type { Place } from '../results/model.js'
import { isCrash, notableTestsOf } from '../results/tests.js'
import { groupBy, roundRobin, uniqueBy } from '../support/collections.js'
import { elide, listSome, plural, printable, truncate } from '../support/text.js'
import { type Card, CAUSE_WORDS, decksOf, ownerText } from './cards.js'
import { nameOf, placeText, type View } from './view.js'

/** The runner cuts a message at 4,096 characters. */
const LONGEST_MESSAGE = 3500
const MOST_SKIPS = 1000

export interface Annotation extends Place {
  level: 'error' | 'warning'
  title?: string
  message: string
}

interface Candidate extends Annotation {
  package?: string
  /** 0 for a failure's first error, and so on. */
  rank: number
}

/** GitHub keeps ten annotations of a level. `room` is how many of each are still to spend. The run's own warnings come regardless. */
export function annotationsOf(view: View, room: Record<Annotation['level'], number>): Annotation[] {
  const { report } = view
  const errors = [
    ...decksOf(report).failures.cards.flatMap((card) => fromCard(view, card, 'error')),
    ...forbiddenSkips(view),
  ]
  const flakes = decksOf(report).flakes.cards.flatMap((card) => fromCard(view, card, 'warning'))
  // A reason that no line stands for is said once, if there is room.
  const told = [...failureProblems(report), ...(errors.length > 0 ? unrunProblems(report.packages) : [])]
  const untold = report.problems.filter((problem) => !told.includes(problem))
  const general = (level: Annotation['level'], lines: string[]): Annotation[] =>
    lines.length > 0 ? [{ level, message: truncate(printable(lines.join('\n')), LONGEST_MESSAGE) }] : []
  const warnings = general('warning', report.warnings)
  const placed = spend(errors, room.error)
  return [
    ...placed,
    ...general('error', placed.length < room.error ? untold : []),
    ...warnings,
    ...spend(flakes, room.warning - warnings.length),
  ]
}

function fromCard(view: View, { failure, owners, ownerCount }: Card, level: Annotation['level']): Candidate[] {
  const { pkg, test } = owners[0] ?? {}
  const who = ownerText(view, { pkg, test }) + (test && pkg?.label ? ` (${pkg.label})` : '')
  const subject = listSome([truncate(who, 150)], 1, ownerCount)
  const what =
    level === 'warning'
      ? `is flaky: it passed on attempt ${test?.attempts}`
      : pkg
        ? CAUSE_WORDS[failure.cause]
        : 'failed'
  const titleAt = (rank: number): string =>
    `${subject} ${rank > 0 && isCrash(failure) && level === 'error' ? 'failed' : what}`
  const aftermath = isCrash(failure) && pkg?.stoppedEarly && "The package's remaining tests never ran."
  const located = failure.findings.filter((finding) => finding.line)
  const findings = located.length === failure.findings.length ? located : [failure, ...located]
  return [...groupBy(findings, ({ file, line }) => `${file}:${line}`).values()].map((alike, rank) => {
    const { file, line, column } = alike[0] ?? failure
    const words = alike[0] === failure ? failure.message : [...new Set(alike.map(({ message }) => message))].join('\n')
    const message = printable(
      [elide(words, LONGEST_MESSAGE), failure.hint, rank === 0 && aftermath].filter(Boolean).join('\n\n'),
    )
    return { level, title: titleAt(rank), message, file, line, column, package: pkg?.name, rank }
  })
}

function forbiddenSkips(view: View): Candidate[] {
  const skips: Candidate[] = []
  for (const [pkg, test] of notableTestsOf(view.report.packages)) {
    if (!test.skipForbidden || skips.length >= MOST_SKIPS) continue
    const title = `${truncate(nameOf(view, test.name), 150)} was skipped, and failOnSkip forbids it`
    skips.push({
      level: 'error',
      title,
      message: printable(test.skipReason || 'No reason given'),
      ...test.skipPlace,
      package: pkg.name,
      rank: 0,
    })
  }
  return skips
}

/** Distinct places only: each package's first before any package's second. */
function spend(candidates: Candidate[], room: number): Annotation[] {
  const keyOf = (each: Candidate): string =>
    each.line ? `${each.file}:${each.line}` : `${each.package}:${each.file}:${each.message}`
  const places = groupBy(
    candidates.toSorted((a, b) => a.rank - b.rank),
    keyOf,
  )
  const distinct = uniqueBy([...places.values()].flat(), keyOf)
  const ordered = roundRobin(groupBy(distinct, (each) => each.package).values())
  const chosen = ordered.slice(0, Math.max(0, room))
  return chosen.map((candidate, index) => {
    const { level, title, file, line, column } = candidate
    const alike = (places.get(keyOf(candidate))?.length ?? 1) - 1
    const notes = [
      alike > 0 && `${plural(alike, 'other test')} also ended at ${line ? placeText({ file, line }) : 'this point'}.`,
      index === chosen.length - 1 &&
        ordered.length > room &&
        `The summary has ${plural(ordered.length - room, 'more place')}.`,
    ]
    return { level, title, file, line, column, message: [candidate.message, ...notes].filter(Boolean).join('\n\n') }
  })
}
