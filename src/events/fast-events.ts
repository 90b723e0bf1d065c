// JSON.parse on every line would take most of the time on a large log. So `scan` reads the lines that are in Go's
// own form, and this makes events of its records. Any other line is left to JSON.parse, with the same result.
import * as Layout from '../wasm/assembly/layout.js'
import { loadWasm, type Wasm } from '../wasm/load.js'
import { type EventSink, parseEvent, type TestEvent } from './event.js'

/** By their kinds. */
const ACTIONS = ['run', 'pass', 'pause', 'cont', 'skip', 'fail', 'start', 'output']
const TIME_START = '{"Time":"'.length
const QUOTE = 0x22
const NONE = -1

/**
 * Reads the events of packages and their tests. Unless the sink needs each line, it leaves out the framing that repeats
 * an event as text, such as `=== RUN`, and gives a test's lines of output as one event.
 */
export class FastEvents {
  /** How many lines it has read. */
  lines = 0
  /** The latest names. One that repeats is the very same string again, which V8 compares at once. */
  private package = ''
  private test: string | undefined
  private testHash: number | undefined
  /** Where the latest scan has those names. */
  private packageAt = NONE
  private testAt = NONE
  /** Whether the test's framing tells nothing that its events do not. */
  private isFramingRedundant = false

  private constructor(
    private readonly sink: EventSink,
    private readonly wasm: Wasm,
  ) {}

  static of(sink: EventSink): FastEvents | undefined {
    const wasm = loadWasm()
    return wasm && new FastEvents(sink, wasm)
  }

  load(block: Buffer): void {
    this.wasm.load(block)
  }

  /** Reads the loaded block for as long as it can, and returns the offset at which it stopped. */
  read(offset: number): number {
    const { tape, floats, names } = this.wasm
    const length = offset < Layout.ROOM ? this.wasm.scan(offset) * Layout.FIELDS : 0
    if (length === 0) return offset
    // Cutting a name from one string is several times faster than decoding it.
    const allNames = names.toString('latin1', 0, tape[length - Layout.FIELDS + Layout.TEST_END])
    this.packageAt = this.testAt = NONE
    let start = offset
    for (let record = 0; record < length; record += Layout.FIELDS) {
      const flags = tape[record + Layout.KIND] as number
      const kind = flags & Layout.KIND_MASK
      const end = tape[record + Layout.END] as number
      const lines = tape[record + Layout.LINES] as number
      this.takeNames(record, (flags & Layout.PLAIN_NAME) !== 0, allNames)
      this.lines += lines
      if (kind === Layout.FRAME) {
        const isTyped = (flags & Layout.TYPED) !== 0
        if (!this.isFramingRedundant || this.sink.needsEachLine(this.package, isTyped)) this.parse(start, end)
      } else if (kind !== Layout.OUTPUT) this.change(kind, floats[(record + Layout.ELAPSED) >> 1] as number, start)
      else if (lines > 1 && this.sink.needsEachLine(this.package, false)) this.parse(start, end)
      else this.output(record, (flags & Layout.ORDINARY) !== 0)
      start = end
    }
    return start
  }

  private takeNames(record: number, isPlain: boolean, allNames: string): void {
    const { tape, input, names } = this.wasm
    if (tape[record + Layout.PACKAGE_START] !== this.packageAt) {
      this.packageAt = tape[record + Layout.PACKAGE_START] as number
      const name = input.toString('latin1', this.packageAt, tape[record + Layout.PACKAGE_END])
      if (name !== this.package) this.package = name
    }
    const start = tape[record + Layout.TEST_START] as number
    const end = tape[record + Layout.TEST_END] as number
    if (start === end) {
      this.test = undefined
      this.testAt = NONE
    } else if (start !== this.testAt) {
      this.testAt = start
      this.test = isPlain ? allNames.slice(start, end) : names.toString('utf8', start, end)
      this.testHash = isPlain ? tape[record + Layout.HASH] : undefined
      // A benchmark's last line is all that says it has ended.
      this.isFramingRedundant = isPlain || !/\s|^Benchmark/.test(this.test)
    }
  }

  private output(record: number, isOrdinary: boolean): void {
    const { tape, text } = this.wasm
    const start = record > 0 ? tape[record - Layout.FIELDS + Layout.TEXT_END] : 0
    const event = this.event(Layout.OUTPUT, undefined, text.toString('utf8', start, tape[record + Layout.TEXT_END]))
    event.isOrdinary = isOrdinary
    this.sink.event(event)
  }

  private change(kind: number, elapsed: number, line: number): void {
    const { input } = this.wasm
    const event = this.event(kind, elapsed < 0 ? undefined : elapsed, undefined)
    // A result that follows the package's last line is the package's, even under a test's name.
    if (!this.test || (elapsed >= 0 && this.sink.needsEachLine(this.package, false)))
      event.Time = input.toString('latin1', line + TIME_START, input.indexOf(QUOTE, line + TIME_START))
    this.sink.event(event)
  }

  private parse(start: number, end: number): void {
    const lines = this.wasm.input.toString('utf8', start, end - 1).split('\n')
    for (const line of lines) this.sink.event(parseEvent(line) as TestEvent)
  }

  /** All have the same fields, as V8 is faster on objects of one shape. */
  private event(kind: number, Elapsed: number | undefined, Output: string | undefined): TestEvent {
    const Action = ACTIONS[kind] as string
    const { package: Package, test: Test, testHash } = this
    return { Action, Time: undefined, Package, Test, Elapsed, Output, isOrdinary: false, testHash }
  }
}
