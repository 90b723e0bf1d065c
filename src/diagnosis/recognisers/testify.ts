import type { Finding, Place } from '../../results/model.js'
import type { PackageSource } from '../../source/package-source.js'
import { callsAround } from '../code-at.js'
import { differenceBetween } from '../difference/difference.js'
import { gotAndWant } from '../difference/got-and-want.js'
import type { Message } from '../messages.js'
import type { PackageContext } from '../context.js'
import { panicFrames } from '../stack.js'

const FIELD = /^\t([A-Z][\w ]{0,20}): *\t(.*)/
const CONTINUATION = /^\t +\t?(.*)/

/** testify prints a table of labelled fields: Error Trace, Error, Test and Messages. */
export function testify({ text }: Message, { source }: PackageContext): Finding | undefined {
  if (!text.includes('\tError Trace:')) return undefined
  const fields = new Map<string, string[]>()
  let current: string[] = []
  for (const line of text.split('\n')) {
    const [, label, value = ''] = FIELD.exec(line) ?? []
    if (label) fields.set(label, (current = [value]))
    else current.push(CONTINUATION.exec(line)?.[1] ?? line)
  }
  const error = fields.get('Error')
  if (!error) return undefined
  const { lines, diff } = withDiff(withoutStack(error, source).map((line) => line.trimEnd()))
  const message = [...lines, ...(fields.get('Messages') ?? [])].join('\n')
  // testify's own diff has lost its carriage returns by now. The quoted values still have theirs.
  const values = error.filter((line) => /^(expected|actual {2}): "/.test(line))
  const pair = values.length === 2 ? gotAndWant(values.join('\n')) : undefined
  const difference = pair && differenceBetween({ ...pair, after: fields.get('Messages')?.join('\n') ?? '' })
  const [place, ...callers] = source.placesIn(fields.get('Error Trace') ?? [])
  return { message, diff, difference, ...place, calledFrom: place && outerCall(place, callers.at(-1), source) }
}

/** The trace ends at the test's own call. One that holds the place, in a function literal, adds nothing. */
function outerCall(place: Place, last: Place | undefined, source: PackageSource): Place | undefined {
  const holdsPlace = last?.file === place.file && callsAround(place, source).some(({ line }) => line === last?.line)
  return holdsPlace ? undefined : last
}

/** NotPanics prints a whole stack, of which the reader needs one frame. */
function withoutStack(error: string[], source: PackageSource): string[] {
  const at = error.findIndex((line) => line.includes('Panic stack:'))
  if (at < 0) return error
  const [frame] = panicFrames(
    error
      .slice(at)
      .join('\n')
      .replace(/^.*?Panic stack:\s*/, ''),
    source,
  )
  return [...error.slice(0, at), ...(frame ? [`\tPanicked at:\t${frame.file}:${frame.line}`] : [])]
}

/** Keeps testify's diff where it says more than the two values, and otherwise makes one of those. */
function withDiff(error: string[]): { lines: string[]; diff?: boolean } {
  const diffAt = error.indexOf('Diff:')
  const words = (diffAt < 0 ? error : error.slice(0, diffAt)).filter(Boolean)
  const hunks = diffAt < 0 ? [] : error.slice(diffAt + 3).filter((line) => line && !line.startsWith('@@'))
  const isValue = (line: string): boolean => /^(expected|actual {2}): /.test(line)
  if (hunks.length > 2) {
    return { lines: [...words.filter((line) => !isValue(line)), '--- expected', '+++ actual', ...hunks], diff: true }
  }
  if (words.filter(isValue).length < 2) return { lines: words }
  const signed = (line: string): string => (isValue(line) ? `${line.startsWith('e') ? '-' : '+'} ${line}` : line)
  return { lines: words.map(signed), diff: true }
}
