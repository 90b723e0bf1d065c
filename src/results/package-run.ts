import { isResult, type TestEvent } from '../events/event.js'
import { gluedFrameAt, loggedAt, loggedWords, parseFrame, parseTrailer, type Trailer } from '../events/go-lines.js'
import type { Pattern } from '../support/pattern.js'
import { printable } from '../support/text.js'
import { BenchmarkWatch } from './benchmark-watch.js'
import { LineJoiner } from './line-joiner.js'
import type { TestIndex } from './test-index.js'
import { addShown, matchedLine, type TestRun } from './test-run.js'
import { TestTable } from './test-table.js'
import { isBenchmark, isInside } from './tests.js'
import { TraceWatch } from './trace-watch.js'
import { Transcript } from './transcript.js'

const MOST_INDENT = 40

export interface Watchers {
  retryOn?: Pattern
  showOutput?: Pattern
  /** Gets every line as `go test -v` would print it. */
  onLine?: (run: PackageRun, line: string) => void
}

/** The facts of one package's test process, gathered as they arrive and not yet interpreted. */
export class PackageRun {
  readonly table = new TestTable()
  readonly traces = new TraceWatch()
  readonly output = new Transcript()
  readonly shown: string[] = []
  readonly benchmarks = new BenchmarkWatch()
  /** Go's closing event. There is none if the log stops midway. */
  ending: TestEvent | undefined
  trailer: Trailer | undefined
  /** The test binary's own last word, printed once every test has run. Of several rounds, the worst. */
  conclusion: 'PASS' | 'FAIL' | undefined
  /** How often TestMain called `m.Run`. */
  rounds = 1
  /** Whether the last of those rounds passed, after one that failed. */
  passedLastRound = false
  /** What it printed after that: TestMain's doing. */
  epilogue = new Transcript()
  /** The go command's word on how the process ended: `exit status 2`, `signal: killed`. */
  death: string | undefined
  coverage: number | null = null
  shuffleSeed: string | undefined
  foundNoTests = false
  /** Whether Go marks errors as such, which it does from 1.27. */
  marksErrors = false
  /** Go sends one from 1.20. */
  hasStartEvent = false
  /** Whether the log is text, which names the package only at its end. */
  readonly isText: boolean

  /** The test whose result was swallowed last, while the results of its subtests may follow. */
  private swallowed: string | undefined
  private hasFailedRound = false
  private readonly joiner = new LineJoiner((line, event) => this.line(line, event))

  constructor(
    public name: string,
    private readonly watchers: Watchers,
  ) {
    this.isText = name === ''
  }

  get tests(): TestIndex {
    return this.table.byName
  }

  /** Whether TestMain exited with 0 after tests had failed. */
  get hidesFailures(): boolean {
    return this.conclusion === 'FAIL' && this.ending?.Action === 'pass'
  }

  event(event: TestEvent): void {
    const { Action: action, Test: name, testHash } = event
    if (event.OutputType) this.marksErrors = true
    if (action === 'output') return this.printed(event)
    this.joiner.flush()
    this.swallowed = undefined
    if (action === 'start') this.hasStartEvent = true
    if (!name) return
    if (action === 'run') {
      this.traces.stillAlive()
      if (this.conclusion) this.nextRound()
      this.death = undefined
      return this.table.start(name, testHash)
    }
    if (isResult(action)) return this.result(this.table.named(this.benchmarks.ownName(name), testHash), event)
    const test = this.table.get(name, testHash)
    if (!test) return
    if (action === 'pause' || action === 'cont') this.table.setPaused(test, action === 'pause')
    else if (action === 'artifacts') (test.extras ??= {}).artifactFolder = event.Path
    else if (action === 'attr') ((test.extras ??= {}).attributes ??= new Map()).set(event.Key ?? '', event.Value ?? '')
  }

  /** Whether a test's next line may change more than that test's output, if it is framing or ordinary text. */
  needsEachLine(isTyped: boolean): boolean {
    return (isTyped && !this.marksErrors) || !this.joiner.isEmpty || !!this.trailer || !!this.swallowed
  }

