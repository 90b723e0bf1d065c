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
