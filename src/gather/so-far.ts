// What can be said of a package that is still running, at a cost that does not grow with the tests that have passed.
import type { CommandContext } from '../diagnosis/context.js'
import { interpret } from '../diagnosis/interpret.js'
import type { PackageRun } from '../results/package-run.js'
import type { PackageOutcome } from '../results/result-store.js'
import type { TestRun } from '../results/test-run.js'

const MOST_OF_A_KIND = 1000

interface SoFar {
  /** Holds only the tests of note. */
  outcome: PackageOutcome
  passed: number
  skipped: number
}

/** The tests that have failed or are at work. */
function testsOfNote(run: PackageRun): TestRun[] {
  const tests: TestRun[] = []
  let [failed, running] = [0, 0]
  for (const test of run.table.tree.inOrder()) {
    if (test.state === 'running' ? running++ < MOST_OF_A_KIND : test.failures > 0 && failed++ < MOST_OF_A_KIND)
      tests.push(test)
  }
  return tests
}

/** Diagnoses the run as if its log ended here, and leaves it as it is. */
export function outcomeSoFar(run: PackageRun, context: CommandContext): SoFar {
  const outcome = interpret(run, context, testsOfNote(run))
  let passed = 0
  let skipped = 0
  for (const test of run.tests.all) {
    if (test.state !== 'ended' || test.failures > 0) continue
    if (test.passes > 0) passed++
    else skipped++
  }
  return { outcome, passed, skipped }
}
