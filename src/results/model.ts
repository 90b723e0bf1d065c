// The report: the one model that every output is drawn from. docs/report.schema.json describes it as stored.
import type { ChangeReport } from './change.js'
import type { Investigated } from './investigation.js'

export type TestStatus = 'passed' | 'failed' | 'skipped' | 'flaky' | 'expected-failure' | 'unfinished'
export type PackageStatus = 'passed' | 'failed' | 'untested' | 'unfinished'
export type Cause =
  'assertion' | 'panic' | 'timeout' | 'race' | 'example' | 'fuzz' | 'exit' | 'killed' | 'build' | 'setup'

/** `file` is from the repository root, with forward slashes. What is unknown is absent. */
export interface Place {
  file?: string
  line?: number
  column?: number
}

/** Some lines of a file as it was tested, with secrets masked. */
export interface Excerpt {
  /** The number of the first of them. */
  firstLine: number
  lines: string[]
}

/** A second place that explains a failure, with its own code. */
export interface RelatedPlace extends Place {
  excerpt?: Excerpt
}

export interface Finding extends Place {
  message: string
  /** The failing statement, with a few lines around it. */
  excerpt?: Excerpt
  /** The table's row, or the case in a data file. */
  row?: RelatedPlace
  /** The test's call of the helper that the place is in. */
  calledFrom?: RelatedPlace
  /** What the test logged just before the error, where that may name the case. */
  lastLog?: string
  /** The method, spec or scenario of a suite that runs as one Go test. */
  spec?: string
  /** What happened to this spec, where a suite has several. */
  cause?: Cause
  /** The command that makes it fail again. A finding has its own only where it can be run apart from the others. */
  reproduce?: string
  /** It has a diff: `difference`, or else the message's lines that start with `-` and `+`. */
  diff?: boolean
  /** What to read first of a long message: how its got and its want differ, as a short diff. */
  difference?: string
}

export interface StackFrame {
  function: string
  file: string
  line: number
}

export interface Stack {
  title: string
  /** The repository's frames only, innermost first. */
  frames: StackFrame[]
}

export interface Failure extends Finding, Investigated {
  cause: Cause
  /** Each error on its own, where there are several. `message` then holds them all, and the place is the first's. */
  findings?: Finding[]
  stacks?: Stack[]
  /** A goroutine whose stack does not name this test panicked or raced while it ran. It may be another test's. */
  ownerUnsure?: boolean
  /** A harness caught this panic or timeout, and the process went on. */
  recovered?: boolean
  hint?: string
  /** It is the failure of `command`, which this names in a few words, and not of the go command. */
  script?: string
}

export interface TestResult {
  name: string
  status: TestStatus
  elapsed: number
  /** How often it ran: in our retries, and within one process under `-count`, `-cpu` or several rounds of `m.Run`. */
  attempts: number
  /** How many of our retries ran it. */
  retries?: number
  /** How often `repeatChanged` ran it again. */
  repeats?: number
  /** How many of its runs failed, if it was repeated and any did. */
  failedRuns?: number
  /** Given where the name misleads: `t.Run("a/b")` beside `t.Run("a")`. */
  parent?: string
  /** `p` and `p_test` each declare a test of this name. This is the one that did no worse, and the other comes next. */
  namesake?: boolean
  /** Also on a test that was skipped in only some of its runs. */
  skipReason?: string
  skipPlace?: Place
  /** `file:line` of the `t.Skipf` that worded the reason. Tests skipped through one helper share it. */
  skipSource?: string
  /** `failOnSkip` matches the reason. */
  skipForbidden?: boolean
  /** The first failure. A parent that failed only through its subtests has none. */
  failure?: Failure
  laterFailures?: Failure[]
  /** Set on a flaky test whose last word is a pass in a retry. Other flaky tests fail the run. */
  passedOnRetry?: boolean
  /** That pass came without the tests that it had failed among, so it may fail whenever they run. */
  passedAlone?: boolean
  /** Its goroutine crashed the process after the test itself had passed. */
  crashedLate?: boolean
  /** It was at work when the run was stopped, and not waiting for its turn or for a subtest. */
  wasRunning?: boolean
  /** The first line of its output that `retryOn` matches. */
  retryMatch?: string
  /** The entry of `expectedFailures` or `quarantine` that names it. */
  listed?: { entry: string; reason: string; isQuarantined?: boolean }
  /** The reason of the skip that `unskip` ignored. */
  unskipped?: string
  attributes?: Record<string, string>
  /** The lines that `showOutput` matches. */
  shown?: string[]
  /** Files and folders that it left for the reader, by their path in the artifact. */
  attachments?: string[]
  output?: string
}

export interface Totals {
  total: number
  passed: number
  failed: number
  flaky: number
  skipped: number
  expectedFailures: number
  unfinished: number
}

