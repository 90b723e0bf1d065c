// From the facts of a package's run to its part of the report.
import type { PackageOutcome } from '../results/result-store.js'
import type { Failure, TestResult, TestStatus } from '../results/model.js'
import type { PackageRun } from '../results/package-run.js'
import type { TestRun } from '../results/test-run.js'
import { ancestorsOf, inTreeOrder, isCrash } from '../results/tests.js'
import { elide } from '../support/text.js'
import { assignBlame, type Blames } from './blame.js'
import { didNotBuild } from './go-errors.js'
import { completeFailure } from './complete.js'
import { SITUATION_HINTS } from './hints.js'
import { MessageOrigins } from './message-origin.js'
import { fuzzInput } from './recognisers/fuzz.js'
import { runningTests } from './running.js'
import type { CommandContext, PackageContext } from './context.js'
import { readSkip, readUnskip } from './skips.js'

const LONGEST_TRACE = 64 * 1024
const LONGEST_LAST_WORDS = 2000

export function interpret(run: PackageRun, command: CommandContext): PackageOutcome {
  const context: PackageContext = { run, source: command.source, origins: new MessageOrigins(command.source) }
  // Ctrl-C and a cancelled job are no test's fault.
  const hasSignal = run.ending?.Action === 'fail' && run.death?.startsWith('signal: ')
  const isInterrupted = hasSignal && (run.death === 'signal: interrupt' || command.isCancelled)
  const isUnfinished = !run.ending || isInterrupted
  const runs = inTreeOrder(run.tests).filter((test) => isReal(test, run))
  if (isInterrupted) run.ending = undefined
  const blames: Blames = didNotBuild(run)
    ? { byTest: new Map(), ofPackage: command.goErrors.ofPackage(run, command.source), crashed: false }
    : assignBlame(runs, context)

  const blamedParents = ancestorsOf(runs, (test) => blames.byTest.has(test.name))
  const running = new Set(isUnfinished ? runningTests(run) : [])
  const tests: TestResult[] = []
  for (const test of runs) {
    const failure = blames.byTest.get(test.name)
    const isBlamed = failure !== undefined || (blamedParents.has(test) && test.state !== 'ended')
    if (test.isBenchmark && !isBlamed && test.failures === 0) continue
    const result = resultOf(test, statusOf(test, isBlamed), failure, context, command)
    if (result.status === 'unfinished' && running.has(test)) result.wasRunning = true
    tests.push(result)
  }

  const isUntested = run.trailer?.remark === 'no test files' || run.ending?.Action === 'skip'
  const stopsAtFailure = command.stopsAtFailure && runs.some((test) => test.failures > 0)
  const benchmarks = run.benchmarks.results
  const ranSilently = run.trailer !== undefined && !run.trailer.remark && !run.foundNoTests && benchmarks.length === 0
  return {
    facts: {
      name: run.name,
      status: isUnfinished ? 'unfinished' : blames.ofPackage ? 'failed' : isUntested ? 'untested' : 'passed',
      elapsed: run.ending?.Elapsed ?? run.trailer?.elapsed ?? 0,
      cached: run.trailer?.cached ?? false,
      coverage: run.coverage,
      endedAt: Date.parse(run.ending?.Time ?? '') || undefined,
      failure: blames.ofPackage && completeFailure(blames.ofPackage, undefined, context, command),
      stoppedEarly: blames.crashed || stopsAtFailure || undefined,
      lastWords:
        run.conclusion === 'FAIL' ? elide(run.epilogue.toString().trim(), LONGEST_LAST_WORDS) || undefined : undefined,
      shuffleSeed: run.shuffleSeed,
      // Go is taken in by a test that runs its own binary with no tests.
      foundNoTests: (run.foundNoTests && !runs.some(({ output }) => output.includes('no tests to run'))) || undefined,
      passesUnlisted: (run.isText && ranSilently && runs.every((test) => test.starts === 0)) || undefined,
      shown: run.shown.length > 0 ? run.shown : undefined,
      benchmarks: benchmarks.length > 0 ? benchmarks : undefined,
    },
    tests,
    output: withTrace(run.output.toString(), blames.ofPackage, run),
  }
}

/** Before Go 1.20, a test that prints `--- FAIL: TestX` invents one. A real result has a start, or fails its package. */
function isReal(test: TestRun, run: PackageRun): boolean {
  return test.starts > 0 || (test.state === 'ended' && !(test.failures > 0 && run.conclusion === 'PASS'))
}

function statusOf(test: TestRun, isBlamed: boolean): TestStatus {
  // Blame for a crash overrules a single pass, which is the same run.
  if (test.failures > 0 || isBlamed) return test.passes > 0 && test.starts > 1 ? 'flaky' : 'failed'
  if (test.state !== 'ended') return 'unfinished'
  return test.passes > 0 ? 'passed' : 'skipped'
}

function resultOf(
  test: TestRun,
  status: TestStatus,
  failure: Failure | undefined,
  context: PackageContext,
  command: CommandContext,
): TestResult {
  const { name, extras, output } = test
  const elapsed = Math.round(test.elapsed * 1000) / 1000
  const result: TestResult = { name, status, elapsed, attempts: Math.max(1, test.starts) }
  if (status === 'skipped') Object.assign(result, readSkip(output, context))
  else if (status === 'passed' && test.skips > 0) Object.assign(result, readSkip(extras?.skipOutput ?? output, context))
  if (output) Object.assign(result, readUnskip(output, context, status === 'passed'))
  if (extras?.retryMatch) result.retryMatch = extras.retryMatch
  if (extras?.shown) result.shown = extras.shown
  if (extras?.attributes) result.attributes = Object.fromEntries(extras.attributes)

  const input = failure && fuzzInput(name, output)
  if (failure) result.failure = completeFailure(failure, test, context, command)
  if (failure && isCrash(failure) && test.state === 'ended' && test.failures === 0) result.crashedLate = true
  if (result.failure && result.unskipped !== undefined) result.failure.hint ??= SITUATION_HINTS.unskipped
  if (result.failure && context.run.hidesFailures) result.failure.hint ??= SITUATION_HINTS.swallowed
  if (status === 'failed' || status === 'flaky') {
    const folder = extras?.artifactFolder
    const offered = [
      input && command.attach(name, 'fuzz', input.file),
      folder && command.attach(name, 'artifacts', folder),
    ]
    const attachments = offered.filter((file): file is string => !!file)
    if (attachments.length > 0) result.attachments = attachments
  }
  const whole = withTrace(output, failure, context.run)
  if (whole) result.output = whole
  if (whole !== output) result.retryMatch ??= context.run.retryMatchIn(whole)
  return result
}

/** Adds the runtime's trace to the output of the one to blame, where Go filed it under another. */
function withTrace(output: string, failure: Failure | undefined, { traces }: PackageRun): string {
  const hasTrace = failure?.cause === 'panic' || failure?.cause === 'timeout'
  const trace = hasTrace ? traces.crash : failure?.cause === 'race' ? traces.races[0] : undefined
  if (!trace || output.includes(trace.lines[0] ?? '')) return output
  return output + (trace.text ??= `${elide(trace.lines.join('\n'), LONGEST_TRACE)}\n`)
}
