import stripAnsi from 'strip-ansi'
import { BareEvents } from './bare-events.js'
import { CiPrefix } from './ci-prefix.js'
import { type EventSink, parseEvent } from './event.js'
import { FastEvents } from './fast-events.js'
import { splitAfterTrailer } from './go-lines.js'
import { NEWLINE } from './lines.js'
import { TextReader } from './text-reader.js'

const EVENT_START = /\{ ?"(?:Time|Action|ImportPath)": ?"/g
/** Buildkite's timestamp. */
const HIDDEN_STAMP = /\x1b_bk;t=\d{1,20}\x07/g

/** Reads blocks of whole lines: JSON events, the text of `go test`, or both among other tools' lines. */
export class LogReader {
  private otherLines = 0
  private readonly fast: FastEvents | undefined
  private readonly text: TextReader
  private readonly bare: BareEvents
  private hasEvents = false
  private readonly prefix = new CiPrefix()

  /** With `parsesEachLine` it takes no short cut, and the sink gets all of Go's `=== RUN` and `--- PASS` lines. */
  constructor(
    private readonly sink: EventSink,
    parsesEachLine: boolean,
  ) {
    this.text = new TextReader(sink)
    this.bare = new BareEvents(sink)
    this.fast = parsesEachLine ? undefined : FastEvents.of(sink)
  }

  get lines(): number {
    return this.otherLines + (this.fast?.lines ?? 0)
  }

  read(block: Buffer): void {
    this.fast?.load(block)
    for (let at = 0; at < block.length;) {
      if (this.fast && this.text.isIdle && this.bare.isIdle) at = this.fast.read(at)
      if (at === block.length) return
      const end = block.indexOf(NEWLINE, at)
      this.otherLines++
      this.line(block.toString('utf8', at, end))
      at = end + 1
    }
  }

  end(): void {
    this.bare.flush()
    this.text.end(this.hasEvents || !!this.fast?.lines)
  }

  private line(raw: string): void {
    if (this.text.inPackage && raw.search(EVENT_START) >= 0) this.text.endDoubt()
    if (raw.startsWith('{') && !this.text.inPackage && this.event(raw)) return
    const plain = stripAnsi(raw.replace(HIDDEN_STAMP, ''))
      .replaceAll('\ufeff', '')
      .replace(/\r{1,3}$/, '')
    const bare = this.prefix.strip(plain, { isFirst: this.lines === 1, inPackage: this.text.inPackage })
    for (const line of splitAfterTrailer(bare)) this.cleanLine(line)
  }

  private cleanLine(line: string): void {
    // Inside a package's text, an event is something that a test printed.
    const starts = this.text.inPackage ? [] : Array.from(line.matchAll(EVENT_START), (match) => match.index)
    if (starts.length === 0) return this.notEvent(line)
    // Logs joined by `cat` share a line where one lacks its final newline.
    if (starts[0]) this.text.line(line.slice(0, starts[0]))
    starts.forEach((start, index) => this.eventThenText(line.slice(start, starts[index + 1])))
  }

  private notEvent(line: string): void {
    if (!this.text.inPackage) {
      if (line.startsWith('{') && this.event(line)) return
      // A log cut within the first bytes of an event.
      if (line && ['{"Time":"', '{"Action":"', '{"ImportPath":"'].some((start) => start.startsWith(line))) {
        return this.sink.damaged()
      }
    }
    this.bare.endLine()
    // Run with -test.v=test2json, a test binary tags its frames with a control byte.
    this.text.line(line.replace('\x16', ''))
  }

  private eventThenText(text: string): void {
    if (this.event(text)) return
    const end = objectEnd(text)
    if (end > 0 && this.event(text.slice(0, end))) this.text.line(text.slice(end))
    // Another program's JSON, such as a structured log line, is not ours to call damaged.
    else if (end > 0 && !text.includes('"Action"')) this.text.line(text)
    else this.sink.damaged()
  }

  private event(json: string): boolean {
    const event = parseEvent(json)
    if (!event) return false
    this.hasEvents = true
    this.text.flush()
    if (event.Package || event.ImportPath) {
      this.bare.flush()
      this.sink.event(event)
    } else this.bare.event(event)
    return true
  }
}

/** The offset just past the first closing brace outside a string, or 0. An event has no nested object. */
function objectEnd(text: string): number {
  let inString = false
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '\\') at++
    else if (text[at] === '"') inString = !inString
    else if (text[at] === '}' && !inString) return at + 1
  }
  return 0
}
