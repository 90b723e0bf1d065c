// Finds the fewest items that have an effect: hunks whose undoing mends a test, or tests that break one.
// It knows nothing of Go, and asks only through `attempt`.
import { groupBy } from '../support/collections.js'

/** Past single items and all but one, so many other subsets are tried. Five items have 20. */
const MOST_SUBSETS = 24

export interface Attempt<T> {
  works: boolean
  /** It did not compile, and might with these as well. */
  needs?: T[]
}

export interface SearchRules<T> {
  /** Gets the items in the order of the whole list. */
  attempt(items: T[]): Promise<Attempt<T>>
  /** Where to split, as a count above `low` and below `high`. The middle, if absent. */
  cut?(items: T[], low: number, high: number): number
}

export class Search<T> {
  /** The fewest so far that were seen to work. They stay when `attempt` throws, as it does when time is up. */
  best: T[] | undefined
  private readonly positions: Map<T, number>
  private readonly attempts = new Map<string, Attempt<T>>()

  /** The items that come first are preferred. None at all is taken not to work. */
  constructor(
    readonly items: T[],
    private readonly rules: SearchRules<T>,
  ) {
    this.positions = new Map(items.map((item, position) => [item, position]))
  }

  /** Takes note that all items together work. */
  assumeAll(): void {
    this.best = this.items
    this.attempts.set(this.keyOf(this.items), { works: true })
  }

  /** Tries some items, with what they need to compile. If they work, they become the best, even in place of fewer. */
  async guess(items: T[], within: T[] = this.items): Promise<boolean> {
    const allowed = new Set(within)
    for (let chosen = this.inOrder(items); chosen.length > 0;) {
      const key = this.keyOf(chosen)
      const attempt = this.attempts.get(key) ?? (await this.rules.attempt(chosen))
      this.attempts.set(key, attempt)
      if (attempt.works) this.best = chosen
      const grown = this.inOrder([...chosen, ...(attempt.needs ?? []).filter((item) => allowed.has(item))])
      if (attempt.works || grown.length === chosen.length) return attempt.works
      chosen = grown
    }
    return false
  }

  /** Shrinks the best, until no single item of it works and none can be left out. */
  async minimise(): Promise<void> {
    await this.bisect()
    while (await this.shrink());
  }

  /** Defined only if these were tried, and did not compile. */
  needsOf(items: T[]): T[] | undefined {
    return this.attempts.get(this.keyOf(items))?.needs
  }

  /** The last item of the shortest start of the list that works is needed. The others that are come before it. */
  private async bisect(): Promise<void> {
    const needed = new Set<T>()
    while (this.best && !(await this.guess([...needed], this.best))) {
      const rest = this.best.filter((item) => !needed.has(item))
      let [low, high] = [0, rest.length]
      while (high - low > 1) {
        const cut = this.rules.cut?.(rest, low, high) ?? (low + high) >> 1
        if (await this.guess([...needed, ...rest.slice(0, cut)], this.best)) high = cut
        else low = cut
      }
      needed.add(rest[high - 1] as T)
    }
  }

  /** Bisecting keeps too much where a subset did not compile, or where undoing more broke the test anew. */
  private async shrink(): Promise<boolean> {
    const { best = [] } = this
    for (const subset of this.smallerSets(best)) {
      if ((await this.guess(subset, best)) && (this.best?.length ?? 0) < best.length) return true
    }
    return false
  }

  private *smallerSets(items: T[]): Iterable<T[]> {
    if (items.length < 2) return
    for (const item of items) yield [item]
    for (const item of items.toReversed()) yield items.filter((other) => other !== item)
    // Hunks that need each other to compile can only be left out together.
    const needs = items.flatMap((item) => this.needsOf([item])?.map((needed) => ({ item, needed })) ?? [])
    const needing = groupBy(needs, ({ needed }) => needed)
    for (const item of items.toReversed()) {
      const dropped = new Set([item])
      for (const each of dropped) for (const need of needing.get(each) ?? []) dropped.add(need.item)
      yield items.filter((other) => !dropped.has(other))
    }
    let left = MOST_SUBSETS
    for (let size = 2; size < items.length - 1; size++) {
      for (const subset of subsets(items, size)) {
        if (left-- === 0) return
        yield subset
      }
    }
  }

  private inOrder(items: T[]): T[] {
    return [...new Set(items)].sort((a, b) => (this.positions.get(a) ?? 0) - (this.positions.get(b) ?? 0))
  }

  private keyOf(items: T[]): string {
    return items.map((item) => this.positions.get(item)).join()
  }
}

function* subsets<T>(items: T[], size: number): Generator<T[], void, void> {
  if (size === 0) return yield []
  for (let last = size - 1; last < items.length; last++) {
    for (const start of subsets(items.slice(0, last), size - 1)) yield [...start, items[last] as T]
  }
}