export interface Benchmark {
  name: string
  iterations: number
  /** By unit, such as `ns/op`. */
  metrics: Record<string, number>
}

export interface PackageFacts {
  name: string
  label?: string
  status: PackageStatus
  elapsed: number
  cached: boolean
  coverage: number | null
  totals: Totals
  /** When its first run ended, in milliseconds since 1970, if the log has times. */
  endedAt?: number
  failure?: Failure
  /** A crash or `-failfast` kept tests from running, and no retry has run them. */
  stoppedEarly?: boolean
  /** Those tests, where they are known. */
  neverRan?: string[]
  /** What TestMain printed after tests had failed. It may be a failure of its own: the exit status cannot tell. */
  lastWords?: string
  /** It has tests, and its process ended well before any had run. These are its last words, which may be empty. */
  leftEarly?: string
  /** Tests that had passed failed in its run without the expected failures, so TestMain's verdict is unknown. */
  checkFailed?: boolean
  /** Tests that had passed, and failed only in another's retry. They may not bear running twice. */
  failedInRetry?: { test: string; message: string }[]
  shuffleSeed?: string
  /** Go found no tests to run. A parent passes even so, if `-run` matches none of its subtests. */
  foundNoTests?: boolean
  /** Its log is plain `go test` text, which leaves passing tests out. */
  passesUnlisted?: boolean
  shown?: string[]
  benchmarks?: Benchmark[]
}

/** The bulk of a package, which lives on disk and is read when asked for. */
export interface PackageContents {
  /** Each parent comes just before its subtests. */
  tests(): Iterable<TestResult>
  /** The same tests, for a reader that has no use for their output: it may be left out. */
  outline(): Iterable<TestResult>
  /** The tests whose last word is a failure, in the same order. */
  failingTests(): Iterable<TestResult>
  /** The tests that did something other than pass or fail quickly, in the same order. */
  notableTests(): Iterable<TestResult>
  /** The tests as the elements of a JSON array, in pieces. Each is valid until the next is asked for. */
  testsJson(): Iterable<string | Buffer>
  /** What it printed outside any test. */
  output(): string
}

export interface PackageResult extends PackageFacts {
  contents: PackageContents
}

export interface TestId {
  package: string
  label?: string
  test: string
}

/** Why a failure was not retried. With no `package`, it holds for every failure. */
export interface RetryNote {
  package?: string
  test?: string
  reason: string
}

export interface HistoryFacts {
  /** How many runs the history holds, this one included. */
  runs: number
  /** For each test that failed now: in how many of the `of` earlier runs that ran it did it fail too? */
  failures: (TestId & { failedIn: number; of: number })[]
  flakiest: (TestId & { flakyIn: number; of: number })[]
  newlySkipped: (TestId & { reason: string })[]
  /** Tests that `retryOn` matches, and that have passed at once in their last `steadyFor` runs. */
  staleMarks: (TestId & { steadyFor: number })[]
}

/** What `cache: true` did. */
export interface CacheFacts {
  /** How many have tests, and how many of those came from Go's cache. */
  packages: number
  cached: number
  /** What their tests took when they last ran. */
  secondsSaved: number
  /** The argument that keeps Go from caching any. */
  preventedBy?: string
}

/** An entry of `quarantine`, and what its tests did. */
export interface QuarantineEntry {
  entry: string
  reason: string
  until?: string
  /** Days from today to its last, in UTC. Below 0 it excuses nothing. */
  daysLeft?: number
  passed: number
  failed: number
  skipped: number
  /** Set once the history shows enough passes in a row for the entry to go. */
  steadyFor?: number
}

/** What the tests did, before any rule judges it. */
export interface Results {
  packages: PackageResult[]
  totals: Totals
  coverage: number | null
  /** Failures of the go command that are no package's. */
  errors: Failure[]
  /** Reasons why the logs are not the whole story: a cancellation, a cut, a missing shard. */
  gaps: string[]
  /** `2/4`, if this is one shard of a run. */
  shard?: string
}

export interface Report extends Omit<Results, 'gaps'> {
  schemaVersion: 1
  title: string
  result: 'passed' | 'failed'
  problems: string[]
  warnings: string[]
  /** No test ran, or all that did were skipped. */
  nothingRan: boolean
  /** The seconds in which some package was running. */
  elapsed: number
  notRetried: RetryNote[]
  /** The modules that the go command downloaded, as `path version`. */
  downloads: string[]
  /** The go command's other words. */
  stderr: string
  change?: ChangeReport
  history?: HistoryFacts
  cache?: CacheFacts
  quarantine?: QuarantineEntry[]
  /** The packages that `exclude` left out. */
  excluded?: string[]
  /** The files that `coverExclude` left out, by their names in the profile. */
  coverExcluded?: string[]
}
