import { failureProblems } from '../../policy/verdict.js'
import type { Report } from '../../results/model.js'
import { notableTestsOf } from '../../results/tests.js'
import { count, firstLine, listSome, oneLine, plural, truncate } from '../../support/text.js'
import { type Card, decksOf, ownerText } from '../cards.js'
import { historyInWords } from '../history-words.js'
import { headline } from '../summary/summary.js'
import { duration, nameOf, packageName, placeText } from '../view.js'
import type { LogStyle } from './style.js'

const MOST_LINES = 20

/** The end of the log: a line for each failure, as its details may have scrolled away, and then the totals. */
export function closingLog(style: LogStyle, report: Report): string {
  const { red, green, yellow, dim, bold } = style.colors
  const told = failureProblems(report)
  const lines = [
    ...some(decksOf(report).failures.cards, (card) => `${red('✗')} ${cardLine(style, card)}`),
    ...some(decksOf(report).flakes.cards, (card) => `${yellow('↻ flaky:')} ${cardLine(style, card)}`),
    ...testLines(style, report),
    ...historyInWords(report.history).flatMap((facts) =>
      some(facts, ({ test, words }) => dim(`History: ${nameOf(style, test)} ${words}.`)),
    ),
    ...some(report.notRetried, ({ test, package: name, reason }) =>
      dim(oneLine(`Not retried: ${test ? nameOf(style, test) : (name ?? 'any test')}. ${reason}`)),
    ),
    ...some(report.warnings, (warning) => yellow(oneLine(`${warning}.`))),
    ...some(
      report.problems.filter((problem) => !told.includes(problem)),
      (problem) => red(oneLine(`${problem}.`)),
    ),
  ]
  if (report.packages.some((pkg) => pkg.passesUnlisted))
    lines.push(dim('Passes were not listed: plain go test leaves them out.'))
  const facts = [
    plural(report.packages.length, 'package'),
    report.elapsed >= 0.01 && duration(report.elapsed),
    report.coverage !== null && `${report.coverage.toFixed(1)}% coverage`,
    report.shard && `shard ${report.shard}`,
  ]
  const verdict = report.result === 'failed' ? red('FAIL') : (report.nothingRan ? yellow : green)('PASS')
  const totals = `${bold(verdict)}  ${headline({ report })}  ${dim(facts.filter(Boolean).join(' · '))}`
  return style.guard(`\n${[...lines, totals].join('\n')}\n`)
}

function some<T>(items: T[], draw: (item: T) => string): string[] {
  const more = items.length > MOST_LINES ? [`… and ${count(items.length - MOST_LINES)} more`] : []
  return [...items.slice(0, MOST_LINES).map(draw), ...more]
}

function cardLine(style: LogStyle, { failure, owners: [{ pkg, test } = {}], ownerCount }: Card): string {
  const who = ownerText(style, { pkg, test })
  const where = [placeText(failure) || (test && pkg?.name), test && pkg?.label && `(${pkg.label})`]
    .filter(Boolean)
    .join(' ')
  const parts = [listSome([truncate(who, 200)], 1, ownerCount), where && style.colors.cyan(oneLine(where))]
  return [...parts, truncate(oneLine(firstLine(failure.message)), 100)].filter(Boolean).join('  ')
}

function testLines(style: LogStyle, { packages }: Report): string[] {
  const lines: string[] = []
  for (const [pkg, test] of notableTestsOf(packages)) {
    if (lines.length === MOST_LINES) break
    const name = truncate(nameOf(style, test.name), 200)
    if (test.status === 'unfinished')
      lines.push(`${style.colors.red('… unfinished:')} ${name}  ${style.colors.cyan(packageName(pkg))}`)
    if (test.status === 'passed' && test.unskipped !== undefined) {
      lines.push(
        `${style.colors.green('✓ passes without its skip:')} ${name}  ${truncate(oneLine(test.unskipped), 100)}`,
      )
    }
  }
  return lines
}
