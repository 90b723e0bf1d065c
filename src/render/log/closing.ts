import { failureProblems } from '../../policy/verdict.js'
import type { Report } from '../../results/model.js'
import { notableTestsOf } from '../../results/tests.js'
import { count, listSome, oneLine, plural, truncate } from '../../support/text.js'
import { cacheInWords } from '../cache-words.js'
import { headlineOfFailure } from '../cards/content.js'
import type { Card } from '../cards/grouping.js'
import { investigationParts } from '../cards/investigation.js'
import { andMore, nameSpans } from '../cards/members.js'
import { cardsOf, parentWords } from '../cards/of-report.js'
import { partsText, shownPlace, spansText } from '../cards/plain.js'
import { historyInWords } from '../history-words.js'
import { headline } from '../summary/summary.js'
import { duration, nameOf, packageName } from '../view.js'
import { changeLines } from './change.js'
import { indented, type LogStyle } from './style.js'

const MOST_LINES = 20

/** The end of the log: a line for each failure, as its details may have scrolled away, and then the totals. */
export function closingLog(style: LogStyle, report: Report): string {
  const { red, green, yellow, dim, bold } = style.colors
  const told = failureProblems(report)
  const lines = [
    ...some(
      cardsOf(report).failures.cards,
      (card) => `${red('✗')} ${cardLine(style, card)}${findingLines(style, card)}`,
    ),
    ...some(cardsOf(report).flakes.cards, (card) => `${yellow('↻ flaky:')} ${cardLine(style, card)}`),
    ...testLines(style, report),
    ...changeLines(style, report),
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
  if (report.excluded?.length) lines.push(dim(oneLine(`Excluded: ${listSome(report.excluded, 5)}`)))
  if (report.coverExcluded?.length)
    lines.push(dim(oneLine(`Excluded from coverage: ${listSome(report.coverExcluded, 5)}`)))
  if (report.cache) lines.push(dim(oneLine(cacheInWords(report.cache))))
  const parents = parentWords(report)
  if (parents) lines.push(dim(parents))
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

function cardLine(style: LogStyle, { members: [first], count: amount }: Card): string {
  const { pkg, test, failure } = first
  const who = spansText([...nameSpans(style, first), ...andMore(amount - 1)])
  const where = [shownPlace(style, failure) || (test && pkg?.name), test && pkg?.label && `(${pkg.label})`]
    .filter(Boolean)
    .join(' ')
  const words = [truncate(headlineOfFailure(failure), 100), test?.passedAlone && style.colors.dim('(passed alone)')]
  return [who, where && style.colors.cyan(oneLine(where)), ...words].filter(Boolean).join('  ')
}

/** Investigation comes after the cards were printed, so what it found is said here. */
function findingLines(style: LogStyle, card: Card): string {
  const { after, reproduce } = card.members[0].failure
  const parts = investigationParts(style, card)
  if (after && reproduce) parts.push({ kind: 'command', text: reproduce })
  return parts.length > 0 ? `\n${indented(partsText(parts, style), '    ').trimEnd()}` : ''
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
