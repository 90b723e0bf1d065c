// The parser reads about 2 MB a second, and most of a file is the inside of its functions and tables. So it is first
// given the file without those, and a whole declaration only when that is asked for.
import { lastAtMost } from '../support/search.js'
import type { GoFile } from './go-file.js'
import { parse, type Parsed } from './syntax.js'

const [OPEN, CLOSE, SLASH, QUOTE, APOSTROPHE, BACKTICK, BACKSLASH, NEWLINE] = Buffer.from('{}/"\'`\\\n')

interface Scan {
  /** The ranges of the file that are kept. */
  kept: [number, number][]
  /** The offsets of the lines that start with `func`, outside comments and strings. */
  functions: number[]
  isBalanced: boolean
  endsInBraces: boolean
}

/**
 * The top level of a file, with nothing between its braces. Where that has errors, each function is read apart, so
 * that a missing brace or syntax newer than the grammar costs no other declaration.
 */
export function parseOutline(file: GoFile): Parsed[] {
  const whole = scan(file.text, 0, file.text.length)
  const parsed = whole.isBalanced ? parseKept(file, whole) : undefined
  if (parsed && !parsed.hasErrors) return [parsed]
  const starts = [0, ...whole.functions]
  return starts.map((start, index) => parseKept(file, scan(file.text, start, starts[index + 1] ?? file.text.length)))
}

function parseKept(file: GoFile, { kept, endsInBraces }: Scan): Parsed {
  const starts: number[] = []
  let text = ''
  for (const [from, to] of kept) {
    starts.push(text.length)
    text += file.text.slice(from, to)
  }
  return parse(file, endsInBraces ? `${text}}` : text, (at) => {
    const piece = lastAtMost(starts, at)
    return (kept[piece]?.[0] ?? 0) + at - (starts[piece] ?? 0)
  })
}

/** Finds the outermost braces. Only comments, strings and runes can hide one. */
function scan(text: string, start: number, end: number): Scan {
  const kept: Scan['kept'] = []
  const functions: number[] = []
  let [from, depth, hasStray] = [start, 0, false]
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at)
    if (code === OPEN) {
      if (depth++ === 0) kept.push([from, at + 1])
    } else if (code === CLOSE) {
      if (depth === 0) hasStray = true
      else if (--depth === 0) from = at
    } else if (code === NEWLINE) {
      if (text.startsWith('func ', at + 1)) functions.push(at + 1)
    } else if (code === SLASH || code === QUOTE || code === APOSTROPHE || code === BACKTICK) {
      const last = lastOfToken(text, at)
      // Past the imports, nothing needs the inside of a line's comment or of a raw string.
      const isComment = code === SLASH && text[at + 1] === '/'
      if (depth === 0 && kept.length > 0 && (isComment || code === BACKTICK)) {
        kept.push([from, isComment ? at : at + 1])
        from = isComment ? last + 1 : last
      }
      at = last
    }
  }
  // The brace that is added takes the place of the last character.
  kept.push(depth > 0 ? [end - 1, end - 1] : [from, end])
  return { kept, functions, isBalanced: depth === 0 && !hasStray, endsInBraces: depth > 0 }
}

/** The last offset of the comment, string or rune that starts at `start`. A slash alone ends where it starts. */
function lastOfToken(text: string, start: number): number {
  const find = (closer: string, from: number): number => {
    const at = text.indexOf(closer, from)
    return at < 0 ? text.length : at
  }
  const opener = text.charCodeAt(start)
  if (opener === BACKTICK) return find('`', start + 1)
  if (opener === SLASH) {
    const next = text[start + 1]
    return next === '/' ? find('\n', start) - 1 : next === '*' ? find('*/', start + 2) + 1 : start
  }
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code === opener) return at
    if (code === NEWLINE) return at - 1
    if (code === BACKSLASH) at++
  }
  return text.length
}
