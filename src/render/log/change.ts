import type { Report } from '../../results/model.js'
import { count, oneLine, truncate } from '../../support/text.js'
import { spansText } from '../cards/plain.js'
import { largestFirst, removedTests, statementsRun } from '../change.js'
import { nameOf } from '../view.js'
import type { LogStyle } from './style.js'

const MOST_OF_KIND = 10

/** For the end of the log. */
export function changeLines(style: LogStyle, report: Report): string[] {
  const { change } = report
  if (!change) return []
  const { dim } = style.colors
  const some = <T>(label: string, items: T[], draw: (item: T) => string): string[] => [
    ...items.slice(0, MOST_OF_KIND).map((item) => `${dim(`${label}:`)} ${draw(item)}`),
    ...(items.length > MOST_OF_KIND ? [dim(`… and ${count(items.length - MOST_OF_KIND)} more`)] : []),
  ]
  const name = (test: string): string => truncate(nameOf(style, test), 200)
  const { coverage, base, tests, uncovered } = change
  const lines = [
    ...some('Removed', removedTests(report), ({ test, file }) =>
      spansText([name(test), '  ', { place: { file } }], style),
    ),
    ...some('Newly skipped', tests.skipped, (each) => spansText([name(each.test), '  ', { place: each }], style)),
    ...some('Not covered', largestFirst(uncovered), (each) =>
      spansText([{ place: each, endLine: each.endLine }], style),
    ),
  ]
  if (coverage !== null)
    lines.push(`${coverage.toFixed(1)}% of the change from ${oneLine(base.name)} is covered: ${statementsRun(change)}.`)
  return lines
}
