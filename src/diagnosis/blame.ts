// Decides whose failure is what, within one package's run.
import type { Failure, Finding } from '../results/model.js'
import type { TestRun } from '../results/test-run.js'
import { ancestorsOf, findingsOf } from '../results/tests.js'
import { possibleErrors, reportedErrors, soundsLikeFailure, unexplainedFailure } from './assertions.js'
import { example } from './recognisers/example.js'
import { exit } from './recognisers/exit.js'
import { fuzzInput } from './recognisers/fuzz.js'
import { panic } from './recognisers/panic.js'
import { metRace, race } from './recognisers/race.js'
import { withPrintedPanic } from './recognisers/recovered-panic.js'
import { timeout } from './recognisers/timeout.js'
import { ginkgo } from './suites/ginkgo.js'
import { gocheck } from './suites/gocheck.js'
import { goconvey } from './suites/goconvey.js'
import { godog, godogSubtests, onlyRelaysStatus } from './suites/godog.js'
import { type FailedSpec, suiteFailure } from './suites/spec.js'
import type { PackageContext } from './context.js'
import { type Blame, failureOf } from './failure.js'

export interface Blames {
  byTest: Map<string, Failure>
  ofPackage?: Failure
  /** The process ended before its last test had. */
  crashed: boolean
}

/** `tests` is in tree order. */
export function assignBlame(tests: TestRun[], context: PackageContext): Blames {
  const { run } = context
  const hasFailedTests = tests.some((test) => test.failures > 0)
  // Go passes a package whose process exits with 0 in the middle of a test.
  const isCutOff = !run.conclusion && tests.some((test) => test.state !== 'ended')
  const ending = run.ending?.Action === 'fail' || !run.ending || isCutOff ? howItEnded(context, hasFailedTests) : []
  const byTest = new Map<string, Failure>()
  for (const { test, failure } of ending) if (test) byTest.set(test, failure)
  if (!hasFailedTests && !isCutOff && run.ending?.Action === 'pass') return { byTest, crashed: false }

  const parents = ancestorsOf(tests, (test) => test.failures > 0 || byTest.has(test.name))
  const racing = new Set(
    run.traces.races.length > 0 ? tests.filter((test) => test.failures > 0 && metRace(test.output)) : [],
  )
  const parentsOfRacing = ancestorsOf(tests, (test) => racing.has(test))
  const scenarios = hasFailedTests ? godogSubtests(tests, context.source) : new Map<TestRun, FailedSpec>()
  const parentsOfScenarios = ancestorsOf(tests, (test) => scenarios.has(test))
  for (const test of tests) {
    const crash = byTest.get(test.name)
    let failure: Failure | undefined
    if (racing.has(test) && !parentsOfRacing.has(test)) failure = race(test.name, context)
    else if (crash) failure = withEarlierFailure(crash, reportedBy(test, context))
    else if (parents.has(test)) failure = ownFailureOfParent(test, context)
    else if (scenarios.has(test)) failure = failureOfScenario(test, scenarios.get(test) as FailedSpec, context)
    else if (test.failures > 0) failure = failureOfTest(test, context)
    // A test that the end of the process cut off may have failed already.
    else if (test.state !== 'ended' && !run.conclusion) failure = reportedBy(test, context)
    if (failure && parentsOfScenarios.has(test) && onlyRelaysStatus(failure)) continue
    if (failure) byTest.set(test.name, failure)
  }

  // A race after the last test, or just before a crash, fails no test.
  const hasStrayRace = run.ending?.Action === 'fail' && run.traces.races.length > 0 && racing.size === 0
  const ofPackage = hasStrayRace ? race(undefined, context) : ending.find(({ test }) => !test)?.failure
  return { byTest, ofPackage, crashed: ending.length > 0 && !run.conclusion }
}

/** Nothing, if the process ran to its end and failed only through its tests. */
function howItEnded(context: PackageContext, hasFailedTests: boolean): Blame[] {
  const { run } = context
  const { crash } = run.traces
  const isClean = run.conclusion === 'FAIL' && hasFailedTests && !run.death?.startsWith('signal: ')
  if (crash && !(isClean && crash.lines.length <= 3)) return timeout(crash, context) ?? [panic(crash, context)]
  return isClean || !run.ending ? [] : [exit(context)]
}

function failedSpecs({ output }: TestRun, context: PackageContext): Failure | undefined {
  return (
    ginkgo(output, context) ?? gocheck(output, context) ?? goconvey(output, context) ?? godog(output, context.source)
  )
}

/** What a test, or the suite in it, is known to have reported. */
function reportedBy(test: TestRun, context: PackageContext): Failure | undefined {
  const [specs, errors] = [failedSpecs(test, context), reportedErrors(test, context)]
  if (!specs || !errors || onlyRelaysStatus(errors)) return specs ?? errors
  return { ...failureOf(specs.cause, [...findingsOf(specs), ...findingsOf(errors)]), recovered: specs.recovered }
}

/** What failed before a crash is often its cause: a nil that was reported, and then used. */
function withEarlierFailure(crash: Failure, earlier: Failure | undefined): Failure {
  const { message, file, line } = crash
  // A harness may report a panic, and then let it go on.
  const isSame = (finding: Finding): boolean => !!earlier?.recovered && finding.file === file && finding.line === line
  const others = earlier ? findingsOf(earlier).filter((finding) => !isSame(finding)) : []
  return others.length > 0 ? { ...crash, ...failureOf(crash.cause, [{ message, file, line }, ...others]) } : crash
}

function failureOfTest(test: TestRun, context: PackageContext): Failure {
  const { name, output } = test
  if (metRace(output)) return race(name, context)
  const reported = example(name, output, context) ?? reportedBy(test, context) ?? unexplainedFailure(test, context)
  const failure = withPrintedPanic(reported, output, context)
  return fuzzInput(name, output) ? { ...failure, cause: 'fuzz' } : failure
}

/** A step may assert through the subtest's `t`, and then has a line of its own. */
function failureOfScenario(test: TestRun, step: FailedSpec, context: PackageContext): Failure | undefined {
  const errors = step.cause === 'assertion' ? reportedErrors(test, context) : undefined
  const row = step.file ? { file: step.file, line: step.line } : undefined
  return errors?.line ? { ...errors, row } : suiteFailure([step])
}

/** Go fails a parent with its subtest. Only an error of its own gives it a failure too. */
function ownFailureOfParent(test: TestRun, context: PackageContext): Failure | undefined {
  const reported = reportedErrors(test, context)
  if (reported) return reported
  const doubtful = metRace(test.output) ? [] : possibleErrors(test, context)
  // With the source at hand, a calm message from outside it is most likely a library's logging.
  const mayBeOwn = doubtful.some(
    ({ line, message }) => line !== undefined || context.source.directory === undefined || soundsLikeFailure(message),
  )
  return mayBeOwn && test.failures > 0 ? unexplainedFailure(test, context) : undefined
}
