// Reads JSON as bytes, several at a time, and makes a string only of what is asked for.
// One set of buffers serves every reader, as V8 is fastest on constant ones. So read a block before loading another.

/** Of a longer block, only the start is loaded. */
const ROOM = 256 * 1024
/** A comparison may look this far past the last line. */
export const LONGEST_COMPARED = 4096
const LITERAL_ROOM = 1024

export const bytes = Buffer.alloc(ROOM + 2 * LONGEST_COMPARED + LITERAL_ROOM)
const words = new DataView(bytes.buffer)
const unescaped = Buffer.alloc(ROOM + 8)
const unescapedWords = new DataView(unescaped.buffer)

export const QUOTE = 0x22
const BACKSLASH = 0x5c
const SIMPLE_ESCAPES = new Uint8Array(256)
for (const letter of '"\\/bfnrt')
  SIMPLE_ESCAPES[letter.charCodeAt(0)] = (JSON.parse(`"\\${letter}"`) as string).charCodeAt(0)

export function load(block: Buffer): void {
  // No JSON holds a zero, so every scan stops there.
  bytes[block.copy(bytes, 0, 0, ROOM)] = 0
}

/** Some of the loaded bytes, or a literal. */
export interface Span {
  start: number
  length: number
}

let literalsEnd = bytes.length - LITERAL_ROOM

export function literal(text: string): Span {
  const span = { start: literalsEnd, length: bytes.write(text, literalsEnd) }
  literalsEnd += span.length
  return span
}

export const has = (at: number, { start, length }: Span): boolean => same(at, start, length)

/** Compares eight bytes at once, as a number. That is exact for UTF-8 text, which holds neither a NaN nor a zero. */
export function same(a: number, b: number, length: number): boolean {
  const last = length - 8
  if (last < 0) {
    for (let at = 0; at < length; at++) if (bytes[a + at] !== bytes[b + at]) return false
    return true
  }
  // Names most often differ at their end.
  if (words.getFloat64(a + last, true) !== words.getFloat64(b + last, true)) return false
  for (let at = 0; at < last; at += 8)
    if (words.getFloat64(a + at, true) !== words.getFloat64(b + at, true)) return false
  return true
}

/** Of four bytes, sets the top bit of the first that is a quote, a backslash, below `least` or above `~`. */
function marks(word: number, least: number): number {
  const quotes = ((word ^ 0x22222222) - 0x01010101) | 0
  const backslashes = ((word ^ 0x5c5c5c5c) - 0x01010101) | 0
  return (quotes | backslashes | (word - least) | (word + 0x01010101) | word) & 0x80808080
}

const firstMarked = (marked: number): number => (31 - Math.clz32(marked & -marked)) >> 3

/** The end of the ASCII at `at` that has no space and needs no escape. */
export function wordEnd(at: number): number {
  for (; ; at += 4) {
    const marked = marks(words.getInt32(at, true), 0x21212121)
    if (marked !== 0) return at + firstMarked(marked)
  }
}

export function digitsEnd(at: number): number {
  while (isDigit(bytes[at] as number)) at++
  return at
}

/** Of digits with at most one point. A division of two exact numbers rounds as parsing does. */
export function decimalAt(start: number, end: number): number {
  let digits = 0
  let divisor = 0
  for (let at = start; at < end; at++) {
    const byte = bytes[at] as number
    divisor = isDigit(byte) ? 10 * divisor : 1
    if (isDigit(byte)) digits = 10 * digits + byte - 0x30
  }
  return divisor > 0 ? digits / divisor : digits
}

export const isDigit = (byte: number): boolean => byte >= 0x30 && byte <= 0x39

/** A string of its own, which V8 compares and hashes far faster than a slice of a larger one. */
export const asciiAt = (start: number, end: number): string => bytes.toString('latin1', start, end)

/** Gathers the text of JSON strings. */
export class Unescaper {
  /** In bytes. Set it back to forget the text after that. */
  length = 0
  /** Whether the text surely has no control character but tabs and newlines. */
  isPrintable = true

  clear(): void {
    this.length = 0
    this.isPrintable = true
  }

  /** Adds the string whose text starts at `at`. Returns the place of its closing quote, or -1 to leave it to JSON.parse. */
  add(at: number): number {
    for (let to = this.length; ;) {
      const word = words.getInt32(at, true)
      unescapedWords.setInt32(to, word, true)
      const marked = marks(word, 0x20202020)
      const plain = marked === 0 ? 4 : firstMarked(marked)
      at += plain
      to += plain
      if (marked === 0) continue
      let byte = bytes[at] as number
      if (byte === QUOTE) {
        this.length = to
        return at
      }
      if (byte < 0x20) return -1
      if (byte !== BACKSLASH) {
        if (mayStartControl(at++)) this.isPrintable = false
      } else {
        const simple = SIMPLE_ESCAPES[bytes[at + 1] as number] as number
        byte = simple || asciiEscape(at)
        if (byte < 0) return -1
        if ((byte < 0x20 && byte !== 0x0a && byte !== 0x09) || byte === 0x7f) this.isPrintable = false
        at += simple ? 2 : 6
      }
      unescaped[to++] = byte
    }
  }

  toString(): string {
    return unescaped.toString('utf8', 0, this.length)
  }
}

/** In UTF-8: U+007F to U+009F, the separators of lines and paragraphs, U+FFFE and U+FFFF. */
function mayStartControl(at: number): boolean {
  const [first, second, third] = [bytes[at], bytes[at + 1] as number, bytes[at + 2] as number]
  if (first === 0xe2) return second === 0x80 && third >> 1 === 0xa8 >> 1
  return first === 0x7f || (first === 0xc2 && second < 0xa0) || (first === 0xef && second === 0xbf && third >= 0xbe)
}

const ASCII_ESCAPE = literal('\\u00')

/** The value of `\u0000` to `\u007f`, or else a negative number. */
function asciiEscape(at: number): number {
  const value = has(at, ASCII_ESCAPE) ? (hexDigit(at + 4) << 4) | hexDigit(at + 5) : -1
  return value < 0x80 ? value : -1
}

function hexDigit(at: number): number {
  const byte = bytes[at] as number
  return isDigit(byte) ? byte - 0x30 : byte >= 0x61 && byte <= 0x66 ? byte - 0x57 : -1
}
