// JSON.parse on every line would take most of the time on a large log. Go writes its events in one exact form, and most
// of a line repeats the line before, so this compares bytes. Any other form is left to JSON.parse, with the same result.
import type { EventSink, TestEvent } from './event.js'
import {
  asciiAt,
  bytes,
  decimalAt,
  digitsEnd,
  has,
  literal,
  load,
  LONGEST_COMPARED,
  QUOTE,
  same,
  type Span,
  Unescaper,
  wordEnd,
} from './json-bytes.js'
import { NEWLINE } from './lines.js'

const TIME = literal('{"Time":"')
const header = (action: string): Span => literal(`","Action":"${action}","Package":"`)
const OUTPUT_ACTION = header('output')
const OTHER_ACTIONS = ['run', 'pass', 'pause', 'cont', 'skip', 'fail', 'start'].map((action) => ({
  action,
  text: header(action),
}))
/** Where a header has its action's first letter. */
const INITIAL = '","Action":"'.length
const TEST = literal('","Test":"')
const OUTPUT = literal('","Output":"')
const ELAPSED = literal('","Elapsed":')
const FRAME_TYPE = literal('","OutputType":"frame')
const [RUN, PAUSE, CONT] = ['=== RUN   ', '=== PAUSE ', '=== CONT  '].map(literal) as [Span, Span, Span]
const [PASS, SKIP, FAIL] = ['--- PASS: ', '--- SKIP: ', '--- FAIL: '].map(literal) as [Span, Span, Span]
/** Each of those has this length. */
const FRAME_START = 10
const NO_TIME = literal(' (0.00s)')
const BENCHMARK = literal('Benchmark')
const [SPACE, DASH, EQUALS, ZERO, DOT, OPEN, SHUT, CLOSE, RETURN, BACKSLASH, N, O, S] = Buffer.from(' -=0.()}\r\\nos')
const LONGEST_NAME = LONGEST_COMPARED / 4
/** A number of up to this many digits is read exactly. */
const MOST_DIGITS = 15

/** Stands for an offset where a line is not in the form that was looked for. */
const NONE = -1

/**
 * Reads the events of packages and their tests. Unless the sink needs each line, it leaves out the framing that repeats
 * an event as text, such as `=== RUN`, and gives a test's lines of output as one event.
 */
export class FastEvents {
  /** How many lines it has read. */
  lines = 0
  private length = 0
  private readonly text = new Unescaper()

  /** The latest names, and where the block spells them. A name that repeats is the very same string again. */
  private package = ''
  private packageAt = 0
  private packageLength = NONE
  private test = ''
  private testAt = 0
  private testLength = NONE
  /** Whether the latest line named that test. */
  private isOfTest = false
  /** Whether the test's framing tells nothing that its events do not. */
  private isFramingRedundant = false

  constructor(private readonly sink: EventSink) {}

  load(block: Buffer): void {
    load(block)
    this.length = block.length
    this.packageLength = this.testLength = NONE
  }

  /** Reads the loaded block for as long as it can, and returns the offset at which it stopped. */
  read(start: number): number {
    for (let at = start; at < this.length;) {
      const header = afterTime(at)
      if (header === NONE) return at
      const next = bytes[header + INITIAL] === O ? this.output(header, at === start) : this.change(at, header)
      if (next === NONE) return at
      at = next
    }
    return this.length
  }

  /** Like the other steps, it returns the offset after what it has read. */
  private change(line: number, header: number): number {
    const kind = actionAt(header)
    let at = kind ? this.names(header + kind.text.length) : NONE
    if (!kind || at === NONE) return NONE
    let elapsed: number | undefined
    if (bytes[at + 1] !== CLOSE && has(at, ELAPSED)) {
      const number = at + ELAPSED.length
      at = numberEnd(number)
      if (at === NONE) return NONE
      elapsed = decimalAt(number, at)
    } else at++
    at = afterClose(at)
    if (at === NONE) return NONE
    this.lines++
    const event = this.event(kind.action, elapsed, undefined)
    // A result that follows the package's last line is the package's, even under a test's name.
    const mayBeOfPackage = !this.isOfTest || (elapsed !== undefined && this.sink.needsEachLine(this.package, false))
    if (mayBeOfPackage) event.Time = asciiAt(line + TIME.length, header)
    this.sink.event(event)
    return at
  }

