import { type GoArguments, ONCE_ONLY, valueOf, withFlag, without } from '../go/arguments.js'
import { TestFilter } from '../go/test-filter.js'
import { notesWhenExhausted, planRetries, type RetryRequest } from '../policy/retry.js'
import type { PackageResult } from '../results/model.js'
import type { RunRecord } from '../results/run-record.js'
import { isCrash } from '../results/tests.js'
import { PackageSource } from '../source/package-source.js'
import { workAfterTests } from '../source/test-main.js'
import { plural } from '../support/text.js'
import { measuresCoverage, runCommand } from './go-command.js'
import type { Session } from './session.js'
import { patternsFor, type Target } from './target.js'

/** Reruns what failed or never ran, a round at a time, until nothing may be retried or no attempt is left. */
export async function runRetries(session: Session, run: RunRecord, targets: Target[]): Promise<void> {
  const { options, host, ledger } = session
  for (let attempt = 2; options.retries > 0 && !host.cancel.aborted; attempt++) {
    const targetIn = (directory: string): Target => targets.find((target) => target.directory === directory) as Target
    const targetOf = new Map(ledger.packages().map(({ pkg, origin }) => [pkg, targetIn(origin.command.directory)]))
    const plan = planRetries([...targetOf.keys()], options, (pkg) =>
      needsWholeRun(session, pkg, targetOf.get(pkg) as Target),
    )
    const isOver = plan.requests.length === 0 || attempt > options.retries + 1
    run.notRetried = isOver ? notesWhenExhausted(plan) : plan.notes
    if (isOver) return
    session.log.say(`Attempt ${attempt} of ${options.retries + 1}, for ${plural(plan.requests.length, 'package')}:`)
    for (const request of plan.requests) {
      const target = targetOf.get(request.pkg) as Target
      for (const args of await argumentsFor(target, request)) await runCommand(session, run, { target, args, attempt })
    }
  }
}

/**
 * Whether the tests that passed must run again too. What TestMain checks after the tests may be their doing, and
 * would vanish from a run without them. And a process that crashed wrote no coverage.
 */
function needsWholeRun(session: Session, pkg: PackageResult, target: Target): boolean {
  const hasCrashed = [...pkg.contents.failingTests()].some(({ failure }) => failure && isCrash(failure))
  const work = workAfterTests(new PackageSource(session.repository, pkg.name, target.directory))
  const isMeasured = measuresCoverage(session, target)
  return pkg.lastWords !== undefined || work === 'judges' || (hasCrashed && (work === 'tidies' || isMeasured))
}

async function argumentsFor(target: Target, { pkg, tests }: RetryRequest): Promise<GoArguments[]> {
  const dropped = [...ONCE_ONLY, 'failfast']
  // Any -count turns the cache off. Tests that never ran are owed all the runs that the user asked for.
  const count = pkg.stoppedEarly ? (valueOf(target.effective, 'count') ?? '1') : '1'
  let args = withFlag({ ...without(target.args, dropped), packages: patternsFor(target, pkg.name) }, 'count', count)
  // A flag from GOFLAGS cannot be left out, only set to nothing.
  for (const { name } of target.effective.flags.filter(
    (flag) => dropped.includes(flag.name) && !target.args.flags.includes(flag),
  )) {
    args = withFlag(args, name, name === 'failfast' ? 'false' : '')
  }
  if (pkg.shuffleSeed) args = withFlag(args, 'shuffle', pkg.shuffleSeed)
  if (!tests) return [args]
  return (await TestFilter.of(target.effective)).narrowedTo(tests).map((pattern) => withFlag(args, 'run', pattern))
}
