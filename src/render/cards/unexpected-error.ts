// An error that the code under test returned. Words that the test or its library chose say nothing of the cause.
import type { Finding } from '../../results/model.js'
import { elide, firstLine } from '../../support/text.js'
import { markedLine } from './code.js'

const LEAD =
  /^(?:(?:received |got )?unexpected err(?:or)?|(?:did not expect an|expected no) error,? (?:but )?got|assertion failed: error is not nil):\s+(?=\S)/i
const SHORTEST_TELLING_ERROR = 16
const SHORTEST_TELLING_CAUSE = 30
const LONGEST = 400

export const withoutErrorLead = (text: string): string => text.replace(LEAD, '')

/** What is the same in errors of one kind: the words without the quoted values, and without the wrapping if they are many. */
export function kindOfError(finding: Finding): string | undefined {
  const { message } = finding
  const isBare = markedLine(finding)?.includes('(err)') && !message.includes('\n')
  const error = isBare || LEAD.test(message) ? elide(firstLine(withoutErrorLead(message)), LONGEST) : ''
  const words = error.replace(/"[^"]{0,400}"/g, '""')
  if (words.length < SHORTEST_TELLING_ERROR) return error.length < SHORTEST_TELLING_ERROR ? undefined : error
  const cause = words.split(': ').at(-1) ?? ''
  return cause.length >= SHORTEST_TELLING_CAUSE ? cause : words
}
