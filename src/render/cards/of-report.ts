import type { Report } from '../../results/model.js'
import { count } from '../../support/text.js'
import { CardGrouper, type CardList } from './grouping.js'

interface ReportCards {
  failures: CardList
  flakes: CardList
  /** Tests that have no card, since only their subtests failed. */
  parents: { failed: number; flaky: number }
}

const known = new WeakMap<Report, ReportCards>()

/** Grouped once for a report, as every format needs them. */
export function cardsOf(report: Report): ReportCards {
  const cards = known.get(report) ?? group(report)
  known.set(report, cards)
  return cards
}

/** Why the heading counts more tests than the cards name. */
export function parentWords(report: Report): string | undefined {
  const { parents } = cardsOf(report)
  const counts = (['failed', 'flaky'] as const)
    .filter((status) => parents[status] > 0)
    .map((status) => `${count(parents[status])} of the ${count(report.totals[status])} ${status}`)
  if (counts.length === 0) return undefined
  const what = parents.failed + parents.flaky === 1 ? 'is a parent test: only its' : 'are parent tests: only their'
  return `${counts.join(' and ')} ${what} subtests failed.`
}

function group(report: Report): ReportCards {
  const [failures, flakes] = [new CardGrouper(), new CardGrouper()]
  const parents = { failed: 0, flaky: 0 }
  for (const failure of report.errors) failures.add(failure, {}, () => '')
  for (const pkg of report.packages) {
    for (const test of pkg.totals.flaky > 0 ? pkg.contents.notableTests() : []) {
      if (test.passedOnRetry) flakes.addTest(pkg, test)
      if (test.status === 'flaky' && !test.failure) parents.flaky++
    }
    if (pkg.status === 'passed' || pkg.status === 'untested') continue
    if (pkg.failure) failures.add(pkg.failure, { pkg }, () => pkg.contents.output())
    for (const test of pkg.contents.failingTests()) {
      failures.addTest(pkg, test)
      if (test.status === 'failed' && !test.failure) parents.failed++
    }
  }
  return { failures: failures.list(), flakes: flakes.list(), parents }
}
