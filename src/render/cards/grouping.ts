// One bug, one card: failures are grouped by their place, and across places where they fail in the same way.
// The memory that this takes does not grow with their number.
import { type ChangedWords, changedWords } from '../../diagnosis/difference/changed-words.js'
import type { Failure, Finding, PackageFacts, TestResult } from '../../results/model.js'
import { findingsOf, isBuildFailure, isCrash } from '../../results/tests.js'
import { groupBy, roundRobin, sum } from '../../support/collections.js'
import { elide } from '../../support/text.js'
import { blameRankOf, culpritKey } from '../investigation.js'
import { placeText } from '../view.js'
import { separateFailures } from './separate.js'
import { kindOfError } from './unexpected-error.js'

const MOST_PLACES = 4000
const MOST_MEMBERS_OF_PLACE = 200
const MOST_MEMBERS = 10_000
/** The first cards keep long texts. More than these would not fit in a summary anyway. */
const LONG_CARDS = 100
const LIMITS = {
  long: { findings: 51, message: 16_000, output: 24_000 },
  short: { findings: 3, message: 1200, output: 1500 },
}

export interface Owner {
  /** Absent for a failure of the go command itself. */
  pkg?: PackageFacts
  test?: Omit<TestResult, 'failure' | 'laterFailures' | 'output'>
}

export interface Member extends Owner {
  failure: Failure
  /** More than 1 for the last one kept of very many at one place. */
  standsFor: number
}

/** What failures have in common beside a place. */
export type Likeness = { changes: ChangedWords[] } | { error: string } | { rows: string[] }

export interface Card {
  /** The first is shown in full, and the others are named. */
  members: [Member, ...Member[]]
  count: number
  /** The first one's output. */
  output: string
  /** It holds for every member. */
  likeness?: Likeness
}

export interface CardList {
  cards: Card[]
  /** Failures that got no card. */
  leftOut: number
}

/** Build errors and crashes hide other results, so they are read first. */
export function urgencyOf(failure: Failure): number {
  if (isBuildFailure(failure)) return 0
  if (isCrash(failure)) return 1
  return failure.cause === 'panic' || failure.cause === 'timeout' || failure.cause === 'race' ? 2 : 3
}

export class CardGrouper {
  private readonly byPlace = new Map<string, Card>()
  private readonly placesByUrgency = [0, 0, 0, 0]
  private members = 0
  private leftOut = 0

  addTest(pkg: PackageFacts, result: TestResult): void {
    const { failure, laterFailures, output = '', ...test } = result
    if (failure) this.add(failure, { pkg, test }, () => output, laterFailures?.at(-1))
  }

  /** `last` is how its last attempt failed. */
  add(whole: Failure, owner: Owner, output: () => string, last?: Failure): void {
    for (const failure of separateFailures(whole, owner.test?.passedOnRetry ? undefined : last)) {
      const key = keyOf(failure, owner)
      const card = this.byPlace.get(key)
      if (card) this.join(card, failure, owner, output)
      else this.open(key, failure, owner, output)
    }
  }

  list(): CardList {
    const ofPlaces = Array.from(this.byPlace.values(), (card) => ({ ...card, likeness: card.likeness ?? rowsOf(card) }))
    const alike = groupBy(ofPlaces, (card) =>
      card.likeness && !standsApart(card.members[0]) ? JSON.stringify(card.likeness) : card,
    )
    const cards = [...alike.values()].map((same): Card => ({
      ...(same[0] as Card),
      members: roundRobin(same.map(({ members }) => members)) as Card['members'],
      count: sum(same, ({ count }) => count),
    }))
    const urgency = ({ members: [{ failure }] }: Card): number => urgencyOf(failure)
    const blame = ({ members: [{ failure }] }: Card): number => blameRankOf(failure)
    // Among equals, the card that explains the most failures is the one to read.
    cards.sort((a, b) => urgency(a) - urgency(b) || blame(a) - blame(b) || b.count - a.count)
    return { cards, leftOut: this.leftOut }
  }

