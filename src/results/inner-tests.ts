import type { TestEvent } from '../events/event.js'
import { isResult } from '../events/event.js'
import { parseFrame } from '../events/go-lines.js'
import type { TestTable } from './test-table.js'
import { isBenchmark, isTopLevel, topLevelOf } from './tests.js'

const MOST_HELD = 50_000

/** An inner test's event, or a line of the outer test's that Go filed under an inner test or under none. */
type Kind = 'inner' | 'misfiled' | 'real'

/**
 * A test may run others with `testing.RunTests`, or print the output of another `go test`, and those may fail on
 * purpose. They show as top-level tests that come while the outer one is at work. So do the tests of a log joined to
 * one that was cut short: only the outer test's result tells. Until then, this holds the package's events.
 */
export class InnerTests {
  private readonly held: [TestEvent, Kind][] = []
  /** How many inner tests of each name await their result. */
  private readonly open = new Map<string, number>()
  /** Those whose result has been printed. Before Go 1.20 its event comes only with the next line of framing. */
  private readonly closing = new Set<string>()
  private readonly endedOuter: string[] = []

  constructor(private readonly table: TestTable) {}

  static startWith({ Action: action, Test: name, testHash }: TestEvent, table: TestTable): boolean {
    if (table.running === 0 || !name || (action !== 'run' && !isResult(action))) return false
    return (action === 'run' || !table.get(name, testHash)?.isOpen) && isTopLevel(name) && !isBenchmark(name)
  }

  /** Takes the next event. Once it is known what they were, returns all events, with inner tests as output. */
  add(event: TestEvent): TestEvent[] | undefined {
    const { Action: action, Test: name } = event
    const kind = name ? this.kindOf(event, name) : action === 'output' ? 'misfiled' : 'real'
    this.held.push([event, kind])
    if ((!name && action !== 'output') || this.held.length > MOST_HELD) return this.asTheyCame()
    const test = name && kind === 'real' && isResult(action) ? this.table.get(name) : undefined
    if (test?.isTopLevel && test.isAtWork) this.endedOuter.push(test.name)
    const [outer] = this.endedOuter
    const isOver = this.open.size === 0 || this.endedOuter.length >= this.table.running
    return outer && isOver ? this.asOutputOf(outer) : undefined
  }

  asTheyCame(): TestEvent[] {
    return this.held.map(([event]) => event)
  }

  private asOutputOf(outer: string): TestEvent[] {
    // Among parallel tests, it is not known whose lines they are.
    const isSure = this.table.running === 1
    return this.held.flatMap(([event, kind]) => {
      if (kind === 'real') return [event]
      return event.Action === 'output'
        ? [{ ...event, Test: outer, testHash: undefined, isInner: kind === 'inner' || !isSure }]
        : []
    })
  }

  private kindOf({ Action: action, Output: output }: TestEvent, name: string): Kind {
    const open = this.open.get(name) ?? 0
    const topLevel = topLevelOf(name)
    if (action === 'run' && (name === topLevel || this.open.has(topLevel))) {
      this.open.set(name, open + 1)
      this.closing.delete(name)
      return 'inner'
    }
    if (open === 0) return this.table.get(topLevel)?.isOpen ? 'real' : 'misfiled'
    if (isResult(action) && open > 1) this.open.set(name, open - 1)
    else if (isResult(action)) this.open.delete(name)
    if (output === undefined) return 'inner'
    if (this.closing.has(name)) return 'misfiled'
    const frame = parseFrame(output.trimEnd())
    if (frame?.test === name && isResult(frame.action)) this.closing.add(name)
    return 'inner'
  }
}
