import { getOrAdd, groupBy, sum } from '../support/collections.js'
import { mergeAttempts } from './attempts.js'
import { type BundledTest, unbundled } from './bundle.js'
import type { PackageContents, PackageFacts, PackageResult, TestResult } from './model.js'
import type { CommandRecord, RunRecord } from './run-record.js'
import type { Spool } from './spool.js'
import { countTests, isFailing, isTopLevel } from './tests.js'

/** One process's run of one package, interpreted. */
export interface PackageOutcome {
  facts: Omit<PackageFacts, 'totals' | 'label' | 'neverRan'>
  /** In tree order. */
  tests: BundledTest[]
  output: string
}

export interface Origin {
  /** Runs with the same label are parts of one whole: the shards of a run, say. */
  label: string
  run: RunRecord
  command: CommandRecord
}

/** Applies the user's lists to a package's tests, in place. */
export interface Marks {
  apply(packageName: string, tests: TestResult[]): void
}

interface Piece extends Origin {
  facts: PackageOutcome['facts']
  tally: Tally
}

interface Tally {
  totals: PackageFacts['totals']
  hasFailingTests: boolean
  contents: PackageContents
}

interface Entry {
  name: string
  origin: Origin
  /** Counts the separate runs of this package within one saved log. */
  ordinal: number
  pieces: Piece[]
  /** Runs without the expected failures. A test may need one of those, so their tests' results do not count. */
  checks: Piece[]
  failedTopLevel: Set<string>
  merged?: { tally: Tally; owed: Set<string> }
}

/** Keeps every package's runs, and adds up the attempts and shards of each. */
export class Ledger {
  private readonly entries: Entry[] = []
  private readonly latest = new Map<string, Entry>()

  constructor(
    private readonly spool: Spool,
    private readonly marks: Marks,
  ) {}

  /** Returns the run as it stands alone. */
  add({ facts, tests, output }: PackageOutcome, origin: Origin): PackageFacts {
    const entry = this.entryFor(facts.name, origin, tests)
    for (const test of tests) if (isFailing(test) && isTopLevel(test.name)) entry.failedTopLevel.add(test.name)
    const piece = { ...origin, facts, tally: this.tally(facts.name, tests, output) }
    ;(origin.command.isCheck ? entry.checks : entry.pieces).push(piece)
    entry.merged = undefined
    const status = piece.tally.hasFailingTests && facts.status === 'passed' ? 'failed' : facts.status
    return { ...facts, status, totals: piece.tally.totals }
  }

  /** A package that was selected and never started. */
  addUnreached(name: string, origin: Origin): void {
    this.entryFor(name, origin, [])
  }

  /** Each package with the command that first ran it. */
  packages(): { pkg: PackageResult; origin: Origin }[] {
    const namesakes = groupBy(this.entries, (entry) => entry.name)
    return this.entries.map((entry) => {
      const pkg = this.settle(entry)
      const others = namesakes.get(entry.name) ?? []
      if (others.length > 1) pkg.label = labelOf(entry, others[0] as Entry, others.at(-1) as Entry)
      return { pkg, origin: entry.origin }
    })
  }

  private entryFor(name: string, origin: Origin, tests: TestResult[]): Entry {
    const key = JSON.stringify([origin.label, origin.command.directory, name])
    const create = (ordinal: number): Entry => {
      const entry: Entry = { name, origin, ordinal, pieces: [], checks: [], failedTopLevel: new Set() }
      this.entries.push(entry)
      this.latest.set(key, entry)
      return entry
    }
    const entry = getOrAdd(this.latest, key, () => create(1))
    if (entry.pieces.length === 0 || origin.run.savedLog === undefined) return entry
    // Nothing says what a saved log's later run was for. It is a retry if it runs only tests that had failed.
    const topLevel = unbundled(tests).filter((test) => isTopLevel(test.name))
    const isRetry = topLevel.length > 0 && topLevel.every((test) => entry.failedTopLevel.has(test.name))
    return isRetry ? entry : create(entry.ordinal + 1)
  }

