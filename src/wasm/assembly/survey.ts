// What the masking of secrets must know of each block, and would take a search of its own for.
import { digitsEnd, has, placesOf } from './bytes'
import { COLOUR, LONG_LINE, SHORTEST_LONG_LINE } from './layout'
import { INPUT } from './scan'

/** The flags that hold for the input, which ends in a zero. */
export function survey(length: usize): i32 {
  const end = INPUT + length
  return (hasColour(end) ? COLOUR : 0) | (hasLongLine(end) ? LONG_LINE : 0)
}

/** `[1;31m` or `[K` */
function hasColour(end: usize): bool {
  for (let at = INPUT; at < end; at += 32) {
    const brackets = placesOf(at, 0x5b) | (placesOf(at + 16, 0x5b) << 16)
    for (let left = brackets; left !== 0; left &= left - 1) {
      let last = digitsEnd(at + ctz(left) + 1)
      while (has(last, ';')) last = digitsEnd(last + 1)
      if (last < end && (has(last, 'm') || has(last, 'K'))) return true
    }
  }
  return false
}

/** Each step jumps to the last newline within reach. */
function hasLongLine(end: usize): bool {
  for (let start = INPUT; start + SHORTEST_LONG_LINE <= end;) {
    let at = start + SHORTEST_LONG_LINE - 17
    while (at >= start + 16 && placesOf(at, 0x0a) === 0) at -= 16
    const newlines = placesOf(at, 0x0a)
    if (newlines === 0) return true
    start = at + 32 - clz(newlines)
  }
  return false
}
