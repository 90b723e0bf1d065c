import type { PackageFacts, Place, Report, TestResult, Totals } from '../results/model.js'
import { MORE_SHOWN } from '../results/test-run.js'
import { Ancestry, isBuildFailure } from '../results/tests.js'
import { compareText, count, listSome, oneLine, plural } from '../support/text.js'
import { sentence } from './sentences.js'
import { sourceAddress, type SourceLinks } from './source-links.js'

const MOST_SHOWN_IN_PACKAGE = 1000

export const OMISSIONS = ['untested', 'successful', 'pie', 'pkg-tests', 'pkg-output', 'stderr'] as const

export interface Naming {
  testNames: 'go' | 'sentences'
}

/** The report, and how the user wants it shown. */
export interface View extends Naming, SourceLinks {
  report: Report
  omit: ReadonlySet<string>
}

export function nameOf({ testNames }: Naming, test: string): string {
  return oneLine(testNames === 'sentences' ? sentence(test) : test)
}

export function packageName({ name, label }: Pick<PackageFacts, 'name' | 'label'>): string {
  return oneLine(label ? `${name} (${label})` : name)
}

export function placeText({ file, line, column }: Place): string {
  return oneLine([file, line, column].filter(Boolean).join(':'))
}

export function permalink(view: View, { file, line }: Place): string | undefined {
  return file ? sourceAddress(view, file, line) : undefined
}

export function duration(seconds: number): string {
  if (seconds < 59.95) return `${seconds.toFixed(seconds < 10 ? 2 : 1)}s`
  const whole = Math.round(seconds)
  return `${Math.floor(whole / 60)}m ${whole % 60}s`
}

/** The counts that are not zero, the worst first. */
export function countsOf(totals: Totals): string[] {
  const counts = (['failed', 'unfinished', 'flaky', 'passed', 'skipped'] as const)
    .filter((status) => totals[status] > 0)
    .map((status) => `${count(totals[status])} ${status}`)
  return totals.expectedFailures > 0 ? [...counts, plural(totals.expectedFailures, 'expected failure')] : counts
}

/** What to say of a package in a few words. */
export function packageGist(pkg: PackageFacts): string {
  if (isBuildFailure(pkg.failure)) return `${pkg.failure.cause} failed`
  if (pkg.status === 'untested') return 'no test files'
  const counts = countsOf(pkg.totals)
  if (pkg.failure) counts.unshift('failed outside any test')
  if (pkg.status === 'unfinished') counts.push('did not end')
  if (pkg.benchmarks) counts.push(plural(pkg.benchmarks.length, 'benchmark'))
  return counts.join(', ') || (pkg.passesUnlisted ? 'passed' : 'no tests ran')
}

interface Row {
  test: TestResult
  depth: number
  name: string
}

/** A package's tests as people read them: a tree of Go's names, or a sorted list of sentences. */
export function* rowsOf(naming: Naming, tests: Iterable<TestResult>): Iterable<Row> {
  if (naming.testNames === 'sentences') {
    const rows = Array.from(tests, (test) => ({ test, depth: 0, name: nameOf(naming, test.name) }))
    return yield* rows.sort((a, b) => compareText(a.name.toLowerCase(), b.name.toLowerCase()))
  }
  const ancestry = new Ancestry<TestResult>()
  for (const test of tests) {
    const ancestors = ancestry.of(test)
    const parent = ancestors[ancestors.length - 1]
    yield { test, depth: ancestors.length, name: oneLine(parent ? test.name.slice(parent.name.length + 1) : test.name) }
  }
}

/** A package's lines that `showOutput` matches. One that several tests print stands once. */
export function shownLines(
  naming: Naming,
  pkg: PackageFacts,
  tests: Iterable<TestResult>,
  paintName: (name: string) => string = String,
): string[] {
  const speakers = new Map<string, { first: string; others: number }>()
  for (const { name, shown } of tests) {
    for (const line of new Set(shown)) {
      const known = speakers.get(line)
      if (known) known.others++
      else if (speakers.size < MOST_SHOWN_IN_PACKAGE) speakers.set(line, { first: nameOf(naming, name), others: 0 })
      else speakers.set(MORE_SHOWN, { first: '', others: 0 })
    }
  }
  const ofTests = [...speakers].map(([line, { first, others }]) =>
    first ? `${paintName(`${listSome([first], 1, 1 + others)}:`)} ${line}` : line,
  )
  return [...(pkg.shown ?? []), ...ofTests]
}

export const STATUS_MARKS: Record<TestResult['status'], string> = {
  passed: '✓',
  failed: '✗',
  skipped: '○',
  flaky: '↻',
  'expected-failure': '⊘',
  unfinished: '…',
}

/** What follows a test's name in a list. */
export function remarksOn(test: TestResult): string {
  if (test.status === 'passed' && !test.attributes) return test.elapsed >= 0.01 ? duration(test.elapsed) : ''
  const remarks = [
    test.status !== 'passed' && test.status !== 'failed' && test.status.replace('-', ' '),
    test.elapsed >= 0.01 && duration(test.elapsed),
    test.retries ? plural(test.retries + 1, 'attempt') : test.attempts > 1 && plural(test.attempts, 'run'),
    ...Object.entries(test.attributes ?? {}).map(([key, value]) => `${key}=${value}`),
  ]
  const reason = (test.status === 'skipped' && test.skipReason) || test.listed?.reason
  return oneLine(remarks.filter(Boolean).join(', ') + (reason ? `: ${reason}` : ''))
}
