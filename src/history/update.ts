import type { HistoryFacts, PackageResult, TestResult } from '../results/model.js'
import { type History, keyOf } from './format.js'

const MOST_RUNS = 50
const STEADY_RUNS = 20
const MOST_RANKED = 20
const MOST_LISTED = 1000
/** Tests that this run lacks are forgotten past this many in all, as subtests with random names pile up. */
const MOST_TESTS = 120_000

/** Adds a run to the history, and says what the history adds to the run. */
export function updateHistory(earlier: History, packages: PackageResult[]): { history: History; facts: HistoryFacts } {
  const runs = Math.min(MOST_RUNS, earlier.runs + 1)
  const facts: HistoryFacts = { runs, failures: [], flakiest: [], newlySkipped: [], staleMarks: [] }
  const tests = new Map<string, string>()
  const extended = (record: string, outcome: string): string => (record + outcome).slice(-MOST_RUNS).replace(/^-+/, '')
  const list = <T>(items: T[], item: T): unknown => items.length < MOST_LISTED && items.push(item)

  for (const pkg of packages) {
    for (const test of pkg.contents.outline()) {
      const key = keyOf(pkg.name, pkg.label ?? '', test.name)
      const before = earlier.tests.get(key) ?? ''
      const record = extended(before, outcomeOf(test, pkg))
      if (record) tests.set(key, record)

      const id = { package: pkg.name, label: pkg.label, test: test.name }
      const ran = record.replace(/[-s]/g, '')
      const ranBefore = before.replace(/[-s]/g, '')
      if (test.status === 'failed' && test.failure) {
        list(facts.failures, { ...id, failedIn: ranBefore.replaceAll('p', '').length, of: ranBefore.length })
      }
      if (ran.includes('k')) facts.flakiest.push({ ...id, flakyIn: ran.replace(/[^k]/g, '').length, of: ran.length })
      if (test.status === 'skipped' && ranBefore) list(facts.newlySkipped, { ...id, reason: test.skipReason ?? '' })
      const steadyFor = test.retryMatch && steadiness(record)
      if (steadyFor) list(facts.staleMarks, { ...id, steadyFor })
    }
  }
  for (const [key, before] of earlier.tests) {
    const record = tests.has(key) || tests.size >= MOST_TESTS ? '' : extended(before, '-')
    if (record) tests.set(key, record)
  }
  facts.flakiest = facts.flakiest.sort((a, b) => b.flakyIn - a.flakyIn || a.of - b.of).slice(0, MOST_RANKED)
  return { history: { runs, tests }, facts }
}

/** How many of its last runs a test has passed at once, if those are enough to call it mended. */
export function steadyRuns({ tests }: History, pkg: PackageResult, test: TestResult): number | undefined {
  return steadiness(tests.get(keyOf(pkg.name, pkg.label ?? '', test.name)) ?? '')
}

function steadiness(record: string): number | undefined {
  const ran = record.replace(/[-s]/g, '')
  const passes = ran.length - 1 - Math.max(ran.lastIndexOf('f'), ran.lastIndexOf('k'))
  return passes >= STEADY_RUNS ? passes : undefined
}

function outcomeOf({ status, failure }: TestResult, { cached }: PackageResult): string {
  if (status === 'skipped') return 's'
  // A parent that flaked only through a subtest would crowd the ranking with its name.
  if (status === 'flaky') return failure ? 'k' : 'f'
  if (status === 'failed' || status === 'expected-failure') return 'f'
  return status === 'passed' && !cached ? 'p' : '-'
}
