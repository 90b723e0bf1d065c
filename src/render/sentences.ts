const isUpper = (character = ''): boolean => character !== character.toLowerCase()
const isLower = (character = ''): boolean => character !== character.toUpperCase()
const isDigit = (character = ''): boolean => character >= '0' && character <= '9'

const INITIALISM = /^[\p{Lu}\d]{2,}s?$/u
/** `JSONIsValid` and `ListsAPIs` look alike. These end in I or A, and take a plural. */
const ENDS_LIKE_A_WORD = /^(API|URI|CLI|UI|GUI|CA|SLA)$/

/** `TestParseHandlesEmptyJSON` reads "Parse handles empty JSON". */
export function sentence(test: string): string {
  const prefix = test.startsWith('Fuzz') ? '[fuzz] ' : ''
  const name = test.replace(/^(Test|Fuzz)_*/, '')
  // `TestFindFiles_Works` is about the function FindFiles.
  const subject = /^[^_/]+(?=_)/.exec(name)?.[0]
  const words = name.slice(subject?.length).split(/[_/]/).flatMap(wordsOf)
  const text = [
    ...(subject ? [subject] : []),
    ...words.map((word) => (INITIALISM.test(word) ? word : word.toLowerCase())),
  ].join(' ')
  return text ? prefix + text.charAt(0).toUpperCase() + text.slice(1) : test
}

function wordsOf(chunk: string): string[] {
  const words: string[] = []
  let start = 0
  for (let at = 1; at < chunk.length; at++) {
    if (!startsWord(chunk, start, at)) continue
    words.push(chunk.slice(start, at))
    start = at
  }
  return chunk ? [...words, chunk.slice(start)] : []
}

function startsWord(chunk: string, wordStart: number, at: number): boolean {
  const [before, character, next] = [chunk[at - 1], chunk[at], chunk[at + 1]]
  if (isLower(before)) return isUpper(character) || isDigit(character)
  if (!isUpper(character) || !isLower(next) || !(isUpper(before) || isDigit(before))) return false
  // The last capital of a run starts the next word, unless a plural `s` is all that follows it.
  const isPlural = next === 's' && !isLower(chunk[at + 2]) && isUpper(before)
  if (!isPlural) return true
  return (
    (character === 'I' || character === 'A') && !ENDS_LIKE_A_WORD.test(chunk.slice(Math.max(wordStart, at - 3), at + 1))
  )
}
