import type { Cause, Failure, Finding } from '../results/model.js'
import { uniqueBy } from '../support/collections.js'
import { elide } from '../support/text.js'
import { withDifference } from './difference/difference.js'

const LONGEST_MESSAGE = 16 * 1024
export const MOST_FINDINGS = 50

/** A failure, and the test to blame for it. With no test, it is the package's. */
export interface Blame {
  test?: string
  failure: Failure
}

export function failureOf(cause: Cause, all: Finding[]): Failure {
  const distinct =
    all.length > 1 ? uniqueBy(all, ({ file, line, message, spec }) => `${file}:${line}:${spec}:${message}`) : all
  const findings = distinct
    .slice(0, MOST_FINDINGS)
    .map(onlyFinding)
    .map((finding) => (cause === 'assertion' || cause === 'example' ? withDifference(finding) : finding))
    .map((finding): Finding => ({ ...finding, message: elide(finding.message, LONGEST_MESSAGE) }))
  const [first = { message: '' }] = findings
  if (findings.length <= 1) return { cause, ...first }
  if (distinct.length > findings.length) findings.push({ message: `… and ${distinct.length - findings.length} more …` })
  const { file, line, column } = findings.find((finding) => finding.line) ?? first
  const message = elide(findings.map((finding) => finding.message).join('\n'), LONGEST_MESSAGE)
  return { cause, message, file, line, column, findings }
}

/** A failure with one error is its own finding, and brings along what is said of the whole. */
function onlyFinding(finding: Finding): Finding {
  const copy: Finding & Partial<Failure> = { ...finding }
  if (copy.cause)
    for (const field of ['findings', 'stacks', 'ownerUnsure', 'recovered', 'hint'] as const) delete copy[field]
  // Each spec of a suite has its own.
  if (!copy.spec) delete copy.cause
  return copy
}
