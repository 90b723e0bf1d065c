import { withoutGoIndent } from '../../diagnosis/messages.js'
import type { Benchmark, PackageFacts, TestResult, TestStatus } from '../../results/model.js'
import { isFailing, isTopLevel } from '../../results/tests.js'
import { sum } from '../../support/collections.js'
import { count, elide, printable } from '../../support/text.js'
import { CardGrouper } from '../cards/grouping.js'
import { duration, packageGist, packageName, remarksOn, rowsOf, shownLines, STATUS_MARKS } from '../view.js'
import { cardText } from './failure.js'
import { indented, type LogStyle } from './style.js'

/** For one package. The artifact has the rest, and GitHub's log viewer slows down long before this. */
const MOST_FOLDED_TESTS = 10_000
const MANY_TESTS = 2000
const HUGE_RUN = 10_000
const MOST_FAILURES = 200
const LONGEST_OUTPUT = 64 * 1024
const PIECE = 1 << 16

export interface EndedPackage {
  facts: PackageFacts
  tests: TestResult[]
  output: string
  /** A retry's number, or the log that it came from. */
  context?: string
  /** Its build errors were shown for an earlier package. */
  isRepeat: boolean
  /** How many tests the packages before it had. */
  testsBefore: number
}

/** What the log says as a package ends, in pieces. */
export function* packageLog(style: LogStyle, ended: EndedPackage): Iterable<string> {
  const { facts, tests, output } = ended
  const { format, guard } = style
  const isRed = facts.status === 'failed' || facts.status === 'unfinished'
  const hasShown = facts.shown !== undefined || tests.some((test) => test.shown)
  if (format === 'failures' && !isRed && !hasShown) return

  const title = guard(titleOf(style, ended))
  const folds = format === 'packages' && style.fold !== undefined
  const listed = folds ? worthFolding(ended) : []
  const body = folds && (listed.length > 0 || output) ? [...treeOf(style, listed, output, false)].join('') : ''
  const more = facts.totals.total > listed.length ? `  … and ${count(facts.totals.total - listed.length)} more\n` : ''
  yield body && style.fold ? style.fold(title, guard(body) + more) : `${title}\n`

  if (format === 'tests') for (const piece of treeOf(style, tests, output, true)) yield guard(piece)
  else if (format !== 'verbose' && hasShown) yield guard(shownText(style, ended))
  if (format !== 'verbose' && facts.benchmarks) yield guard(benchmarkLines(facts.benchmarks))
  if (isRed)
    for (const text of failuresOf(style, ended, folds || format === 'tests' || format === 'verbose')) yield guard(text)
}

/** Those that passed are the ones to leave out: a large package's subtests, and late in a huge run all of them. */
function worthFolding({ facts, tests, testsBefore }: EndedPackage): TestResult[] {
  const listsPass = (name: string): boolean =>
    testsBefore < HUGE_RUN && (facts.totals.total <= MANY_TESTS || isTopLevel(name))
  return tests.filter(({ name, status }) => status !== 'passed' || listsPass(name)).slice(0, MOST_FOLDED_TESTS)
}

function titleOf({ colors }: LogStyle, { facts, context }: EndedPackage): string {
  const { green, red, dim } = colors
  const mark = facts.status === 'passed' ? green('✓') : facts.status === 'untested' ? dim('-') : red('✗')
  const remarks = [
    packageGist(facts),
    facts.cached ? 'cached' : facts.elapsed > 0 && facts.status !== 'untested' && duration(facts.elapsed),
    facts.coverage !== null && `${facts.coverage.toFixed(1)}% coverage`,
    context && printable(context),
  ]
  return `${mark} ${packageName(facts)}  ${dim(remarks.filter(Boolean).join(' · '))}`
}

function* treeOf(style: LogStyle, tests: TestResult[], output: string, withAllOutput: boolean): Iterable<string> {
  const { green, red, yellow, dim } = style.colors
  const paints = {
    passed: green,
    failed: red,
    flaky: yellow,
    skipped: dim,
    'expected-failure': yellow,
    unfinished: red,
  }
  const markOf = (status: TestStatus): string => paints[status](STATUS_MARKS[status])
  const passedMark = markOf('passed')
  let piece = ''
  for (const { test, depth, name } of rowsOf(style, tests)) {
    const indent = '  '.repeat(depth + 1)
    const remarks = remarksOn(test)
    piece += `${indent}${test.status === 'passed' ? passedMark : markOf(test.status)} ${name}${remarks && dim(` (${remarks})`)}\n`
    // The remarks give a skip's reason, which is most often all of its output.
    const isTold = test.status === 'skipped' && !withAllOutput
    if (test.output && !isTold && (withAllOutput || test.status !== 'passed')) {
      piece += indented(withoutGoIndent(elide(test.output, LONGEST_OUTPUT)), `${indent}    `)
    }
    if (piece.length < PIECE) continue
    yield piece
    piece = ''
  }
  yield piece + (output.trim() ? indented(output, '  ') : '')
}

function shownText(style: LogStyle, { facts, tests }: EndedPackage): string {
  return indented(shownLines(style, facts, tests, style.colors.dim).join('\n'), '  ')
}

function benchmarkLines(benchmarks: Benchmark[]): string {
  const width = benchmarks.reduce((widest, { name }) => Math.max(widest, Math.min(80, name.length)), 0)
  const figures = (metrics: Record<string, number>): string[] =>
    Object.entries(metrics).map(([unit, value]) => `${String(value).padStart(10)} ${unit}`)
  return benchmarks.map(({ name, metrics }) => `  ${[name.padEnd(width), ...figures(metrics)].join(' ')}\n`).join('')
}

function* failuresOf(
  style: LogStyle,
  { facts, tests, output, isRepeat }: EndedPackage,
  isOutputShown: boolean,
): Iterable<string> {
  const grouper = new CardGrouper()
  if (facts.failure && !isRepeat) grouper.add(facts.failure, { pkg: facts }, () => output)
  for (const test of tests) if (isFailing(test)) grouper.addTest(facts, test)
  const { cards, leftOut } = grouper.list()
  for (const card of cards.slice(0, MOST_FAILURES)) yield cardText(style, card, isOutputShown)
  const more = leftOut + sum(cards.slice(MOST_FAILURES), (card) => card.count)
  if (more > 0) yield `  … and ${count(more)} more failures\n`
}
