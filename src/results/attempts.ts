// How a package's attempts add up to one result for each test.
import { groupBy } from '../support/collections.js'
import { firstLine, truncate } from '../support/text.js'
import type { Failure, PackageFacts, TestResult } from './model.js'
import { followRenamedSubtests } from './renamed-subtests.js'
import { ancestorsOf, idOf, inTreeOrder, isFailing, topLevelOf } from './tests.js'

export const MOST_LATER_FAILURES = 20
const LONGEST_REMARK = 200

export interface Attempt {
  tests: Iterable<TestResult>
  /** False for a package's first run, and for each shard's. */
  isRetry: boolean
  /** The top-level tests that it was for. The others only ran along. Without a list, it was for all that it ran. */
  retried?: string[]
  /** It left out tests that the retried ones had run among. Where no record says, its tests tell. */
  isPartial?: boolean
  /** The package had a failure of its own, or never ended. A pass in such a run excuses nothing. */
  isTainted: boolean
  stoppedEarly: boolean
}

/** What one attempt means for one top-level test and its subtests. */
interface Standing {
  isRetry: boolean
  /** A pass clears an earlier failure. */
  clears: boolean
  isPartial: boolean
}

type FailedInRetry = NonNullable<PackageFacts['failedInRetry']>

export function mergeAttempts(attempts: Attempt[]): { tests: TestResult[]; failedInRetry: FailedInRetry } {
  const merger = new Merger()
  for (const attempt of attempts) merger.add(attempt)
  const tests = inTreeOrder(merger.tests)
  // A parent passes in a retry that skips its failed subtest, and that mends nothing.
  for (const parent of ancestorsOf(tests, isFailing)) {
    if (parent.passedOnRetry || (parent.status === 'expected-failure' && !parent.listed))
      Object.assign(parent, { status: 'failed', passedOnRetry: undefined, passedAlone: undefined })
  }
  return { tests, failedInRetry: [...merger.failedInRetry.values()] }
}

/** Fails the parents that were excused with their subtests, and then failed without those. */
export function addOwnFailures(tests: TestResult[], failedWithout: Iterable<TestResult>): void {
  const failures = new Map(Array.from(failedWithout, (test) => [idOf(test), test.failure]))
  for (const test of tests) {
    const failure = failures.get(idOf(test))
    if (failure && test.status === 'expected-failure' && !test.failure)
      Object.assign(test, { status: 'failed', failure })
  }
  for (const parent of ancestorsOf(tests, isFailing)) if (parent.status === 'expected-failure') parent.status = 'failed'
}

class Merger {
  readonly tests = new Map<string, TestResult>()
  readonly failedInRetry = new Map<string, FailedInRetry[number]>()
  private readonly topLevel = new Set<string>()
  /** The top-level tests that have passed among all the others, and whether that process then ran to its end. */
  private readonly passedInPackage = new Map<string, boolean>()

  add(attempt: Attempt): void {
    const trees = groupBy(attempt.tests, (test) => topLevelOf(test.name))
    const retried = attempt.retried && new Set(attempt.retried)
    const isPartial = attempt.isPartial ?? [...this.topLevel].some((name) => !trees.has(name))
    const ran = new Map<string, TestResult>()
    const newcomers = new Set<TestResult>()
    for (const [name, tree] of trees) {
      const ranAlong = retried !== undefined && !retried.has(name) && this.topLevel.has(name)
      this.topLevel.add(name)
      if (ranAlong && this.isBesideThePoint(name, tree)) {
        for (const test of tree) this.countRuns(test)
        continue
      }
      const standing = { isRetry: attempt.isRetry && !ranAlong, clears: !ranAlong && !attempt.isTainted, isPartial }
      for (const test of tree) {
        const earlier = this.tests.get(idOf(test))
        // Subtests with random names would count again in every attempt.
        if (ranAlong && !earlier && test.status === 'passed' && !test.namesake) continue
        if (standing.isRetry) ran.set(test.name, test)
        if (standing.isRetry && !earlier) newcomers.add(test)
        this.tests.set(idOf(test), earlier ? afterRetry(earlier, test, standing) : test)
      }
      this.noteOutcome(name, tree, { ...attempt, isPartial })
    }
    if (attempt.isTainted) return
    followRenamedSubtests(this.tests, ran, newcomers, (old) =>
      afterRetry(old, { ...old, status: 'passed', attempts: 1 }, { isRetry: true, clears: true, isPartial }),
    )
  }

