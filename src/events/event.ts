/** One event of `go test -json`, with Go's own field names: see `go doc test2json`. */
export interface TestEvent {
  Action: string
  Time?: string
  Package?: string
  Test?: string
  Elapsed?: number
  Output?: string
  /** From Go 1.27: `frame`, `error` or `error-continue`. */
  OutputType?: string
  ImportPath?: string
  FailedBuild?: string
  Key?: string
  Value?: string
  Path?: string
  /** Ours: the output is known to be whole, printable lines that say nothing about the run. */
  isOrdinary?: boolean
  /** Ours: the `hashOfName` of `Test`, where it is known. */
  testHash?: number
  /** Ours: the output is that of tests which `Test` ran or quoted, and says nothing about `Test` itself. */
  isInner?: boolean
  /** Ours: the test whose result this one's is indented under, in text. */
  parent?: string
}

export const isResult = (action: string): boolean => action === 'pass' || action === 'fail' || action === 'skip'

export interface EventSink {
  event(event: TestEvent): void
  /** A line that belongs to no package: the go command's own words, or make's. */
  note(line: string): void
  /** A line that began as an event and could not be read. */
  damaged(): void
  /**
   * Whether a package's next line of output must come as Go sent it. If not, a test's own framing may be left out, and
   * its lines may come as one event. `isTyped` says that the line has an `OutputType`.
   */
  needsEachLine(name: string, isTyped: boolean): boolean
}

const TEXT_FIELDS = [
  'Time',
  'Package',
  'Test',
  'Output',
  'OutputType',
  'ImportPath',
  'FailedBuild',
  'Key',
  'Value',
  'Path',
] as const

export function parseEvent(json: string): TestEvent | undefined {
  let event: TestEvent | null
  try {
    event = JSON.parse(json) as TestEvent | null
  } catch {
    return undefined
  }
  if (typeof event?.Action !== 'string') return undefined
  if (event.Elapsed !== undefined && !Number.isFinite(event.Elapsed)) event.Elapsed = undefined
  if (event.isOrdinary) event.isOrdinary = false
  if (event.testHash !== undefined) event.testHash = undefined
  // The clock was set back.
  if (event.Elapsed && event.Elapsed < 0) event.Elapsed = 0
  for (const field of TEXT_FIELDS) {
    if (event[field] !== undefined && typeof event[field] !== 'string') event[field] = undefined
  }
  return event
}
