import type { PackageRun } from '../results/package-run.js'
import type { TestRun } from '../results/test-run.js'

/** The package's own tests, in tree order. Go's events also speak of others. */
export function realTests(run: PackageRun): TestRun[] {
  const real: TestRun[] = []
  const inner = new Set<TestRun | undefined>()
  let topLevel: TestRun | undefined
  for (const test of run.table.tree.inOrder()) {
    if (!test.within) topLevel = test
    // A failed subtest fails its parents. This one was run by `testing.RunTests`, under a subtest's name.
    const isInner = test.failures > 0 && topLevel?.state === 'ended' && topLevel.failures === 0
    if (isInner || (inner.size > 0 && inner.has(test.within))) {
      inner.add(test)
      if (test.output) topLevel?.addInnerLine(test.output.trimEnd())
    } else if (!isOnlyPrinted(test, run)) real.push(test)
  }
  return real
}

/** In text and before Go 1.20, a printed `--- FAIL: TestX` makes one up. A real one has a start, or fails its package. */
function isOnlyPrinted(test: TestRun, run: PackageRun): boolean {
  return test.starts === 0 && (test.state !== 'ended' || (test.failures > 0 && run.conclusion === 'PASS'))
}
