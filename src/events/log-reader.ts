import stripAnsi from 'strip-ansi'
import { type EventSink, parseEvent } from './event.js'
import { parseFrame, parseTrailer } from './go-lines.js'
import { TextReader } from './text-reader.js'

// Nine events in ten only say that a test starts or passes. This reads those several times faster than
// JSON.parse. It matches names of plain ASCII only, for which a block's Latin-1 reading is exact.
const NAME = String.raw`([ !#-[\]-~]{1,4096})`
const ROUTINE_EVENT = new RegExp(
  String.raw`\{(?:"Time":"[^"\n]{0,40}",)?"Action":"(run|output|pass|pause|cont)","Package":"${NAME}","Test":"${NAME}"` +
    String.raw`(?:,"Output":"(=== (?:RUN  |PAUSE|CONT |NAME ) \3| {0,400}--- PASS: \3 \([\d.]{1,20}s\))\\n"(,"OutputType":"frame")?` +
    String.raw`|,"Elapsed":(\d{1,12}(?:\.\d{1,12})?))?\}\r?\n`,
  'y',
)

const EVENT_START = /\{ ?"(?:Time|Action|ImportPath)": ?"/g
// GitHub's downloads and `gh run view --log`, GitLab's, Jenkins's, Docker's and `ts`'s.
const TIMESTAMP =
  /^(?:[^\t]{1,200}\t[^\t]{1,200}\t\ufeff?)?(?:\[?\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d[\d.,:+Z-]{0,18}\]?(?: \d\d[OE])?|\[\d\d:\d\d:\d\d[\d.]{0,10}\])(?: |$)/

/** Reads blocks of whole lines: JSON events, the text of `go test`, or both among other tools' lines. */
export class LogReader {
  private lines = 0
  private readonly text: TextReader
  private hasTimestamps = false

  constructor(private readonly sink: EventSink) {
    this.text = new TextReader(sink)
  }

  read(block: Buffer): void {
    const view = block.toString('latin1')
    let at = 0
    while (at < view.length) {
      this.lines++
      ROUTINE_EVENT.lastIndex = at
      const match = this.text.inPackage ? null : ROUTINE_EVENT.exec(view)
      if (match) {
        at = ROUTINE_EVENT.lastIndex
        this.text.flush()
        this.sink.event({
          Action: match[1] as string,
          Package: match[2],
          Test: match[3],
          Output: match[4] && `${match[4]}\n`,
          OutputType: match[5] && 'frame',
          Elapsed: match[6] === undefined ? undefined : Number(match[6]),
        })
      } else {
        const end = view.indexOf('\n', at)
        this.line(block.toString('utf8', at, end))
        at = end + 1
      }
    }
  }

  end(): void {
    this.text.end()
  }

  private line(raw: string): void {
    if (raw.startsWith('{') && !this.text.inPackage && this.event(raw)) return
    const line = this.withoutTimestamp(
      stripAnsi(raw)
        .replaceAll('\ufeff', '')
        .replace(/\r{1,3}$/, ''),
    )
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
    this.text.flush()
    this.sink.event(event)
    return true
  }

  /** Tests print timestamps too, so they count as the CI system's only once one is seen before a line of Go's. */
  private withoutTimestamp(line: string): string {
    const stamp = TIMESTAMP.exec(line)
    if (!stamp) return line
    const rest = line.slice(stamp[0].length)
    this.hasTimestamps ||=
      this.lines === 1 || /^(\{"(Time|Action)"|go: )/.test(rest) || !!(parseFrame(rest) ?? parseTrailer(rest))
    return this.hasTimestamps ? rest : line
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
