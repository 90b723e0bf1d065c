import { UsageError } from '../support/errors.js'

/** Spaces and newlines separate, and quotes group. Backslashes and `$` are literal, so patterns need no escaping. */
export function splitWords(text: string): string[] {
  const words: string[] = []
  let word: string | undefined
  let quote: string | undefined
  for (const character of text) {
    if (character === quote) quote = undefined
    else if (quote) word += character
    else if (character === '"' || character === "'") [quote, word] = [character, word ?? '']
    else if (!/\s/.test(character)) word = (word ?? '') + character
    else if (word !== undefined) {
      words.push(word)
      word = undefined
    }
  }
  if (quote) throw new UsageError(`close its ${quote} quote`)
  return word === undefined ? words : [...words, word]
}

export function quoteForShell(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`
}

/** cmd and PowerShell share only the double quote. PowerShell also splits a bare flag at a dot, and a word at a comma. */
export function quoteForWindows(word: string): string {
  const isPlain = /^[\w+=:./\\-]+$/.test(word) && !(word.startsWith('-') && /[.:]/.test(word))
  return isPlain ? word : `"${word.replaceAll('"', '""')}${word.endsWith('\\') ? '\\' : ''}"`
}

/**
 * The same pattern, with a code for each character that cmd or PowerShell would act on within double quotes.
 * `$` as an anchor stays: before `/`, `|`, `)` or the end, it names no variable.
 */
export function patternForWindows(pattern: string): string {
  return pattern.replace(/\\?[%!"`“”„]|\\[$\\]/g, (match) =>
    match === '\\\\' ? match : `\\x{${match.charCodeAt(match.length - 1).toString(16)}}`,
  )
}
