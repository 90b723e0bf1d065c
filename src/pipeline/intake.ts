import { didNotBuild, GoErrors } from '../diagnosis/go-errors.js'
import { failureOf } from '../diagnosis/failure.js'
import { NEWLINE } from '../events/lines.js'
import { LogReader } from '../events/log-reader.js'
import { Collector } from '../results/collector.js'
import { downloadIn } from '../results/go-messages.js'
import type { Origin } from '../results/ledger.js'
import type { Failure } from '../results/model.js'
import type { PackageRun } from '../results/package-run.js'
import { Transcript } from '../results/transcript.js'
import { messageOf } from '../support/errors.js'
import type { Pattern } from '../support/pattern.js'
import { leftOut, plural } from '../support/text.js'
import { Admission, type AdmissionHooks } from './admission.js'
import type { Session } from './session.js'

const MOST_STDERR = 8 * 2 ** 20
const UNEXPLAINED_FAIL = 'It said FAIL, and no package in the log did: part of the log is missing'

/** Takes one go command's output into the session. A live run and a saved log take the same way. */
export class Intake {
  private packages = 0
  private errors = 0
  private readonly collector: Collector
  private readonly reader: LogReader
  private readonly goErrors: GoErrors
  private readonly admission: Admission
  /** Read only at the end, as it arrives in no order with standard output. */
  private readonly stderrBlocks: Buffer[] = []
  private stderrSize = 0
  private readonly awaitingErrors: PackageRun[] = []
  private hasFailedPackage = false

  constructor(
    private readonly session: Session,
    private readonly origin: Origin,
    hooks: AdmissionHooks & { retryOn?: Pattern },
  ) {
    const { options, log, repository, rawLog, rawStderr } = session
    const onLine = options.logFormat === 'verbose' ? log.verboseLine.bind(log) : undefined
    this.collector = new Collector(
      {
        retryOn: hooks.retryOn,
        showOutput: options.showOutput,
        needsEveryTest: options.expectedFailures.length > 0,
        onLine,
      },
      (run) => this.packageEnded(run),
    )
    this.reader = new LogReader(this.collector, onLine !== undefined)
    this.goErrors = new GoErrors(this.collector.messages, repository, origin.command.directory)
    this.admission = new Admission(session, origin, this.goErrors, hooks)
    origin.command.stdout = { start: rawLog.lines, count: 0 }
    origin.command.stderr = { start: rawStderr.lines, count: 0 }
    log.open = () => [...this.collector.open.values()]
  }

  /** Whether it held neither test output nor errors of the go command. */
  get isEmpty(): boolean {
    return this.packages + this.collector.open.size + this.errors + this.collector.damagedLines === 0
  }

  /** The raw log comes first, so that no fault of ours can lose it. Returns the number of lines. */
  stdout(block: Buffer): number {
    const { rawLog } = this.session
    rawLog.write(block)
    const before = this.reader.lines
    const isRead = this.guarded(() => this.reader.read(block))
    const lineCount = isRead ? this.reader.lines - before : countLines(block)
    rawLog.lines += lineCount
    this.origin.command.stdout.count += lineCount
    return lineCount
  }

  stderr(block: Buffer): void {
    const lineCount = countLines(block)
    this.session.rawStderr.write(block)
    this.session.rawStderr.lines += lineCount
    this.origin.command.stderr.count += lineCount
    this.stderrSize += block.length
    if (this.stderrSize <= MOST_STDERR) this.stderrBlocks.push(block)
  }

  /** Call once the command's record has its exit. */
  end(): void {
    const { session, collector } = this
    const { messages } = collector
    this.guarded(() => {
      this.reader.end()
      collector.end()
    })
    messages.endBlock()
    for (const line of this.stderrLines()) messages.note(line)
    this.sayDownloads(messages.downloads)
    for (const run of this.awaitingErrors) this.guarded(() => this.admission.admit(run))
    const errors = this.commandErrors().map((failure) => this.withModule(failure))
    this.errors = errors.length
    for (const failure of errors) session.log.goFailed(failure)
    session.errors.push(...errors)

    const said = messages.all.toString()
    const isNoLog = this.isEmpty && this.origin.run.savedLog !== undefined
    if (errors.length === 0 && !this.goErrors.hasClaims && !isNoLog) session.log.goSaid(said)
    for (const line of said ? said.trimEnd().split('\n') : []) session.stderr.add(line)
    if (collector.damagedLines > 0) {
      const log = this.origin.run.savedLog ?? 'The log'
      session.gaps.add(`${log} is cut short or damaged: ${plural(collector.damagedLines, 'event')} could not be read`)
    }
    for (const name of this.origin.command.unreached ?? []) session.ledger.addUnreached(name, this.origin)
    session.log.flush()
  }

  /** Of several modules, Go's words do not say which one they are about. */
  private withModule(failure: Failure): Failure {
    const { run, command } = this.origin
    if (run.savedLog !== undefined || command.directory === '.' || failure.file || failure.findings) return failure
    return { ...failure, message: `In ${command.directory}: ${failure.message}` }
  }

  private commandErrors(): Failure[] {
    const { run, command } = this.origin
    if (command.exitCode === 0 || run.cancelled) return []
    const errors = this.goErrors.remaining(run.savedLog === undefined || this.packages === 0)
    if (run.savedLog !== undefined) {
      const isUnexplained = this.collector.messages.saidFail && errors.length === 0 && !this.hasFailedPackage
      return isUnexplained && this.packages > 0 ? [{ cause: 'setup', message: UNEXPLAINED_FAIL }] : errors
    }
    if (errors.length > 0 || (this.hasFailedPackage && !command.signal)) return errors
    const words = new Transcript()
    for (const line of this.stderrLines()) words.add(line)
    const how = command.signal ? `was ended by ${command.signal}` : `exited with status ${command.exitCode}`
    return [
      failureOf(command.signal ? 'killed' : 'setup', [
        { message: `${words.toString().trim()}\ngo test ${how}`.trim() },
      ]),
    ]
  }

  private packageEnded(run: PackageRun): void {
    this.hasFailedPackage ||= run.ending?.Action === 'fail' || !run.ending
    // Go has all its modules before it tests anything.
    if (this.packages++ === 0) {
      const early = this.stderrLines().flatMap((line) => downloadIn(line) ?? [])
      this.sayDownloads([...this.collector.messages.downloads, ...early])
    }
    if (didNotBuild(run) && !this.goErrors.areKnownFor(run)) this.awaitingErrors.push(run)
    else this.guarded(() => this.admission.admit(run))
  }

  private sayDownloads(modules: string[]): void {
    const fresh = [...new Set(modules)].filter((module) => !this.session.downloads.has(module))
    for (const module of fresh) this.session.downloads.add(module)
    this.session.log.downloaded(fresh)
  }

  private stderrLines(): string[] {
    const lines = Buffer.concat(this.stderrBlocks).toString().split(/\r?\n/)
    return this.stderrSize > MOST_STDERR ? [...lines, leftOut(this.stderrSize - MOST_STDERR)] : lines
  }

  /** What could not be read may have been a failure, so a fault of ours makes the result red. */
  private guarded(work: () => void): boolean {
    try {
      work()
      return true
    } catch (error) {
      this.session.gaps.add(`go-test-verdict could not read part of the log (${messageOf(error)})`)
      return false
    }
  }
}

function countLines(block: Buffer): number {
  let lines = 0
  for (let at = block.indexOf(NEWLINE); at >= 0; at = block.indexOf(NEWLINE, at + 1)) lines++
  return lines
}
