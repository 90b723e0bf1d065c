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
import { isCrash } from '../../results/tests.js'
import type { Setup } from '../../setup/setup.js'
import { PackageSource } from '../../source/package-source.js'
import { loadParser } from '../../source/parser.js'
import { workAfterTests } from '../../source/test-main.js'
import { plural } from '../../support/text.js'
import { measuresCoverage } from './profiles.js'
import { type Command, type LiveRun, runRecorded } from './run-recorded.js'
import { patternsForLogged, type Target } from './target.js'

/** Reruns what failed or never ran, a round at a time, until nothing may be retried or no attempt is left. */
export async function runRetries(run: LiveRun, targets: Target[]): Promise<void> {
  const { options, host } = run.setup
  for (let attempt = 2; options.retries > 0 && !host.cancel.aborted; attempt++) {
    const targetOf = packagesWithTargets(run, targets)
    if ([...targetOf.keys()].some((pkg) => pkg.status === 'failed')) await loadParser()
    const plan = planRetries([...targetOf.keys()], options, (pkg) =>
      needsWholeRun(run.setup, pkg, targetOf.get(pkg) as Target),
    )
    const isOver = plan.requests.length === 0 || attempt > options.retries + 1
    run.record.notRetried = isOver ? notesWhenExhausted(plan) : plan.notes
    if (isOver) return
    run.setup.log.say(`Attempt ${attempt} of ${options.retries + 1}, for ${plural(plan.requests.length, 'package')}:`)
    for (const request of plan.requests) {
      await rerun(run, request, { target: targetOf.get(request.pkg) as Target, attempt })
    }
    for (const [pkg, target] of packagesWithTargets(run, targets)) {
      const tests = testsBehindCrash(pkg)
      if (tests.length > 0) await rerun(run, { pkg, tests }, { target, attempt })
    }
  }
}

/**
 * Go's exit status is 1 for a listed failure and for a TestMain that fails the run, and a leak check only looks once all
 * tests have passed. So where a retry would run the whole package, it runs once without its listed failures.
 */
export async function runWithoutListed(run: LiveRun, targets: Target[]): Promise<void> {
  if (run.setup.options.expectedFailures.length === 0) return
  for (const [pkg, target] of packagesWithTargets(run, targets)) {
    const tests = testsBesideListed(pkg)
    if (tests.length > 0) await loadParser()
    if (tests.length === 0 || !needsWholeRun(run.setup, pkg, target)) continue
    run.setup.log.say(`Expected failures hide the coverage of ${pkg.name} or its TestMain's verdict, so it runs again:`)
    await rerun(run, { pkg, tests }, { target, attempt: 2, purpose: { isCheck: true } })
  }
}

function packagesWithTargets({ execution, record }: LiveRun, targets: Target[]): Map<PackageResult, Target> {
  const targetIn = (directory: string): Target => targets.find((target) => target.directory === directory) as Target
  return new Map(
    execution.results
      .packages()
      .filter(({ origin }) => origin.run === record)
      .map(({ pkg, origin }) => [pkg, targetIn(origin.command.directory)]),
  )
}

/**
 * Whether the tests that passed must run again too. A stray goroutine, or what TestMain checks after the tests, may be
 * their doing, and would vanish from a run without them. And a process that crashed wrote no coverage.
 */
function needsWholeRun(setup: Setup, pkg: PackageResult, target: Target): boolean {
  const listed = [...pkg.contents.notableTests()].filter(({ status }) => status === 'expected-failure')
  const failures = [...pkg.contents.failingTests(), ...listed].flatMap(({ failure }) => failure ?? [])
  const crashes = failures.filter(isCrash)
  const [name = pkg.name] = setup.secrets.realNames(pkg.name)
  const work = workAfterTests(new PackageSource(setup.repository, name, target.directory))
  if (pkg.lastWords !== undefined || work === 'judges' || crashes.some((crash) => crash.ownerUnsure)) return true
  return crashes.length > 0 && (work === 'tidies' || measuresCoverage(setup, target))
}

async function rerun(run: LiveRun, request: RetryRequest, command: Omit<Command, 'args'>): Promise<void> {
  for (const args of await argumentsFor(run.setup, command.target, request))
    await runRecorded(run, { ...command, args })
}

async function argumentsFor({ secrets }: Setup, target: Target, { pkg, tests }: RetryRequest): Promise<GoArguments[]> {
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
