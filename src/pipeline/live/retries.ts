import { type GoArguments, ONCE_ONLY, valueOf, withFlag, without } from '../../go/arguments.js'
import { TestFilter } from '../../go/test-filter.js'
import {
  notesWhenExhausted,
  planRetries,
  type RetryRequest,
  testsBehindCrash,
  testsBesideListed,
} from '../../policy/retry.js'
import type { PackageResult } from '../../results/model.js'
import type { RunRecord } from '../../results/run-record.js'
import { isCrash } from '../../results/tests.js'
import { PackageSource } from '../../source/package-source.js'
import { workAfterTests } from '../../source/test-main.js'
import { plural } from '../../support/text.js'
import type { Session } from '../session.js'
import { type Command, runCommand } from './go-command.js'
import { measuresCoverage } from './profiles.js'
import { patternsForLogged, type Target } from './target.js'
/** Reruns what failed or never ran, a round at a time, until nothing may be retried or no attempt is left. */
export async function runRetries(session: Session, run: RunRecord, targets: Target[]): Promise<void> {
  const { options, host } = session
  for (let attempt = 2; options.retries > 0 && !host.cancel.aborted; attempt++) {
    const targetOf = packagesWithTargets(session, targets)
    const plan = planRetries([...targetOf.keys()], options, (pkg) =>
      needsWholeRun(session, pkg, targetOf.get(pkg) as Target),
    )
    const isOver = plan.requests.length === 0 || attempt > options.retries + 1
    run.notRetried = isOver ? notesWhenExhausted(plan) : plan.notes
    if (isOver) return
    session.log.say(`Attempt ${attempt} of ${options.retries + 1}, for ${plural(plan.requests.length, 'package')}:`)
    for (const request of plan.requests) {
      await rerun(session, run, request, { target: targetOf.get(request.pkg) as Target, attempt })
    }
    for (const [pkg, target] of packagesWithTargets(session, targets)) {
      const tests = testsBehindCrash(pkg)
      if (tests.length > 0) await rerun(session, run, { pkg, tests }, { target, attempt })
    }
  }
}

/**
 * Go's exit status is 1 for a listed failure and for a TestMain that fails the run, and a leak check only looks once all
 * tests have passed. So where a retry would run the whole package, it runs once without its listed failures.
 */
export async function runWithoutListed(session: Session, run: RunRecord, targets: Target[]): Promise<void> {
  if (session.options.expectedFailures.length === 0) return
  for (const [pkg, target] of packagesWithTargets(session, targets)) {
    const tests = testsBesideListed(pkg)
    if (tests.length === 0 || !needsWholeRun(session, pkg, target)) continue
    session.log.say(`Expected failures hide the coverage of ${pkg.name} or its TestMain's verdict, so it runs again:`)
    await rerun(session, run, { pkg, tests }, { target, attempt: 2, isCheck: true })
  }
}

function packagesWithTargets({ ledger }: Session, targets: Target[]): Map<PackageResult, Target> {
  const targetIn = (directory: string): Target => targets.find((target) => target.directory === directory) as Target
  return new Map(ledger.packages().map(({ pkg, origin }) => [pkg, targetIn(origin.command.directory)]))
}

/**
 * Whether the tests that passed must run again too. A stray goroutine, or what TestMain checks after the tests, may be
 * their doing, and would vanish from a run without them. And a process that crashed wrote no coverage.
 */
function needsWholeRun(session: Session, pkg: PackageResult, target: Target): boolean {
  const listed = [...pkg.contents.notableTests()].filter(({ status }) => status === 'expected-failure')
  const failures = [...pkg.contents.failingTests(), ...listed].flatMap(({ failure }) => failure ?? [])
  const crashes = failures.filter(isCrash)
  const [name = pkg.name] = session.secrets.realNames(pkg.name)
  const work = workAfterTests(new PackageSource(session.repository, name, target.directory))
  if (pkg.lastWords !== undefined || work === 'judges' || crashes.some((crash) => crash.ownerUnsure)) return true
  return crashes.length > 0 && (work === 'tidies' || measuresCoverage(session, target))
}

async function rerun(
  session: Session,
  run: RunRecord,
  request: RetryRequest,
  command: Omit<Command, 'args'>,
): Promise<void> {
  for (const args of await argumentsFor(session, command.target, request))
    await runCommand(session, run, { ...command, args })
}

async function argumentsFor(
  { secrets }: Session,
  target: Target,
  { pkg, tests }: RetryRequest,
): Promise<GoArguments[]> {
  const dropped = [...ONCE_ONLY, 'failfast']
  // Any -count turns the cache off. Tests that never ran are owed all the runs that the user asked for.
  const count = pkg.stoppedEarly ? (valueOf(target.effective, 'count') ?? '1') : '1'
  const packages = patternsForLogged(target, pkg.name, secrets)
  let args = withFlag({ ...without(target.args, dropped), packages }, 'count', count)
  // A flag from GOFLAGS cannot be left out, only set to nothing.
  for (const { name } of target.defaults.filter((flag) => dropped.includes(flag.name))) {
    args = withFlag(args, name, name === 'failfast' ? 'false' : '')
  }
  if (pkg.shuffleSeed) args = withFlag(args, 'shuffle', pkg.shuffleSeed)
  if (!tests) return [args]
  const filter = await TestFilter.of(target.effective)
  return filter.narrowedTo(tests.flatMap(secrets.realNames)).map((pattern) => withFlag(args, 'run', pattern))
}
