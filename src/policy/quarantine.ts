// Tests that run and may pass or fail, until their date. They are matched and excused as expected failures are.
import type { PackageResult, QuarantineEntry, TestResult } from '../results/model.js'
import { UsageError } from '../support/errors.js'
import { plural } from '../support/text.js'
import { type ExpectedFailure, isInPackage, namesTest, parseEntry, splitEntries } from './expected-failures.js'

const FORM = '[package] Test[/sub] [until YYYY-MM-DD] [# reason]'
const DAY_MS = 24 * 3600 * 1000
const WARNING_DAYS = 7

export interface Quarantined extends ExpectedFailure {
  until?: string
  /** From today to `until`, in UTC. Taken once, so that a run across midnight has one rule. */
  daysLeft?: number
}

export function parseQuarantine(lines: string[], now = Date.now()): Quarantined[] {
  return splitEntries(lines).map((entry) => {
    const at = entry.words.indexOf('until', 1)
    if (at < 0) return { ...parseEntry(entry, FORM), isQuarantined: true }
    const until = entry.words.slice(at + 1).join(' ')
    const day = /^\d{4}-\d\d-\d\d$/.test(until) ? new Date(until) : undefined
    // JavaScript takes February 30 for a day in March.
    if (!day?.toJSON()?.startsWith(until)) throw new UsageError(`give "${entry.line}" a real date: until YYYY-MM-DD`)
    const daysLeft = day.getTime() / DAY_MS - Math.floor(now / DAY_MS)
    return { ...parseEntry({ ...entry, words: entry.words.slice(0, at) }, FORM), isQuarantined: true, until, daysLeft }
  })
}

export const hasExpired = ({ daysLeft = 0 }: Pick<Quarantined, 'daysLeft'>): boolean => daysLeft < 0

/** What an entry's tests did. `steadyRuns` asks the history whether a test has been mended. */
export function accountFor(
  listed: Quarantined,
  packages: PackageResult[],
  steadyRuns: (pkg: PackageResult, test: TestResult) => number | undefined,
): QuarantineEntry {
  const { entry, reason, until, daysLeft } = listed
  const counts = { passed: 0, failed: 0, skipped: 0 }
  let steadyFor = Infinity
  for (const pkg of packages.filter(({ name }) => isInPackage(listed, name))) {
    for (const test of pkg.contents.outline()) {
      if (!namesTest(listed, test.name)) continue
      counts[test.status === 'passed' || test.status === 'skipped' ? test.status : 'failed']++
      if (test.status !== 'skipped') steadyFor = Math.min(steadyFor, steadyRuns(pkg, test) ?? 0)
    }
  }
  const isSteady = counts.passed > 0 && counts.failed === 0 && steadyFor > 0
  return { entry, reason, until, daysLeft, ...counts, steadyFor: isSteady ? steadyFor : undefined }
}

/** `seesAllTests` is false in a shard, which cannot tell that an entry matches nothing. */
export function quarantineWarnings(entries: QuarantineEntry[], seesAllTests: boolean): string[] {
  return entries.flatMap((each) => {
    const { until, daysLeft = Infinity, passed, failed, skipped } = each
    const subject = `The quarantine entry "${each.entry}"`
    if (hasExpired(each)) return `${subject} ended on ${until}, and excuses nothing`
    if (seesAllTests && passed + failed + skipped === 0) return `${subject} matches no test`
    if (daysLeft > WARNING_DAYS) return []
    return `${subject} ends ${daysLeft === 0 ? 'today' : `in ${plural(daysLeft, 'day')}`}, on ${until}`
  })
}
