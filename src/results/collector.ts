import { type EventSink, isResult, type TestEvent } from '../events/event.js'
import { GoMessages } from './go-messages.js'
import { InnerTests } from './inner-tests.js'
import { PackageRun, type Watchers } from './package-run.js'

/** Sorts one go command's events by package, and hands each package on as it ends. */
export class Collector implements EventSink {
  readonly messages = new GoMessages()
  readonly open = new Map<string, PackageRun>()
  damagedLines = 0
  /** Those that no result has answered yet. */
  private unnamedStarts = 0
  private latest: PackageRun | undefined
  private readonly inner = new Map<PackageRun, InnerTests>()

  constructor(
    private readonly watchers: Watchers,
    private readonly onEnd: (run: PackageRun) => void,
  ) {}

  event(event: TestEvent): void {
    const { Action: action } = event
    if (action === 'build-output' || action === 'build-fail') {
      return this.messages.buildEvent(
        event.ImportPath ?? '',
        action === 'build-output' ? (event.Output ?? '') : undefined,
      )
    }
    if (!isKnown(action)) return
    this.messages.endBlock()
    // With no name, a start in the midst of one package's events is that of the next.
    if (action === 'start' && !event.Package && this.unnamedStarts++ > 0 && this.latest) return
    const run = this.runOf(event.Package)
    if (InnerTests.startWith(event, run.table) && !this.inner.has(run)) this.inner.set(run, new InnerTests(run.table))
    const inner = this.inner.size > 0 ? this.inner.get(run) : undefined
    if (inner) this.release(run, inner.add(event))
    else this.deliver(run, event)
  }

  note(line: string): void {
    this.messages.note(line)
  }

  damaged(): void {
    this.damagedLines++
  }

  needsEachLine(name: string, isTyped: boolean): boolean {
    const run = this.latest
    return run?.name !== name || (this.inner.size > 0 && this.inner.has(run)) || run.needsEachLine(isTyped)
  }

  end(): void {
    for (const [run, inner] of this.inner) this.release(run, inner.asTheyCame())
    if (this.unnamedStarts > 0) this.runOf(undefined)
    for (const run of [...this.open.values()]) this.close(run, undefined)
  }

  private release(run: PackageRun, events: TestEvent[] | undefined): void {
    if (!events) return
    this.inner.delete(run)
    this.latest = run
    for (const event of events) this.deliver(this.runOf(event.Package), event)
  }

  private deliver(run: PackageRun, event: TestEvent): void {
    if (run.isRestartedBy(event)) {
      this.close(run, undefined)
      run = this.runOf(event.Package)
    }
    // If the process exits with 0 inside a test, test2json files the package's result under that test.
    const isOfPackage = !event.Test || run.trailer !== undefined
    if (isOfPackage && isResult(event.Action)) this.close(run, event)
    else run.event(event)
  }

  /** An event without a package, as text and a bare test2json give them, continues the latest. */
  private runOf(name: string | undefined): PackageRun {
    if (this.latest && (!name || this.latest.name === name)) return this.latest
    let run = this.open.get(name ?? '')
    if (!run) {
      run = new PackageRun(name ?? '', this.watchers)
      this.open.set(run.name, run)
    }
    return (this.latest = run)
  }

  private close(run: PackageRun, ending: TestEvent | undefined): void {
    this.open.delete(run.name)
    this.latest = undefined
    if (!run.name && ending && this.unnamedStarts > 0) this.unnamedStarts--
    run.end(ending)
    run.name ||= run.trailer?.name ?? UNNAMED
    this.onEnd(run)
  }
}

export const UNNAMED = '(unnamed package)'

const RARER_ACTIONS = new Set(['start', 'pause', 'cont', 'attr', 'artifacts'])

const isKnown = (action: string): boolean =>
  action === 'run' || action === 'output' || isResult(action) || RARER_ACTIONS.has(action)
