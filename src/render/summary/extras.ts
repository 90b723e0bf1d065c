// The sections that a run has only sometimes, or that few readers open.
import { unfinishedWords } from '../../policy/verdict.js'
import type { Benchmark, PackageResult, TestId, TestResult } from '../../results/model.js'
import { isTopLevel, notableTestsOf, SLOW_SECONDS } from '../../results/tests.js'
import { count, elide, plural } from '../../support/text.js'
import { cacheInWords } from '../cache-words.js'
import { flakeRate, steadiness } from '../history-words.js'
import { duration, packageName, shownLines, type View } from '../view.js'
import { code, fence, fold, joinFacts, list, paragraph, prose, row, table, testName } from './markup.js'
import { shownPackages } from './packages.js'
import type { Room } from './room.js'
import { testList } from './skips.js'

const SLOWEST = 10
const OPEN_LINES = 20
const OPEN_TESTS = 10
const MOST_UNITS = 20
const LONGEST_TEXT = 32_000

/** Where a run stopped with no test to blame, as when it is cancelled, these are the news. */
export function unfinishedSection(view: View, room: Room): string {
  if (view.report.totals.unfinished === 0) return ''
  const lastWords = ({ wasRunning, output = '' }: TestResult): string | undefined => {
    if (!wasRunning) return undefined
    const line = output.split('\n').findLast((each) => each.trim() && !each.startsWith('signal: '))
    return line ? `last said ${code(line.trim())}` : ''
  }
  const waiting = ({ status, wasRunning }: TestResult): string | false => status === 'unfinished' && !wasRunning && ''
  return (
    testList(
      view,
      room,
      'unfinished tests',
      lastWords,
      (items) => `<h4>⏹️ Running when the run stopped</h4>\n${items}`,
    ) +
    testList(view, room, 'unfinished tests', waiting, (items, amount) =>
      amount > OPEN_TESTS
        ? fold(`⏸️ ${unfinishedWords(amount)}`, items)
        : `<h4>⏸️ Started and did not finish</h4>\n${items}`,
    )
  )
}

export function shownOutputSection(view: View, room: Room): string {
  const draw = (pkg: PackageResult): string => {
    const lines = shownLines(view, pkg, pkg.contents.notableTests())
    const [first, rest] = [lines.slice(0, OPEN_LINES), lines.slice(OPEN_LINES)]
    const block = (some: string[]): string => fence(elide(some.join('\n'), LONGEST_TEXT))
    const more = rest.length > 0 ? fold(plural(rest.length, 'more line'), block(rest)) : ''
    return lines.length > 0 ? paragraph(`💬 ${code(packageName(pkg))}`) + block(first) + more : ''
  }
  const items = view.report.packages.map(draw).filter(Boolean)
  return room.section('chosen output', items, String, (drawn) => drawn.join(''))
}

export function historySection(view: View, room: Room): string {
  const { history } = view.report
  if (!history) return ''
  const section = <T extends TestId>(items: T[], words: (item: T) => string, label: string): string => {
    const draw = (item: T): string =>
      joinFacts([testName(view, item.test), code(packageName({ name: item.package, label: item.label })), words(item)])
    return room.section('facts from the history', items, draw, (drawn) => fold(label, list(drawn)), 0.2)
  }
  const { flakiest, newlySkipped, staleMarks } = history
  const [worst] = flakiest
  return (
    section(
      flakiest,
      flakeRate,
      worst ? `📈 Flakiest tests: ${testName(view, worst.test)} was ${flakeRate(worst)}` : '',
    ) +
    section(
      newlySkipped,
      ({ reason }) => prose(reason, 300),
      `📉 Used to run, and now skipped: ${plural(newlySkipped.length, 'test')}`,
    ) +
    section(staleMarks, steadiness, `🧹 ${plural(staleMarks.length, 'test')} whose <code>retryOn</code> mark can go`)
  )
}

