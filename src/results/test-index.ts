import { hashOfName } from '../events/name-hash.js'
import type { TestRun } from './test-run.js'

/** One package's tests by name. It takes the reader's hashes, as a `Map` would spend a tenth of a large log's time. */
export class TestIndex {
  /** In the order of their first event. */
  readonly all: TestRun[] = []
  /** Pairs of a hash and a place in `all`, counted from 1. One that finds its slot taken has the next free one. */
  private slots = new Int32Array(16)

  get size(): number {
    return this.all.length
  }

  has(name: string): boolean {
    return this.get(name) !== undefined
  }

  get(name: string, hash = hashOfName(name)): TestRun | undefined {
    const { slots } = this
    for (let at = firstSlot(slots, hash); slots[at + 1] !== 0; at = nextSlot(slots, at)) {
      const test = slots[at] === hash ? this.all[(slots[at + 1] as number) - 1] : undefined
      if (test?.name === name) return test
    }
    return undefined
  }

  /** Its name must be a new one. */
  add(test: TestRun, hash = hashOfName(test.name)): void {
    const old = this.slots
    if (4 * this.all.push(test) > old.length) {
      this.slots = new Int32Array(old.length < 1024 ? 8 * old.length : 4 * old.length)
      for (let at = 0; at < old.length; at += 2) if (old[at + 1]) this.put(old[at] as number, old[at + 1] as number)
    }
    this.put(hash, this.all.length)
  }

  private put(hash: number, place: number): void {
    const { slots } = this
    let at = firstSlot(slots, hash)
    while (slots[at + 1] !== 0) at = nextSlot(slots, at)
    slots[at] = hash
    slots[at + 1] = place
  }
}

const firstSlot = (slots: Int32Array, hash: number): number => (hash << 1) & (slots.length - 1)

const nextSlot = (slots: Int32Array, at: number): number => (at + 2) & (slots.length - 1)