  private tally(name: string, tests: TestResult[], output: string): Tally {
    this.marks.apply(name, tests)
    const hasFailingTests = tests.some((test) => isFailing(test) || test.status === 'unfinished')
    return { totals: countTests(tests), hasFailingTests, contents: this.spool.keep(tests, output) }
  }

  private settle(entry: Entry): PackageResult {
    const { name, pieces, checks } = entry
    const facts = pieces.map((piece) => piece.facts)
    const { tally, owed } = (entry.merged ??= this.merge(entry))
    const failure = [...pieces, ...checks].find((piece) => piece.facts.failure)?.facts.failure
    const isOwedUnknown = pieces.some((piece) => piece.facts.stoppedEarly && !piece.command.neverRan?.[name])
    const stoppedEarly = pieces.length === 0 || isOwedUnknown || owed.size > 0
    const firsts = pieces.filter((piece, index) => index === 0 || (piece.run.shard && piece.command.attempt === 1))
    const shown = [...new Set(facts.flatMap((each) => each.shown ?? []))]
    const benchmarks = facts.flatMap((each) => each.benchmarks ?? [])

    let status: PackageFacts['status'] = facts.every((each) => each.status === 'untested') ? 'untested' : 'passed'
    if (failure || stoppedEarly || tally.hasFailingTests) status = 'failed'
    if (pieces.length === 0 || facts.some((each) => each.status === 'unfinished')) status = 'unfinished'
    return {
      name,
      label: undefined,
      status,
      elapsed: Math.round(sum(firsts, (piece) => piece.facts.elapsed) * 1000) / 1000,
      cached: firsts.length > 0 && firsts.every((piece) => piece.facts.cached),
      // Go's figure for a part of a package is not the package's.
      coverage: firsts.length === 1 ? (facts[0]?.coverage ?? null) : null,
      totals: tally.totals,
      endedAt: facts[0]?.endedAt,
      failure,
      stoppedEarly: stoppedEarly || undefined,
      neverRan: owed.size > 0 ? [...owed] : undefined,
      lastWords: facts.find((each) => each.lastWords)?.lastWords,
      checkFailed: checks.some((check) => check.tally.hasFailingTests) || undefined,
      shuffleSeed: facts[0]?.shuffleSeed,
      foundNoTests: (facts.length > 0 && facts.every((each) => each.foundNoTests)) || undefined,
      passesUnlisted: facts.some((each) => each.passesUnlisted) || undefined,
      shown: shown.length > 0 ? shown : undefined,
      benchmarks: benchmarks.length > 0 ? benchmarks : undefined,
      contents: tally.contents,
    }
  }

  private merge({ name, pieces }: Entry): NonNullable<Entry['merged']> {
    const owed = new Set<string>()
    const owe = (piece: Piece): void => piece.command.neverRan?.[name]?.forEach((test) => owed.add(test))
    const [only] = pieces
    if (only && pieces.length === 1) {
      owe(only)
      return { tally: only.tally, owed }
    }
    function* testsOf(piece: Piece): Iterable<TestResult> {
      for (const test of piece.tally.contents.tests()) {
        owed.delete(test.name)
        // Expectations apply to the merged result afresh.
        yield test.status === 'expected-failure' ? { ...test, status: 'failed' } : test
      }
      owe(piece)
    }
    const attempts = pieces.map((piece) => ({
      tests: testsOf(piece),
      isTainted: piece.facts.failure !== undefined || piece.facts.status === 'unfinished',
    }))
    const output = [...new Set(pieces.map((piece) => piece.tally.contents.output()))].join('')
    return { tally: this.tally(name, mergeAttempts(attempts), output), owed }
  }
}

/** Says only what tells this entry from the others of its name. */
function labelOf(entry: Entry, first: Entry, last: Entry): string {
  const { label, command } = entry.origin
  const parts: string[] = []
  if (first.origin.label !== last.origin.label) parts.push(label)
  if (first.origin.command.directory !== last.origin.command.directory) parts.push(command.directory)
  if (entry.ordinal > 1 || parts.length === 0) parts.push(`run ${entry.ordinal}`)
  return parts.join(', ')
}