  /** A second start, of the package or of a test that is running, is another log joined to one that was cut short. */
  isRestartedBy({ Action: action, Test: name, testHash }: TestEvent): boolean {
    if (action === 'start') return this.hasStartEvent || this.tests.size > 0
    const test = action === 'run' && name ? this.table.get(name, testHash) : undefined
    return !!test && test.isTopLevel && !test.mayStart
  }

  end(ending: TestEvent | undefined): void {
    this.joiner.flush()
    this.ending = ending
    this.table.tree.close()
    // With no test's start in the log, a FAIL that Go takes no notice of may be one that a test printed.
    const hasFailedRound = this.hasFailedRound && (ending?.Action !== 'pass' || this.table.hasStarts)
    this.passedLastRound = hasFailedRound && this.conclusion === 'PASS'
    if (this.passedLastRound) this.conclusion = 'FAIL'
  }

  /** For a trace that Go filed under another test than the one to blame. */
  retryMatchIn(text: string): string | undefined {
    const line = this.watchers.retryOn && text.split('\n').find((each) => matches(this.watchers.retryOn, each))
    return line && matchedLine(line)
  }

  private result(test: TestRun, { Action: action, Elapsed: elapsed, parent }: TestEvent): void {
    // A test that runs its own binary again may print that one's result and last word before its own.
    if (test.isTopLevel && test.starts > 0) this.conclusion = undefined
    this.table.tree.ended(test, parent)
    this.table.end(test, action, elapsed)
  }

  private nextRound(): void {
    // While a test is at work, the word was one that it printed.
    if (this.table.running === 0) {
      this.rounds++
      this.hasFailedRound ||= this.conclusion === 'FAIL'
    }
    this.conclusion = undefined
  }

  private printed(event: TestEvent): void {
    const { Test: name, testHash, Output: output = '' } = event
    if (!name || !this.isOnlyText(event, name, output)) return this.joiner.push(event)
    this.traces.lastFiledUnder = name
    this.table.named(name, testHash).addLines(output)
  }

  /** Whether `line` would only add each line to its test's output. */
  private isOnlyText({ isOrdinary, isInner }: TestEvent, name: string, output: string): boolean {
    const { onLine, retryOn, showOutput } = this.watchers
    if (!isOrdinary || isInner || isBenchmark(name) || onLine || retryOn || showOutput) return false
    return !this.needsEachLine(false) && this.traces.isIdle && !(this.marksErrors && BARE_COLOUR.test(output))
  }

  private line(raw: string, event: TestEvent): void {
    this.watchers.onLine?.(this, raw)
    // After `testing.RunTests`, Go files a test's messages under none.
    const name = event.Test ?? (raw.startsWith('    ') ? this.table.sequential?.name : undefined)
    if (name) this.trailer = undefined
    if (name && event.isInner) return this.table.named(name).addInnerLine(printable(raw))
    if (this.swallowed && this.endsSubtest(this.swallowed, raw)) return
    if (name && isFrameOf(name, raw)) return this.frame(raw, name)
    // A line of a CRLF stream has lost its LF by now.
    const text = withinMessage(printable(raw.endsWith('\r') ? raw.slice(0, -1) : raw))
    // What TestMain prints first comes before any sign of the version.
    const line = this.marksErrors || !name ? withoutBareColours(text) : text
    if ((!name || line.startsWith(`ok  \t${this.name}\t`)) && this.readPackageLine(line)) return
    if (line.startsWith('signal: ') || line.startsWith('exit status ')) {
      this.death = line
      if (!name) return
    }
    const ofBenchmark = this.benchmarks.line(line, name)
    if (ofBenchmark === 'figures' || line === name) return
    if (!name || ofBenchmark === 'stray') this.packageLine(line)
    else this.testLine(this.table.named(this.benchmarks.ownName(name)), line, event.OutputType)
  }

  private frame(line: string, name: string): void {
    if (!isBenchmark(name) || line.startsWith('=== ')) return
    const strays = this.benchmarks.ended(name)
    for (const stray of strays) this.table.named(this.benchmarks.ownName(name)).addLine(stray, undefined)
  }

