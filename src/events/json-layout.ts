// `jq -s` saves events as one array, and `jq .` spreads each over several lines.
import { NEWLINE } from './lines.js'

const [QUOTE, BACKSLASH, COMMA, OPEN_OBJECT, CLOSE_OBJECT, OPEN_ARRAY, CLOSE_ARRAY] = Buffer.from('"\\,{}[]')
const SPACE = 0x20
const FIELD = '"(?:Time|Action|ImportPath|Package|Test|Output|Elapsed)"'
const REARRANGED = new RegExp(String.raw`^(?:\[\s{0,99}\{\s{0,99}|\{\r?\n\s{0,99})${FIELD}`)

export const isRearranged = (start: string): boolean => REARRANGED.test(start.trimStart())

const withoutMark = (bytes: Buffer): Buffer => bytes.subarray(bytes.toString('utf8', 0, 3) === '\ufeff' ? 3 : 0)

/** Gives each event a line of its own again. What follows the JSON, such as another log, stays as it is. */
export async function* oneEventALine(chunks: AsyncIterable<Buffer>, onCutShort: () => void): AsyncIterable<Buffer> {
  let place: 'between' | 'object' | 'string' | 'escape' | 'rest' = 'between'
  let inArray = false
  let depth = 0
  for await (const chunk of chunks) {
    const out = Buffer.allocUnsafe(2 * chunk.length)
    let length = 0
    const bytes: Buffer = place === 'between' ? withoutMark(chunk) : chunk
    for (const byte of bytes) {
      if (place === 'between') {
        if (byte === OPEN_ARRAY || byte === CLOSE_ARRAY) inArray = byte === OPEN_ARRAY
        if (byte <= SPACE || byte === COMMA || byte === OPEN_ARRAY || byte === CLOSE_ARRAY) continue
        place = byte === OPEN_OBJECT ? 'object' : 'rest'
      } else if (place === 'object' && byte <= SPACE) continue
      out[length++] = byte
      // No string holds a line's end, so the event was cut there.
      if (byte === NEWLINE) [place, depth] = [place === 'rest' ? place : 'between', 0]
      else if (place === 'escape') place = 'string'
      else if (place === 'string') place = byte === BACKSLASH ? 'escape' : byte === QUOTE ? 'object' : place
      else if (place === 'rest') continue
      else if (byte === QUOTE) place = 'string'
      else if (byte === OPEN_OBJECT) depth++
      else if (byte === CLOSE_OBJECT && --depth === 0) {
        out[length++] = NEWLINE
        place = 'between'
      }
    }
    yield out.subarray(0, length)
  }
  if (inArray) onCutShort()
}