  /** Whether a test that only ran along keeps the result that it had. */
  private isBesideThePoint(name: string, tree: TestResult[]): boolean {
    const failing = tree.filter(isFailing)
    if (failing.some(({ failure }) => failure?.cause === 'race')) return false
    const earlier = this.tests.get(name)
    // It failed, and may not be retried.
    if (earlier && isFailing(earlier)) return true
    if (failing.length === 0) return tree.some(({ status }) => status === 'unfinished')
    // The earlier pass was only the first test of that name: a stop had kept this one from running.
    if (tree.some((test) => test.namesake && !this.tests.has(idOf(test)))) return false

    // A goroutine's crash may be another test's doing, or may only have lacked the time to come before.
    const ranToEnd = this.passedInPackage.get(name)
    if (ranToEnd === undefined || failing.some((test) => test.failure?.ownerUnsure || (test.crashedLate && !ranToEnd)))
      return false
    const { name: test, failure } = failing.find((each) => each.failure) ?? (failing[0] as TestResult)
    this.failedInRetry.set(name, { test, message: truncate(firstLine(failure?.message ?? ''), LONGEST_REMARK) })
    return true
  }

  private countRuns(test: TestResult): void {
    const earlier = this.tests.get(idOf(test))
    if (earlier) this.tests.set(idOf(test), { ...earlier, attempts: earlier.attempts + test.attempts })
  }

  private noteOutcome(name: string, tree: TestResult[], { isPartial, isTainted, stoppedEarly }: Attempt): void {
    if (tree.some(isFailing)) {
      this.passedInPackage.delete(name)
      this.failedInRetry.delete(name)
    } else if (!isPartial && !isTainted && tree.every(({ status }) => status !== 'unfinished')) {
      if (tree[0]?.status !== 'skipped') this.passedInPackage.set(name, this.passedInPackage.get(name) || !stoppedEarly)
    }
  }
}

function afterRetry(earlier: TestResult, retry: TestResult, { isRetry, clears, isPartial }: Standing): TestResult {
  const { skipReason, skipPlace, skipSource } = retry.skipReason === undefined ? earlier : retry
  const retries = isRetry ? (earlier.retries ?? 0) + 1 : earlier.retries
  const ofBoth = { attempts: earlier.attempts + retry.attempts, retries, skipReason, skipPlace, skipSource }
  if (earlier.status !== 'failed' && earlier.status !== 'flaky') {
    const saysNothingNew =
      earlier.status === 'expected-failure'
        ? !isFailing(retry)
        : earlier.status === 'passed' && (retry.status === 'skipped' || retry.status === 'unfinished')
    return { ...(saysNothingNew ? earlier : retry), ...ofBoth }
  }
  if (isFailing(retry)) return { ...failedAgain(earlier, retry), ...ofBoth }

  // Go fails a parent with its listed subtest, though nothing of its own went wrong.
  const failsOnlyThroughListed = retry.status === 'expected-failure' && !retry.listed && !retry.failure
  const hasPassed = retry.status === 'passed' || retry.passedOnRetry || failsOnlyThroughListed
  if (!hasPassed || !(clears || earlier.passedOnRetry)) return { ...earlier, ...ofBoth }
  if (failsOnlyThroughListed && !earlier.failure) return { ...retry, ...ofBoth }
  const passedAlone = (isPartial && (earlier.passedAlone || !earlier.passedOnRetry)) || undefined
  return { ...earlier, ...ofBoth, status: 'flaky', passedOnRetry: true, passedAlone }
}

function failedAgain(earlier: TestResult, retry: TestResult): TestResult {
  const failures = [earlier.failure, ...(earlier.laterFailures ?? []), retry.failure].filter((f): f is Failure => !!f)
  // A race is the worse news, whichever attempt met it.
  const [failure, ...later] = failures.toSorted((a, b) => Number(b.cause === 'race') - Number(a.cause === 'race'))
  return {
    ...(failure && failure === retry.failure ? retry : earlier),
    status: 'failed',
    passedOnRetry: undefined,
    passedAlone: undefined,
    retryMatch: retry.retryMatch,
    failure,
    laterFailures: later.length > 0 ? later.slice(0, MOST_LATER_FAILURES) : undefined,
  }
}
