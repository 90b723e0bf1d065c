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
export interface TestRules {
  apply(packageName: string, tests: TestResult[]): void
}

interface StoredRun extends Origin {
  facts: PackageOutcome['facts']
  tests: StoredTests
}

interface StoredTests {
  totals: PackageFacts['totals']
  hasFailingTests: boolean
  contents: PackageContents
}

interface Entry {
  name: string
  origin: Origin
  /** Counts the separate runs of this package within one saved log. */
  ordinal: number
  runs: StoredRun[]
  /** Runs without the expected failures. A test may need one of those, so their tests' results do not count. */
  checks: StoredRun[]
  failedTopLevel: Set<string>
  merged?: { tests: StoredTests; unrun: Set<string> }
}

/** Keeps every package's runs, and adds up the attempts and shards of each. */
export class ResultStore {
  private readonly entries: Entry[] = []
  private readonly latest = new Map<string, Entry>()

  constructor(
    private readonly spool: Spool,
    private readonly rules: TestRules,
  ) {}

  /** Returns the run as it stands alone. */
  add({ facts, tests, output }: PackageOutcome, origin: Origin): PackageFacts {
    const entry = this.entryFor(facts.name, origin, tests)
    for (const test of tests) if (isFailing(test) && isTopLevel(test.name)) entry.failedTopLevel.add(test.name)
    const stored = { ...origin, facts, tests: this.store(facts.name, tests, output) }
    ;(origin.command.isCheck ? entry.checks : entry.runs).push(stored)
    entry.merged = undefined
    const status = stored.tests.hasFailingTests && facts.status === 'passed' ? 'failed' : facts.status
    return { ...facts, status, totals: stored.tests.totals }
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
      const entry: Entry = { name, origin, ordinal, runs: [], checks: [], failedTopLevel: new Set() }
      this.entries.push(entry)
      this.latest.set(key, entry)
      return entry
    }
    const entry = getOrAdd(this.latest, key, () => create(1))
    if (entry.runs.length === 0 || origin.run.savedLog === undefined) return entry
    // Nothing says what a saved log's later run was for. It is a retry if it runs only tests that had failed.
    const topLevel = unbundled(tests).filter((test) => isTopLevel(test.name))
    const isRetry = topLevel.length > 0 && topLevel.every((test) => entry.failedTopLevel.has(test.name))
    return isRetry ? entry : create(entry.ordinal + 1)
  }

  private store(name: string, tests: TestResult[], output: string): StoredTests {
    this.rules.apply(name, tests)
    const hasFailingTests = tests.some((test) => isFailing(test) || test.status === 'unfinished')
    return { totals: countTests(tests), hasFailingTests, contents: this.spool.keep(tests, output) }
  }

  private settle(entry: Entry): PackageResult {
    const { name, runs, checks } = entry
    const facts = runs.map((stored) => stored.facts)
    const { tests, unrun } = (entry.merged ??= this.merge(entry))
    const failure = [...runs, ...checks].find((stored) => stored.facts.failure)?.facts.failure
    const isRestUnknown = runs.some((stored) => stored.facts.stoppedEarly && !stored.command.neverRan?.[name])
    const stoppedEarly = runs.length === 0 || isRestUnknown || unrun.size > 0
    const firsts = runs.filter((stored, index) => index === 0 || (stored.run.shard && stored.command.attempt === 1))
    const shown = [...new Set(facts.flatMap((each) => each.shown ?? []))]
    const benchmarks = facts.flatMap((each) => each.benchmarks ?? [])

    let status: PackageFacts['status'] = facts.every((each) => each.status === 'untested') ? 'untested' : 'passed'
    if (failure || stoppedEarly || tests.hasFailingTests) status = 'failed'
    if (runs.length === 0 || facts.some((each) => each.status === 'unfinished')) status = 'unfinished'
    return {
      name,
      label: undefined,
      status,
      elapsed: Math.round(sum(firsts, (stored) => stored.facts.elapsed) * 1000) / 1000,
      cached: firsts.length > 0 && firsts.every((stored) => stored.facts.cached),
      // Go's figure for a part of a package is not the package's.
      coverage: firsts.length === 1 ? (facts[0]?.coverage ?? null) : null,
      totals: tests.totals,
      endedAt: facts[0]?.endedAt,
      failure,
      stoppedEarly: stoppedEarly || undefined,
      neverRan: unrun.size > 0 ? [...unrun] : undefined,
      lastWords: facts.find((each) => each.lastWords)?.lastWords,
      leftEarly: firsts.find((piece) => piece.facts.leftEarly !== undefined)?.facts.leftEarly,
      checkFailed: checks.some((check) => check.tests.hasFailingTests) || undefined,
      shuffleSeed: facts[0]?.shuffleSeed,
      foundNoTests: (facts.length > 0 && facts.every((each) => each.foundNoTests)) || undefined,
      passesUnlisted: facts.some((each) => each.passesUnlisted) || undefined,
      shown: shown.length > 0 ? shown : undefined,
      benchmarks: benchmarks.length > 0 ? benchmarks : undefined,
      contents: tests.contents,
    }
  }

  private merge({ name, runs }: Entry): NonNullable<Entry['merged']> {
    const unrun = new Set<string>()
    const addUnrun = (stored: StoredRun): void => stored.command.neverRan?.[name]?.forEach((test) => unrun.add(test))
    const [only] = runs
    if (only && runs.length === 1) {
      addUnrun(only)
      return { tests: only.tests, unrun }
    }
    function* testsOf(stored: StoredRun): Iterable<TestResult> {
      for (const test of stored.tests.contents.tests()) {
        unrun.delete(test.name)
        // Expectations apply to the merged result afresh.
        yield test.status === 'expected-failure' ? { ...test, status: 'failed' } : test
      }
      addUnrun(stored)
    }
    const attempts = runs.map((stored) => ({
      tests: testsOf(stored),
      isTainted: stored.facts.failure !== undefined || stored.facts.status === 'unfinished',
    }))
    const output = [...new Set(runs.map((stored) => stored.tests.contents.output()))].join('')
    return { tests: this.store(name, mergeAttempts(attempts), output), unrun }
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
