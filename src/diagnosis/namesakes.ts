// `p` and `p_test` may each declare TestSame. Go runs both under that one name, as it runs one test again for `-count`.
import type { TestStatus } from '../results/model.js'
import type { PackageRun } from '../results/package-run.js'
import type { TestRun } from '../results/test-run.js'
import type { PackageSource } from '../source/package-source.js'
import { groupBy } from '../support/collections.js'

/** The names that stand for two tests, both of which started. */
export function findNamesakes(tests: TestRun[], run: PackageRun, source: PackageSource): Set<TestRun> {
  const found = new Set<TestRun>()
  if (!run.table.hasRepeats) return found
  // Tests, fuzz targets and examples each run in a loop of their own.
  const topLevel = tests.filter((test) => test.isTopLevel && test.starts > 0 && !test.isBenchmark)
  for (const [first, ...others] of groupBy(topLevel, ({ name }) => name.slice(0, 4)).values()) {
    if (!first) continue
    // Each repeat begins with the first test, so another that starts more often has a namesake.
    const isFirstTwo = first.starts > run.rounds && hasNamesake(first, others, run, source)
    const repeats = Math.max(run.rounds, Math.ceil(first.starts / (isFirstTwo ? 2 : 1)))
    if (isFirstTwo) found.add(first)
    for (const test of others) if (test.starts > repeats) found.add(test)
  }
  return found
}

function hasNamesake(first: TestRun, others: TestRun[], run: PackageRun, source: PackageSource): boolean {
  if (first.extras?.wasOpenTwice || first.name.startsWith('Example')) return true
  const declared = source.functionsNamed(first.name).filter(({ declaration }) => declaration.kind === 'function')
  if (declared.length > 0) return new Set(declared.map(({ file }) => file.packageName)).size > 1
  // With no source: a crash or -failfast may have cut a repeat short, and then the others start less often too.
  const isWhole = run.conclusion === 'PASS' || (run.conclusion === 'FAIL' && first.starts === 2 * run.rounds)
  return isWhole && others.some((test) => test.starts < first.starts)
}

/** Events do not say which of the two had which result. So they are told apart by how they did: the worse first. */
export function statusesOfNamesakes(test: TestRun, isBlamed: boolean): [TestStatus, TestStatus] {
  const { starts, passes, skips } = test
  const each = Math.ceil(starts / 2)
  const failures = test.failures + Number(isBlamed && (test.failures === 0 || test.state !== 'ended'))
  const statusOfRun = (rank: number): TestStatus => {
    if (rank < failures) return 'failed'
    return rank >= starts - skips ? 'skipped' : rank >= starts - skips - passes ? 'passed' : 'unfinished'
  }
  const statusOfRuns = (first: number, last: number): TestStatus =>
    statusOfRun(first) === 'failed' && statusOfRun(last) === 'passed' && each > 1 ? 'flaky' : statusOfRun(first)
  return [statusOfRuns(0, each - 1), statusOfRuns(each, starts - 1)]
}
