import { loggedAt } from '../events/go-lines.js'
import { detached, elide, leftOut, truncate } from '../support/text.js'

/** Characters kept from each end of one test's output. */
const END_SIZE = 32 * 1024
const MOST_RESCUED_PLACES = 64
const RESCUED_SIZE = 4096

/**
 * Output of any length in bounded memory: its start, its end, and from the middle the first message logged at each
 * source line, as the error may be among them.
 */
export class Transcript {
  private head = ''
  private tail: string[] | undefined
  private tailSize = 0
  private rescued: Map<string, string> | undefined
  /** The place whose message the next dropped line may continue. */
  private rescuing: string | undefined
  private dropped = 0

  get size(): number {
    return this.head.length + this.tailSize
  }

  add(line: string): void {
    if (!this.tail && this.head.length < END_SIZE) {
      this.head += `${line}\n`
      return
    }
    this.tail ??= []
    this.tail.push(line)
    this.tailSize += line.length + 1
    if (this.tailSize > 3 * END_SIZE) this.dropMiddle(this.tail)
  }

  shrink(most: number): void {
    if (this.size <= most) return
    this.head = detached(elide(this.toString(), most))
    this.tail = this.rescued = this.rescuing = undefined
    this.tailSize = this.dropped = 0
  }

  toString(): string {
    if (!this.tail) return this.head
    const gap = this.dropped > 0 ? [leftOut(this.dropped)] : []
    const middle = this.rescued ? [...gap, ...this.rescued.values(), '…'] : gap
    return `${this.head}${[...middle, ...this.tail].join('\n')}\n`
  }

  private dropMiddle(tail: string[]): void {
    let count = 0
    for (const line of tail) {
      if (this.tailSize - line.length < END_SIZE) break
      this.tailSize -= line.length + 1
      if (!this.rescue(line)) this.dropped += line.length + 1
      count++
    }
    this.tail = tail.slice(count)
  }

  private rescue(line: string): boolean {
    const place = loggedAt(line)
    if (place) {
      this.rescued ??= new Map()
      this.rescuing = this.rescued.has(place) || this.rescued.size >= MOST_RESCUED_PLACES ? undefined : place
    } else if (!line.startsWith('        ')) this.rescuing = undefined
    if (!this.rescuing) return false
    const soFar = this.rescued?.get(this.rescuing)
    const kept = truncate(line, RESCUED_SIZE)
    if (soFar && soFar.length > RESCUED_SIZE) return false
    this.rescued?.set(this.rescuing, detached(soFar ? `${soFar}\n${kept}` : kept))
    return true
  }
}
