import { BetweenPackages } from './between-packages.js'
import type { EventSink } from './event.js'
import { type Frame, gluedFrameAt, parseFrame, parseTrailer, type Trailer } from './go-lines.js'
import { DoubtfulEnd, OpenTests } from './open-tests.js'

/** After a test binary's PASS, these show that it still failed. */
const FAILED_AFTER_ALL =
  /^(exit status |signal: |panic: |fatal error: |WARNING: DATA RACE|goleak: |g?make(\[\d+\])?: \*\*\*)/
const CUT_TRAILER = /^(ok?|F|FA|FAI|(ok|FAIL)[ \t].*)$/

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
  private open = new OpenTests()
  private doubt: DoubtfulEnd<string> | undefined
  private readonly between: BetweenPackages
  /** Without `-v`, the last test's output may lack its newline, and swallow the closing FAIL. */
  private hasGluedFail = false
  private hasConcluded = false
  private isVerbose = false
  /** How the log ends, if it is a test binary's: only the go command adds a line after PASS or FAIL. */
  private binaryResult: 'pass' | 'fail' | undefined
  private hasFailedBinary = false
  private isOfGoCommand = false

  constructor(private readonly sink: EventSink) {
    this.between = new BetweenPackages(sink)
  }

  /** Whether an event may follow with no `flush` before it. */
  get isIdle(): boolean {
    return !this.inPackage && this.between.isEmpty
  }

  line(raw: string, isQuoted = false): void {
    // A log copied from a terminal is padded with spaces. A test's own stay as they are.
    const trimmed = raw.trimEnd()
    const line = trimmed !== raw && (trimmed === 'PASS' || trimmed === 'FAIL' || parseFrame(trimmed)) ? trimmed : raw
    const frame = parseFrame(line)
    if (this.doubt) return this.settle(this.doubt.add(line, frame?.action, frame?.test))
    if (frame) return this.frame(frame, line)
    // A test may print another go command's lines. Only a FAIL can end a package while a test still runs.
    const trailer = isQuoted ? undefined : parseTrailer(line)
    if (trailer && (trailer.remark ? !this.inPackage : this.open.isEmpty)) return this.endPackage(trailer, line)
    if (trailer?.action === 'fail' && !trailer.remark) return void (this.doubt = new DoubtfulEnd(line, this.open))
    const glued = this.gluedAt(line)
    if (glued > 0) {
      this.plain(line.slice(0, glued))
      return this.line(line.slice(glued), isQuoted)
    }
    this.plain(line)
  }

  /** Takes a doubtful `FAIL pkg` line at its word, as the text has come to an end. */
  endDoubt(): void {
    while (this.doubt) this.settle('real')
  }

  /** Hands over the lines that turned out to be no package's, as an event comes next. */
  flush(): void {
    this.between.areNotes()
  }

  end(hasEvents: boolean): void {
    this.endDoubt()
    const mayBeBinary = !this.isOfGoCommand && !hasEvents
    if (this.between.haveCrash || (mayBeBinary && this.between.has('PASS'))) this.openPackage()
    this.flush()
    if (mayBeBinary && this.binaryResult) this.sink.event({ Action: this.hasFailedBinary ? 'fail' : this.binaryResult })
  }

  private settle(finding: 'quoted' | 'real' | undefined): void {
    if (!finding || !this.doubt) return
    const { trailer, held } = this.doubt
    this.doubt = undefined
    const ending = finding === 'real' ? parseTrailer(trailer) : undefined
    if (ending) this.endPackage(ending, trailer)
    for (const line of ending ? held : [trailer, ...held]) this.line(line, !ending)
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
    this.open.follow(Action, Test)
    // A word before this was a test's, or that of an earlier round.
    this.hasFailedBinary ||= Action === 'run' && this.binaryResult === 'fail'
    this.binaryResult = undefined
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
      this.sink.event({ Action, Test, Elapsed: frame.elapsed, parent: this.results.at(-2)?.test })
    }
  }

  private plain(line: string): void {
    if (!this.inPackage) return this.between.add(line)
    if (line === 'PASS' || line === 'FAIL') {
      this.hasConcluded = true
      this.current = ''
      this.results = []
    }
    this.watchBinary(line)
    if (!/^(exit status|coverage:) /.test(line)) this.hasGluedFail = !this.hasConcluded && /[a-z\d.]FAIL$/.test(line)
    const indent = line.search(/[^ ]|$/)
    const owner = this.results.findLast((result) => (result.indent ?? 0) < indent)
    if (owner) this.current = owner.test
    this.output(owner ? line.slice(owner.indent) : line)
  }

  private watchBinary(line: string): void {
    if (line === 'PASS' || line === 'FAIL') {
      this.hasFailedBinary ||= this.binaryResult === 'fail'
      if (this.open.isEmpty) this.binaryResult = line === 'PASS' ? 'pass' : 'fail'
    } else if (this.binaryResult && CUT_TRAILER.test(line)) this.isOfGoCommand = true
    else if (this.binaryResult && FAILED_AFTER_ALL.test(line)) this.binaryResult = 'fail'
  }

  private openPackage(): void {
    if (this.inPackage) return
    this.inPackage = true
    this.between.areOutput((line) => {
      this.watchBinary(line)
      this.output(line)
    })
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
    this.open = new OpenTests()
    this.isOfGoCommand = true
  }

  private output(line: string): void {
    this.sink.event({ Action: 'output', Test: this.current || undefined, Output: `${line}\n` })
  }
}
