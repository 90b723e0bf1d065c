// Go's quoted strings, as %q and %#v print them.

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', '"': '"', '\\': '\\' }

/** The offset just after the string that opens at `start`, or -1 if its line ends first. */
export function endOfQuoted(text: string, start: number): number {
  for (let at = start + 1; at < text.length && text[at] !== '\n'; at++) {
    if (text[at] === '"') return at + 1
    if (text[at] === '\\') at++
  }
  return -1
}

export const isQuoted = (text: string): boolean => text.startsWith('"') && endOfQuoted(text, 0) === text.length

/** Escapes of other characters stay as they are, since a reader could not see what they stand for. */
export function unquote(quoted: string): string {
  return quoted.slice(1, -1).replace(/\\(.)/g, (whole, letter: string) => ESCAPES[letter] ?? whole)
}

/** The text at its own length, with the inside of each quoted string blanked. */
export function withoutQuoted(text: string): string {
  let result = ''
  for (let start = text.indexOf('"'); start >= 0; start = text.indexOf('"', result.length)) {
    const end = endOfQuoted(text, start)
    const lineEnd = end < 0 ? text.indexOf('\n', start) : -1
    if (end >= 0) result += `${text.slice(result.length, start)}"${'_'.repeat(end - start - 2)}"`
    else result += text.slice(result.length, lineEnd < 0 ? undefined : lineEnd)
  }
  return result + text.slice(result.length)
}
