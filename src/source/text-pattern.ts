// Strings that the source gives only in part, and what fmt makes of them.

/** The known parts of a string, with any text between them. A single part is the whole string. */
export type TextPattern = string[]

export const UNKNOWN: TextPattern = ['', '']

/** A string, an integer or a boolean. */
export interface Scalar {
  kind: 'string' | 'integer' | 'boolean'
  text: TextPattern
  /** The only verbs that print it plainly, where its type may have a way of its own. */
  verbs?: string
}

export function joined(patterns: TextPattern[]): TextPattern {
  const whole = ['']
  for (const [first = '', ...rest] of patterns) whole.push(whole.pop() + first, ...rest)
  return whole
}

/** Taking each part at its first place keeps this linear. */
export function fits(pattern: TextPattern, text: string): boolean {
  const [first = '', last = ''] = [pattern[0], pattern.at(-1)]
  if (pattern.length === 1) return first === text
  if (!text.startsWith(first)) return false
  let at = first.length
  for (const part of pattern.slice(1, -1)) {
    at = text.indexOf(part, at)
    if (at < 0) return false
    at += part.length
  }
  return text.endsWith(last) && text.length - last.length >= at
}

export function sprintf(format: string, values: (Scalar | undefined)[]): TextPattern {
  let next = 0
  const pieces = format.split(/(%[-+# \d.*[\]]{0,20}[a-zA-Z%])/).map((piece, index) => {
    if (index % 2 === 0) return [piece]
    if (piece === '%%') return ['%']
    // These take their arguments in another order.
    if (piece.includes('*') || piece.includes('[')) next = values.length
    return formatted(values[next++], piece.slice(1, -1), piece.slice(-1))
  })
  return joined(pieces)
}

/** `fmt.Sprint` puts a space only between two values that are no strings, and `t.Log` between all. */
export function sprint(values: (Scalar | undefined)[], isSpaced: boolean): TextPattern {
  const isNoString = (value: Scalar | undefined): boolean => !!value && value.kind !== 'string'
  return joined(
    values.flatMap((value, index) => {
      const hasSpace = index > 0 && (isSpaced || (isNoString(value) && isNoString(values[index - 1])))
      return [[hasSpace ? ' ' : ''], formatted(value, '', 'v')]
    }),
  )
}

function formatted(value: Scalar | undefined, flags: string, verb: string): TextPattern {
  if (!value || (value.verbs !== undefined && !value.verbs.includes(verb))) return UNKNOWN
  const { kind, text } = value
  if (kind === 'string' && (flags + verb === 'q' || flags + verb === '#v')) {
    return joined([['"'], text.map((part) => escaped(part.replace(/["\\]/g, '\\$&'))), ['"']])
  }
  if (verb !== 'v' && verb !== { string: 's', integer: 'd', boolean: 't' }[kind]) return UNKNOWN
  if (flags === '' || flags + verb === '+v' || flags + verb === '#v') return text
  const [, style, width] = /^([-0]?)([1-9]\d?)$/.exec(flags) ?? []
  const [whole = ''] = text
  if (!width || text.length > 1 || whole.startsWith('-')) return UNKNOWN
  return [style === '-' ? whole.padEnd(Number(width)) : whole.padStart(Number(width), style || ' ')]
}

const NAMED_CONTROLS = '\x07\b\f\n\r\t\v'

/** As `strconv.Quote` writes what is not printable. */
function escaped(text: string): string {
  return text.replace(/[^\p{L}\p{M}\p{N}\p{P}\p{S} ]/gu, (character) => {
    const named = 'abfnrtv'[NAMED_CONTROLS.indexOf(character)]
    const code = character.codePointAt(0) ?? 0
    const [letter, digits] = code < 0x80 ? ['x', 2] : code < 0x10000 ? ['u', 4] : ['U', 8]
    return `\\${named ?? letter + code.toString(16).padStart(digits, '0')}`
  })
}

/** What the testing package makes of the name that `t.Run` is given. */
export function asSubtestName(pattern: TextPattern): TextPattern {
  return withoutBadBytes(pattern).map((part) => escaped(part.replace(/[^\S\ufeff]|\x85/g, '_')))
}

/** Bytes that are no UTF-8 have been replaced, and Go may print them in another way. */
export function withoutBadBytes(pattern: TextPattern): TextPattern {
  return pattern.flatMap((part) => part.split('\ufffd'))
}
