import type { Cause } from '../../results/model.js'
import type { PackageRun } from '../../results/package-run.js'
import type { TestRun } from '../../results/test-run.js'
import { isInside, topLevelOf } from '../../results/tests.js'
import type { Trace } from '../../results/trace-watch.js'
import { runningTests } from '../running.js'
import type { PackageContext } from '../context.js'
import { type Blame, failureOf } from '../failure.js'
import {
  awaitsTests,
  belowPanic,
  type Goroutine,
  HEADING,
  outerFunction,
  ownFrames,
  parseGoroutines,
  placedAt,
  type RawFrame,
  wholeStack,
} from '../stack.js'
import { deadlock, isDeadlock } from './deadlock.js'

const LATE_CALL = /^panic: \w+ (?:in|called in) goroutine after (\S+) has completed/
/** The hint says this in a sentence. */
const GINKGO_LESSON = /(?:\n[^\n]{1,1000}\.go:\d+)?\n {2}When you, or your assertion library, calls Ginkgo's Fail/
const MOST_IN_CYCLE = 50
const RECOVERED = / \[recovered(, repanicked)?\]$/

/** A panic or a fatal error of the runtime: in a test, in a goroutine, or before any test. */
export function panic(trace: Trace, { run, source }: PackageContext): Blame {
  const lines = withHeadings(trace.lines)
  const message = valueOf(lines)
  const goroutines = parseGoroutines(lines)
  // In a deadlock no goroutine is running, and the first listed is the one that waits for the tests.
  const goroutine = isDeadlock(message) ? goroutines.find((each) => !awaitsTests(each)) : goroutines[0]
  const frames = goroutine ? belowPanic(wholeStack(goroutine)) : []
  // A stack overflows on entry to any function. The call that repeats is the one to see.
  const repeats = ({ file, line }: RawFrame, index: number): boolean =>
    frames.some((other, at) => at > index && other.file === file && other.line === line)
  const start = message.includes('stack overflow') ? Math.max(0, frames.slice(0, MOST_IN_CYCLE).findIndex(repeats)) : 0
  const cause: Cause = message.includes('unexpected call to os.Exit(0)') ? 'exit' : 'panic'
  const { words, ...place } = deadlock(message, goroutines, source) ?? {
    words: [],
    ...placedAt(ownFrames(frames.slice(start), source)),
  }
  const failure = { ...failureOf(cause, [{ message: [message, ...words].join('\n') }]), ...place }
  const late = LATE_CALL.exec(message)?.[1]
  if (late && run.tests.has(late)) return { failure, test: late }
  const owner = isDeadlock(message) ? goroutine : (goroutines.find(isRecoveredByTesting) ?? goroutine)
  const { test, ownerUnsure } = culprit(run, owner)
  return { failure: { ...failure, ownerUnsure }, test }
}

/** singleflight throws a panic again with its stack in the value, less the line that heads it. */
function withHeadings(lines: string[]): string[] {
  const isHeadless = (line: string, at: number): boolean =>
    line.trim() === 'runtime/debug.Stack()' && !HEADING.test(lines[at - 1] ?? '')
  return lines.flatMap((line, at) => (isHeadless(line, at) ? ['goroutine 0 [running]:', line] : [line]))
}

/** The lines before the first stack, without the repeat that testing's own recovery adds. */
function valueOf(lines: string[]): string {
  const end = lines.findIndex((line) => HEADING.test(line) || /^\t?(runtime stack|stacktrace):$/.test(line))
  const own = lines.slice(0, end < 0 ? undefined : end).filter((line) => !/^(\[signal |exit status )/.test(line))
  const values = own
    .map((line) => line.replace(RECOVERED, '').replace(/^\t/, ''))
    .join('\n')
    .replace(/^panic: \s+/, 'panic: ')
    .trim()
  return [...new Set(values.split(/\n(?=panic: )/))].join('\n').split(GINKGO_LESSON, 1)[0] ?? ''
}

/** testing recovers a panic in a test's own goroutine, and prints its result and its parents' before it dies. */
function isRecoveredByTesting({ frames }: Goroutine): boolean {
  const isPanicking = frames.some((frame) => frame.function === 'panic')
  return (
    isPanicking &&
    frames.some((frame) => /^testing\.(tRunner\.func1|fRunner\.func1|runExample\.func)/.test(frame.function))
  )
}

function culprit(run: PackageRun, goroutine: Goroutine | undefined): { test?: string; ownerUnsure?: true } {
  if (run.conclusion) return {}
  const frames = goroutine ? wholeStack(goroutine) : []
  const named = frames.map(outerFunction).findLast((name) => run.tests.has(name))
  if (goroutine && isRecoveredByTesting(goroutine)) {
    const entry = frames[frames.findIndex((frame) => frame.function === 'testing.tRunner') - 1]
    if (named && entry?.function.endsWith(`.${named}`)) return { test: named }
    const failed = lastToFail(run)
    if (failed) return { test: failed }
  }
  const running = runningTests(run)
  const suspects = named ? running.filter((test) => topLevelOf(test.name) === named) : running
  const test = suspects.length === 1 ? suspects[0]?.name : named
  const isStray = !named && !frames.some((frame) => frame.function.startsWith('testing.')) && frames.length > 0
  return test && isStray && run.table.hasSeveral ? { test, ownerUnsure: true } : { test }
}

/** The innermost test of the last chain of failures. */
function lastToFail(run: PackageRun): string | undefined {
  const failed = run.tests.all.filter((test) => test.failures > 0).sort((a, b) => b.sequence - a.sequence)
  let innermost: TestRun | undefined = failed[0]
  for (const test of failed.slice(1)) {
    if (!innermost || !isInside(test.name, innermost.name) || test.sequence !== innermost.sequence - 1) break
    innermost = test
  }
  return innermost?.name
}
