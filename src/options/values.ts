// Readers of an option's text. Each throws a UsageError that says what is allowed.
import type { JobRecord } from '../results/run-record.js'
import { parseDuration } from '../support/duration.js'
import { messageOf, UsageError } from '../support/errors.js'
import { compilePattern, type Pattern } from '../support/pattern.js'

export type Reader<T> = (text: string) => T | Promise<T>

const MOST_SHARDS = 1024

export const text = (value: string): string | undefined => value || undefined

export const lines = (value: string): string[] =>
  value
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean)

export function boolean(value: string): boolean {
  if (!/^(true|false)$/i.test(value)) throw new UsageError('use true or false')
  return value.toLowerCase() === 'true'
}

export function wholeNumber(value: string): number {
  if (!/^\d{1,9}$/.test(value)) throw new UsageError('use a whole number, 0 or more')
  return Number(value)
}

export function percentage(value: string): number {
  const number = /^\d+(\.\d+)?%?$/.test(value) ? parseFloat(value) : NaN
  if (!(number <= 100)) throw new UsageError('use a number from 0 to 100')
  return number
}

export function seconds(value: string): number {
  const amount = parseDuration(value)
  if (amount === undefined) throw new UsageError('use a Go duration, such as 90s or 2m')
  return amount
}

export function gitRef(value: string): string {
  if (/^-|\s/.test(value)) throw new UsageError('use auto, none or a git ref')
  return value
}

export function oneOf<const T extends string>(...choices: T[]): (value: string) => T {
  return (value) => {
    const choice = choices.find((each) => each === value.toLowerCase())
    if (!choice) throw new UsageError(`use ${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}`)
    return choice
  }
}

export async function pattern(value: string): Promise<Pattern> {
  try {
    return await compilePattern(value)
  } catch (error) {
    throw new UsageError(`use a pattern in Go's syntax (${messageOf(error)})`)
  }
}

export function shard(value: string): { index: number; count: number } {
  const [index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(value)?.slice(1).map(Number) ?? []
  if (index < 1 || index > count || count > MOST_SHARDS) {
    throw new UsageError(`use i/n, such as 2/4, with i from 1 to n and n at most ${MOST_SHARDS}`)
  }
  return { index, count }
}

/** The number of the matrix's jobs, and this one's values. Outside a matrix those are `null`. */
export function matrix(value: string): Pick<JobRecord, 'matrix' | 'total'> {
  const [, total, json = ''] = /^(\d+ )?(.*)/s.exec(value) ?? []
  return json.startsWith('{')
    ? { matrix: json.replace(/\n */g, ''), total: Number(total) || undefined }
    : { matrix: '' }
}

export function outputPath(value: string): string {
  if (value === '-') throw new UsageError('name a file, as standard output carries the log')
  return value
}

export function artifactName(value: string): string {
  if (/["*/:<>?\\|\r\n]/.test(value)) throw new UsageError('use a name without " * / : < > ? \\ or |')
  return value
}

export function optional<T>(read: Reader<T>): Reader<T | undefined> {
  return (value) => (value === '' ? undefined : read(value))
}
