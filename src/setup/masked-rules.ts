// Logs are masked before anything reads them. The user's rules must hold all the same: a database's password is often
// a word, such as `docker`, that a skip's reason or a test's name has too.
import { MASK, type Secrets } from '../events/secrets.js'
import type { Options } from '../options/table.js'
import type { ExpectedFailure } from '../policy/expected-failures.js'
import { compilePattern, type Pattern } from '../support/pattern.js'
import { escapePattern } from '../support/text.js'

export function forMaskedLogs(options: Options, secrets: Secrets): Options {
  const [failOnSkip, retryOn, showOutput] = [options.failOnSkip, options.retryOn, options.showOutput].map(
    (pattern) => pattern && seeingThroughMasks(pattern, secrets),
  )
  const masked = <Entry extends ExpectedFailure>(listed: Entry): Entry => ({
    ...listed,
    entry: secrets.mask(listed.entry),
    reason: secrets.mask(listed.reason),
    test: listed.test.map(secrets.mask),
    package: listed.package.map(secrets.mask),
  })
  const lists = { expectedFailures: options.expectedFailures.map(masked), quarantine: options.quarantine.map(masked) }
  return { ...options, ...lists, failOnSkip, retryOn, showOutput }
}

/** A pattern from a run's record, where it may have been masked itself. */
export async function recordedPattern(source: string | undefined, secrets: Secrets): Promise<Pattern | undefined> {
  if (!source) return undefined
  return seeingThroughMasks(await compilePattern(source.replaceAll(MASK, `(?:${escapePattern(MASK)})`)), secrets)
}

function seeingThroughMasks(pattern: Pattern, secrets: Secrets): Pattern {
  const { source } = pattern
  const matchesUnmasked = (text: string): boolean =>
    secrets.hiddenFrom(source).some((value) => pattern.test(text.split(MASK).join(value)))
  return { source, test: (text) => pattern.test(text) || (text.includes(MASK) && matchesUnmasked(text)) }
}
