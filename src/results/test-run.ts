import { truncate } from '../support/text.js'
import { isBenchmark, isTopLevel } from './tests.js'
import { Transcript } from './transcript.js'

const MOST_ERRORS = 100
const LONGEST_ERROR = 32 * 1024
const MOST_SHOWN = 100
const LONGEST_MATCH = 1000
export const MORE_SHOWN = '… more matching lines are in the raw log …'

/** What only a few tests have. It is kept apart, as one package may hold half a million tests. */
interface TestExtras {
  /** The messages that Go 1.27 marks as errors, as printed. */
  errors?: string[]
  /** What it printed in a run that it skipped, if it has started again since. */
  skipOutput?: string
  retryMatch?: string
  shown?: string[]
  attributes?: Map<string, string>
  artifactFolder?: string
  /** Given where the name points at another. */
  parent?: string
  /** The name started again while it was paused, as only a namesake can. */
  wasOpenTwice?: boolean
  /** What it printed in a run after one that failed: in the next to fail, if any has. */
  laterRun?: TestRun
  /** The output of the tests that it ran or quoted. */
  inner?: Transcript
}

/** One name within one process. It starts several times under `-count` or `-cpu`, and if two tests share it. */
export class TestRun {
  readonly isTopLevel: boolean
  readonly isBenchmark: boolean
  isParallel = false
  starts = 0
  passes = 0
  failures = 0
  skips = 0
  elapsed = 0
  /** The place of its latest start or result among the package's. */
  sequence = 0
  /** The test that runs it. */
  within: TestRun | undefined = undefined
  transcript: Transcript | undefined = undefined
  extras: TestExtras | undefined = undefined
  /** How many of its runs await their result, and how many of those are paused. Two, for parallel namesakes. */
  private open = 1
  private paused = 0

  constructor(readonly name: string) {
    this.isTopLevel = isTopLevel(name)
    this.isBenchmark = isBenchmark(name)
  }

  get state(): 'running' | 'paused' | 'ended' {
    return this.open === 0 ? 'ended' : this.open === this.paused ? 'paused' : 'running'
  }

  get isOpen(): boolean {
    return this.starts > 0 && this.open > 0
  }

  /** A benchmark that passes gets no result, so that is never known of one. */
  get isAtWork(): boolean {
    return this.starts > 0 && this.open > this.paused && !this.isBenchmark
  }

  /** Whether the name may start now, within one process. */
  get mayStart(): boolean {
    return !this.isOpen || (this.open === 1 && this.paused === 1) || this.isBenchmark
  }

  get output(): string {
    return this.transcript?.toString() ?? ''
  }

  start(): void {
    this.starts++
    if (this.paused > 0 && this.isTopLevel) {
      this.open++
      ;(this.extras ??= {}).wasOpenTwice = true
      return
    }
    this.open = 1
    this.paused = 0
    if (this.skips > 0) (this.extras ??= {}).skipOutput ??= this.output
    if (this.failures === 0) this.transcript = undefined
    else if (!this.extras?.laterRun?.failures) ((this.extras ??= {}).laterRun = new TestRun(this.name)).start()
  }

  setPaused(isPaused: boolean): void {
    this.isParallel ||= isPaused
    this.paused = Math.max(0, Math.min(this.open, this.paused + (isPaused ? 1 : -1)))
  }

  end(result: string, elapsed: number): void {
    this.tally(result, 1)
    this.elapsed += elapsed
    if (this.open > 0) this.open--
    if (this.paused > this.open) this.paused = this.open
    if (this.extras?.laterRun?.isOpen) this.extras.laterRun.end(result, elapsed)
  }

  tally(result: string, change: number): void {
    if (result === 'pass') this.passes += change
    else if (result === 'fail') this.failures += change
    else if (result === 'skip') this.skips += change
  }

  addLine(line: string, outputType: string | undefined): void {
    // Of repeated runs, the first to fail is the one to read.
    const later = this.extras?.laterRun
    if (later) return later.isOpen || this.open === 0 ? later.addLine(line, outputType) : undefined
    this.transcript ??= new Transcript()
    this.transcript.add(line)
    if (outputType === 'error' || outputType === 'error-continue') this.addError(line, outputType === 'error')
  }

  /** Takes several lines that Go marks as nothing special, each with its newline. */
  addLines(lines: string): void {
    const later = this.extras?.laterRun
    if (!later) (this.transcript ??= new Transcript()).addLines(lines)
    else if (later.isOpen || this.open === 0) later.addLines(lines)
  }

  addInnerLine(line: string): void {
    ;((this.extras ??= {}).inner ??= new Transcript()).add(line)
  }

  markForRetry(line: string): void {
    ;(this.extras ??= {}).retryMatch ??= matchedLine(line)
  }

  show(line: string): void {
    const shown = ((this.extras ??= {}).shown ??= [])
    addShown(shown, line)
  }

  private addError(line: string, isStart: boolean): void {
    const errors = ((this.extras ??= {}).errors ??= [])
    const last = errors.at(-1)
    if (errors.length > MOST_ERRORS) return
    if (isStart || last === undefined) errors.push(line)
    else if (last.length < LONGEST_ERROR) errors[errors.length - 1] = `${last}\n${line}`
  }
}

export const matchedLine = (line: string): string => truncate(line.trim(), LONGEST_MATCH)

export function addShown(shown: string[], line: string): void {
  if (shown.length < MOST_SHOWN) shown.push(matchedLine(line))
  else if (shown.length === MOST_SHOWN) shown.push(MORE_SHOWN)
}
