// What the summary, the log and the annotations share in telling of the change.
import type { ChangedTest, ChangeReport, UncoveredLines } from '../results/change.js'
import type { Report } from '../results/model.js'
import { count, plural } from '../support/text.js'
import type { Annotation } from './annotations.js'

export const largestFirst = (uncovered: UncoveredLines[]): UncoveredLines[] =>
  uncovered.toSorted((a, b) => b.statements - a.statements)

export const statementsRun = ({ covered, statements }: ChangeReport): string =>
  `${count(covered)} of ${plural(statements, 'statement')} ran`

/** Every shard knows of them, and one saying so is enough. */
export const removedTests = ({ change, shard }: Report): ChangedTest[] =>
  change && (!shard || shard.startsWith('1/')) ? change.tests.removed : []

export function changeNotices(change: ChangeReport | undefined, room: number): Annotation[] {
  const uncovered = largestFirst(change?.uncovered ?? [])
  const others = uncovered.length - room
  return uncovered.slice(0, room).map(({ file, line, endLine, statements }, index) => ({
    level: 'notice',
    title: 'Not covered by tests',
    message:
      `No test ran ${statements === 1 ? 'this changed statement' : `these ${count(statements)} changed statements`}.` +
      (others > 0 && index === room - 1 ? `\n\nThe summary has ${plural(others, 'more place')}.` : ''),
    file,
    line,
    endLine: endLine > line ? endLine : undefined,
  }))
}
