// Reads JSON as bytes, sixteen at a time. So a function may read that far past what it needs, and write as far too.
import { HASH_FACTOR } from './layout'

/** The room that this takes after each part of the memory. */
export const MARGIN = 64
/** Stands for an address where the bytes are not in the form that was looked for. */
export const NONE: usize = 0
export const QUOTE: u8 = 0x22
export const BACKSLASH: u8 = 0x5c
const DELETE: u8 = 0x7f
export const N: u8 = 0x6e
const R: u8 = 0x72
export const T: u8 = 0x74
const U: u8 = 0x75

/** How many of the bytes come before the first that differs. */
function equalLength(a: v128, b: v128): usize {
  return ctz(~i8x16.bitmask(i8x16.eq(a, b)))
}

/** The address after `text`, which is up to sixteen characters of ASCII, if that is at `at`. */
export function after(at: usize, text: string): usize {
  const wide = changetype<usize>(text)
  const wanted = i8x16.narrow_i16x8_u(v128.load(wide), v128.load(wide, 16))
  const length = usize(text.length)
  return at !== NONE && equalLength(v128.load(at), wanted) >= length ? at + length : NONE
}

export function has(at: usize, text: string): bool {
  return after(at, text) !== NONE
}

/** A bit for each of the sixteen bytes at `at` that is this one. */
export function placesOf(at: usize, byte: i8): i32 {
  return i8x16.bitmask(i8x16.eq(v128.load(at), i8x16.splat(byte)))
}

export function contains(start: usize, end: usize, text: string): bool {
  const first = load<i8>(changetype<usize>(text))
  for (let at = start; at < end; at += 16) {
    for (let places = placesOf(at, first); places !== 0; places &= places - 1) {
      if (at + ctz(places) < end && has(at + ctz(places), text)) return true
    }
  }
  return false
}

export function same(a: usize, b: usize, length: usize): bool {
  let at: usize = 0
  for (; at + 16 < length; at += 16) if (v128.any_true(v128.xor(v128.load(a + at), v128.load(b + at)))) return false
  return at + equalLength(v128.load(a + at), v128.load(b + at)) >= length
}

/** How many of the bytes come before a quote, a backslash, or one that is below `least` or above `~`. */
function plainLength(bytes: v128, least: i8): usize {
  const signs = v128.or(i8x16.eq(bytes, i8x16.splat(QUOTE)), i8x16.eq(bytes, i8x16.splat(BACKSLASH)))
  const outside = v128.or(i8x16.lt_s(bytes, i8x16.splat(least)), i8x16.eq(bytes, i8x16.splat(DELETE)))
  return ctz(i8x16.bitmask(v128.or(signs, outside)) | 0x10000)
}

/** The end of the ASCII at `at` that has no space and needs no escape. */
export function wordEnd(at: usize): usize {
  while (true) {
    const plain = plainLength(v128.load(at), 0x21)
    if (plain < 16) return at + plain
    at += 16
  }
}

/** As `hashOfName` has it. */
export function hashOf(at: usize, end: usize): u32 {
  let hash: u32 = 0
  for (; at < end; at += 4) {
    const word = at + 4 <= end ? load<u32>(at) : load<u32>(at) & ((1 << (8 * u32(end - at))) - 1)
    hash = (hash ^ word) * HASH_FACTOR
    hash ^= hash >>> 16
  }
  return (hash * HASH_FACTOR) >>> 2
}

function isDigit(byte: u8): bool {
  return byte >= 0x30 && byte <= 0x39
}

export function digitsEnd(at: usize): usize {
  while (isDigit(load<u8>(at))) at++
  return at
}

/** Of digits with at most one point. A division of two exact numbers rounds as parsing does. */
export function decimalAt(start: usize, end: usize): f64 {
  let digits: f64 = 0
  let divisor: f64 = 0
  for (let at = start; at < end; at++) {
    const byte = load<u8>(at)
    divisor = isDigit(byte) ? 10 * divisor : 1
    if (isDigit(byte)) digits = 10 * digits + f64(byte - 0x30)
  }
  return divisor > 0 ? digits / divisor : digits
}

/** Of the latest `unescape`: the end of what it wrote, and how many control characters that has, tabs aside. */
export let written: usize = 0
export let controls = 0

/** Copies the text of the string at `at`. Returns the address of its closing quote, or NONE to leave it to JSON.parse. */
export function unescape(at: usize, to: usize): usize {
  controls = 0
  while (true) {
    const bytes = v128.load(at)
    v128.store(to, bytes)
    const plain = plainLength(bytes, 0x20)
    at += plain
    to += plain
    if (plain === 16) continue
    let byte = i32(load<u8>(at))
    written = to
    if (byte === QUOTE) return at
    if (byte < 0x20) return NONE
    if (byte !== BACKSLASH) {
      if (mayStartControl(at++)) controls++
    } else {
      byte = escaped(at)
      if (byte < 0) return NONE
      if ((byte < 0x20 && byte !== 0x09) || byte === DELETE) controls++
      at += load<u8>(at, 1) === U ? 6 : 2
    }
    store<u8>(to++, byte)
  }
}

/** In UTF-8: U+007F to U+009F, the separators of lines and paragraphs, U+FFFE and U+FFFF. */
function mayStartControl(at: usize): bool {
  const first = load<u8>(at)
  const second = load<u8>(at, 1)
  const third = load<u8>(at, 2)
  if (first === 0xe2) return second === 0x80 && (third === 0xa8 || third === 0xa9)
  return first === DELETE || (first === 0xc2 && second < 0xa0) || (first === 0xef && second === 0xbf && third >= 0xbe)
}

/** The value of an escape that Go writes for ASCII, or else a negative number. */
function escaped(at: usize): i32 {
  const letter = load<u8>(at, 1)
  if (letter === QUOTE || letter === BACKSLASH) return letter
  if (letter === N) return 0x0a
  if (letter === T) return 0x09
  if (letter === R) return 0x0d
  const value = has(at, '\\u00') ? (hexDigit(at + 4) << 4) | hexDigit(at + 5) : -1
  return value < 0x80 ? value : -1
}

function hexDigit(at: usize): i32 {
  const byte = load<u8>(at)
  return isDigit(byte) ? i32(byte) - 0x30 : byte >= 0x61 && byte <= 0x66 ? i32(byte) - 0x57 : -1
}
