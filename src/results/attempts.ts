// How a test's attempts add up to one result.
import { groupBy } from '../support/collections.js'
import type { Failure, TestResult } from './model.js'
import { ancestorsOf, inTreeOrder, isFailing } from './tests.js'

const MOST_LATER_FAILURES = 20

export interface Attempt {
  tests: Iterable<TestResult>
  /** The package had a failure of its own, or never ended. A pass in such a run excuses nothing. */
  isTainted: boolean
}

/** Folds the runs of one package, in order, into one result for each test. */
export function mergeAttempts(attempts: Attempt[]): TestResult[] {
  const merged = new Map<string, TestResult>()
  for (const attempt of attempts) {
    const isFirst = merged.size === 0
    const ran = new Map<string, TestResult>()
    const newcomers = new Set<TestResult>()
    for (const test of attempt.tests) {
      const earlier = merged.get(test.name)
      if (!isFirst) ran.set(test.name, test)
      if (!isFirst && !earlier) newcomers.add(test)
      merged.set(test.name, earlier ? afterRetry(earlier, test, attempt.isTainted) : test)
    }
    if (!attempt.isTainted) followRenamedSubtests(merged, ran, newcomers)
  }
  const tests = inTreeOrder(merged)
  // A parent passes in a retry that skips its failed subtest, and that mends nothing.
  for (const parent of ancestorsOf(tests, isFailing)) {
    if (parent.passedOnRetry) Object.assign(parent, { status: 'failed', passedOnRetry: undefined })
  }
  return tests
}

function afterRetry(earlier: TestResult, retry: TestResult, isTainted: boolean): TestResult {
  const { skipReason, skipPlace, skipSource } = retry.skipReason === undefined ? earlier : retry
  const ofBoth = { attempts: earlier.attempts + retry.attempts, skipReason, skipPlace, skipSource }
  const hadFailed = earlier.status === 'failed' || earlier.status === 'flaky'
  if (!hadFailed) {
    const saysNothingNew = earlier.status === 'passed' && (retry.status === 'skipped' || retry.status === 'unfinished')
    return { ...(saysNothingNew ? earlier : retry), ...ofBoth }
  }
  if (retry.status === 'passed' && !isTainted) return { ...earlier, ...ofBoth, status: 'flaky', passedOnRetry: true }
  if (!isFailing(retry)) return { ...earlier, ...ofBoth }
  const failures = [earlier.failure, ...(earlier.laterFailures ?? []), retry.failure].filter((f): f is Failure => !!f)
  // A race is the worse news, whichever attempt met it.
  const [failure, ...later] = failures.toSorted((a, b) => Number(b.cause === 'race') - Number(a.cause === 'race'))
  return {
    ...(failure && failure === retry.failure ? retry : earlier),
    ...ofBoth,
    status: 'failed',
    passedOnRetry: undefined,
    retryMatch: retry.retryMatch,
    failure,
    laterFailures: later.length > 0 ? later.slice(0, MOST_LATER_FAILURES) : undefined,
  }
}

/**
 * A subtest named after a port or a temporary folder has a new name in each attempt. If its parent passed, and for each
 * one that went missing a new one passed whose name differs only in words with digits, those are the same subtests.
 * They keep their old names.
 */
function followRenamedSubtests(
  merged: Map<string, TestResult>,
  ran: Map<string, TestResult>,
  newcomers: Set<TestResult>,
): void {
  if (newcomers.size === 0) return
  const shapeOf = (test: TestResult): string => {
    const steady = steadyAncestor(test)?.name ?? test.name
    return steady + test.name.slice(steady.length).replace(/[a-z\d]+/gi, (word) => (/\d/.test(word) ? '0' : word))
  }
  const steadyAncestor = ({ name }: TestResult): TestResult | undefined => {
    for (let at = name.lastIndexOf('/'); at > 0; at = name.lastIndexOf('/', at - 1)) {
      const ancestor = ran.get(name.slice(0, at))
      if (ancestor && !newcomers.has(ancestor)) return ancestor
    }
    return undefined
  }
  const arrived = groupBy(newcomers, shapeOf)
  const missing = [...merged.values()].filter((test) => !ran.has(test.name) && test.status !== 'skipped')
  for (const [shape, oldTests] of groupBy(missing, shapeOf)) {
    const parent = oldTests[0] && steadyAncestor(oldTests[0])
    if (parent?.status !== 'passed') continue
    const newTests = arrived.get(shape) ?? []
    // Each earlier attempt left its own set of names behind.
    const earlierAttempts = Math.max(1, (merged.get(parent.name)?.attempts ?? 0) - 1)
    if (newTests.filter((test) => test.status === 'passed').length * earlierAttempts < oldTests.length) continue
    for (const old of oldTests) merged.set(old.name, afterRetry(old, { ...old, status: 'passed', attempts: 1 }, false))
    for (const test of newTests) if (test.status === 'passed') merged.delete(test.name)
  }
}
