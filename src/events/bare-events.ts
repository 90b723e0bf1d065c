import { BetweenPackages } from './between-packages.js'
import { type EventSink, isResult, type TestEvent } from './event.js'
import { parseTrailer, type Trailer } from './go-lines.js'
import { DoubtfulEnd, OpenTests } from './open-tests.js'

/**
 * `go tool test2json` gives events with no package, and one result for all that it read. If that was the text of several
 * packages, this gives each a result of its own after its `ok` or `FAIL` line.
 */
export class BareEvents {
  private inPackage = false
  /** Whether some package has had its result from its line. */
  private isSplit = false
  /** The last event's, while test2json's own result may still follow. */
  private trailer: Trailer | undefined
  private open = new OpenTests()
  private doubt: DoubtfulEnd<TestEvent> | undefined
  private readonly between: BetweenPackages

  constructor(private readonly sink: EventSink) {
    this.between = new BetweenPackages(sink)
  }

  get isIdle(): boolean {
    return !this.trailer && !this.doubt && this.between.isEmpty
  }

  event(event: TestEvent, isQuoted = false): void {
    const { Action: action, Test: test, Output: output } = event
    if (this.doubt) return this.settle(this.doubt.add(event, action, test))
    if (!test && isResult(action)) return this.lastResult(event)
    this.endPackage()
    if (action === 'start') this.isSplit = false
    const line = test ? undefined : output?.replace(/\r?\n$/, '')
    const trailer = line === undefined || isQuoted ? undefined : parseTrailer(line)
    if (trailer && this.open.isEmpty) return this.lastLine(event, trailer)
    if (trailer?.action === 'fail' && !trailer.remark) return void (this.doubt = new DoubtfulEnd(event, this.open))
    if (line !== undefined && !this.inPackage) return this.between.add(line)
    if (test) this.openPackage()
    this.open.follow(action, test)
    this.sink.event(event)
  }

  /** Hands over all that it holds, as something else comes next. */
  flush(): void {
    while (this.doubt) this.settle('real')
    this.endPackage()
    if (this.isSplit && !this.between.haveCrash) this.between.areNotes()
    else if (!this.between.isEmpty) this.openPackage()
  }

  /** A line of text comes next, and may open another package. */
  endLine(): void {
    if (this.trailer) this.endPackage()
  }

  private settle(finding: 'quoted' | 'real' | undefined): void {
    if (!finding || !this.doubt) return
    const { trailer, held } = this.doubt
    this.doubt = undefined
    if (finding === 'real') this.open = new OpenTests()
    for (const event of [trailer, ...held]) this.event(event, finding === 'quoted')
  }

  private lastLine(event: TestEvent, trailer: Trailer): void {
    // A package that never ran printed nothing.
    if (trailer.remark) this.between.areNotes()
    this.openPackage()
    this.sink.event(event)
    this.trailer = trailer
  }

  private lastResult(event: TestEvent): void {
    const isOwn = this.trailer ? this.trailer.action === event.Action : this.inPackage || !this.isSplit
    if (isOwn) {
      this.openPackage()
      return this.endPackage({ ...event, Elapsed: this.trailer?.elapsed ?? event.Elapsed })
    }
    this.flush()
    // It is that of the whole run, as the go command's closing FAIL is.
    if (event.Action === 'fail') this.sink.note('FAIL')
  }

  private openPackage(): void {
    if (this.inPackage) return
    this.inPackage = true
    this.between.areOutput((line) => this.sink.event({ Action: 'output', Output: `${line}\n` }))
  }

  private endPackage(result?: TestEvent): void {
    const ending = result ?? (this.trailer && { Action: this.trailer.action, Elapsed: this.trailer.elapsed })
    if (!ending) return
    this.sink.event(ending)
    this.isSplit = !result
    this.inPackage = false
    this.trailer = undefined
    this.open = new OpenTests()
  }
}
