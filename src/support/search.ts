/** In ascending numbers, the index of the last that is at most `value`, or else 0. */
export function lastAtMost(ascending: readonly number[], value: number): number {
  let [low, high] = [0, ascending.length]
  while (high - low > 1) {
    const middle = (low + high) >> 1
    if ((ascending[middle] as number) <= value) low = middle
    else high = middle
  }
  return low
}
