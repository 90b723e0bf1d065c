import stripAnsi from 'strip-ansi'

// Controls, and the characters that XML forbids. Tab and newline are text.
const UNPRINTABLE = /[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ufffe\uffff]/
const EVERY_UNPRINTABLE = new RegExp(UNPRINTABLE, 'g')

/** Text with no colour and no control character. A carriage return ends a line, as it does for GitHub's runner. */
export function printable(text: string): string {
  if (!UNPRINTABLE.test(text)) return text
  return stripAnsi(text)
    .replace(/\r\n?|[\u2028\u2029]/g, '\n')
    .replace(EVERY_UNPRINTABLE, '\ufffd')
}

export function oneLine(text: string): string {
  return printable(text).replaceAll('\n', ' ')
}

export function firstLine(text: string): string {
  return text.split('\n', 1)[0] ?? ''
}

/** What stays the same from run to run: a first line, without its ports, times and addresses. */
export function steadyWords(text: string): string {
  return firstLine(text).replace(/\w+/g, (word) => (/\d/.test(word) ? '0' : word))
}

export function count(amount: number): string {
  return amount < 1000 ? String(amount) : String(amount).replace(/\B(?=(\d{3}){1,6}$)/g, ',')
}

export function plural(amount: number, noun: string): string {
  return `${count(amount)} ${noun}${amount === 1 ? '' : 's'}`
}

/** "a, b and 3 more" */
export function listSome(items: readonly string[], most: number, total = items.length): string {
  const shown = items.slice(0, most)
  return total > shown.length ? `${shown.join(', ')} and ${count(total - shown.length)} more` : shown.join(', ')
}

const isLowSurrogate = (text: string, at: number): boolean => (text.charCodeAt(at) & 0xfc00) === 0xdc00

/** The offset at or just before `at` that splits no character. */
export function boundary(text: string, at: number): number {
  return isLowSurrogate(text, at) ? at - 1 : at
}

export function truncate(text: string, most: number): string {
  return text.length <= most ? text : `${text.slice(0, boundary(text, most - 1))}…`
}

/** Keeps the start and the end of a long text, in whole lines where it has lines, and says what is missing. */
export function elide(text: string, most: number): string {
  if (text.length <= most) return text
  const half = most >> 1
  const headBreak = text.lastIndexOf('\n', half)
  const tailBreak = text.indexOf('\n', text.length - half)
  const head = text.slice(0, headBreak > half / 2 ? headBreak : boundary(text, half))
  const tailIsLong = tailBreak >= 0 && tailBreak < text.length - half / 2
  const tail = text.slice(tailIsLong ? tailBreak + 1 : boundary(text, text.length - half))
  return [head, leftOut(text.length - head.length - tail.length), tail].join('\n')
}

export function leftOut(characters: number): string {
  return `… ${plural(characters, 'character')} left out: see the raw log …`
}

/** A copy that does not keep alive the larger string which `text` was cut from. */
export function detached(text: string): string {
  return ` ${text}`.slice(1)
}

/** Escapes for both JavaScript's and Go's regular expressions. */
export function escapePattern(text: string): string {
  return text.replace(/[\\.+*?()|[\]{}^$]/g, '\\$&')
}

/** Orders by code unit, so that every machine agrees whatever its locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0
}
