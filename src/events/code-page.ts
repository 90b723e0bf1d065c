// Go writes UTF-8, but a Windows shell may save what it pipes in the system's code page.
import { isUtf8 } from 'node:buffer'
import { NEWLINE } from './lines.js'

/** Every byte of a character of several is at least this, in UTF-8 and in the code pages. */
const LEAST_TRAILING = 0x30
const LONGEST_HELD = 2 ** 16

/** Leaves UTF-8 as it is, and converts each line that is none. */
export async function* fromCodePage(
  chunks: AsyncIterable<Buffer>,
  warn?: (words: string) => void,
): AsyncIterable<Buffer> {
  let decode: ((line: Buffer) => string) | undefined
  let held = Buffer.alloc(0)
  for await (const chunk of chunks) {
    const bytes = held.length > 0 ? Buffer.concat([held, chunk]) : chunk
    const whole = bytes.subarray(0, wholeCharacters(bytes))
    held = Buffer.from(bytes.subarray(whole.length))
    if (isUtf8(whole)) {
      yield whole
      continue
    }
    const lines = linesOf(whole)
    if (!decode) {
      const isJapanese = looksJapanese(Buffer.concat(lines.filter((line) => !isUtf8(line))))
      const name = isJapanese ? 'cp932 (Shift JIS)' : 'cp1252 (Western)'
      warn?.(`is not in UTF-8, and was read in the encoding ${name}. If its words look wrong, save it as UTF-8`)
      const decoder = new TextDecoder(isJapanese ? 'shift_jis' : 'windows-1252')
      // Outside a stream, some versions of Node take cp1252 for Latin-1.
      decode = (line) => decoder.decode(line, { stream: true }) + decoder.decode()
    }
    const convert = decode
    yield Buffer.concat(lines.map((line) => (isUtf8(line) ? line : Buffer.from(convert(line)))))
  }
  // A log may be cut within a character, and that shows no other encoding.
  if (held.length > 0) yield decode && !isUtf8(held) ? Buffer.from(decode(held)) : held
}

/** The length of the bytes, less a last word that may end within a character. */
function wholeCharacters(bytes: Buffer): number {
  if ((bytes.at(-1) ?? 0) < 0x80) return bytes.length
  const end = bytes.findLastIndex((byte) => byte < LEAST_TRAILING) + 1
  return bytes.length - end > LONGEST_HELD ? bytes.length : end
}

function linesOf(bytes: Buffer): Buffer[] {
  const lines: Buffer[] = []
  for (let start = 0; start < bytes.length;) {
    const end = bytes.indexOf(NEWLINE, start) + 1 || bytes.length
    lines.push(bytes.subarray(start, end))
    start = end
  }
  return lines
}

/** Kana and common kanji start with bytes that are rare punctuation in cp1252, and Japanese has several in a row. */
function looksJapanese(bytes: Buffer): boolean {
  if (!/[\x81-\x9f][\x40-\xfc][\x81-\x9f]/.test(bytes.toString('latin1'))) return false
  try {
    new TextDecoder('shift_jis', { fatal: true }).decode(bytes)
    return true
  } catch {
    return false
  }
}
