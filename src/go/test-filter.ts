// -run and -skip patterns: alternatives split at `|`, each with a piece for every level, split at `/`.
import { compilePattern } from '../support/pattern.js'
import { escapePattern } from '../support/text.js'
import { type GoArguments, valueOf } from './arguments.js'

/** Windows allows a command 32,767 characters, and Go passes a pattern on with some flags of its own. */
const LONGEST_LIST = 20_000

/** Splits as the testing package does: not within brackets or parentheses, nor after a backslash. */
function splitFilter(pattern: string): string[][] {
  const alternatives: string[][] = [[]]
  let [brackets, parentheses, start] = [0, 0, 0]
  for (let at = 0; at < pattern.length; at++) {
    const character = pattern[at]
    if (character === '\\') at++
    else if (character === '[') brackets++
    else if (character === ']') brackets = Math.max(0, brackets - 1)
    else if (brackets > 0) continue
    else if (character === '(') parentheses++
    else if (character === ')') parentheses--
    else if (parentheses === 0 && (character === '/' || character === '|')) {
      alternatives.at(-1)?.push(pattern.slice(start, at))
      if (character === '|') alternatives.push([])
      start = at + 1
    }
  }
  alternatives.at(-1)?.push(pattern.slice(start))
  return alternatives
}

export function exactPattern(test: string): string {
  return test
    .split('/')
    .map((level) => `^${escapePattern(level)}$`)
    .join('/')
}

/** Cuts a list so that each part fits in a command line. */
export function inCommandLengths(words: string[], copies = 1): string[][] {
  const parts: string[][] = []
  let length = Infinity
  for (const word of words) {
    const cost = (Buffer.byteLength(word) + 1) * copies
    if (length + cost > LONGEST_LIST) {
      parts.push([])
      length = 0
    }
    parts.at(-1)?.push(word)
    length += cost
  }
  return parts
}

interface Alternative {
  matches(name: string): boolean
  subtests: string[]
}

/** The user's `-run` and `-skip`, as they bear on top-level tests. */
export class TestFilter {
  private constructor(
    private readonly run: Alternative[],
    private readonly skip: Alternative[],
  ) {}

  static async of(args: GoArguments): Promise<TestFilter> {
    const skip = valueOf(args, 'skip')
    return new TestFilter(await compile(valueOf(args, 'run') ?? '', true), skip ? await compile(skip, false) : [])
  }

  selects(name: string): boolean {
    const isSkipped = this.skip.some(({ matches, subtests }) => subtests.length === 0 && matches(name))
    return !isSkipped && this.run.some(({ matches }) => matches(name))
  }

  /** `-run` patterns, one a command, that select just these tests and keep the user's choice of subtests. */
  narrowedTo(names: string[]): string[] {
    return inCommandLengths(names, this.run.length).flatMap((part) => {
      const alternatives = this.run.flatMap(({ matches, subtests }) => {
        const own = part.filter(matches).map(escapePattern)
        return own.length > 0 ? [[`^(${own.join('|')})$`, ...subtests].join('/')] : []
      })
      return alternatives.length > 0 ? [[...new Set(alternatives)].join('|')] : []
    })
  }
}

async function compile(pattern: string, ifInvalid: boolean): Promise<Alternative[]> {
  const alternatives = splitFilter(pattern).map(async ([first = '', ...subtests]) => {
    if (first === '') return { matches: () => true, subtests }
    try {
      return { matches: (await compilePattern(first.replace(/\s/g, '_'))).test, subtests }
    } catch {
      // Kept in the pattern, so that Go refuses it as it would the user's own.
      return { matches: () => ifInvalid, subtests: [first, ...subtests] }
    }
  })
  return Promise.all(alternatives)
}

/** Whether a flag is given, be it Go's or one that a test binary defines. */
export function hasFlag({ flags, unknown, binary }: GoArguments, name: string): boolean {
  const isIt = (word: string): boolean => /^--?([^=]+)/.exec(word)?.[1] === name
  return flags.some((flag) => flag.name === name) || unknown.some(isIt) || binary.some(isIt)
}
