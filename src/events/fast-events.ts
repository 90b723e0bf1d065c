// JSON.parse on every line would take most of the time on a large log. Go writes its events in one exact form, and most
// of a line repeats the line before, so this compares bytes. Any other form is left to JSON.parse, with the same result.
import type { EventSink, TestEvent } from './event.js'
import { bytes, has, literal, load, LONGEST_COMPARED, QUOTE, same, Unescaper, wordEnd } from './json-bytes.js'
import { latin1Of, NEWLINE } from './lines.js'

const TIME = literal('{"Time":"')
const OUTPUT_ACTION = literal('","Action":"output","Package":"')
const OTHER_ACTIONS = ['run', 'pass', 'pause', 'cont', 'skip', 'fail'].map((action) => ({
  action,
  text: literal(`","Action":"${action}","Package":"`),
}))
const TEST = literal('","Test":"')
const OUTPUT = literal('","Output":"')
const ELAPSED = literal('","Elapsed":')
const FRAME_TYPE = literal('","OutputType":"frame')
const STARTS = ['=== RUN   ', '=== PAUSE ', '=== CONT  '].map(literal)
const RESULTS = ['--- PASS: ', '--- SKIP: ', '--- FAIL: '].map(literal)
/** Each of those has this length. */
const FRAME_START = 10
const NO_TIME = literal(' (0.00s)')
const ESCAPED_NEWLINE = literal('\\n')
const [SPACE, DASH, EQUALS, ZERO, CLOSE, RETURN] = Buffer.from(' -=0}\r')
const DURATION = / \(\d{1,9}\.\d\ds\)/y
const SECONDS = /(?:0|[1-9]\d{0,11})(?:\.\d{1,20})?/y

/** Stands for an offset where a line is not in the form that was looked for. */
const NONE = -1

/**
 * Reads the events of tests. Unless the sink needs each line, it leaves out the framing that repeats an event as text,
 * such as `=== RUN`, and gives a test's lines of output as one event.
 */
export class FastEvents {
  /** How many lines it has read. */
  lines = 0
  private view = ''
  private readonly text = new Unescaper()

  /** The names in the latest line, and where it spells them. */
  private package = ''
  private packageAt = 0
  private packageLength = NONE
  private test = ''
  private testAt = 0
  private testLength = NONE
  /** Whether the test's framing tells nothing that its events do not. */
  private isFramingRedundant = false

  constructor(private readonly sink: EventSink) {}

  load(block: Buffer): void {
    load(block)
    this.view = latin1Of(block)
    this.packageLength = this.testLength = NONE
  }

  /** Reads the loaded block for as long as it can, and returns the offset at which it stopped. */
  read(start: number): number {
    for (let at = start; at < this.view.length;) {
      const next = this.line(at, at === start)
      if (next === NONE) return at
      at = next
    }
    return this.view.length
  }

  /** Like the other steps, it returns the offset after what it has read. */
  private line(start: number, isFirst: boolean): number {
    const at = afterTime(start)
    if (at === NONE) return NONE
    if (has(at, OUTPUT_ACTION)) return this.output(at, isFirst)
    for (const { action, text } of OTHER_ACTIONS) if (has(at, text)) return this.change(action, at + text.length)
    return NONE
  }

  private change(action: string, start: number): number {
    let at = this.names(start)
    if (at === NONE) return NONE
    let elapsed: number | undefined
    if (has(at, ELAPSED)) {
      const number = at + ELAPSED.length
      const isZero = bytes[number] === ZERO && bytes[number + 1] === CLOSE
      at = isZero ? number + 1 : this.after(SECONDS, number)
      if (at === NONE) return NONE
      elapsed = isZero ? 0 : Number(this.view.slice(number, at))
    } else at++
    at = afterClose(at)
    if (at === NONE) return NONE
    this.lines++
    this.sink.event(this.event(action, elapsed, undefined))
    return at
  }

  private output(header: number, isFirst: boolean): number {
    const at = this.names(header + OUTPUT_ACTION.length)
    if (at === NONE || !has(at, OUTPUT)) return NONE
    const start = at + OUTPUT.length
    const frameEnd = this.isFramingRedundant && !isFirst ? this.frame(start) : NONE
    if (frameEnd === NONE) return this.printed(header, start)
    const isTyped = bytes[frameEnd + 1] !== CLOSE && has(frameEnd, FRAME_TYPE)
    const end = afterString(isTyped ? frameEnd + FRAME_TYPE.length : frameEnd)
    if (end === NONE || this.sink.needsEachLine(this.package, isTyped)) return this.printed(header, start)
    this.lines++
    return end
  }

