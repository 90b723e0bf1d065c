// Why a failure still stands when no attempt is left.
import type { RetryNote, TestResult } from '../results/model.js'
import type { StoredPackage } from '../results/result-store.js'
import { topLevelOf } from '../results/tests.js'
import { groupBy } from '../support/collections.js'

/** For a package that could have been retried once more. */
export function notesWhenExhausted({ pkg, runs }: StoredPackage, tests: string[] = []): RetryNote[] {
  const lastAttempt = runs.filter(({ command }) => command.attempt === runs.at(-1)?.command.attempt)
  const failedLast = new Set(
    lastAttempt.flatMap((run) => [...run.tests.contents.failingTests()]).map(({ name }) => name),
  )
  const notes: RetryNote[] = []
  for (const [test, tree] of groupBy(pkg.contents.failingTests(), ({ name }) => topLevelOf(name))) {
    const reason = tests.includes(test) && whyNoSecondRun(tree, failedLast)
    if (reason) notes.push({ package: pkg.name, test, reason })
  }
  if (pkg.stoppedEarly || pkg.totals.unfinished > 0)
    notes.push({ package: pkg.name, reason: 'No retry was left for the tests that never ran.' })
  return notes
}

/** `failing` is a top-level test and its failing subtests. */
function whyNoSecondRun(failing: TestResult[], failedLast: Set<string>): string | undefined {
  const [top] = failing as [TestResult]
  if (!top.retries) {
    if (!failedLast.has(top.name)) return 'A crash kept every retry from reaching it.'
    return top.attempts === 1 ? 'It first ran in the last attempt.' : 'It first failed in the last attempt.'
  }
  if (failedLast.has(top.name)) return undefined
  if (failing.some((test) => test.skipReason !== undefined)) return 'It skipped itself in a retry, and that is no pass.'
  const isGone = failing.some((test) => !test.retries)
  return isGone ? 'A subtest that failed was not in the other attempts: its name may change with each run.' : undefined
}
