import type { PackageRun } from '../results/package-run.js'
import type { TestRun } from '../results/test-run.js'
import { ancestorsOf } from '../results/tests.js'

/** The innermost tests that were at work when the process ended, in the order of their start. */
export function runningTests(run: PackageRun): TestRun[] {
  const open = run.table.tree.inOrder().filter((test) => test.state !== 'ended')
  const parents = ancestorsOf(open, (test) => test.state === 'running')
  const leaves = open.filter((test) => test.state === 'running' && !parents.has(test))
  // A passing benchmark gets no result, nor before Go 1.20 does a subtest until its parent ends.
  // Either is known to be over once a later test has started, unless it runs in parallel.
  let latestStart = 0
  for (const test of run.tests.all) latestStart = Math.max(latestStart, test.sequence)
  const mayLackResult = (test: TestRun): boolean => test.isBenchmark || (!run.hasStartEvent && test.name.includes('/'))
  const isOver = (test: TestRun): boolean => mayLackResult(test) && !test.isParallel && test.sequence < latestStart
  const running = leaves.filter((test) => !isOver(test))
  return (running.length > 0 ? running : leaves.slice(-1)).sort((a, b) => a.sequence - b.sequence)
}