export function benchmarksSection({ report }: View, room: Room): string {
  const figure = (value: number | undefined): string =>
    value === undefined ? '' : Number.isInteger(value) ? count(value) : String(value)
  const tables = report.packages.map((pkg) => {
    const { benchmarks } = pkg
    if (!benchmarks) return ''
    const units = [...new Set(benchmarks.flatMap(({ metrics }) => Object.keys(metrics)))].slice(0, MOST_UNITS)
    const draw = ({ name, iterations, metrics }: Benchmark): string =>
      row(
        [code(name)],
        [count(iterations), ...units.map((unit) => figure(Object.hasOwn(metrics, unit) ? metrics[unit] : undefined))],
      )
    const frame = (rows: string[]): string =>
      paragraph(`⏱️ Benchmarks of ${code(packageName(pkg))}`) +
      table(['Benchmark', ' Iterations', ...units.map((unit) => ` ${prose(unit, 40)}`)], rows.join(''))
    return room.section('benchmarks', benchmarks, draw, frame)
  })
  return tables.join('')
}

export function cacheSection({ report: { cache } }: View): string {
  return cache ? paragraph(`⚡ ${prose(cacheInWords(cache))}`) : ''
}

export function foldedSections(view: View, room: Room): string {
  const { downloads, stderr } = view.report
  const hasStderr = !view.omit.has('stderr')
  const sections = [
    slowest(view),
    view.omit.has('pie') ? '' : pie(view),
    hasStderr && downloads.length > 0
      ? fold(`📥 ${plural(downloads.length, 'module download')}`, fence(elide(downloads.join('\n'), LONGEST_TEXT)))
      : '',
    hasStderr && stderr ? fold('📄 Standard error', fence(elide(stderr, LONGEST_TEXT))) : '',
  ]
  return room.section('folded sections', sections.filter(Boolean), String, (drawn) => drawn.join(''))
}

function slowest(view: View): string {
  let top: [PackageResult, TestResult][] = []
  for (const [pkg, test] of notableTestsOf(shownPackages(view))) {
    const floor = top[SLOWEST - 1]?.[1].elapsed ?? 0
    if (test.elapsed < SLOW_SECONDS || test.elapsed <= floor || !isTopLevel(test.name)) continue
    top = [...top, [pkg, test] as (typeof top)[number]].sort(([, a], [, b]) => b.elapsed - a.elapsed).slice(0, SLOWEST)
  }
  const rows = top.map(([pkg, test]) =>
    row([testName(view, test.name), code(packageName(pkg))], [duration(test.elapsed)]),
  )
  return rows.length > 0 ? fold('🐢 Slowest tests', table(['Test', 'Package', ' Time'], rows.join(''))) : ''
}

function pie({ report: { totals } }: View): string {
  const slices = [
    { label: 'Passed', amount: totals.passed, colour: '#2da44e' },
    { label: 'Failed', amount: totals.failed, colour: '#cf222e' },
    { label: 'Flaky', amount: totals.flaky, colour: '#d4a72c' },
    { label: 'Skipped', amount: totals.skipped, colour: '#8c959f' },
    { label: 'Expected failures', amount: totals.expectedFailures, colour: '#8250df' },
    { label: 'Unfinished', amount: totals.unfinished, colour: '#e16f24' },
  ]
    .filter(({ amount }) => amount > 0)
    // Older Mermaid colours slices by size, and newer by order. Sorted, both agree.
    .sort((a, b) => b.amount - a.amount)
  if (slices.length === 0) return ''
  const themeVariables = Object.fromEntries(slices.map(({ colour }, index) => [`pie${index + 1}`, colour]))
  const lines = [
    `%%{init: ${JSON.stringify({ themeVariables })}}%%`,
    'pie showData',
    ...slices.map(({ label, amount }) => `  "${label}" : ${amount}`),
  ]
  return fold('📊 Chart', fence(lines.join('\n'), 'mermaid'))
}
