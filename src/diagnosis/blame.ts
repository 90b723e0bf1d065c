// Decides whose failure is what, within one package's run.
import type { Failure } from '../results/model.js'
import type { TestRun } from '../results/test-run.js'
import { ancestorsOf, findingsOf } from '../results/tests.js'
import {
  possibleErrors,
  reportedErrors,
  soundsLikeFailure,
  unexplainedFailure,
  withEarlierErrors,
} from './assertions.js'
import { example } from './recognisers/example.js'
import { exit } from './recognisers/exit.js'
import { fuzzInput } from './recognisers/fuzz.js'
import { ginkgo } from './recognisers/ginkgo.js'
import { panic } from './recognisers/panic.js'
import { metRace, race } from './recognisers/race.js'
import { handlerPanic } from './recognisers/recovered-panic.js'
import { timeout } from './recognisers/timeout.js'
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

  const parents = ancestorsOf(tests, (test) => test.failures > 0 || byTest.has(test.name))
  const racing = new Set(
    run.traces.races.length > 0 ? tests.filter((test) => test.failures > 0 && metRace(test.output)) : [],
  )
  const parentsOfRacing = ancestorsOf(tests, (test) => racing.has(test))
  for (const test of tests) {
    const crash = byTest.get(test.name)
    let failure: Failure | undefined
    if (racing.has(test) && !parentsOfRacing.has(test)) failure = race(test.name, context)
    else if (crash) failure = withEarlierErrors(crash, errorsBeforeCrash(test, context))
    else if (parents.has(test)) failure = ownFailureOfParent(test, context)
    else if (test.failures > 0) failure = failureOfTest(test, context)
    // A test that the end of the process cut off may have failed already.
    else if (test.state !== 'ended' && !run.conclusion) failure = errorsBeforeCrash(test, context)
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

function errorsBeforeCrash(test: TestRun, context: PackageContext): Failure | undefined {
  const specs = ginkgo(test.output, context)
  return specs ? { ...specs, cause: 'assertion' } : reportedErrors(test, context)
}

function failureOfTest(test: TestRun, context: PackageContext): Failure {
  const { name, output } = test
  if (metRace(output)) return race(name, context)
  const failure =
    example(name, output, context) ??
    ginkgo(output, context) ??
    reportedErrors(test, context) ??
    unexplainedFailure(test, context)
  const served = handlerPanic(output, context)
  // A test may make its handler panic on purpose, so that only adds to what the test reported.
  if (served) return { ...failureOf(failure.cause, [...findingsOf(failure), served]), stacks: failure.stacks }
  return fuzzInput(name, output) ? { ...failure, cause: 'fuzz' } : failure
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
