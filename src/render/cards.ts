// Groups a report's failures for the summary and the annotations, in memory that does not grow with their number.
import type { Failure, Finding, PackageResult, Report, TestResult } from '../results/model.js'
import { findingsOf, isBuildFailure } from '../results/tests.js'
import { groupBy } from '../support/collections.js'
import { elide, firstLine } from '../support/text.js'
import { nameOf, type Naming, packageName } from './view.js'

const MOST_PLACES = 4000
const MOST_REPEATS = 1000
const MOST_OWNERS = 100
/** The first cards keep long texts. More than these would not fit in a summary anyway. */
const ROOMY_CARDS = 100
const ROOM = {
  roomy: { findings: 51, message: 6000, output: 24_000 },
  tight: { findings: 3, message: 600, output: 1500 },
}

export interface Owner {
  /** Absent for a failure of the go command itself. */
  pkg?: PackageResult
  test?: Pick<TestResult, 'name' | 'status' | 'attempts' | 'listed' | 'retryMatch' | 'attributes' | 'attachments'>
}

/** One message at one place, and all who failed with it. */
export interface Card {
  failure: Omit<Failure, 'findings'> & { findings: Finding[] }
  output: string
  owners: Owner[]
  ownerCount: number
  /** An earlier card has the same place. */
  isRepeat: boolean
}

interface Deck {
  /** The first card of each place, then the repeats. */
  cards: Card[]
  /** Failures that got no card. */
  leftOut: number
}

interface Decks {
  failures: Deck
  flakes: Deck
}

const dealt = new WeakMap<Report, Decks>()

/** Dealt once for a report: the summary, the log and the annotations all draw on them. */
export function decksOf(report: Report): Decks {
  const decks = dealt.get(report) ?? { failures: failureCards(report), flakes: flakyCards(report) }
  dealt.set(report, decks)
  return decks
}

function failureCards(report: Report): Deck {
  const dealer = new Dealer()
  for (const failure of report.errors) dealer.add(failure, {}, () => '')
  for (const pkg of report.packages) {
    if (pkg.status === 'passed' || pkg.status === 'untested') continue
    if (pkg.failure) dealer.add(pkg.failure, { pkg }, () => pkg.contents.output())
    for (const test of pkg.contents.failingTests()) dealer.addTest(pkg, withLastWords(test))
  }
  return dealer.deck()
}

/** A test that failed in another way in its last attempt is red for that, so its card has both. */
function withLastWords(test: TestResult): TestResult {
  const { failure, laterFailures } = test
  const last = laterFailures?.at(-1)
  if (!failure || !last || failure.cause === 'race') return test
  // Ports, times and addresses change with each run.
  const gistOf = ({ file, line, message }: Finding): string =>
    `${file}:${line}:${firstLine(message).replace(/\w+/g, (word) => (/\d/.test(word) ? '0' : word))}`
  const known = new Set(findingsOf(failure).map(gistOf))
  const news = findingsOf(last)
    .filter((finding) => !known.has(gistOf(finding)))
    .map((finding) => ({ ...finding, message: `In its last attempt: ${finding.message}` }))
  if (news.length === 0) return test
  const findings = [...findingsOf(failure), ...news]
  return { ...test, failure: { ...failure, findings, message: findings.map(({ message }) => message).join('\n') } }
}

function flakyCards(report: Report): Deck {
  const dealer = new Dealer()
  for (const pkg of report.packages.filter(({ totals }) => totals.flaky > 0)) {
    for (const test of pkg.contents.notableTests()) if (test.passedOnRetry) dealer.addTest(pkg, test, test.name)
  }
  return dealer.deck()
}

class Dealer {
  private readonly byKey = new Map<string, Card>()
  private readonly places = new Set<string>()
  private repeats = 0
  private leftOut = 0

  /** `apart` keeps the test on a card of its own. */
  addTest(pkg: PackageResult, result: TestResult, apart = ''): void {
    const { name, status, attempts, listed, retryMatch, attributes, attachments, failure, output = '' } = result
    const test = { name, status, attempts, listed, retryMatch, attributes, attachments }
    if (failure) this.add(failure, { pkg, test }, () => output, apart)
  }

  add(failure: Failure, owner: Owner, output: () => string, apart = ''): void {
    for (const part of partsOf(failure)) {
      // Without a line, the same words are the same failure only within one package.
      const isShared = part.line !== undefined || isBuildFailure(part)
      const place = `${part.file}:${part.line}:${isShared ? '' : owner.pkg?.name}`
      const key = `${place}:${apart}:${part.cause}:${elide(part.message, 2000)}`
      const card = this.byKey.get(key) ?? this.open(key, place, part, output)
      if (!card) this.leftOut++
      else if (card.ownerCount++ < MOST_OWNERS) card.owners.push(owner)
    }
  }

  deck(): Deck {
    const cards = [...this.byKey.values()].sort((a, b) => Number(a.isRepeat) - Number(b.isRepeat))
    return { cards, leftOut: this.leftOut }
  }

  private open(key: string, place: string, failure: Failure, output: () => string): Card | undefined {
    const isRepeat = this.places.has(place)
    const rank = isRepeat ? this.repeats++ : this.places.size
    if (rank >= (isRepeat ? MOST_REPEATS : MOST_PLACES)) return undefined
    this.places.add(place)
    const room = rank < ROOMY_CARDS ? ROOM.roomy : ROOM.tight
    const findings = findingsOf(failure)
      .slice(0, room.findings)
      .map(({ message, file, line, column, diff }) => ({
        message: elide(message, room.message),
        file,
        line,
        column,
        diff,
      }))
    const kept = { ...failure, message: elide(failure.message, room.message), findings }
    const card: Card = { failure: kept, output: elide(output(), room.output), owners: [], ownerCount: 0, isRepeat }
    this.byKey.set(key, card)
    return card
  }
}

/** Packages share build errors in any combination. By file, each error has exactly one card. */
function partsOf(failure: Failure): Failure[] {
  if (!failure.findings || !isBuildFailure(failure)) return [failure]
  return [...groupBy(failure.findings, ({ file }) => file).values()].map((findings) => ({
    ...failure,
    ...findings[0],
    file: findings[0]?.file,
    line: findings[0]?.line,
    message: findings.map(({ message }) => message).join('\n'),
    findings,
  }))
}

export function ownerText(naming: Naming, { pkg, test }: Owner): string {
  return test ? nameOf(naming, test.name) : pkg ? packageName(pkg) : 'go test'
}

export const CAUSE_WORDS: Record<Failure['cause'], string> = {
  assertion: 'failed',
  panic: 'panicked',
  timeout: 'timed out',
  race: 'met a data race',
  example: 'printed the wrong output',
  fuzz: 'found a failing input',
  exit: 'exited',
  killed: 'was killed',
  build: 'did not build',
  setup: 'could not be set up',
}
