// One live `go test` command, from its arguments to its record.
import { formatArguments, type GoArguments, isOn, runsAfterTests, withFlag } from '../go/arguments.js'
import { runProcess } from '../go/process.js'
import { TestFilter } from '../go/test-filter.js'
import { type ListedPackage, listPackages, unlessRefused } from '../go/toolchain.js'
import type { TestResult } from '../results/model.js'
import type { PackageRun } from '../results/package-run.js'
import { addCommand, type RunRecord } from '../results/run-record.js'
import { isCrash, isTopLevel, topLevelOf } from '../results/tests.js'
import { statOf } from '../support/files.js'
import { profileFor, readProfile, userProfile } from './coverage-files.js'
import { Intake } from './intake.js'
import { maskedLines } from './raw-file.js'
import type { Session } from './session.js'
import { patternsFor, selectedTests, type Target } from './target.js'

interface Command {
  target: Target
  args: GoArguments
  attempt: number
}

/** What a package that stopped early had got through. */
interface Progress {
  settled: Set<string>
  /** Stand-ins for what no rerun can reach. Each has a slash, so that it is taken for no top-level test. */
  lost: string[]
}

export async function runCommand(session: Session, run: RunRecord, command: Command): Promise<void> {
  const { options, host, secrets } = session
  const { target, attempt } = command
  if (host.cancel.aborted) return
  const profile = profileFor(session, run, target, attempt)
  const before = profile ? statOf(profile) : undefined
  const args =
    profile && profile !== userProfile(target) ? withFlag(command.args, 'coverprofile', profile) : command.args
  const words = ['test', '-json', ...formatArguments(args)]
  const record = addCommand(run, target.directory, words, attempt)
  const origin = { label: '', run, command: record }

  const ended = new Set<string>()
  const stopped = new Map<string, Progress>()
  const isFailFast = isOn(target.effective, 'failfast') && attempt === 1
  const packageEnded = (pkg: PackageRun, tests: TestResult[], stoppedEarly: boolean): void => {
    ended.add(pkg.name)
    if (stoppedEarly) stopped.set(pkg.name, progressOf(pkg, tests, isFailFast, runsAfterTests(target.effective)))
  }
  const context = attempt > 1 ? `attempt ${attempt}` : undefined
  const intake = new Intake(session, origin, { retryOn: options.retryOn, context, live: { packageEnded } })
  const stdout = maskedLines(secrets, (block) => intake.stdout(block))
  const stderr = maskedLines(secrets, (block) => intake.stderr(block))
  const listener = { stdout: stdout.push, stderr: stderr.push, backlog: () => session.log.caughtUp() }
  Object.assign(record, await runProcess(target.launch, words, listener, host.cancel))
  if (host.cancel.aborted) run.cancelled = true
  stdout.end()
  stderr.end()
  intake.end()

  if (profile) await readProfile(session, profile, before)
  if (host.cancel.aborted) return
  if (stopped.size > 0) record.neverRan = await findNeverRan(command, stopped)
  if (isFailFast && record.exitCode !== 0 && ended.size > 0) {
    record.unreached = (await listed(target, args)).map(({ name }) => name).filter((name) => !ended.has(name))
    for (const name of record.unreached) session.ledger.addUnreached(name, origin)
  }
}

function progressOf(run: PackageRun, tests: TestResult[], isFailFast: boolean, hasBenchmarks: boolean): Progress {
  // After the first failure, -failfast turns every t.Run into nothing: a test that passes then proves nothing.
  let firstFailure = Infinity
  for (const test of isFailFast ? run.tests.values() : [])
    if (test.failures > 0) firstFailure = Math.min(firstFailure, test.sequence)
  const topLevel = tests.filter(({ name }) => isTopLevel(name))
  const isHollow = ({ name, status }: TestResult): boolean =>
    status === 'passed' && (run.tests.get(name)?.sequence ?? 0) > firstFailure
  // A listed subtest that stops its parent stops it in every rerun too, with whatever subtests follow it.
  const stopsParent = ({ status, failure }: TestResult): boolean =>
    status === 'expected-failure' && !!failure && (isFailFast || isCrash(failure))
  const listedWhole = new Set(topLevel.filter((test) => test.listed).map(({ name }) => name))
  const parents = tests.filter(stopsParent).map(({ name }) => topLevelOf(name))
  const lost = [...new Set(parents)].filter((name) => !listedWhole.has(name)).map((name) => `${name}/…`)
  // A retry that passes goes on to the benchmarks, but a listed test is not retried.
  const isBlocked = tests.some(({ name, status }) => status === 'expected-failure' && !name.startsWith('Benchmark'))
  if (hasBenchmarks && isBlocked) lost.push('-bench/-fuzz')
  return {
    settled: new Set(topLevel.filter((test) => !isHollow(test)).map(({ name }) => name)),
    lost,
  }
}

async function findNeverRan(
  { target, args }: Command,
  stopped: Map<string, Progress>,
): Promise<Record<string, string[]>> {
  const inForce = { ...args, flags: [...target.effective.flags, ...args.flags] }
  const filter = await TestFilter.of(inForce)
  const neverRan: Record<string, string[]> = {}
  for (const [name, { settled, lost }] of stopped) {
    const [pkg] = await listed(target, { ...args, packages: patternsFor(target, name) })
    const selected = pkg?.testFiles.length ? selectedTests(pkg, filter) : undefined
    if (selected) neverRan[name] = [...lost, ...selected.filter((test) => !settled.has(test))]
  }
  return neverRan
}

/** A package that cannot be listed stays red, with its remaining tests unknown. */
function listed(target: Target, args: GoArguments): Promise<ListedPackage[]> {
  return listPackages(target.launch, args).catch(unlessRefused<ListedPackage[]>([]))
}
