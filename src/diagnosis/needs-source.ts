import type { PackageRun } from '../results/package-run.js'
import { UNSKIP_MARK } from './skips.js'

/**
 * Whether diagnosing an ended package may parse source. One that passed does only for the words of a skip: Go prints
 * `t.Skip` and `t.Log` alike, and the call tells which it was.
 */
export function needsSource(run: PackageRun): boolean {
  const action = run.ending?.Action
  if ((action !== 'pass' && action !== 'skip') || run.conclusion === 'FAIL') return true
  // Only the source tells a repeat under -count from a second test of that name.
  if (run.table.hasRepeats) return true
  for (const test of run.tests.all) {
    if (test.failures > 0 || (test.state !== 'ended' && !run.conclusion)) return true
    const output = test.extras?.skipOutput ?? test.output
    if ((test.passes === 0 || test.skips > 0) && output.includes('.go:')) return true
    if (test.output.includes(UNSKIP_MARK)) return true
  }
  return false
}