  private open(key: string, failure: Failure, owner: Owner, output: () => string): void {
    const urgency = urgencyOf(failure)
    const rank = this.placesByUrgency[urgency] ?? 0
    if (rank >= MOST_PLACES) return void this.leftOut++
    this.placesByUrgency[urgency] = rank + 1
    const limits = rank < LONG_CARDS ? LIMITS.long : LIMITS.short
    this.byPlace.set(key, {
      members: [memberOf(failure, owner, limits)],
      count: 1,
      output: elide(output(), limits.output),
      likeness: likenessOf(failure),
    })
  }

  private join(card: Card, failure: Failure, owner: Owner, output: () => string): void {
    const { members } = card
    card.count++
    if (card.likeness && JSON.stringify(card.likeness) !== JSON.stringify(likenessOf(failure)))
      card.likeness = undefined
    if (rankOf(failure) < rankOf(members[0].failure)) {
      members.unshift(memberOf(failure, owner, LIMITS.long))
      card.output = elide(output(), LIMITS.long.output)
    } else if (members.length < MOST_MEMBERS_OF_PLACE && this.members++ < MOST_MEMBERS)
      members.push(memberOf(failure, owner, LIMITS.short))
    else (members.at(-1) as Member).standsFor++
  }
}

/** The lowest is shown in full: a crash, the test that a stack names before one that only ran beside it, or one investigated. */
const rankOf = (failure: Failure): number =>
  4 * urgencyOf(failure) + 2 * Number(!!failure.ownerUnsure) + Number(!failure.investigation)

const standsApart = ({ test, failure }: Member): boolean => !!test?.passedOnRetry || culpritKey(failure) !== undefined

function keyOf(failure: Failure, { pkg, test }: Owner): string {
  const { cause, file, line, message } = failure
  // Each flaky test has its own attempts to tell of.
  if (test?.passedOnRetry) return `${pkg?.name}:${pkg?.label}:${test.name}:${failure.spec}`
  const culprit = culpritKey(failure)
  if (culprit) return culprit
  if (isBuildFailure(failure)) return `${cause}:${file}:${line}:${elide(message, 2000)}`
  if (line !== undefined) return `${cause}:${file}:${line}`
  // A place outside the checkout opens the message, and means one file only within a package.
  return `${cause}:${pkg?.name}:${/^\S{1,400}\.go:\d+: /.exec(message)?.[0] ?? `${file}:${elide(message, 2000)}`}`
}

function memberOf(failure: Failure, owner: Owner, limits: (typeof LIMITS)['long']): Member {
  const shorten = <T extends Finding>(finding: T): T => ({
    ...finding,
    message: elide(finding.message, limits.message),
  })
  const findings = failure.findings?.slice(0, limits.findings).map(shorten)
  return { ...owner, failure: { ...shorten(failure), findings }, standsFor: 1 }
}

function likenessOf(failure: Failure): Likeness | undefined {
  if (failure.cause !== 'assertion' && failure.cause !== 'example') return undefined
  const findings = findingsOf(failure)
  // What a test says after an unexpected error follows from that error.
  const error = kindOfError(findings[0] ?? failure)
  if (error) return { error }
  let changes: ChangedWords[] | undefined
  for (const finding of findings) {
    const own = changedWords(finding)
    if (!own || (changes && JSON.stringify(changes) !== JSON.stringify(own))) return undefined
    changes = own
  }
  return changes && { changes }
}

/** One table may feed several checks. Those that the very same rows fail have one cause. */
function rowsOf({ members, count }: Card): Likeness | undefined {
  const rows = members.map(({ failure: { cause, row } }) => (cause === 'assertion' && row?.line ? placeText(row) : ''))
  return rows.length === count && rows.every(Boolean) ? { rows: [...new Set(rows)].sort() } : undefined
}
