import { SHORTEST_LONG_LINE } from '../wasm/assembly/layout.js'
import { parseEvent, type TestEvent } from './event.js'
import { NEWLINE } from './lines.js'
import type { Secrets } from './secrets.js'
import { survey } from './survey.js'

const MOST_HELD = 64
const MASKED_FIELDS = ['Package', 'Test', 'Output', 'ImportPath', 'FailedBuild', 'Key', 'Value', 'Path'] as const

interface EventLine {
  bytes: Buffer
  /** A CI system's timestamp, say. */
  prefix: Buffer
  event: TestEvent
}

/**
 * Masks secrets in blocks of whole lines, before anything stores or reads them.
 * Lines keep their number, and those without a secret keep their bytes.
 */
export class Redactor {
  /** By package, the pieces of an output line that stop at what may be the start of a secret. */
  private readonly held = new Map<string | undefined, EventLine[]>()
  private ready: Buffer[] = []

  constructor(
    private readonly secrets: Secrets,
    private readonly emit: (block: Buffer) => void,
  ) {}

  push(block: Buffer): void {
    if (this.secrets.isEmpty) return this.emit(block)
    const { mayHaveColour, mayHaveLongLine } = survey(block)
    const hasSecret = this.secrets.occursIn(block, mayHaveColour)
    if (!hasSecret && this.held.size === 0 && !(mayHaveLongLine && this.mayEndInSecret(block))) return this.emit(block)
    for (let start = 0; start < block.length;) {
      const end = block.indexOf(NEWLINE, start) + 1
      const line = block.subarray(start, end)
      const isSuspect = this.held.size > 0 || line.length >= SHORTEST_LONG_LINE
      if (isSuspect || (hasSecret && this.secrets.occursIn(line, mayHaveColour))) this.line(line)
      else this.ready.push(line)
      start = end
    }
    this.flush()
  }

  end(): void {
    for (const name of [...this.held.keys()]) this.release(name)
    this.flush()
  }

  /** Whether some line's output stops at what may be the start of a secret. Go cuts only a long one. */
  private mayEndInSecret(block: Buffer): boolean {
    // Each step jumps to the last newline within reach.
    for (let start = 0; start + SHORTEST_LONG_LINE <= block.length;) {
      const next = block.lastIndexOf(NEWLINE, start + SHORTEST_LONG_LINE - 2) + 1
      const end = next > start ? next : block.indexOf(NEWLINE, start) + 1
      const output = next > start ? undefined : eventIn(block.subarray(start, end))?.event.Output
      if (output && this.secrets.mayContinue(output)) return true
      start = end
    }
    return false
  }

  private line(bytes: Buffer): void {
    // Copied, as the block's bytes are reused while a line is held.
    const piece = eventIn(Buffer.from(bytes))
    if (!piece) return void this.ready.push(this.secrets.maskBytes(bytes))
    const { event } = piece
    const name = event.Package
    if (event.Output === undefined || this.held.get(name)?.[0]?.event.Test !== event.Test) this.release(name)
    const pieces = [...(this.held.get(name) ?? []), piece]
    this.held.set(name, pieces)
    const isCut = event.Output !== undefined && !event.Output.endsWith('\n')
    if (!isCut || pieces.length > MOST_HELD || !this.secrets.mayContinue(joinedOutput(pieces))) this.release(name)
  }

  private release(name: string | undefined): void {
    const pieces = this.held.get(name) ?? []
    this.held.delete(name)
    const whole = joinedOutput(pieces)
    const isJoined = pieces.length > 1 && this.secrets.mask(whole) !== whole
    pieces.forEach(({ bytes, prefix, event }, index) => {
      // The last piece takes the whole text, and the others stay as empty events.
      const masked = isJoined ? { ...event, Output: index === pieces.length - 1 ? whole : '' } : { ...event }
      for (const field of MASKED_FIELDS) masked[field] &&= this.secrets.mask(masked[field])
      const isSame = MASKED_FIELDS.every((field) => masked[field] === event[field]) && !this.secrets.occursIn(prefix)
      if (isSame) return void this.ready.push(bytes)
      // A retry needs the real names.
      for (const real of [event.Package, event.Test?.split('/', 1)[0]]) if (real) this.secrets.maskName(real)
      this.ready.push(this.secrets.maskBytes(prefix), Buffer.from(`${JSON.stringify(masked)}\n`))
    })
  }

  private flush(): void {
    const block = Buffer.concat(this.ready)
    this.ready = []
    if (block.length > 0) this.emit(block)
  }
}

function eventIn(bytes: Buffer): EventLine | undefined {
  const start = bytes.indexOf('{"')
  const event = start < 0 ? undefined : parseEvent(bytes.toString('utf8', start))
  return event && { bytes, prefix: bytes.subarray(0, start), event }
}

const joinedOutput = (pieces: EventLine[]): string => pieces.map(({ event }) => event.Output ?? '').join('')
