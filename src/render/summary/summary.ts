import { failureProblems, unfinishedWords } from '../../policy/verdict.js'
import type { Report } from '../../results/model.js'
import { sum } from '../../support/collections.js'
import { listSome, plural } from '../../support/text.js'
import { parentWords } from '../cards/of-report.js'
import { countsOf, type View } from '../view.js'
import { changeSection } from './change.js'
import {
  benchmarksSection,
  cacheSection,
  foldedSections,
  historySection,
  shownOutputSection,
  unfinishedSection,
} from './extras.js'
import { failuresSection, flakySection } from './failures.js'
import { code, escapeHtml, joinFacts, list, paragraph, prose } from './markup.js'
import { packagesSection } from './packages.js'
import { quarantineSection } from './quarantine.js'
import { Room } from './room.js'
import { expectedFailuresSection, skipsSection, unskippedSection } from './skips.js'

/** GitHub drops a summary of over 1 MiB. The margin is for the closing notes, and for secrets that masking lengthens. */
export const SUMMARY_ROOM = 2 ** 20 - 16 * 1024
const MOST_REMARKS = 20

/** The sections, in the order in which a reader needs them. That is also the order in which they get room. */
export function renderSummary(view: View): string {
  const room = new Room(SUMMARY_ROOM)
  const head = heading(view)
  room.take(head)
  // Where a run was stopped, what it was doing is the news.
  const isStopped = view.report.packages.some((pkg) => pkg.status === 'unfinished')
  const sections = [
    ...(isStopped ? [unfinishedSection, failuresSection] : [failuresSection, unfinishedSection]),
    flakySection,
    changeSection,
    skipsSection,
    quarantineSection,
    expectedFailuresSection,
    unskippedSection,
    shownOutputSection,
    historySection,
    benchmarksSection,
    cacheSection,
  ].map((section) => section(view, room))
  const fillPackages = packagesSection(view, room)
  const folded = foldedSections(view, room)
  const packages = fillPackages()
  const { leftOut } = room
  const notice = `✂️ Left out for lack of room: ${leftOut.join(', ')}. See <code>report.html</code> and the raw log, in the artifact.`
  return `${[head, ...sections, packages, folded, leftOut.length > 0 ? paragraph(notice) : ''].join('')}\n`
}

/** The verdict in a few words, for the summary, the log and the HTML report alike. */
export function headline({ report }: Pick<View, 'report'>): string {
  const { totals, result, packages, errors } = report
  const isUnlisted = packages.some((pkg) => pkg.passesUnlisted)
  const counts = countsOf(totals).join(', ')
  if (result === 'passed') {
    const benchmarks = sum(packages, (pkg) => pkg.benchmarks?.length ?? 0)
    const none = isUnlisted || !report.nothingRan ? 'passed' : report.shard ? 'no tests to run' : 'no tests ran'
    return counts || (benchmarks > 0 ? plural(benchmarks, 'benchmark') : none)
  }
  if (totals.failed > 0) return counts
  const broken = packages.filter((pkg) => pkg.failure).length
  const cause =
    broken > 0
      ? `${plural(broken, 'package')} failed`
      : errors[0]
        ? `${errors[0].script ? 'the command' : 'go test'} failed`
        : 'failed'
  return counts ? `${cause} (${counts})` : cause
}

export function untoldProblems(report: Report): string[] {
  // The heading has said the first of these, and the cards tell the rest.
  const told = failureProblems(report).filter(
    (problem, index) => index === 0 || /^The (?:go )?command failed/.test(problem),
  )
  told.push(unfinishedWords(report.totals.unfinished))
  return report.problems.filter((problem) => !told.includes(problem))
}

function heading(view: View): string {
  const { report } = view
  const icon = report.result === 'failed' ? '❌' : report.nothingRan && !report.shard ? '⚠️' : '✅'
  const title = prose(report.title, 200) + (report.shard ? ` (shard ${report.shard})` : '')
  const verdict = joinFacts([headline(view), report.coverage !== null && `${report.coverage.toFixed(1)}% coverage`])
  const hasCard = (name: string): boolean =>
    report.packages.some((pkg) => pkg.name === name && (pkg.failure || pkg.totals.failed > 0))
  const remarks = [
    ...untoldProblems(report).map((problem) => `<b>${prose(problem, 1000)}.</b>`),
    ...report.notRetried
      .filter((note) => !note.package || !hasCard(note.package))
      .map((note) => `Not retried: ${note.package ? `${code(note.package)}. ` : ''}${prose(note.reason)}`),
    ...report.warnings.map((warning) => `⚠️ ${prose(warning, 500)}.`),
  ]
  if (report.packages.some((pkg) => pkg.passesUnlisted)) {
    remarks.push(
      `Passes were not listed: plain ${code('go test')} leaves them out. Add ${code('-json')} to count them.`,
    )
  }
  const some = (names: string[]): string => listSome(names.slice(0, 5).map(code), 5, names.length)
  if (report.excluded?.length) remarks.push(`Excluded: ${some(report.excluded)}`)
  if (report.coverExcluded?.length) remarks.push(`Excluded from coverage: ${some(report.coverExcluded)}`)
  if (remarks.length > MOST_REMARKS)
    remarks.splice(MOST_REMARKS, Infinity, `… and ${remarks.length - MOST_REMARKS} more.`)
  const parents = parentWords(report)
  return `<h3>${icon} ${title}: ${verdict}</h3>\n${parents ? paragraph(`<sub>${parents}</sub>`) : ''}${list(remarks)}`
}

export function artifactLink(name: string, url: string): string {
  return `\n${paragraph(`📎 <a href="${escapeHtml(url)}">Raw log and full report</a> · ${code(name)}`)}\n`
}
