// Two lines that stand for each other in a diff, drawn so that the eye finds where they differ.
import { boundary, truncate } from '../../support/text.js'

/** A longer line is cut down to the part around its difference. */
export const WIDEST_LINE = 110
const KEPT_BEFORE = 40
const KEPT_AFTER = 30
const LONGEST_POINTER = 40
/** In a shorter line a difference needs no pointer. */
const SHORT_LINE = 40
const INVISIBLE = /[\p{Cf}\p{Zs}\t\r]/gu
const SYMBOLS: Record<string, string> = { ' ': '·', '\t': '→', '\r': '\\r' }
const WIDE = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}]/u

/** How many characters two texts share at their start, and how many of the others at their end. */
export function sharedEnds(a: string, b: string): [number, number] {
  const most = Math.min(a.length, b.length)
  let [head, tail] = [0, 0]
  while (head < most && a[head] === b[head]) head++
  while (head + tail < most && a[a.length - 1 - tail] === b[b.length - 1 - tail]) tail++
  return [head, tail]
}

const symbolOf = (character: string): string =>
  SYMBOLS[character] ?? `\\u${(character.codePointAt(0) ?? 0).toString(16).padStart(4, '0')}`

export const differInvisibly = (a: string, b: string): boolean =>
  a !== b && a.replace(INVISIBLE, '') === b.replace(INVISIBLE, '')

/** `pointer` goes beneath `added`. */
export function linePair(removed: string, added: string): { removed: string; added: string; pointer?: string } {
  const [sharedHead, tail] = sharedEnds(removed, added)
  const head = boundary(added, sharedHead)
  const isInvisible = differInvisibly(removed, added)
  const isLong = Math.max(removed.length, added.length) > WIDEST_LINE
  const isCut = isLong && head > KEPT_BEFORE + 5
  const start = isCut ? ` …${added.slice(boundary(added, head - KEPT_BEFORE), head)}` : added.slice(0, head)
  const middleOf = (line: string): string => {
    const middle = line.slice(head, line.length - tail)
    return isInvisible ? middle.replace(INVISIBLE, symbolOf) : middle
  }
  // Both lines are cut at the same word, so that they still differ only where they did.
  const end = truncate(added.slice(added.length - tail), isLong ? KEPT_AFTER : WIDEST_LINE)
  const draw = (line: string): string => start + middleOf(line) + end
  const width = [...middleOf(added)].length
  const isAlike = 3 * (head + tail) >= Math.min(removed.length, added.length) || head > KEPT_BEFORE
  const padding = Array.from(start, (each) => (each === '\t' ? each : WIDE.test(each) ? '\u3000' : ' ')).join('')
  return {
    removed: draw(removed),
    added: draw(added),
    pointer:
      added.length > SHORT_LINE && isAlike
        ? padding + '^'.repeat(width > LONGEST_POINTER ? 1 : Math.max(1, width))
        : undefined,
  }
}
