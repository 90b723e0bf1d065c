import { planRetries } from '../../policy/retry.js'
import { notesWhenExhausted } from '../../policy/retry-notes.js'
import { afterCrash, type RetryState, stepOf, takesPackage } from '../../policy/retry-scope.js'
import type { PackageResult } from '../../results/model.js'
import type { StoredPackage } from '../../results/result-store.js'
import { plural } from '../../support/text.js'
import { measuresCoverage } from './profiles.js'
import { rerun } from './rerun.js'
import type { LiveRun } from './run-recorded.js'
import type { Target } from './target.js'
import { runWithoutExcused } from './without-excused.js'
import { runWithoutExcusedSubtests } from './without-excused-subtests.js'

/** Each crash costs a process, and a package whose tests all crash would never be done. */
const MOST_PROCESSES_IN_ATTEMPT = 10

type Retriable = StoredPackage & { target: Target }

/** Reruns what failed or never ran, an attempt at a time, until nothing may be retried or no attempt is left. */
export async function runRetries(run: LiveRun, targets: Target[]): Promise<void> {
  const { options, host, log } = run.setup
  for (let attempt = 2; options.retries > 0 && !host.cancel.aborted; attempt++) {
    const packages = packagesOf(run, targets)
    const { requests, notes } = planRetries([...packages.keys()], options)
    const due = requests.map(({ pkg, tests }) => ({ stored: packages.get(pkg) as Retriable, tests }))
    const isOver = due.length === 0 || attempt > options.retries + 1
    const unmet = isOver ? due.flatMap(({ stored, tests }) => notesWhenExhausted(stored, tests)) : []
    run.record.notRetried = [...notes, ...unmet]
    if (isOver) break
    log.say(`Attempt ${attempt} of ${options.retries + 1}, for ${plural(due.length, 'package')}:`)
    for (const { stored, tests } of due) {
      if (tests) await retryPackage(run, stored, tests, attempt)
      else await rerun(run, stored, undefined, { target: stored.target, attempt })
    }
  }
  if (options.retries + options.expectedFailures.length + options.quarantine.length === 0) return
  for (const stored of packagesOf(run, targets).values()) {
    await runWithoutExcusedSubtests(run, stored, stored.target)
    await runWithoutExcused(run, stored, stored.target)
  }
}

function packagesOf({ execution, record }: LiveRun, targets: Target[]): Map<PackageResult, Retriable> {
  const targetIn = new Map(targets.map((target) => [target.directory, target]))
  const own = execution.results.packages().filter(({ origin }) => origin.run === record)
  return new Map(
    own.map((each) => [each.pkg, { ...each, target: targetIn.get(each.origin.command.directory) as Target }]),
  )
}

async function retryPackage(run: LiveRun, first: Retriable, tests: string[], attempt: number): Promise<void> {
  const { setup, execution } = run
  const { target } = first
  const isWhole = takesPackage(first.pkg, setup.options.retryScope, measuresCoverage(setup, target))
  let state: RetryState | undefined = { tests, takesPackage: isWhole, crashed: [] }
  let stored: StoredPackage = first
  for (let turn = 0; state && turn < MOST_PROCESSES_IN_ATTEMPT; turn++) {
    if (turn > 0) setup.log.say(`A crash stopped ${stored.pkg.name}, so the attempt goes on with fewer tests:`)
    const { selection, ...retry } = stepOf(stored.pkg, state)
    const before = stored.runs.length
    await rerun(run, stored, selection, { target, attempt, purpose: { retry } })
    stored = execution.results.reread(stored)
    state = afterCrash(stored.pkg, stored.runs.slice(before), state)
  }
}
