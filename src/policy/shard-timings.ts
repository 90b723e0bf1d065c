import type { PackageFacts, TestResult } from '../results/model.js'
import { isTopLevel, topLevelOf } from '../results/tests.js'
import { sum } from '../support/collections.js'
import type { PackageTiming } from './shard-plan.js'

interface StoredReport {
  packages?: (PackageFacts & { tests?: TestResult[] })[]
}

const secondsOf = (elapsed: unknown): number => (typeof elapsed === 'number' && elapsed > 0 ? elapsed : 0)

/** The times in an earlier report.json. */
export function timingsOf(report: unknown): Map<string, PackageTiming> {
  const { packages } = (report ?? {}) as StoredReport
  if (!Array.isArray(packages)) throw new Error('it is not a report.json')
  const timings = new Map<string, PackageTiming>()
  for (const pkg of packages) {
    const tests = new Map<string, number>()
    const ofSubtests = new Map<string, number>()
    for (const { name, elapsed } of pkg.tests ?? []) {
      const top = topLevelOf(name)
      if (isTopLevel(name)) tests.set(name, secondsOf(elapsed))
      else ofSubtests.set(top, Math.max(ofSubtests.get(top) ?? 0, secondsOf(elapsed)))
    }
    // A parent's time leaves out its parallel subtests, though it lasts at least as long as the slowest.
    for (const [name, seconds] of tests) tests.set(name, Math.max(seconds, ofSubtests.get(name) ?? 0))
    // A cached package takes no time, but its tests say what they took.
    const seconds = (pkg.cached ? 0 : secondsOf(pkg.elapsed)) || sum(tests.values(), (each) => each)
    if (seconds >= (timings.get(pkg.name)?.seconds ?? 0)) timings.set(pkg.name, { seconds, tests })
  }
  return timings
}
