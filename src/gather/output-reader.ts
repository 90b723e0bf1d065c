import type { CommandContext } from '../diagnosis/context.js'
import { didNotBuild, GoErrors } from '../diagnosis/go-errors.js'
import { interpret } from '../diagnosis/interpret.js'
import { realTests } from '../diagnosis/real-tests.js'
import { findPackageName } from '../diagnosis/unnamed-package.js'
import { LogReader } from '../events/log-reader.js'
import type { Exit } from '../go/process.js'
import { Collector, UNNAMED } from '../results/collector.js'
import { downloadIn } from '../results/go-messages.js'
import type { Failure } from '../results/model.js'
import type { PackageRun } from '../results/package-run.js'
import type { PackageOutcome } from '../results/result-store.js'
import type { TestRun } from '../results/test-run.js'
import type { Setup } from '../setup/setup.js'
import { loadParser, ParserNeeded, parsingIfNeeded } from '../source/parser.js'
import { messageOf } from '../support/errors.js'
import { leftOut } from '../support/text.js'
import { type CommandFacts, contextOf } from './command-context.js'
import { commandErrors } from './command-errors.js'

const MOST_STDERR = 8 * 2 ** 20

export interface OutputListener {
  /** Gets each package, diagnosed, in the order in which they end. */
  packageEnded(outcome: PackageOutcome, run: PackageRun): void
  downloaded?(modules: string[]): void
  /** Gets every line as `go test -v` would print it. That makes reading slower. */
  line?(run: PackageRun, line: string): void
}

/** What a go command's output held beside its packages. */
export interface CommandOutput {
  errors: Failure[]
  /** The go command's own words. */
  said: string
  /** Whether some failure shows those words. */
  isSaidInFailure: boolean
  damagedLines: number
  /** Our own faults in reading. What could not be read may have been a failure. */
  faults: string[]
}

/** Turns one go command's output into diagnosed packages, and writes nothing. Live runs and saved logs both use it. */
export class OutputReader {
  private packages = 0
  private endings = 0
  private errors = 0
  private hasFailedPackage = false
  private readonly collector: Collector
  private readonly reader: LogReader
  private readonly goErrors: GoErrors
  private readonly faults: string[] = []
  /** Read only at the end, as it arrives in no order with standard output. */
  private readonly stderrBlocks: Buffer[] = []
  private stderrSize = 0
  private readonly awaitingErrors: PackageRun[] = []
  private readonly awaitingParser: (() => void)[] = []
  private parserLoading: Promise<void> | undefined

  constructor(
    private readonly setup: Setup,
    private readonly command: CommandFacts,
    private readonly listener: OutputListener,
  ) {
    const { options, repository } = setup
    this.collector = new Collector(
      {
        retryOn: command.retryOn,
        showOutput: options.showOutput,
        onLine: listener.line,
      },
      (run) => this.packageEnded(run),
    )
    this.reader = new LogReader(this.collector, listener.line !== undefined)
    this.goErrors = new GoErrors(this.collector.messages, repository, command.directory)
  }

  /** Whether it held neither test output nor errors of the go command. */
  get isEmpty(): boolean {
    return this.packages + this.collector.open.size + this.errors + this.collector.damagedLines === 0
  }

  get lines(): number {
    return this.reader.lines
  }

  get running(): PackageRun[] {
    return [...this.collector.open.values()]
  }

  contextOf(run: PackageRun): CommandContext {
    return contextOf(this.setup, this.command, this.goErrors, run)
  }

  /** Takes a block of whole lines. Returns their number, unless it could not read them. */
  stdout(block: Buffer): number | undefined {
    const before = this.reader.lines
    return this.guarded(() => this.reader.read(block)) ? this.reader.lines - before : undefined
  }

  stderr(block: Buffer): void {
    this.stderrSize += block.length
    if (this.stderrSize <= MOST_STDERR) this.stderrBlocks.push(block)
  }

  /** A promise, while ended packages wait for the parser. Reading on would pile them up. */
  backlog(): Promise<void> | undefined {
    return this.awaitingParser.length > 0 ? this.parserLoading : undefined
  }

  async end(exit: Exit): Promise<CommandOutput> {
    const { collector, goErrors, faults } = this
    const { messages } = collector
    this.guarded(() => {
      this.reader.end()
      collector.end()
    })
    messages.endBlock()
    const stderr = this.stderrLines()
    for (const line of stderr) messages.note(line)
    this.listener.downloaded?.(messages.downloads)
    for (const run of this.awaitingErrors) this.guarded(() => this.diagnoseInTurn(run))
    await this.parserLoading

    const end = { ...exit, packages: this.packages, hasFailedPackage: this.hasFailedPackage, stderr }
    const errors = await parsingIfNeeded(() =>
      commandErrors(this.command, goErrors, { ...end, saidFail: messages.saidFail }),
    )
    this.errors = errors.length
    const isSaidInFailure = errors.length > 0 || goErrors.hasClaims
    return { errors, said: messages.all.toString(), isSaidInFailure, damagedLines: collector.damagedLines, faults }
  }

  private packageEnded(run: PackageRun): void {
    if (this.command.ignored?.has(this.endings++)) return
    this.hasFailedPackage ||= run.ending?.Action === 'fail' || !run.ending
    // Go has all its modules before it tests anything.
    if (this.packages++ === 0) {
      const early = this.stderrLines().flatMap((line) => downloadIn(line) ?? [])
      this.listener.downloaded?.([...this.collector.messages.downloads, ...early])
    }
    if (didNotBuild(run) && !this.goErrors.areKnownFor(run)) this.awaitingErrors.push(run)
    else this.guarded(() => this.diagnoseInTurn(run))
  }

  /** The first package that needs source loads the parser, and those behind it wait, to keep their order. */
  private diagnoseInTurn(run: PackageRun): void {
    // Once, however often the diagnosis starts, as this moves output between tests.
    const tests = realTests(run)
    try {
      if (this.awaitingParser.length === 0) return this.diagnose(run, tests)
    } catch (error) {
      if (!(error instanceof ParserNeeded)) throw error
      this.parserLoading = loadParser()
        .catch((error: unknown) => void this.faults.push(messageOf(error)))
        .then(() => this.awaitingParser.splice(0).forEach((diagnose) => this.guarded(diagnose)))
    }
    this.awaitingParser.push(() => this.diagnose(run, tests))
  }

  private diagnose(run: PackageRun, tests: TestRun[]): void {
    if (run.name === UNNAMED) run.name = findPackageName(run, this.setup.repository) ?? UNNAMED
    this.listener.packageEnded(interpret(run, this.contextOf(run), tests), run)
  }

  private stderrLines(): string[] {
    const lines = Buffer.concat(this.stderrBlocks).toString().split(/\r?\n/)
    return this.stderrSize > MOST_STDERR ? [...lines, leftOut(this.stderrSize - MOST_STDERR)] : lines
  }

  private guarded(work: () => void): boolean {
    try {
      work()
      return true
    } catch (error) {
      this.faults.push(messageOf(error))
      return false
    }
  }
}
