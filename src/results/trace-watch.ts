// Go files what the runtime prints under whichever test was named last, even one that has passed.
// So crashes and races are picked from the package's whole stream, and blamed later.

const CRASH_START = /^(panic: |fatal error: |SIG[A-Z]{3,4}: |unexpected fault address |Exception 0x)/
const STACK_START = /^(goroutine \d+ .*:|runtime stack:)$/
const OF_TESTING = /^panic: test timed out | \[recovered/
const RACE_FENCE = '=================='
const LONGEST_CRASH = 8 * 2 ** 20
const LONGEST_PANIC_VALUE = 64 * 1024
const MOST_RACES = 200
const MOST_RACE_LINES = 1000

export interface Trace {
  lines: string[]
  /** The test that Go filed it under. */
  filedUnder?: string
  /** The lines joined and shortened, once someone has asked. */
  text?: string
}

interface Candidate extends Trace {
  size: number
  hasStack: boolean
  /** Whether a test printed the stack itself, and so may have gone on. */
  isRecovered?: boolean
}

export class TraceWatch {
  readonly races: Trace[] = []
  /** The test that Go filed the latest line under. */
  lastFiledUnder: string | undefined
  private candidate: Candidate | undefined
  private race: Trace | undefined
  private afterFence = false

  /** What the runtime printed as the process died. With GOTRACEBACK=none it has no stack. */
  get crash(): Trace | undefined {
    return this.candidate && (this.candidate.hasStack || this.candidate.lines.length <= 3) ? this.candidate : undefined
  }

  /** Whether no trace is under way, nor may start with the next line. */
  get isIdle(): boolean {
    return !this.candidate && !this.race && !this.afterFence
  }

  /** The process went on, so what looked like a crash was only a test's output. */
  stillAlive(): void {
    this.candidate = undefined
  }

  line(line: string, test: string | undefined): void {
    this.lastFiledUnder = test ?? this.lastFiledUnder
    this.watchForCrash(line, test)
    if (this.race && line === RACE_FENCE) this.race = undefined
    else if (this.race && this.race.lines.length < MOST_RACE_LINES) this.race.lines.push(line)
    else if (this.afterFence && line === 'WARNING: DATA RACE' && this.races.length < MOST_RACES) {
      this.race = { lines: [line], filedUnder: test }
      this.races.push(this.race)
    }
    this.afterFence = line.endsWith(RACE_FENCE)
  }

  private watchForCrash(line: string, test: string | undefined): void {
    const start = this.crashStartIn(line)
    if (start >= 0 && !this.isSecondPanic(line))
      this.candidate = { lines: [], size: 0, hasStack: false, filedUnder: test }
    const { candidate } = this
    if (!candidate || candidate.size > LONGEST_CRASH) return
    candidate.lines.push(start > 0 ? line.slice(start) : line)
    candidate.size += line.length + 1
    candidate.hasStack ||= STACK_START.test(line)
    candidate.isRecovered ||= line === 'runtime/debug.Stack()'
    if (!candidate.hasStack && candidate.size > LONGEST_PANIC_VALUE) this.candidate = undefined
  }

  /** Another goroutine may panic while the process dies, often because of the first. Its trace follows at once. */
  private isSecondPanic(line: string): boolean {
    const { lines = [], hasStack, isRecovered } = this.candidate ?? {}
    return !!hasStack && !isRecovered && !!lines.at(-2)?.startsWith('created by ') && !OF_TESTING.test(line)
  }

  private crashStartIn(line: string): number {
    if (CRASH_START.test(line)) return 0
    // After output with no final newline.
    const isIndented = line.startsWith(' ') || line.startsWith('\t')
    return isIndented || this.candidate ? -1 : line.indexOf('panic: ')
  }
}