  /** A line of the test's own framing. */
  private frame(start: number): number {
    let at = start
    const isStart = bytes[at] === EQUALS
    while (bytes[at] === SPACE && at < start + 400) at++
    if (!isStart && bytes[at] !== DASH) return NONE
    if (!hasAny(at, isStart ? STARTS : RESULTS) || !same(at + FRAME_START, this.testAt, this.testLength)) return NONE
    at += FRAME_START + this.testLength
    if (!isStart) at = has(at, NO_TIME) ? at + NO_TIME.length : this.after(DURATION, at)
    return at !== NONE && has(at, ESCAPED_NEWLINE) ? at + ESCAPED_NEWLINE.length : NONE
  }

  /** The line's output, with that of the lines after it that have the same action and names. */
  private printed(header: number, first: number): number {
    const { text } = this
    const headerLength = first - header
    const mayJoin = !this.sink.needsEachLine(this.package, false)
    let end = NONE
    text.clear()
    for (let start = first; ;) {
      const before = text.length
      const next = afterString(text.add(start))
      if (next === NONE) {
        text.length = before
        break
      }
      end = next
      this.lines++
      const at = mayJoin ? afterTime(end) : NONE
      if (at === NONE || !same(at, header, headerLength)) break
      start = at + headerLength
      if (this.frame(start) !== NONE) break
    }
    if (end === NONE) return NONE
    const event = this.event('output', undefined, text.toString())
    event.isPrintable = text.isPrintable
    this.sink.event(event)
    return end
  }

  /** From the package's name up to the quote that ends the test's. A name that repeats is the same string again. */
  private names(start: number): number {
    if (this.packageLength === NONE || !same(start, this.packageAt, this.packageLength + TEST.length)) {
      const end = wordEnd(start)
      if (end === start || end - start > LONGEST_NAME || !has(end, TEST)) return NONE
      this.package = this.view.slice(start, end)
      this.packageAt = start
      this.packageLength = end - start
    }
    const at = start + this.packageLength + TEST.length
    if (this.testLength !== NONE && same(at, this.testAt, this.testLength + 1)) return at + this.testLength
    return this.newTest(at)
  }

  private newTest(start: number): number {
    let end = wordEnd(start)
    const isPlain = bytes[end] === QUOTE
    if (!isPlain) {
      this.text.clear()
      end = this.text.add(start)
    }
    if (end <= start || end - start > LONGEST_NAME) return NONE
    this.test = isPlain ? this.view.slice(start, end) : this.text.toString()
    this.testAt = start
    this.testLength = end - start
    // A benchmark's last line is all that says it has ended.
    this.isFramingRedundant = !has(start, BENCHMARK) && (isPlain || !/\s|^Benchmark/.test(this.test))
    return end
  }

  private after(pattern: RegExp, at: number): number {
    pattern.lastIndex = at
    return pattern.test(this.view) ? pattern.lastIndex : NONE
  }

  /** All have the same fields, as V8 is faster on objects of one shape. */
  private event(Action: string, Elapsed: number | undefined, Output: string | undefined): TestEvent {
    return { Action, Package: this.package, Test: this.test, Elapsed, Output, isPrintable: false }
  }
}

const BENCHMARK = literal('Benchmark')
const LONGEST_NAME = LONGEST_COMPARED / 4

const afterTime = (start: number): number => (has(start, TIME) ? wordEnd(start + TIME.length) : NONE)

const afterString = (at: number): number => (at !== NONE && bytes[at] === QUOTE ? afterClose(at + 1) : NONE)

function afterClose(at: number): number {
  if (bytes[at] !== CLOSE) return NONE
  const end = bytes[at + 1] === RETURN ? at + 2 : at + 1
  return bytes[end] === NEWLINE ? end + 1 : NONE
}

function hasAny(at: number, literals: typeof STARTS): boolean {
  for (const each of literals) if (has(at, each)) return true
  return false
}
