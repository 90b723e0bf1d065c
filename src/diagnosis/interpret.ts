// From the facts of a package's run to its part of the report.
import type { PackageOutcome } from '../results/result-store.js'
import type { Failure, TestResult } from '../results/model.js'
import type { PackageRun } from '../results/package-run.js'
import type { TestRun } from '../results/test-run.js'
import { ancestorsOf } from '../results/tests.js'
import { elide } from '../support/text.js'
import { assignBlame, type Blames } from './blame.js'
import { completeFailure } from './complete.js'
import type { CommandContext, PackageContext } from './context.js'
import { didNotBuild } from './go-errors.js'
import { MessageOrigins } from './message-origin.js'
import { findNamesakes } from './namesakes.js'
import { leftEarly, suiteReader } from './not-run.js'
import { runningTests } from './running.js'
import { resultOf, resultsOfNamesakes, statusOf, withTrace } from './test-result.js'

const LONGEST_LAST_WORDS = 2000

/** `runs` are the tests to report, in tree order. It may be cut short for want of the parser, and called again. */
export function interpret(run: PackageRun, command: CommandContext, runs: TestRun[]): PackageOutcome {
  const context: PackageContext = { run, source: command.source, origins: new MessageOrigins(command.source) }
  // Ctrl-C and a cancelled job are no test's fault.
  const hasSignal = run.ending?.Action === 'fail' && run.death?.startsWith('signal: ')
  const isInterrupted = hasSignal && (run.death === 'signal: interrupt' || command.isCancelled)
  const isUnfinished = !run.ending || isInterrupted
  if (isInterrupted) run.ending = undefined
  const blames: Blames = didNotBuild(run)
    ? { byTest: new Map(), ofPackage: command.goErrors.ofPackage(run, command.source), crashed: false }
    : assignBlame(runs, context)
  blames.ofPackage ??= ofNoTest(blames, runs)
  const tests = resultsOf(runs, blames, context, command)

  const isUntested = run.trailer?.remark === 'no test files' || run.ending?.Action === 'skip'
  const stopsAtFailure = command.stopsAtFailure && runs.some((test) => test.failures > 0)
  const benchmarks = run.benchmarks.results
  const ranSilently =
    (run.trailer ? !run.trailer.remark : !isUnfinished) && !run.foundNoTests && benchmarks.length === 0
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
      leftEarly: leftEarly(run, command),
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

function resultsOf(runs: TestRun[], blames: Blames, context: PackageContext, command: CommandContext): TestResult[] {
  const { run, source } = context
  const { byTest } = blames
  const blamedParents = ancestorsOf(byTest.size > 0 ? runs : [], (test) => byTest.has(test.name))
  const running = new Set(run.ending ? [] : runningTests(run))
  const namesakes = findNamesakes(runs, run, source)
  const readSuite = suiteReader(run, command)
  const results: TestResult[] = []
  for (const test of runs) {
    const failure = byTest.size > 0 ? byTest.get(test.name) : undefined
    const isBlamed = failure !== undefined || (test.state !== 'ended' && blamedParents.has(test))
    if (test.isBenchmark && !isBlamed && test.failures === 0) continue
    if (test.starts > 1 && namesakes.has(test)) {
      results.push(...resultsOfNamesakes(test, failure, isBlamed, context, command))
    } else results.push(resultOf(test, statusOf(test, isBlamed, run), failure, context, command))
    const result = results[results.length - 1] as TestResult
    if (result.status === 'unfinished' && running.has(test)) result.wasRunning = true
    const ofSuite = result.status === 'passed' && readSuite(test)
    if (ofSuite) Object.assign(result, ofSuite)
  }
  return results
}

/** A crash may name a test that has no result, such as an inner one. It is then the package's. */
function ofNoTest({ byTest }: Blames, runs: TestRun[]): Failure | undefined {
  const names = new Set(byTest.size > 0 ? runs.map(({ name }) => name) : [])
  return [...byTest].find(([name]) => !names.has(name))?.[1]
}
