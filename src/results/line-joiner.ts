import type { TestEvent } from '../events/event.js'
import { boundary, detached, leftOut } from '../support/text.js'

/** Characters kept from each end of one line of output. */
const END_SIZE = 8 * 1024
const LONGEST_WHOLE_LINE = 2 * END_SIZE

/** Go cuts output into events of 1,024 bytes. This joins one package's pieces into lines again. */
export class LineJoiner {
  private first: TestEvent | undefined
  private head = ''
  private tail = ''
  private dropped = 0

  constructor(private readonly emit: (line: string, firstPiece: TestEvent) => void) {}

  get isEmpty(): boolean {
    return this.first === undefined
  }

  push(event: TestEvent): void {
    const { Output: output = '' } = event
    if (this.first && (this.first.Test !== event.Test || event.OutputType === 'error')) this.flush()
    for (let start = 0; start < output.length;) {
      const end = output.indexOf('\n', start)
      if (end < 0) return this.hold(event, output.slice(start))
      if (this.first || end - start > LONGEST_WHOLE_LINE) {
        this.hold(event, output.slice(start, end))
        this.flush()
      } else this.emit(output.slice(start, end), event)
      start = end + 1
    }
  }

  flush(): void {
    const { first } = this
    if (!first) return
    this.trimTail()
    const line = this.dropped > 0 ? `${this.head} ${leftOut(this.dropped)} ${this.tail}` : this.head + this.tail
    this.first = undefined
    this.head = this.tail = ''
    this.dropped = 0
    this.emit(line, first)
  }

  private hold(event: TestEvent, piece: string): void {
    this.first ??= event
    const room = this.tail ? 0 : boundary(piece, Math.max(0, END_SIZE - this.head.length))
    this.head += piece.slice(0, Math.max(0, room))
    this.tail += piece.slice(Math.max(0, room))
    if (this.tail.length > 8 * END_SIZE) this.trimTail()
  }

  private trimTail(): void {
    const excess = boundary(this.tail, this.tail.length - END_SIZE)
    if (excess <= 0) return
    this.dropped += excess
    this.head = detached(this.head)
    this.tail = detached(this.tail.slice(excess))
  }
}
