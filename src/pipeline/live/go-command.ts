// One live `go test` command, from its arguments to its record.
import { formatArguments, type GoArguments, isOn, withFlag } from '../../go/arguments.js'
import { runProcess } from '../../go/process.js'
import type { TestResult } from '../../results/model.js'
import type { PackageRun } from '../../results/package-run.js'
import { addCommand, purposeOf, type RunRecord } from '../../results/run-record.js'
import { statOf } from '../../support/files.js'
import { readProfile } from '../coverage-files.js'
import { Intake } from '../intake.js'
import { maskedLines } from '../raw-file.js'
import type { Session } from '../session.js'
import { findNeverRan, findUnreached, type Progress, progressOf } from './never-ran.js'
import { profileFor, userProfile } from './profiles.js'
import type { Target } from './target.js'

export interface Command {
  target: Target
  args: GoArguments
  attempt: number
  isCheck?: boolean
}

export async function runCommand(session: Session, run: RunRecord, command: Command): Promise<void> {
  const { options, host, secrets } = session
  const { target, attempt } = command
  if (host.cancel.aborted) return
  const profile = profileFor(session, run, target, attempt)
  const before = profile ? statOf(profile) : undefined
  const args =
    profile && profile !== userProfile(target) ? withFlag(command.args, 'coverprofile', profile) : command.args
  const inForce = { ...args, flags: [...target.defaults, ...args.flags] }
  const words = ['test', '-json', ...formatArguments(args)]
  const record = addCommand(run, target.directory, words, attempt)
  record.isCheck = command.isCheck
  const origin = { label: '', run, command: record }

  const ended = new Set<string>()
  const stopped = new Map<string, Progress>()
  const packageEnded = (pkg: PackageRun, tests: TestResult[], stoppedEarly: boolean): void => {
    ended.add(pkg.name)
    if (stoppedEarly) stopped.set(pkg.name, progressOf(pkg, tests, inForce))
  }
  const context = purposeOf(record)
  const intake = new Intake(session, origin, { retryOn: options.retryOn, context, live: { packageEnded } })
  const stdout = maskedLines(secrets, (block) => intake.stdout(block))
  const stderr = maskedLines(secrets, (block) => intake.stderr(block))
  const listener = { stdout: stdout.push, stderr: stderr.push, backlog: () => session.log.caughtUp() }
  const exited = runProcess(target.launch, words, listener, host.cancel)
  host.prepare?.()
  Object.assign(record, await exited)
  if (host.cancel.aborted) run.cancelled = true
  stdout.end()
  stderr.end()
  intake.end()

  if (profile) await readProfile(session, profile, before)
  if (host.cancel.aborted) return
  if (stopped.size > 0) record.neverRan = await findNeverRan(target, inForce, stopped, secrets)
  if (isOn(inForce, 'failfast') && record.exitCode !== 0 && ended.size > 0) {
    record.unreached = await findUnreached(target, args, ended, secrets)
    for (const name of record.unreached) session.ledger.addUnreached(name, origin)
  }
}
