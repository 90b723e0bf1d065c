import type { TestResult } from '../results/model.js'
import { truncate } from '../support/text.js'
import { parseMessages } from './messages.js'
import type { PackageContext } from './context.js'

const LONGEST_REASON = 2000
const LEAVES = /^(return\b|continue\b|\} else\b)/
/** A helper's bare `return` only leads back into the test. */
const TELLS_CALLER_TO_LEAVE = /^return [^\n}]/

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
  const skip =
    messages.findLast(({ kind }) => kind === 'skip') ?? unknown.findLast(({ place }) => place.file) ?? unknown.at(-1)
  // Where the source cannot tell the skip's words from its cleanup's, the reason holds both.
  const texts = unknown.filter((each) => each === skip || (skip?.mayBeLate && each.mayBeLate)).map(({ text }) => text)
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
  const { place, wordedAt } = origins.of({ ...message, text: unskipped })
  const after = (file = '', line = 0): string => source.repository.goFile(file)?.statementAfter(line) ?? ''
  const [, helperFile, helperLine] = /^(.*):(\d+)$/.exec(wordedAt ?? '') ?? []
  const leaves =
    LEAVES.test(after(place.file, place.line)) || TELLS_CALLER_TO_LEAVE.test(after(helperFile, Number(helperLine)))
  const skip = { unskipped, skipPlace: place.file ? place : undefined }
  return hasPassed && leaves ? { ...skip, status: 'skipped', skipReason: unskipped, skipSource: wordedAt } : skip
}
