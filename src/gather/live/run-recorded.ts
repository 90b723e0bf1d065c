// One go test command that counts: its output goes into the execution, and its record into run.json.
import { type GoArguments, isOn, withFlag } from '../../go/arguments.js'
import { GoRefusal } from '../../go/toolchain.js'
import type { Failure } from '../../results/model.js'
import type { PackageRun } from '../../results/package-run.js'
import type { PackageOutcome } from '../../results/result-store.js'
import { addCommand, type CommandRecord, type RunRecord } from '../../results/run-record.js'
import type { Setup } from '../../setup/setup.js'
import { loadParser } from '../../source/parser.js'
import { statOf } from '../../support/files.js'
import { CommandRecorder } from '../command-recorder.js'
import type { Execution } from '../execution.js'
import { readProfile } from '../read-profile.js'
import { findNeverRan, findUnreached, type Progress, progressOf } from './never-ran.js'
import { profileFor, userProfile } from './profiles.js'
import { goTestWords, runInto } from './run-once.js'
import { inForce, type Target } from './target.js'

/** The user's one `go test`, which retries and shards make into several commands. */
export interface LiveRun {
  setup: Setup
  execution: Execution
  record: RunRecord
  /** For a script that captures the output. */
  follow?(isFirst: boolean): CommandWatcher
  /** The script shows the results itself. */
  isShown?: boolean
  /** Takes the failures of this run's commands that are no package's. */
  errors?: Failure[]
}

/** Gets a command's output as it came, with no secret masked. */
export interface CommandWatcher {
  stdout(chunk: Buffer): void
  stderr(chunk: Buffer): void
  end(): void
}

export interface Command {
  target: Target
  args: GoArguments
  attempt: number
  /** What else run.json says of why it ran. */
  purpose?: Pick<CommandRecord, 'isCheck' | 'parent' | 'retry'>
}

export async function runRecorded(run: LiveRun, command: Command): Promise<void> {
  const { setup, execution } = run
  const { options, host, secrets } = setup
  const { target, attempt } = command
  if (host.cancel.aborted) return
  const profile = profileFor(run, target, attempt)
  const before = profile ? statOf(profile) : undefined
  const args =
    profile && profile !== userProfile(target) ? withFlag(command.args, 'coverprofile', profile) : command.args
  const effective = inForce(target, args)
  const record = Object.assign(addCommand(run.record, target.directory, goTestWords(args), attempt), command.purpose)
  const origin = { label: run.record.label ?? '', run: run.record, command: record }

  const ended = new Set<string>()
  const stopped = new Map<string, Progress>()
  const packageEnded = ({ facts, tests }: PackageOutcome, pkg: PackageRun): void => {
    ended.add(pkg.name)
    if (facts.stoppedEarly) stopped.set(pkg.name, progressOf(pkg, tests, effective))
  }
  const recorder = new CommandRecorder(setup, execution, origin, {
    retryOn: options.retryOn,
    live: { packageEnded },
    isShown: run.isShown,
  })
  const watcher = run.follow?.(attempt === 1 && !command.purpose)
  const exited = runInto(recorder, target.launch, record.arguments, secrets, host.cancel, watcher)
  // While go builds, there is time to load what will be needed. Whoever needs the parser reports a failure.
  loadParser().catch(() => undefined)
  host.prepare?.()
  Object.assign(record, await exited)
  if (host.cancel.aborted) run.record.cancelled = true
  watcher?.end()
  const errors = await recorder.end()
  run.errors?.push(...errors)

  if (profile) await readProfile(execution.coverage, secrets, profile, before)
  if (host.cancel.aborted) return
  if (stopped.size > 0) record.neverRan = await findNeverRan(target, effective, stopped, secrets)
  if (isOn(effective, 'failfast') && record.exitCode !== 0 && ended.size > 0) {
    record.unreached = await findUnreached(target, args, ended, secrets)
    for (const name of record.unreached) execution.results.addUnreached(name, origin)
  }
}

/** If Go cannot list the packages, its words are the report, as they would be had we not asked. */
export async function recordRefusal(run: LiveRun, target: Target, error: unknown): Promise<undefined> {
  if (!(error instanceof GoRefusal)) throw error
  const { setup, execution, record } = run
  const command = Object.assign(addCommand(record, target.directory, ['list']), { exitCode: 1 })
  const recorder = new CommandRecorder(setup, execution, { label: record.label ?? '', run: record, command })
  recorder.stderr(setup.secrets.maskBytes(Buffer.from(`${error.message.trimEnd()}\n`)))
  const errors = await recorder.end()
  run.errors?.push(...errors)
}
