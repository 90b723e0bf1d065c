import type { EventSink } from './event.js'
import { type Frame, gluedFrameAt, parseFrame, parseTrailer, type Trailer } from './go-lines.js'

const MOST_UNCLAIMED = 2 ** 20
const GO_COMMAND_LINE = /^(go: |go \w+: |# \S+( \[\S+\])?$|g?make(\[\d+\])?: )/

/**
 * Turns the text of `go test` and `go test -v` into events, as test2json would.
 * Text names a package only on its last line, so the events before that have none.
 */
export class TextReader {
  /** Whether some test of a package has been seen, and the package's last line has not. */
  inPackage = false
  private current = ''
  /** The latest result at each depth: without `-v`, a test's messages follow its result, indented beneath it. */
  private results: Frame[] = []
  private readonly started = new Set<string>()
  /** Lines before a package's first test. What follows them tells whether they are the package's. */
  private unclaimed: string[] = []
  private unclaimedSize = 0
  private inGoMessage = false
  /** Without `-v`, the last test's output may lack its newline, and swallow the closing FAIL. */
  private hasGluedFail = false
  private hasConcluded = false
  private isVerbose = false

  constructor(private readonly sink: EventSink) {}

  /** Whether an event may follow with no `flush` before it. */
  get isIdle(): boolean {
    return !this.inPackage && !this.inGoMessage && this.unclaimed.length === 0
  }

  line(raw: string): void {
    // A log copied from a terminal is padded with spaces. A test's own stay as they are.
    const trimmed = raw.trimEnd()
    const line = trimmed !== raw && (trimmed === 'PASS' || trimmed === 'FAIL' || parseFrame(trimmed)) ? trimmed : raw
    const trailer = parseTrailer(line)
    // A test may print another go command's lines. Only a FAIL can end a package while a test still runs.
    const isQuoted = trailer?.remark ? this.inPackage : trailer?.action === 'pass' && this.started.size > 0
    if (trailer && !isQuoted) return this.endPackage(trailer, line)
    const frame = parseFrame(line)
    if (frame) return this.frame(frame, line)
    const glued = this.gluedAt(line)
    if (glued > 0) {
      this.plain(line.slice(0, glued))
      return this.line(line.slice(glued))
    }
    this.plain(line)
  }

  end(): void {
    // The log stops in a crash, before the line that would name its package.
    if (this.unclaimed.some((line) => /^(panic|fatal error): /.test(line))) this.openPackage()
    this.flush()
  }

  /** Hands over the lines that turned out to be no package's. */
  flush(): void {
    this.inGoMessage = false
    if (this.unclaimed.length > 0) for (const line of this.takeUnclaimed()) this.sink.note(line)
  }

  private gluedAt(line: string): number {
    // `cat` joins one log's closing FAIL to the next log's first line.
    if (/^(FAIL|PASS)\S/.test(line) && parseTrailer(line.slice(4))) return 4
    // A package that did not build must count, whatever stands before its line.
    const unbuiltAt = this.inPackage || !line.endsWith(' failed]') ? -1 : line.lastIndexOf('FAIL\t')
    if (unbuiltAt > 0) return unbuiltAt
    const at = gluedFrameAt(line)
    if (at < 0) return -1
    // A test may quote a frame. Only a result that is due, or a start between packages, counts.
    const frame = parseFrame(line.slice(at))
    const isDue = frame?.indent !== undefined && (this.started.has(frame.test) || line.startsWith(frame.test))
    // Without -v nothing says which are due, and a failure must not be lost.
    const mayBeOwn = !this.inPackage || (!this.isVerbose && frame?.action === 'fail')
    return isDue || (mayBeOwn && !line.startsWith(' ')) ? at : -1
  }

  private frame(frame: Frame, line: string): void {
    this.openPackage()
    const { action: Action, test: Test } = frame
    this.current = Test
    if (frame.indent === undefined) this.results = []
    else this.results = [...this.results.filter((outer) => (outer.indent ?? 0) < (frame.indent ?? 0)), frame]
    if (Action === 'run') {
      this.started.add(Test)
      this.isVerbose = true
      this.sink.event({ Action, Test })
    }
    this.output(line)
    if (Action === 'attr') {
      const [Key, ...value] = (frame.rest ?? '').split(' ')
      this.sink.event({ Action, Test, Key, Value: value.join(' ') })
    } else if (Action !== 'run' && Action !== 'name' && Action !== 'artifacts') {
      if (frame.indent !== undefined) this.started.delete(Test)
      this.sink.event({ Action, Test, Elapsed: frame.elapsed })
    }
  }

  private plain(line: string): void {
    if (!this.inPackage) return this.outsidePackage(line)
    if (line === 'PASS' || line === 'FAIL') {
      this.hasConcluded = true
      this.current = ''
      this.results = []
    }
    if (!/^(exit status|coverage:) /.test(line)) this.hasGluedFail = !this.hasConcluded && /[a-z\d.]FAIL$/.test(line)
    const indent = line.search(/[^ ]|$/)
    const owner = this.results.findLast((result) => (result.indent ?? 0) < indent)
    if (owner) this.current = owner.test
    this.output(owner ? line.slice(owner.indent) : line)
  }

  private outsidePackage(line: string): void {
    const continues = this.inGoMessage && /^\s|^\S+:\d+(:\d+)?: /.test(line)
    const isGo = continues || GO_COMMAND_LINE.test(line)
    if (isGo || this.unclaimedSize > MOST_UNCLAIMED) this.flush()
    this.inGoMessage = isGo
    if (isGo) return this.sink.note(line)
    this.unclaimed.push(line)
    this.unclaimedSize += line.length + 1
  }

  private openPackage(): void {
    if (this.inPackage) return
    this.inPackage = true
    this.inGoMessage = false
    const lines = this.takeUnclaimed()
    // The go command ends a failed run with a FAIL of its own.
    for (const line of lines) {
      if (line === 'FAIL') this.sink.note(line)
      else this.output(line)
    }
  }

  private endPackage(trailer: Trailer, line: string): void {
    // A package that never ran printed nothing.
    if (trailer.remark) this.flush()
    else this.openPackage()
    if (this.hasGluedFail && trailer.action === 'fail' && this.started.size === 0) this.plain('FAIL')
    this.hasGluedFail = this.hasConcluded = this.isVerbose = false
    const Package = trailer.remark ? trailer.name : undefined
    this.sink.event({ Action: 'output', Package, Output: `${line}\n` })
    this.sink.event({ Action: trailer.action, Package, Elapsed: trailer.elapsed })
    this.inPackage = false
    this.current = ''
    this.results = []
    this.started.clear()
  }

  private output(line: string): void {
    this.sink.event({ Action: 'output', Test: this.current || undefined, Output: `${line}\n` })
  }

  private takeUnclaimed(): string[] {
    const lines = this.unclaimed
    this.unclaimed = []
    this.unclaimedSize = 0
    return lines
  }
}
