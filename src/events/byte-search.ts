import { getOrAdd } from '../support/collections.js'
import { HASH_FACTOR } from '../wasm/assembly/layout.js'

const WORD = 4

const slotOf = (word: number): number => Math.imul(word, HASH_FACTOR) >>> 18

/**
 * Looks for many texts at once, each of four bytes or more. It reads only as many words as the shortest text cannot
 * slip between, and compares where a word is one of theirs.
 */
export class ByteSearch {
  private readonly stride: number
  private readonly places = new Map<number, { text: Buffer; offset: number }[]>()
  /** Spares nearly every look in the map. */
  private readonly slots = new Uint8Array(2 ** 14)

  constructor(texts: Buffer[]) {
    this.stride = texts.reduce((shortest, { length }) => Math.min(shortest, length), 2 ** 7) - WORD + 1
    for (const text of texts) {
      for (let offset = 0; offset < this.stride; offset++) {
        const word = text.readInt32LE(offset)
        getOrAdd(this.places, word, () => []).push({ text, offset })
        this.slots[slotOf(word)] = 1
      }
    }
  }

  findsIn(bytes: Buffer): boolean {
    const { stride, slots } = this
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
    for (let at = 0, last = bytes.length - WORD; at <= last; at += stride) {
      const word = view.getInt32(at, true)
      if (slots[slotOf(word)] === 1 && this.isAround(bytes, at, word)) return true
    }
    return false
  }

  private isAround(bytes: Buffer, at: number, word: number): boolean {
    for (const { text, offset } of this.places.get(word) ?? []) {
      let same = 0
      while (same < text.length && text[same] === bytes[at - offset + same]) same++
      if (same === text.length) return true
    }
    return false
  }
}
