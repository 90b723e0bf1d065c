import { NEWLINE } from '../events/lines.js'
import { parseArguments } from '../go/arguments.js'
import type { Failure } from '../results/model.js'
import type { PackageRun } from '../results/package-run.js'
import type { Origin, PackageOutcome } from '../results/result-store.js'
import { purposeOf } from '../results/run-record.js'
import type { RawPart } from '../setup/raw-part.js'
import type { Setup } from '../setup/setup.js'
import type { Pattern } from '../support/pattern.js'
import { plural } from '../support/text.js'
import type { Execution } from './execution.js'
import { OutputReader } from './output-reader.js'

interface Recording {
  retryOn?: Pattern
  /** Only a command that runs now has this. It gets each package once that is in the results. */
  live?: { packageEnded(outcome: PackageOutcome, run: PackageRun): void }
  /** A script prints these results itself, so the step's log does not. */
  isShown?: boolean
}

/** Enters one go command's output in the execution, the raw log and the step's log. */
export class CommandRecorder {
  private readonly reader: OutputReader
  private readonly rawLog: RawPart
  private readonly rawStderr: RawPart
  private readonly stopFollowing: () => void

  constructor(
    private readonly setup: Setup,
    private readonly execution: Execution,
    private readonly origin: Origin,
    private readonly recording: Recording = {},
  ) {
    const { options, host, log, files } = setup
    const { run, command } = origin
    this.reader = new OutputReader(
      setup,
      {
        args: parseArguments(run.arguments),
        directory: command.directory,
        attempt: command.attempt,
        isBareLog: run.savedLog !== undefined,
        isOnWindows: run.savedLog === undefined ? !!run.isOnWindows : undefined,
        variables: run.call?.environment,
        retryOn: recording.retryOn,
        ignored: new Set(command.ignored),
        isCancelled: () => run.cancelled ?? host.cancel.aborted,
        keepFile: recording.live && ((name, file) => void execution.attachments.set(name, file)),
      },
      {
        packageEnded: (outcome, ended) => this.packageEnded(outcome, ended),
        downloaded: (modules) => this.downloaded(modules),
        line: options.logFormat === 'verbose' && !recording.isShown ? log.verboseLine.bind(log) : undefined,
      },
    )
    execution.reading.set(origin, this.reader)
    // A script's calls may overlap, and each command's lines must stand together.
    const mayOverlap = run.call !== undefined && recording.live !== undefined
    this.rawLog = files.partOf(files.rawLog, mayOverlap)
    this.rawStderr = files.partOf(files.rawStderr, mayOverlap)
    command.stdout = this.rawLog.range
    command.stderr = this.rawStderr.range
    this.stopFollowing = log.follow(() => this.reader.running)
  }

  /** Whether it held neither test output nor errors of the go command. */
  get isEmpty(): boolean {
    return this.reader.isEmpty
  }

  /** The raw log comes first, so that no fault of ours can lose it. Returns the number of lines. */
  stdout(block: Buffer): number {
    this.rawLog.write(block)
    const lines = this.reader.stdout(block) ?? countLines(block)
    this.rawLog.addLines(lines)
    return lines
  }

  stderr(block: Buffer): void {
    this.rawStderr.write(block)
    this.rawStderr.addLines(countLines(block))
    this.reader.stderr(block)
  }

  /** A promise, if no more should be read until it settles. */
  backlog(): Promise<void> | undefined {
    return this.reader.backlog()?.then(() => this.backlog()) ?? this.setup.log.caughtUp()
  }

  /** Call once the command's record has its exit. Returns the failures that are no package's. */
  async end(): Promise<Failure[]> {
    const { execution, origin } = this
    const { log } = this.setup
    this.stopFollowing()
    this.rawLog.end()
    this.rawStderr.end()
    const { exitCode, signal, unreached = [] } = origin.command
    const { errors, said, isSaidInFailure, damagedLines, faults } = await this.reader
      .end({ exitCode, signal })
      .finally(() => execution.reading.delete(origin))
    for (const failure of errors) log.goFailed(failure)
    execution.errors.push(...errors)

    const { savedLog, script } = origin.run
    if (!isSaidInFailure && !(this.isEmpty && savedLog !== undefined) && !this.recording.isShown && !script)
      log.goSaid(said)
    // A script's other lines are not the go command's.
    for (const line of said && !script ? said.trimEnd().split('\n') : []) execution.stderr.add(line)
    for (const fault of faults) execution.gaps.add(`go-test-verdict could not read part of the log (${fault})`)
    if (damagedLines > 0) {
      const events = plural(damagedLines, 'event')
      execution.gaps.add(`${savedLog ?? 'The log'} is cut short or damaged: ${events} could not be read`)
    }
    for (const name of unreached) execution.results.addUnreached(name, origin)
    log.flush()
    return errors
  }

  private packageEnded(outcome: PackageOutcome, run: PackageRun): void {
    const { origin } = this
    const facts = this.execution.results.add(outcome, origin)
    this.recording.live?.packageEnded(outcome, run)
    // There may be hundreds of repeats, and only one that fails is news.
    if (origin.command.repeat && facts.status === 'passed') return
    const context = [origin.label, purposeOf(origin.command)].filter(Boolean).join(', ')
    // Go's figure counts the files that are to be left out.
    if (this.setup.options.coverExclude.length > 0) facts.coverage = null
    if (this.recording.isShown) this.setup.log.count(facts)
    else this.setup.log.packageEnded({ ...outcome, facts, context })
  }

  private downloaded(modules: string[]): void {
    const { downloads } = this.execution
    const fresh = [...new Set(modules)].filter((module) => !downloads.has(module))
    for (const module of fresh) downloads.add(module)
    this.setup.log.downloaded(fresh)
  }
}

function countLines(block: Buffer): number {
  let lines = 0
  for (let at = block.indexOf(NEWLINE); at >= 0; at = block.indexOf(NEWLINE, at + 1)) lines++
  return lines
}
