// Packages whose TestMain left without running their tests. It has no t.Skip, so its last words are the skip's reason.
import type { PackageResult } from '../results/model.js'
import { groupBy } from '../support/collections.js'
import type { Pattern } from '../support/pattern.js'
import { listSome, plural, truncate } from '../support/text.js'

const MOST_NAMED = 5
const MOST_REASONS = 10
const LONGEST_WORDS = 300

/** A reason may be several: the lines that TestMain printed, or one line for each spec that a suite skipped. */
export function forbiddenLine(reason: string, failOnSkip: Pattern | undefined): string | undefined {
  if (!failOnSkip) return undefined
  return reason.split('\n').findLast((line) => failOnSkip.test(line)) ?? (failOnSkip.test(reason) ? reason : undefined)
}

export function leftEarlyWords(
  packages: PackageResult[],
  failOnSkip: Pattern | undefined,
): { problems: string[]; warnings: string[] } {
  const left = packages.flatMap(({ name, leftEarly }) => {
    if (leftEarly === undefined) return []
    const forbidden = forbiddenLine(leftEarly, failOnSkip)
    const words = (forbidden ?? leftEarly).split('\n').slice(-3).join(' ')
    return [{ name, isForbidden: forbidden !== undefined, words: truncate(words, LONGEST_WORDS) }]
  })
  const told = (isForbidden: boolean): string[] => {
    const some = left.filter((each) => each.isForbidden === isForbidden)
    const groups = [...groupBy(some, ({ words }) => words)]
    const rest = groups.slice(MOST_REASONS).flatMap(([, alike]) => alike)
    const why = isForbidden ? 'for a reason that failOnSkip forbids' : 'saying'
    const sentences = groups.slice(0, MOST_REASONS).map(([words, alike]) => {
      const names = listSome([...new Set(alike.map(({ name }) => name))], MOST_NAMED)
      const silence = isForbidden ? 'without a word, which failOnSkip forbids' : 'without a word'
      return `No test of ${names} ran: TestMain left early, ${words ? `${why}: "${words}"` : silence}`
    })
    return rest.length > 0 ? [...sentences, `TestMain left early in ${plural(rest.length, 'more package')}`] : sentences
  }
  return { problems: told(true), warnings: told(false) }
}
