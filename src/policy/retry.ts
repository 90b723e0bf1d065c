import type { PackageResult, RetryNote, TestResult } from '../results/model.js'
import { Ancestry, isBenchmark, isBuildFailure, isFailing, isTopLevel, topLevelOf } from '../results/tests.js'
import { groupBy, sum } from '../support/collections.js'
import type { Pattern } from '../support/pattern.js'
import { plural } from '../support/text.js'

interface RetryRules {
  retryOn?: Pattern
  retryMaxFailures: number
}

export interface RetryRequest {
  pkg: PackageResult
  /** The top-level tests that failed or never ran. Absent for a package that never started. */
  tests?: string[]
}

export interface RetryPlan {
  requests: RetryRequest[]
  notes: RetryNote[]
}

/** Which tests a retry is for, and why not the rest. */
export function planRetries(packages: PackageResult[], rules: RetryRules): RetryPlan {
  const red = packages.filter((pkg) => pkg.status === 'failed' || pkg.status === 'unfinished')
  const failed = sum(red, (pkg) => sum(pkg.contents.failingTests(), (test) => Number(isTopLevel(test.name))))
  if (failed > rules.retryMaxFailures) {
    const reason = `${plural(failed, 'top-level test')} failed, more than retryMaxFailures (${rules.retryMaxFailures}).`
    return { requests: [], notes: [{ reason }] }
  }
  const plans = red.map((pkg) => planPackage(pkg, rules))
  return { requests: plans.flatMap((plan) => plan.requests), notes: plans.flatMap((plan) => plan.notes) }
}

function planPackage(pkg: PackageResult, rules: RetryRules): RetryPlan {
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
    if (reason || tree.findLast((test) => test.name === name)?.status === 'expected-failure') held.add(name)
    else if (tree.some(isFailing)) failed.push(name)
    else if (tree.some((test) => test.status === 'unfinished')) interrupted.push(name)
  }
  if (notes.length > 0 && failed.length === 0) return { requests: [], notes }

  const tests = new Set([...failed, ...interrupted, ...(pkg.neverRan ?? []).filter(isTopLevel)])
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
