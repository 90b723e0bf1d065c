import { count } from '../../support/text.js'

/** What a section's own tags and heading may cost beside its items. */
const FRAME_BYTES = 1024
/** An item may get list tags around it. */
const ITEM_BYTES = '<li></li>\n'.length

/** The bytes that the summary has left, and a record of what did not fit. */
export class Room {
  private readonly omissions = new Map<string, number>()

  constructor(public bytes: number) {}

  /** Spends the bytes for a text, or for its growth from an earlier form, if that leaves `keep`. */
  take(text: string, earlier = '', keep = 0): boolean {
    const cost = Buffer.byteLength(text) - Buffer.byteLength(earlier)
    if (cost > this.bytes - keep) return false
    this.bytes -= cost
    return true
  }

  /** Draws a section from as many items as fit, in at most `share` of the room. */
  section<T>(
    what: string,
    items: T[],
    draw: (item: T) => string,
    frame: (drawn: string[]) => string,
    share = 0.5,
  ): string {
    const keep = Math.max(FRAME_BYTES, this.bytes * (1 - share))
    const drawn: string[] = []
    let spent = 0
    for (const item of items) {
      const text = draw(item)
      const cost = Buffer.byteLength(text) + ITEM_BYTES
      if (spent + cost > this.bytes - keep) break
      spent += cost
      drawn.push(text)
    }
    const whole = drawn.length > 0 ? frame(drawn) : ''
    const fits = this.take(whole)
    this.omit(what, items.length - (fits ? drawn.length : 0))
    return fits ? whole : ''
  }

  omit(what: string, amount: number): void {
    if (amount > 0) this.omissions.set(what, (this.omissions.get(what) ?? 0) + amount)
  }

  get leftOut(): string[] {
    return [...this.omissions].map(([what, amount]) => `${what} (${count(amount)})`)
  }
}
