// JSON.parse on every line would take most of the time on a large log. So `scan` reads the lines that are in Go's
// own form, and this makes events of its records. Any other line is left to JSON.parse, with the same result.
import * as Layout from '../wasm/assembly/layout.js'
import { loadWasm, type Wasm } from '../wasm/load.js'
import { type EventSink, parseEvent, type TestEvent } from './event.js'

/** By their kinds. */
const ACTIONS = ['run', 'pass', 'pause', 'cont', 'skip', 'fail', 'start', 'output']
const TIME_START = '{"Time":"'.length
const QUOTE = 0x22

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

  /** All readers share one memory, so read a block before another is loaded. */
  load(block: Buffer): void {
    const { input } = this.wasm
    input[block.copy(input, 0, 0, Layout.ROOM)] = 0
  }

  /** Reads the loaded block for as long as it can, and returns the offset at which it stopped. */
  read(offset: number): number {
    const { tape, floats, input, names, text } = this.wasm
    const length = offset < Layout.ROOM ? this.wasm.scan(offset) * Layout.FIELDS : 0
    // Cutting a name from one string is several times faster than decoding it.
    const allNames = length > 0 ? names.toString('latin1', 0, tape[length - Layout.FIELDS + Layout.TEST_END]) : ''
    let [start, packageAt, testAt, textAt] = [offset, -1, -1, 0]
    for (let at = 0; at < length; at += Layout.FIELDS) {
      const flags = tape[at + Layout.KIND] as number
      const kind = flags & Layout.KIND_MASK
      const end = tape[at + Layout.END] as number
      const lines = tape[at + Layout.LINES] as number
      const testStart = tape[at + Layout.TEST_START] as number
      const testEnd = tape[at + Layout.TEST_END] as number
      const textEnd = tape[at + Layout.TEXT_END] as number
      if (tape[at + Layout.PACKAGE_START] !== packageAt) {
        packageAt = tape[at + Layout.PACKAGE_START] as number
        const name = input.toString('latin1', packageAt, tape[at + Layout.PACKAGE_END])
        if (name !== this.package) this.package = name
      }
      if (testStart === testEnd) [this.test, testAt] = [undefined, -1]
      else if (testStart !== testAt) {
        const isPlain = (flags & Layout.PLAIN_NAME) !== 0
        testAt = testStart
        this.test = isPlain ? allNames.slice(testStart, testEnd) : names.toString('utf8', testStart, testEnd)
        this.testHash = isPlain ? tape[at + Layout.HASH] : undefined
        // A benchmark's last line is all that says it has ended.
        this.isFramingRedundant = isPlain || !/\s|^Benchmark/.test(this.test)
      }
      this.lines += lines
      if (kind === Layout.FRAME) {
        const isTyped = (flags & Layout.TYPED) !== 0
        if (!this.isFramingRedundant || this.sink.needsEachLine(this.package, isTyped)) this.parse(start, end)
      } else if (kind !== Layout.OUTPUT) this.change(kind, floats[(at + Layout.ELAPSED) >> 1] as number, start)
      else if (lines > 1 && this.sink.needsEachLine(this.package, false)) this.parse(start, end)
      else {
        const event = this.event(kind, undefined, text.toString('utf8', textAt, textEnd))
        event.isPrintable = (flags & Layout.PRINTABLE) !== 0
        this.sink.event(event)
      }
      start = end
      textAt = textEnd
    }
    return start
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
    return { Action, Time: undefined, Package, Test, Elapsed, Output, isPrintable: false, testHash }
  }
}
