export function getOrAdd<K, V>(map: Map<K, V>, key: K, create: () => V): V {
  if (!map.has(key)) map.set(key, create())
  return map.get(key) as V
}

export function groupBy<K, V>(items: Iterable<V>, keyOf: (item: V) => K): Map<K, V[]> {
  const groups = new Map<K, V[]>()
  for (const item of items) getOrAdd(groups, keyOf(item), () => []).push(item)
  return groups
}

export function uniqueBy<V>(items: Iterable<V>, keyOf: (item: V) => unknown): V[] {
  const firsts = new Map<unknown, V>()
  for (const item of items) getOrAdd(firsts, keyOf(item), () => item)
  return [...firsts.values()]
}

export function sum<V>(items: Iterable<V>, valueOf: (item: V) => number): number {
  let total = 0
  for (const item of items) total += valueOf(item)
  return total
}

/** The first of each group, then the second of each, and so on. */
export function roundRobin<V>(groups: Iterable<V[]>): V[] {
  const rounds: V[][] = []
  for (const group of groups) group.forEach((item, round) => (rounds[round] ??= []).push(item))
  return rounds.flat()
}
