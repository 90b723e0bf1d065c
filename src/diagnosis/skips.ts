import type { TestResult } from '../results/model.js'
import { leavesAfter } from '../source/flow.js'
import { truncate } from '../support/text.js'
import type { MessageOrigin } from './message-origin.js'
import { parseMessages } from './messages.js'
import type { PackageContext } from './context.js'

const LONGEST_REASON = 2000

/** What the patched `t.Skip` of `unskip` logs before the reason that it ignores. */
export const UNSKIP_MARK = 'go-test-verdict ignores this skip: '

/** The reason is the skip's own message. A cleanup may log after it, and `t.SkipNow` has none. */
export function readSkip(
  output: string,
  { origins }: PackageContext,
): Pick<TestResult, 'skipReason' | 'skipPlace' | 'skipSource'> {
  const messages = parseMessages(output)
    .filter(({ text }) => !text.startsWith(UNSKIP_MARK))
    .map((message) => ({ text: message.text, ...origins.of(message) }))
  const unknown = messages.filter(({ kind }) => kind !== 'log')
  // A helper may both skip and log in a cleanup, under one line. Cleanups run last, so the first such is the skip.
  const skipsOrLogsLate = ({ printers }: MessageOrigin): boolean =>
    printers.some(({ kind }) => kind === 'skip') && printers.every(({ kind, isLate }) => kind !== 'log' || isLate)
  const known = messages.findLast(({ kind }) => kind === 'skip') ?? unknown.find(skipsOrLogsLate)
  const skip = known ?? unknown.findLast(({ place }) => place.file) ?? unknown.at(-1)
  // Where the source cannot tell the skip's words from its cleanup's, the reason holds both.
  const mayBeLate = (origin: MessageOrigin | undefined): boolean => !!origin?.printers.some(({ isLate }) => isLate)
  const texts = unknown
    .filter((each) => each === skip || (!known && mayBeLate(skip) && mayBeLate(each)))
    .map(({ text }) => text)
  return {
    skipReason: truncate(texts.join('\n').trim(), LONGEST_REASON),
    skipPlace: skip?.place.file ? skip.place : undefined,
    skipSource: skip?.wordedAt,
  }
}

/** The skip that `unskip` ignored. If the code leaves after it, the test passed without running, and is still skipped. */
export function readUnskip(
  output: string,
  { origins, source }: PackageContext,
  hasPassed: boolean,
): Partial<TestResult> {
  const message = output.includes(UNSKIP_MARK) && parseMessages(output).find(({ text }) => text.startsWith(UNSKIP_MARK))
  if (!message) return {}
  const unskipped = truncate(message.text.slice(UNSKIP_MARK.length), LONGEST_REASON)
  const { place, wordedAt, printers } = origins.of({ ...message, text: unskipped })
  const atPlace = source.repository.goFile(place.file ?? '')?.callsAt(place.line ?? 0) ?? []
  const inHelpers = printers.filter(({ kind, call }) => kind === 'skip' && !atPlace.includes(call))
  const leaves =
    atPlace.some((call) => leavesAfter(call, false)) || inHelpers.some(({ call }) => leavesAfter(call, true))
  const skip = { unskipped, skipPlace: place.file ? place : undefined }
  return hasPassed && leaves ? { ...skip, status: 'skipped', skipReason: unskipped, skipSource: wordedAt } : skip
}
