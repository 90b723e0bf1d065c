// From the facts of one test's run to its result.
import type { Failure, TestResult, TestStatus } from '../results/model.js'
import type { PackageRun } from '../results/package-run.js'
import type { TestRun } from '../results/test-run.js'
import { isCrash } from '../results/tests.js'
import { elide } from '../support/text.js'
import { assignBlame } from './blame.js'
import { completeFailure } from './complete.js'
import type { CommandContext, PackageContext } from './context.js'
import { SITUATION_HINTS } from './hints.js'
import { statusesOfNamesakes } from './namesakes.js'
import { fuzzInput } from './recognisers/fuzz.js'
import { readSkip, readUnskip } from './skips.js'

const LONGEST_TRACE = 64 * 1024

export function statusOf(test: TestRun, isBlamed: boolean, { rounds }: PackageRun): TestStatus {
  if (test.failures === 0 && !isBlamed) {
    return test.state !== 'ended' ? 'unfinished' : test.passes > 0 ? 'passed' : 'skipped'
  }
  // Blame for a crash overrules a single pass, which is the same run. And each round of `m.Run` may have a setup of its
  // own, so only a mix among the repeats of one round is a flake.
  const repeats = Math.ceil(test.starts / rounds)
  return test.passes > 0 && repeats > 1 && (test.failures === 0 || test.failures % repeats > 0) ? 'flaky' : 'failed'
}

export function resultOf(
  test: TestRun,
  status: TestStatus,
  failure: Failure | undefined,
  context: PackageContext,
  command: CommandContext,
): TestResult {
  const { name, extras, output } = test
  const elapsed = Math.round(test.elapsed * 1000) / 1000
  const result: TestResult = { name, status, elapsed, attempts: Math.max(1, test.starts) }
  if (status === 'passed' && !output && !extras) return result
  if (status === 'skipped' || (status === 'passed' && test.skips > 0)) {
    Object.assign(result, readSkip(extras?.skipOutput ?? output, context))
  }
  if (output) Object.assign(result, readUnskip(output, context, status === 'passed'))
  if (extras?.parent) result.parent = extras.parent
  if (extras?.retryMatch) result.retryMatch = extras.retryMatch
  if (extras?.shown) result.shown = extras.shown
  if (extras?.attributes) result.attributes = Object.fromEntries(extras.attributes)
  if (status === 'failed' || status === 'flaky') addFailure(result, test, failure, context, command)
  const whole = withTrace(output, failure, context.run)
  if (whole !== output) result.retryMatch ??= context.run.retryMatchIn(whole)
  if (whole || extras?.inner) result.output = (extras?.inner?.toString() ?? '') + whole
  return result
}

/** The results of two tests that share a name. The worse comes last, as the subtests of both follow. */
export function resultsOfNamesakes(
  test: TestRun,
  failure: Failure | undefined,
  isBlamed: boolean,
  context: PackageContext,
  command: CommandContext,
): [TestResult, TestResult] {
  const [worseStatus, status] = statusesOfNamesakes(test, isBlamed)
  const worse = resultOf(test, worseStatus, failure, context, command)
  const { name, extras } = test
  let other: TestResult = { name, status, elapsed: 0, attempts: 1 }
  if (status === 'skipped')
    Object.assign(other, readSkip(extras?.skipOutput ?? (extras?.laterRun ?? test).output, context))
  else if (status === 'failed' || status === 'flaky') {
    // Parallel ones print into one output.
    const own = extras?.laterRun ?? test
    const ownFailure = own === test || !own.output ? failure : assignBlame([own], context).byTest.get(name)
    other = resultOf(own, status, ownFailure, context, command)
  }
  if (worse.status === 'passed') worse.skipReason = worse.skipPlace = worse.skipSource = undefined
  worse.attempts = Math.ceil(test.starts / 2)
  return [{ ...other, elapsed: 0, attempts: test.starts - worse.attempts, namesake: true }, worse]
}

function addFailure(
  result: TestResult,
  test: TestRun,
  failure: Failure | undefined,
  context: PackageContext,
  command: CommandContext,
): void {
  const { run } = context
  // TestMain ran the tests again, as a retry of its own, and Go's verdict is that of the last round.
  const isMended = run.hidesFailures && run.passedLastRound && test.passes > 0 && failure?.cause !== 'race'
  if (isMended) Object.assign(result, { status: 'flaky', passedOnRetry: true })
  if (failure) {
    result.failure = completeFailure(failure, test, context, command)
    if (isCrash(failure) && test.state === 'ended' && test.failures === 0) result.crashedLate = true
    if (result.unskipped !== undefined) result.failure.hint ??= SITUATION_HINTS.unskipped
    if (run.hidesFailures && !isMended) result.failure.hint ??= SITUATION_HINTS.swallowed
  }
  const input = failure && fuzzInput(test.name, test.output)
  const folder = test.extras?.artifactFolder
  const offered = [
    input && command.attach(test.name, 'fuzz', input.file),
    folder && command.attach(test.name, 'artifacts', folder),
  ]
  const attachments = offered.filter((file): file is string => !!file)
  if (attachments.length > 0) result.attachments = attachments
}

/** Adds the runtime's trace to the output of the one to blame, where Go filed it under another. */
export function withTrace(output: string, failure: Failure | undefined, { traces }: PackageRun): string {
  const hasTrace = !failure?.recovered && (failure?.cause === 'panic' || failure?.cause === 'timeout')
  const trace = hasTrace ? traces.crash : failure?.cause === 'race' ? traces.races[0] : undefined
  if (!trace || output.includes(trace.lines[0] ?? '')) return output
  return output + (trace.text ??= `${elide(trace.lines.join('\n'), LONGEST_TRACE)}\n`)
}
