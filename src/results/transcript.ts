import { loggedAt } from '../events/go-lines.js'
import { detached, elide, leftOut, truncate } from '../support/text.js'

/** Characters kept from each end of one test's output. */
const END_SIZE = 32 * 1024
/** Up to this much after the start, nothing is left out. */
const LONGEST_WHOLE_TAIL = 3 * END_SIZE
const MOST_RESCUED_PLACES = 64
const RESCUED_SIZE = 4096

/**
 * Output of any length in bounded memory: its start, its end, and from the middle the first message logged at each
 * source line, as the error may be among them. What it keeps does not depend on how many lines come at a time.
 */
export class Transcript {
  private head = ''
  private tail = ''
  private rescued: Map<string, string> | undefined
  /** The place whose message the next dropped line may continue. */
  private rescuing: string | undefined
  private dropped = 0
  private isCut = false
  private whole: string | undefined

  get size(): number {
    return this.toString().length
  }

  add(line: string): void {
    this.addLines(`${line}\n`)
  }

  /** Each ends in a newline. */
  addLines(lines: string): void {
    const room = this.tail ? 0 : END_SIZE - this.head.length
    const split = room >= lines.length ? lines.length : room > 0 ? lines.indexOf('\n', room - 1) + 1 : 0
    this.whole = undefined
    this.head += lines.slice(0, split)
    this.tail += lines.slice(split)
    if (this.tail.length > LONGEST_WHOLE_TAIL) this.dropMiddle()
  }

  shrink(most: number): void {
    if (this.size <= most) return
    this.head = detached(elide(this.toString(), most))
    this.whole = this.rescued = this.rescuing = undefined
    this.tail = ''
    this.dropped = 0
    this.isCut = false
  }

  toString(): string {
    if (!this.tail) return this.head
    if (this.whole !== undefined) return this.whole
    if (this.isCut) this.dropMiddle()
    const gap = this.dropped > 0 ? [leftOut(this.dropped)] : []
    const middle = this.rescued ? [...gap, ...this.rescued.values(), '…'] : gap
    const whole = [this.head, ...middle.map((line) => `${line}\n`), this.tail].join('')
    // As parts of the whole, they take no memory of their own.
    this.head = whole.slice(0, this.head.length)
    this.tail = whole.slice(-this.tail.length)
    return (this.whole = whole)
  }

  private dropMiddle(): void {
    const { tail } = this
    const kept = tail.length > END_SIZE ? tail.lastIndexOf('\n', tail.length - END_SIZE) + 1 : 0
    for (let start = 0; start < kept;) {
      const end = tail.indexOf('\n', start)
      if (tail[start] !== ' ') this.rescuing = undefined
      if (tail[start] !== ' ' || !this.rescue(tail.slice(start, end))) this.dropped += end + 1 - start
      start = end + 1
    }
    this.tail = tail.slice(kept)
    this.isCut = true
  }

  private rescue(line: string): boolean {
    const place = loggedAt(line)
    if (place) {
      this.rescued ??= new Map()
      this.rescuing = this.rescued.has(place) || this.rescued.size >= MOST_RESCUED_PLACES ? undefined : detached(place)
    } else if (this.rescuing && !line.startsWith('        ')) this.rescuing = undefined
    if (!this.rescuing) return false
    const soFar = this.rescued?.get(this.rescuing)
    const kept = truncate(line, RESCUED_SIZE)
    if (soFar && soFar.length > RESCUED_SIZE) return false
    this.rescued?.set(this.rescuing, detached(soFar ? `${soFar}\n${kept}` : kept))
    return true
  }
}
