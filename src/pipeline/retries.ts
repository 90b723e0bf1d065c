import { type GoArguments, ONCE_ONLY, valueOf, withFlag, without } from '../go/arguments.js'
import { TestFilter } from '../go/test-filter.js'
import { notesWhenExhausted, planRetries, type RetryRequest } from '../policy/retry.js'
import type { PackageResult } from '../results/model.js'
import type { RunRecord } from '../results/run-record.js'
import { PackageSource } from '../source/package-source.js'
import { plural } from '../support/text.js'
import { runCommand } from './go-command.js'
import type { Session } from './session.js'
import { patternsFor, type Target } from './target.js'

/** Reruns what failed or never ran, a round at a time, until nothing may be retried or no attempt is left. */
export async function runRetries(session: Session, run: RunRecord, targets: Target[]): Promise<void> {
  const { options, host, ledger } = session
  for (let attempt = 2; options.retries > 0 && !host.cancel.aborted; attempt++) {
    const directories = new Map(ledger.packages().map(({ pkg, origin }) => [pkg, origin.command.directory]))
    const plan = planRetries([...directories.keys()], options, (pkg) =>
      checksAfterTests(session, pkg, directories.get(pkg) ?? '.'),
    )
    const isOver = plan.requests.length === 0 || attempt > options.retries + 1
    run.notRetried = isOver ? notesWhenExhausted(plan) : plan.notes
    if (isOver) return
    session.log.say(`Attempt ${attempt} of ${options.retries + 1}, for ${plural(plan.requests.length, 'package')}:`)
    for (const request of plan.requests) {
      const target = targets.find(({ directory }) => directory === directories.get(request.pkg)) as Target
      for (const args of await argumentsFor(target, request)) await runCommand(session, run, { target, args, attempt })
    }
  }
}

/** goleak looks only when every test has passed, so a failed run shows no sign of it. */
function checksAfterTests({ repository }: Session, pkg: PackageResult, directory: string): boolean {
  return (
    pkg.lastWords !== undefined ||
    new PackageSource(repository, pkg.name, directory)
      .files()
      .some(({ text }) => text.includes('goleak.VerifyTestMain('))
  )
}

async function argumentsFor(target: Target, { pkg, tests }: RetryRequest): Promise<GoArguments[]> {
  const dropped = [...ONCE_ONLY, 'failfast']
  let args = withFlag(
    { ...without(target.args, dropped), packages: patternsFor(target, pkg.name) },
    'count',
    tests ? '1' : (valueOf(target.effective, 'count') ?? '1'),
  )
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
