import { BACKSLASH, MARGIN, N, QUOTE, T } from './bytes'
import { DRAFT_ROOM } from './layout'

export const DRAFT: usize = memory.data(DRAFT_ROOM + MARGIN, 16)
export const QUOTED: usize = memory.data(2 * DRAFT_ROOM + MARGIN, 16)

/**
 * Makes JSON of a draft that has `count` strings unescaped, each between two zeros, and then a last zero.
 * Returns its length, or -1 if some string holds a control character other than a tab or a newline.
 */
export function quote(count: i32, length: usize): i32 {
  let at = DRAFT
  let to = QUOTED
  let zeros = 0
  while (true) {
    const bytes = v128.load(at)
    v128.store(to, bytes)
    let marks = i8x16.lt_u(bytes, i8x16.splat(0x20))
    if (zeros & 1)
      marks = v128.or(marks, v128.or(i8x16.eq(bytes, i8x16.splat(QUOTE)), i8x16.eq(bytes, i8x16.splat(BACKSLASH))))
    const plain = ctz(i8x16.bitmask(marks) | 0x10000)
    at += plain
    to += plain
    if (plain === 16) continue
    if (at === DRAFT + length) return zeros === 2 * count ? i32(to - QUOTED) : -1
    const byte = load<u8>(at++)
    const letter = byte === 0x0a ? N : byte === 0x09 ? T : byte === 0 ? QUOTE : byte
    if (letter < 0x20) return -1
    if (byte === 0) zeros++
    else store<u8>(to++, BACKSLASH)
    store<u8>(to++, letter)
  }
}
