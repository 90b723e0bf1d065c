import type { Failure, Finding } from '../../results/model.js'
import { findingsOf, isBuildFailure } from '../../results/tests.js'
import { groupBy } from '../../support/collections.js'
import { steadyWords } from '../../support/text.js'

const LAST_ATTEMPT = 'In its last attempt: '

/** The things to read in one failure: a build's files, a suite's specs, or else the whole. */
export function separateFailures(first: Failure, last?: Failure): Failure[] {
  const failure = last ? withLastAttempt(first, last) : first
  const { findings } = failure
  if (!findings) return [failure]
  // Packages share build errors in any combination. By file, each error has exactly one card.
  if (isBuildFailure(failure))
    return [...groupBy(findings, ({ file }) => file).values()].map((own) => ({
      ...partOf(failure, own),
      cause: failure.cause,
      stacks: failure.stacks,
      hint: failure.hint,
    }))
  if (!findings.some(({ spec }) => spec)) return [failure]
  return [...groupBy(findings, ({ spec }) => spec).values()].map((own) => {
    const isMain = own.some(({ file, line }) => file === failure.file && line === failure.line)
    const part = partOf(failure, own)
    const cause = own[0]?.cause ?? (isMain && !part.spec ? failure.cause : 'assertion')
    // The suite caught a spec's crash, whatever ended the process later.
    const recovered = part.spec ? true : failure.recovered
    return { ...part, cause, recovered, ...(isMain && { stacks: failure.stacks, hint: failure.hint }) }
  })
}

function partOf(whole: Failure, findings: Finding[]): Omit<Failure, 'cause'> {
  const { reproduce, after, onBase, culprits, investigation } = whole
  return {
    ...{ after, onBase, culprits, investigation },
    ...findings[0],
    reproduce: findings[0]?.reproduce ?? reproduce,
    message: findings.map(({ message }) => message).join('\n'),
    findings,
  }
}

/** A test that failed in another way in its last attempt is red for that, so its card has both. */
function withLastAttempt(failure: Failure, last: Failure): Failure {
  if (failure.cause === 'race') return failure
  const gistOf = ({ file, line, message }: Finding): string => `${file}:${line}:${steadyWords(message)}`
  const known = new Set(findingsOf(failure).map(gistOf))
  const news = findingsOf(last)
    .filter((finding) => !known.has(gistOf(finding)))
    .map((finding) => ({
      ...finding,
      message: LAST_ATTEMPT + finding.message,
      difference: finding.difference && LAST_ATTEMPT + finding.difference,
    }))
  if (news.length === 0) return failure
  const findings = [...findingsOf(failure), ...news]
  return { ...failure, findings, message: findings.map(({ message }) => message).join('\n') }
}
