// JSON.parse on every line would take most of the time on a large log. Go writes its events in one exact form, so a
// pattern reads several lines at once: an event with the framing that repeats it as text, or a test's lines of output.
// Whatever is in another form is left to JSON.parse, with the same result.
import { type EventSink, testEvent } from './event.js'

const PLAIN = String.raw`[ !#-[\]-~]*`
const ESCAPED = String.raw`\\["\\/bfnrt]|\\u[\da-f]{4}|[\x7f-\xff]`
/** The inner group is there if the name needs decoding. */
const TEST = `(${PLAIN}((?:(?:${ESCAPED})${PLAIN}){1,1000})?)`
const OPEN = String.raw`\{"Time":"[\d:.+TZ-]*","Action":"`
const NAMES = `","Package":"(${PLAIN})","Test":"${TEST}"`
const SAME_NAMES = String.raw`","Package":"\1","Test":"\2"`
const CLOSE = String.raw`\}\r?\n`

const frame = (text: string): string => String.raw`,"Output":"${text}\\n"(,"OutputType":"frame")?${CLOSE}`
const PASS_FRAME = frame(String.raw` *--- PASS: \2 \([\d.]+s\)`)
const PASS = String.raw`${OPEN}pass${SAME_NAMES},"Elapsed":(?:0|(\d{1,12}(?:\.\d+)?))${CLOSE}`

const sticky = (source: string): RegExp => new RegExp(source, 'y')
const STARTS = sticky(
  `${OPEN}run${NAMES}${CLOSE}${OPEN}output${SAME_NAMES}${frame('=== RUN   \\2')}` +
    `(?:${OPEN}output${SAME_NAMES}${PASS_FRAME}${PASS}())?`,
)
const RESUMES = sticky(`${OPEN}cont${NAMES}${CLOSE}${OPEN}output${SAME_NAMES}${frame('=== CONT  \\2')}`)
/** An `output` event: a pass, a pause, or else no more than the start of its line. */
const PRINTS = sticky(
  `${OPEN}output${NAMES}(?:${PASS_FRAME}${PASS}|${frame('=== PAUSE \\2')}${OPEN}pause${SAME_NAMES}${CLOSE}()|,"Output":"())`,
)

const TIME_START = '{"Time":"'.length
const ACTION_START = '","Action":"'.length
const NOT_ASCII = /[\x80-\xff]/

/** The text of a JSON string, from its bytes as Latin-1. */
function decoded(escaped: string): string {
  return JSON.parse(`"${NOT_ASCII.test(escaped) ? Buffer.from(escaped, 'latin1').toString() : escaped}"`) as string
}

const testOf = (match: RegExpExecArray): string => (match[3] ? decoded(match[2] as string) : (match[2] as string))

/** Gives a sink the events of tests that start, pause, print and pass, without their framing. */
export class FastEvents {
  /** How many lines it has read. */
  lines = 0
  /** Where the next line starts. */
  private at = 0

  constructor(private readonly sink: EventSink) {}

  /** Reads a block's Latin-1 view for as long as it can, and returns the offset at which it stopped. */
  read(view: string, start: number): number {
    this.at = start
    while (this.at < view.length && this.readSome(view));
    return this.at
  }

  private readSome(view: string): boolean {
    const timeEnd = view.indexOf('"', this.at + TIME_START)
    const initial = view[timeEnd + ACTION_START]
    const pattern = initial === 'r' ? STARTS : initial === 'o' ? PRINTS : RESUMES
    pattern.lastIndex = this.at
    const match = pattern.exec(view)
    if (!match) return false
    if (pattern === PRINTS && match[8] !== undefined) return this.printed(view, match, timeEnd)
    this.at = pattern.lastIndex
    const test = testOf(match)
    if (pattern === STARTS) {
      this.framed('run', match, test, match[4])
      if (match[7] !== undefined) this.framed('pass', match, test, match[5], match[6])
    } else if (pattern === RESUMES) this.framed('cont', match, test, match[4])
    else if (match[7] !== undefined) this.framed('pause', match, test, match[6])
    else this.framed('pass', match, test, match[4], match[5])
    return true
  }

  private framed(action: string, match: RegExpExecArray, test: string, mark?: string, elapsed?: string): void {
    const event = testEvent(action, match[1], test)
    event.isFramed = true
    if (mark) event.OutputType = 'frame'
    if (elapsed) event.Elapsed = Number(elapsed)
    this.lines += 2
    this.sink.event(event)
  }

  /** Joins the events in which one test prints line after line, and decodes them together. */
  private printed(view: string, match: RegExpExecArray, timeEnd: number): boolean {
    const header = view.slice(timeEnd, PRINTS.lastIndex)
    let [at, lines, escaped] = [this.at, 0, '']
    for (let start = PRINTS.lastIndex; ;) {
      const end = view.indexOf('\n', start)
      const close = end - (view[end - 1] === '\r' ? 3 : 2)
      // A result's line stays an event of its own.
      const isResult = view.startsWith('--- ', start)
      if (!endsOutput(view, start, close) || (isResult && lines > 0)) break
      escaped += view.slice(start, close)
      lines++
      at = end + 1
      const next = view.indexOf('"', at + TIME_START)
      start = next + header.length
      if (isResult || !view.startsWith('{"Time":"', at) || view.slice(next, start) !== header) break
    }
    if (lines === 0) return false
    const event = testEvent('output', match[1], testOf(match))
    try {
      event.Output = decoded(escaped)
    } catch {
      return false
    }
    this.at = at
    this.lines += lines
    this.sink.event(event)
    return true
  }
}

/** Whether `Output` is the event's last field, and holds a whole line or one of the 1,024-byte pieces of a long one. */
function endsOutput(view: string, start: number, close: number): boolean {
  if (close < start || view[close] !== '"' || view[close + 1] !== '}') return false
  if (view[close - 1] === 'n' && view[close - 2] === '\\') return true
  return close - start > 1000 && view[close - 1] !== '\\' && !view.slice(close - 32, close).includes('"')
}
