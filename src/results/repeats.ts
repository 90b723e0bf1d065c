// How the repeats of a changed test add to its result. Unlike a retry, a repeat can only make it worse.
import { MOST_LATER_FAILURES } from './attempts.js'
import type { Failure, PackageContents, TestResult } from './model.js'
import { idOf, inTreeOrder, isBuildFailure } from './tests.js'

/** One process that ran one top-level test. */
interface Repeat {
  command: { repeat?: string }
  facts: { failure?: Failure }
  tests: { contents: PackageContents }
}

/** `tests` are in tree order, and so is the result. */
export function withRepeats(tests: TestResult[], repeats: readonly Repeat[]): TestResult[] {
  if (repeats.length === 0) return tests
  const merged = new Map(tests.map((test) => [idOf(test), test]))
  const known = merged.size
  for (const repeat of repeats) {
    for (const test of resultsOf(repeat)) {
      const earlier = merged.get(idOf(test))
      // A subtest that is named after a port or a time is a new one in each run, and only its failure is news.
      if (earlier) merged.set(idOf(test), afterRepeat(earlier, test))
      else if (hasFailed(test)) merged.set(idOf(test), afterRepeat({ ...test, ...NOT_RUN }, test))
    }
  }
  return merged.size === known ? [...merged.values()] : inTreeOrder(merged)
}

const NOT_RUN: Partial<TestResult> = { status: 'passed', attempts: 0, failure: undefined, laterFailures: undefined }

const hasFailed = ({ status }: TestResult): boolean =>
  status === 'failed' || status === 'flaky' || status === 'expected-failure'

/** With one test in the process, the package's own failure is that test's: a leak that TestMain found, say. */
function resultsOf({ command: { repeat: name = '' }, facts: { failure }, tests: { contents } }: Repeat): TestResult[] {
  const results = [...contents.tests()].filter(({ status }) => status !== 'unfinished')
  if (!failure || isBuildFailure(failure) || results.some(hasFailed)) return results
  const own = results.find((test) => test.name === name) ?? { name, elapsed: 0, attempts: 1 }
  return [{ ...own, status: 'failed', failure, output: contents.output() }, ...results.filter((test) => test !== own)]
}

function afterRepeat(earlier: TestResult, repeat: TestResult): TestResult {
  const failures = [earlier.failure ?? [], earlier.laterFailures ?? []].flat()
  const failedBefore = earlier.failedRuns ?? (hasFailed(earlier) ? Math.max(1, failures.length) : 0)
  const failedRuns = failedBefore + Number(hasFailed(repeat))
  const counts = { attempts: earlier.attempts + repeat.attempts, repeats: (earlier.repeats ?? 0) + 1 }
  if (failedRuns === 0) return { ...earlier, ...counts }
  const [failure, ...later] = [...failures, repeat.failure ?? []].flat()
  return {
    ...(failure && failure === repeat.failure ? { ...earlier, ...repeat } : earlier),
    ...counts,
    failedRuns,
    status: 'flaky',
    // A pass in a retry excuses an old test, and not one that the change brings.
    passedOnRetry: undefined,
    passedAlone: undefined,
    failure,
    laterFailures: later.length > 0 ? later.slice(0, MOST_LATER_FAILURES) : undefined,
  }
}
