import type { PackageResult, RetryNote, TestResult } from '../results/model.js'
import { Ancestry, isBenchmark, isBuildFailure, isCrash, isFailing, isTopLevel, topLevelOf } from '../results/tests.js'
import { groupBy, sum } from '../support/collections.js'
import type { Pattern } from '../support/pattern.js'
import { plural } from '../support/text.js'

interface RetryRules {
  retryOn?: Pattern
  retryMaxFailures: number
}

export interface RetryRequest {
  pkg: PackageResult
  /** Top-level tests. Absent for a package that never started. */
  tests?: string[]
}

interface RetryPlan {
  requests: RetryRequest[]
  notes: RetryNote[]
}

/** What to run again, and why not the rest. `needsWholeRun` tells where the failed tests alone will not do. */
export function planRetries(
  packages: PackageResult[],
  rules: RetryRules,
  needsWholeRun: (pkg: PackageResult) => boolean,
): RetryPlan {
  const red = packages.filter((pkg) => pkg.status === 'failed' || pkg.status === 'unfinished')
  const failed = sum(red, (pkg) => sum(pkg.contents.failingTests(), (test) => Number(isTopLevel(test.name))))
  if (failed > rules.retryMaxFailures) {
    const reason = `${plural(failed, 'top-level test')} failed, more than retryMaxFailures (${rules.retryMaxFailures}).`
    return { requests: [], notes: [{ reason }] }
  }
  const plans = red.map((pkg) => planPackage(pkg, rules, needsWholeRun))
  return { requests: plans.flatMap((plan) => plan.requests), notes: plans.flatMap((plan) => plan.notes) }
}

function planPackage(pkg: PackageResult, rules: RetryRules, needsWholeRun: (pkg: PackageResult) => boolean): RetryPlan {
  const refuse = (reason: string): RetryPlan => ({ requests: [], notes: [{ package: pkg.name, reason }] })
  const cause = pkg.failure?.cause
  if (isBuildFailure(pkg.failure)) return refuse('A build error is never retried.')
  if (cause === 'race') return refuse(RACE)
  if (cause) return refuse("The package failed outside any test, and no test's pass can excuse that.")
  if (pkg.status === 'unfinished')
    return pkg.totals.total === 0 ? { requests: [{ pkg }], notes: [] } : refuse('Its run never ended.')

  const notes: RetryNote[] = []
  const failed: string[] = []
  const interrupted: string[] = []
  const held = new Set<string>()
  const trees = groupBy(pkg.contents.tests(), (test) => topLevelOf(test.name))
  for (const [name, tree] of trees) {
    const reason = tree.some(isFailing) ? refusalOf(tree, rules) : undefined
    if (reason) notes.push({ package: pkg.name, test: name, reason })
    if (reason || tree[0]?.status === 'expected-failure') held.add(name)
    else if (tree.some(isFailing)) failed.push(name)
    else if (tree.some((test) => test.status === 'unfinished')) interrupted.push(name)
  }
  if (notes.length > 0 && failed.length === 0) return { requests: [], notes }

  const tests = new Set([...failed, ...interrupted, ...(pkg.neverRan ?? []).filter(isTopLevel)])
  if (tests.size > 0 && notes.length === 0 && needsWholeRun(pkg)) {
    for (const name of trees.keys()) tests.add(name)
  }
  const allowed = [...tests].filter((name) => !held.has(name))
  return { requests: allowed.length > 0 ? [{ pkg, tests: allowed }] : [], notes }
}

const RACE = 'A data race is never retried.'

/** A top-level test is retried only if every failure within it may be. */
function refusalOf(tree: TestResult[], { retryOn }: RetryRules): string | undefined {
  const ancestry = new Ancestry<TestResult>()
  let reason: string | undefined
  for (const test of tree) {
    const ancestors = ancestry.of(test)
    const { failure } = test
    if (!failure || !isFailing(test)) continue
    if (failure.cause === 'race') return RACE
    if (failure.cause === 'fuzz') return 'An input that the fuzzer found is never retried.'
    if (isBenchmark(test.name)) return 'A benchmark is never retried.'
    // A mark on a parent covers its subtests.
    const isMarked = [test, ...ancestors].some((each) => each.retryMatch !== undefined)
    if (retryOn && !isMarked) reason = `Its ${test.laterFailures ? 'last ' : ''}output does not match retryOn.`
  }
  return reason
}

/** The tests that a crash has kept from running again in its retry, and that only a process without it can reach. */
export function testsBehindCrash({ failure, neverRan = [], contents }: PackageResult): string[] {
  const failing = [...contents.failingTests()]
  if (failure || !failing.some((test) => test.laterFailures?.some(isCrash))) return []
  const interrupted = [...contents.notableTests()].filter(({ status }) => status === 'unfinished')
  const blockers = new Set(failing.map(({ name }) => name))
  const names = new Set([...interrupted.map(({ name }) => name), ...neverRan])
  return [...names].filter((name) => isTopLevel(name) && !blockers.has(name))
}

/** The other top-level tests of a package that only its listed failures have kept from ever passing as a whole. */
export function testsBesideListed({ status, totals, contents }: PackageResult): string[] {
  if (status !== 'passed' || totals.expectedFailures === 0) return []
  const others: string[] = []
  for (const test of contents.tests()) {
    if (isTopLevel(test.name) && test.status !== 'expected-failure') others.push(test.name)
  }
  return others
}

/** What remains to say of a plan when no attempt is left for it. */
export function notesWhenExhausted({ requests, notes }: RetryPlan): RetryNote[] {
  const unmet = requests.flatMap(({ pkg }): RetryNote[] => {
    const trees = groupBy(pkg.contents.failingTests(), (test) => topLevelOf(test.name))
    const isUnrun = pkg.stoppedEarly || pkg.totals.unfinished > 0
    return [
      ...[...trees].flatMap(([test, tree]) => {
        const reason = whyNoSecondRun(tree)
        return reason ? { package: pkg.name, test, reason } : []
      }),
      ...(isUnrun ? [{ package: pkg.name, reason: 'No retry was left for the tests that never ran.' }] : []),
    ]
  })
  return [...notes, ...unmet]
}

/** `failing` is a top-level test and its failing subtests. */
function whyNoSecondRun(failing: TestResult[]): string | undefined {
  if (failing[0]?.attempts === 1) return 'It first ran in the last attempt.'
  if (failing.some((test) => test.skipReason !== undefined)) return 'It skipped itself in a retry, and that is no pass.'
  const isGone = failing.some((test) => test.attempts === 1)
  return isGone ? 'A subtest that failed was not in the other attempts: its name may change with each run.' : undefined
}