  private output(header: number, isFirst: boolean): number {
    const at = has(header, OUTPUT_ACTION) ? this.names(header + OUTPUT_ACTION.length) : NONE
    if (at === NONE || !has(at, OUTPUT)) return NONE
    const start = at + OUTPUT.length
    const frameEnd = this.isOfTest && this.isFramingRedundant && !isFirst ? this.frame(start) : NONE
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
    const isFrame = isStart
      ? has(at, RUN) || has(at, PAUSE) || has(at, CONT)
      : bytes[at] === DASH && (has(at, PASS) || has(at, SKIP) || has(at, FAIL))
    if (!isFrame || !same(at + FRAME_START, this.testAt, this.testLength)) return NONE
    at += FRAME_START + this.testLength
    if (!isStart) at = has(at, NO_TIME) ? at + NO_TIME.length : afterDuration(at)
    return at !== NONE && bytes[at] === BACKSLASH && bytes[at + 1] === N ? at + 2 : NONE
  }

  /** The line's output, with that of the lines after it that have the same action and names. */
  private printed(header: number, first: number): number {
    const { text } = this
    const headerLength = first - header
    const mayJoin = this.isOfTest && !this.sink.needsEachLine(this.package, false)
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

  /** From the package's name up to the quote that ends the test's, if there is one. */
  private names(start: number): number {
    const isKnown = this.packageLength !== NONE && same(start, this.packageAt, this.packageLength + 1)
    const end = isKnown ? start + this.packageLength : this.newPackage(start)
    this.isOfTest = end !== NONE && has(end, TEST)
    if (!this.isOfTest) return end
    const at = end + TEST.length
    if (this.testLength !== NONE && same(at, this.testAt, this.testLength + 1)) return at + this.testLength
    return this.newTest(at)
  }

  private newPackage(start: number): number {
    const end = wordEnd(start)
    if (end === start || end - start > LONGEST_NAME || bytes[end] !== QUOTE) return NONE
    const name = asciiAt(start, end)
    if (name !== this.package) this.package = name
    this.packageAt = start
    this.packageLength = end - start
    return end
  }

  private newTest(start: number): number {
    let end = wordEnd(start)
    const isPlain = bytes[end] === QUOTE
    if (!isPlain) {
      this.text.clear()
      end = this.text.add(start)
    }
    if (end <= start || end - start > LONGEST_NAME) return NONE
    this.test = isPlain ? asciiAt(start, end) : this.text.toString()
    this.testAt = start
    this.testLength = end - start
    // A benchmark's last line is all that says it has ended.
    this.isFramingRedundant = !has(start, BENCHMARK) && (isPlain || !/\s|^Benchmark/.test(this.test))
    return end
  }

  /** All have the same fields, as V8 is faster on objects of one shape. */
  private event(Action: string, Elapsed: number | undefined, Output: string | undefined): TestEvent {
    const Test = this.isOfTest ? this.test : undefined
    return { Action, Time: undefined, Package: this.package, Test, Elapsed, Output, isPrintable: false }
  }
}

const afterTime = (start: number): number => (has(start, TIME) ? wordEnd(start + TIME.length) : NONE)

function actionAt(header: number): (typeof OTHER_ACTIONS)[number] | undefined {
  for (let index = 0; index < OTHER_ACTIONS.length; index++) {
    const kind = OTHER_ACTIONS[index] as (typeof OTHER_ACTIONS)[number]
    if (has(header, kind.text)) return kind
  }
  return undefined
}

/** Of a number with no sign and no exponent. */
function numberEnd(start: number): number {
  const whole = bytes[start] === ZERO ? start + 1 : digitsEnd(start)
  const end = bytes[whole] === DOT ? digitsEnd(whole + 1) : whole
  return whole === start || end === whole + 1 || end - start > MOST_DIGITS ? NONE : end
}

/** ` (1.23s)` */
function afterDuration(start: number): number {
  const dot = bytes[start] === SPACE && bytes[start + 1] === OPEN ? digitsEnd(start + 2) : start
  const end = dot > start + 2 && dot <= start + 11 && bytes[dot] === DOT ? digitsEnd(dot + 1) : NONE
  return end === dot + 3 && bytes[end] === S && bytes[end + 1] === SHUT ? end + 2 : NONE
}

const afterString = (at: number): number => (at !== NONE && bytes[at] === QUOTE ? afterClose(at + 1) : NONE)

function afterClose(at: number): number {
  if (bytes[at] !== CLOSE) return NONE
  const end = bytes[at + 1] === RETURN ? at + 2 : at + 1
  return bytes[end] === NEWLINE ? end + 1 : NONE
}
