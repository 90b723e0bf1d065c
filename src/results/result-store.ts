import { getOrAdd, sum } from '../support/collections.js'
import { addOwnFailures, type Attempt, mergeAttempts } from './attempts.js'
import type { PackageContents, PackageFacts, PackageResult, TestResult } from './model.js'
import { withRepeats } from './repeats.js'
import type { CommandRecord, RunRecord } from './run-record.js'
import type { Spool } from './spool.js'
import { countTests, isBuildFailure, isFailing, isTopLevel } from './tests.js'

/** Stands in `neverRan` for benchmarks and fuzzing. Its slash keeps it from being taken for a top-level test. */
export const AFTER_TESTS = '-bench/-fuzz'

/** One process's run of one package, interpreted. */
export interface PackageOutcome {
  facts: Omit<PackageFacts, 'totals' | 'label' | 'neverRan'>
  /** In tree order. */
  tests: TestResult[]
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

export interface StoredRun extends Origin {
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
  runs: readonly StoredRun[]
  /** Runs without the expected failures. A test may need one of those, so their tests' results do not count. */
  checks: readonly StoredRun[]
  /** Runs of one changed test each, which count only for that test. */
  repeats: readonly StoredRun[]
  failedTopLevel: Set<string> | undefined
  /** Holds nothing from a command's record, which is only complete after its packages have ended. */
  merged: Merged | undefined
}

interface Merged {
  tests: StoredTests
  failedInRetry: NonNullable<PackageFacts['failedInRetry']>
}

export interface StoredPackage {
  pkg: PackageResult
  /** The command that first ran it. */
  origin: Origin
  /** Each process's run of it, in order. */
  runs: readonly StoredRun[]
}

/** There may be tens of thousands of entries, so their lists are shared while empty, and have no room to grow. */
const NONE: readonly StoredRun[] = []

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
    for (const test of tests)
      if (isFailing(test) && isTopLevel(test.name)) (entry.failedTopLevel ??= new Set()).add(test.name)
    const stored = { ...origin, facts, tests: this.store(facts.name, tests, output) }
    const kind = origin.command.repeat ? 'repeats' : origin.command.isCheck ? 'checks' : 'runs'
    entry[kind] = entry[kind].concat(stored)
    entry.merged = undefined
    const status = stored.tests.hasFailingTests && facts.status === 'passed' ? 'failed' : facts.status
    return { ...facts, status, totals: stored.tests.totals }
  }

  /** A package that was selected and never started. */
  addUnreached(name: string, origin: Origin): void {
    this.entryFor(name, origin, [])
  }

  packages(): StoredPackage[] {
    const firsts = new Map<string, Entry>()
    const lasts = new Map<string, Entry>()
    for (const entry of this.entries) (firsts.has(entry.name) ? lasts : firsts).set(entry.name, entry)
    return this.entries.map((entry) => {
      const pkg = this.settle(entry)
      const last = lasts.get(entry.name)
      if (last) pkg.label = labelOf(entry, firsts.get(entry.name) as Entry, last)
      return { pkg, origin: entry.origin, runs: entry.runs }
    })
  }

  /** A package as it stands after further runs. */
  reread({ pkg, origin }: StoredPackage): StoredPackage {
    const entry = this.latest.get(keyOf(pkg.name, origin)) as Entry
    return { pkg: this.settle(entry), origin, runs: entry.runs }
  }

  private entryFor(name: string, origin: Origin, tests: TestResult[]): Entry {
    const key = keyOf(name, origin)
    const create = (ordinal: number): Entry => {
      const entry: Entry = {
        name,
        origin,
        ordinal,
        runs: NONE,
        checks: NONE,
        repeats: NONE,
        failedTopLevel: undefined,
        merged: undefined,
      }
      this.entries.push(entry)
      this.latest.set(key, entry)
      return entry
    }
    const entry = getOrAdd(this.latest, key, () => create(1))
    if (entry.runs.length === 0 || origin.run.savedLog === undefined) return entry
    // Nothing says what a saved log's later run was for. It is a retry if it runs only tests that had failed.
    const topLevel = tests.filter((test) => isTopLevel(test.name))
    const isRetry = topLevel.length > 0 && topLevel.every((test) => entry.failedTopLevel?.has(test.name))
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
    const { tests, failedInRetry } = (entry.merged ??= this.merge(entry))
    const unrun = stillUnrun(name, runs)
    // A retry that never reached a failed test does not make it one that never ran.
    for (const test of unrun.size > 0 && runs.length > 1 ? tests.contents.failingTests() : []) unrun.delete(test.name)
    const unbuilt = entry.repeats.filter((stored) => isBuildFailure(stored.facts.failure))
    const failure = [...runs, ...checks, ...unbuilt].find((stored) => stored.facts.failure)?.facts.failure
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
      checkFailed: checks.some(({ tests, command }) => tests.hasFailingTests && !command.parent) || undefined,
      failedInRetry: failedInRetry.length > 0 ? failedInRetry : undefined,
      shuffleSeed: facts[0]?.shuffleSeed,
      foundNoTests: (facts.length > 0 && facts.every((each) => each.foundNoTests)) || undefined,
      passesUnlisted: facts.some((each) => each.passesUnlisted) || undefined,
      shown: shown.length > 0 ? shown : undefined,
      benchmarks: benchmarks.length > 0 ? benchmarks : undefined,
      contents: tests.contents,
    }
  }

  private merge({ name, runs, checks, repeats }: Entry): Merged {
    const ofParents = checks.filter(({ command }) => command.parent)
    const [only] = runs
    if (only && runs.length + repeats.length + ofParents.length === 1) return { tests: only.tests, failedInRetry: [] }
    const { tests, failedInRetry } = mergeAttempts(runs.map(attemptOf))
    for (const check of ofParents) addOwnFailures(tests, check.tests.contents.failingTests())
    const output = [...new Set(runs.map((stored) => stored.tests.contents.output()))].join('')
    return { tests: this.store(name, withRepeats(tests, repeats), output), failedInRetry }
  }
}

const keyOf = (name: string, { label, command }: Origin): string => [label, command.directory, name].join('\0')

function attemptOf({ tests, facts, run, command }: StoredRun, index: number): Attempt {
  const isRetry = index > 0 && (command.attempt > 1 || run.savedLog !== undefined)
  return {
    tests: tests.contents.tests(),
    isRetry,
    retried: command.retry?.tests,
    // A shard has only some of the tests, so fewer than all is no sign of a partial retry.
    isPartial: command.retry?.isPartial ?? (isRetry && !run.shard ? undefined : false),
    isTainted: facts.failure !== undefined || facts.status === 'unfinished',
    stoppedEarly: facts.stoppedEarly ?? false,
  }
}

/** What a crash or -failfast kept from running, and no later run has made up for. */
function stillUnrun(name: string, runs: readonly StoredRun[]): Set<string> {
  const unrun = new Set<string>()
  for (const { tests, command } of runs) {
    if (unrun.size > 0 && command.attempt > 1) unrun.delete(AFTER_TESTS)
    for (const test of unrun.size > 0 ? tests.contents.tests() : []) unrun.delete(test.name)
    const retried = command.retry && new Set(command.retry.tests)
    for (const test of command.neverRan?.[name] ?? []) {
      // One that only ran along has had its run.
      if (!retried || retried.has(test) || !isTopLevel(test)) unrun.add(test)
    }
  }
  return unrun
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