  private testLine(test: TestRun, line: string, outputType: string | undefined): void {
    // Before Go 1.20, output with no final newline swallows the result's line, and the result with it.
    const glued = line.endsWith('s)') ? gluedFrameAt(line) : -1
    const result = glued > 0 ? parseFrame(line.slice(glued)) : undefined
    const owner = result?.indent === undefined ? undefined : this.tests.get(result.test)
    const isSwallowed = result && owner && owner.state !== 'ended' && !loggedAt(line)
    const text = isSwallowed ? line.slice(0, glued) : line
    this.traces.line(text, test.name)
    test.addLine(text, outputType)
    if (matches(this.watchers.retryOn, text)) test.markForRetry(text)
    if (matches(this.watchers.showOutput, text)) test.show(text)
    if (!isSwallowed) return
    this.table.end(owner, result.action, result.elapsed)
    this.swallowed = owner.name
  }

  /** Having missed a parent's result, test2json takes those of its subtests for output. */
  private endsSubtest(parent: string, line: string): boolean {
    const result = parseFrame(line)
    if (!result?.indent || !isInside(result.test, parent)) return false
    this.table.end(this.table.named(result.test), result.action, result.elapsed)
    return true
  }

  private packageLine(line: string): void {
    this.traces.line(line, undefined)
    this.output.add(line)
    if (this.conclusion) this.epilogue.add(line)
    if (matches(this.watchers.showOutput, line)) addShown(this.shown, line)
  }

  /** Takes the facts from a line of Go's own about the package, and tells whether it was one. */
  private readPackageLine(line: string): boolean {
    const trailer = parseTrailer(line)
    const isOurs = trailer !== undefined && (trailer.name === this.name || !this.name)
    if (isOurs) this.trailer = trailer
    if (isOurs || line.startsWith('coverage: ')) {
      const percent = /coverage: (\d+\.\d)% of statements/.exec(line)?.[1]
      if (percent) this.coverage = Number(percent)
      this.foundNoTests ||= line.endsWith('[no tests to run]')
    } else if (line === 'PASS' || line === 'FAIL') {
      // The go command adds a FAIL of its own after the trailer.
      if (this.trailer) return true
      if (this.conclusion) this.nextRound()
      this.conclusion = line
      this.death = undefined
      this.epilogue = new Transcript()
      this.traces.stillAlive()
    } else if (/^-test\.shuffle -?\d+$/.test(line)) this.shuffleSeed = line.split(' ')[1]
    else if (line === 'testing: warning: no tests to run') this.foundNoTests = true
    else return line.startsWith('=== NAME')
    return true
  }
}

/** So that `^` also stands for the start of what a test logged. */
function matches(pattern: Pattern | undefined, line: string): boolean {
  if (!pattern) return false
  return pattern.test(line) || (pattern.source.includes('^') && pattern.test(loggedWords(line)))
}

/** Go indents each line of a message, but not those that a bare CR makes. */
function withinMessage(text: string): string {
  if (!text.startsWith('    ') || !text.includes('\n')) return text
  const indent = Math.min(text.search(/[^ ]/), MOST_INDENT) + (loggedAt(text) ? 4 : 0)
  return text.replaceAll('\n', `\n${' '.repeat(indent)}`)
}

/** `[5m]` alone may be a duration. A reset, or a code with several parts, is colour for sure. */
const BARE_COLOUR = /\[(0m(?![\d\]])|\d{1,3};[\d;]{1,16}m)/

/** Go 1.27 drops the escape byte from what a test prints itself, and leaves the rest of each colour code. */
function withoutBareColours(line: string): string {
  return BARE_COLOUR.test(line) ? line.replace(/\[[\d;]{1,20}m/g, '') : line
}

function isFrameOf(test: string, line: string): boolean {
  if (line.startsWith('=== ')) return line.endsWith(test) || parseFrame(line)?.test === test
  return (line.endsWith('s)') || line.startsWith('--- ')) && parseFrame(line)?.test === test
}
