import { soundsLikeFailure } from '../diagnosis/assertions.js'
import type { PackageResult, Results, TestResult } from '../results/model.js'
import { isBuildFailure, isFailing, isInside, notableTestsOf } from '../results/tests.js'
import { sum } from '../support/collections.js'
import type { Pattern } from '../support/pattern.js'
import { firstLine, listSome, plural, truncate } from '../support/text.js'
import { type ChangeFacts, changeWords } from './change-gates.js'
import { forbiddenLine, leftEarlyWords } from './left-early.js'

const MOST_NAMED = 5

interface Rules {
  failOnFlaky: boolean
  failOnNoTests: boolean
  minCoverage?: number
  minChangeCoverage?: number
  change?: ChangeFacts
  failOnSkip?: Pattern
  unskip?: Pattern
  /** The entries of `expectedFailures` that matched no test. */
  unusedEntries: string[]
}

interface Verdict {
  result: 'passed' | 'failed'
  problems: string[]
  warnings: string[]
  nothingRan: boolean
}

/** The one place that decides between green and red. `results.coverage` is unrounded. */
export function verdictOf(results: Results, rules: Rules): Verdict {
  const problems = [
    ...results.gaps,
    ...failureProblems(results),
    ...testProblems(results.packages, rules),
    ...unrunProblems(results.packages),
  ]
  const warnings = retryWarnings(results.packages)
  const leftEarly = leftEarlyWords(results.packages, rules.failOnSkip)
  const change = changeWords(results, rules)
  problems.push(...leftEarly.problems, ...change.problems)
  warnings.push(...leftEarly.warnings, ...change.warnings)
  const nothingRan = !results.packages.some(ranSomething)

  // One shard sees too little to judge the whole run: the merge does.
  if (!results.shard) {
    const idle = idleWords(results.totals)
    if (nothingRan && rules.failOnNoTests) problems.push(`${idle}, and failOnNoTests is set`)
    else if (nothingRan && problems.length === 0) warnings.push(idle)
    problems.push(...coverageProblems(results.coverage, rules.minCoverage))
    for (const entry of rules.unusedEntries) warnings.push(`The expectedFailures entry "${entry}" matches no test`)
  }
  return { result: problems.length > 0 ? 'failed' : 'passed', problems, warnings, nothingRan }
}

function retryWarnings(packages: PackageResult[]): string[] {
  const inRetry = packages.flatMap(({ name, failedInRetry = [] }) => failedInRetry.map((each) => ({ name, ...each })))
  const warnings = inRetry
    .slice(0, MOST_NAMED)
    .map(
      ({ name, test, message }) =>
        `${test} (${name}) had passed, and failed in another test's retry, so it may not bear running twice: ${message}`,
    )
  if (inRetry.length > MOST_NAMED) warnings.push(`So did ${plural(inRetry.length - MOST_NAMED, 'more test')}`)
  for (const { name } of packages.filter((pkg) => pkg.checkFailed))
    warnings.push(`Other tests of ${name} failed without its excused failures, so its TestMain's verdict is unknown`)
  return warnings
}

function idleWords({ skipped, total }: Results['totals']): string {
  if (skipped > 0) return 'All tests were skipped'
  return total === 0 ? 'No tests ran' : 'No tests ran: -run or -skip left out every subtest'
}

/** The problems that the summary's cards and the annotations already tell in full. */
export function failureProblems({
  packages,
  totals,
  errors,
}: Pick<Results, 'packages' | 'totals' | 'errors'>): string[] {
  const [error] = errors
  const unbuilt = packages.filter((pkg) => isBuildFailure(pkg.failure)).length
  const ownFailures = packages.filter((pkg) => pkg.failure).length - unbuilt
  return [
    totals.failed > 0 && `${plural(totals.failed, 'test')} failed`,
    unbuilt > 0 && `${plural(unbuilt, 'package')} did not build`,
    ownFailures > 0 && `${plural(ownFailures, 'package')} failed outside any test`,
    !!error && `The ${error.script ? '' : 'go '}command failed: ${truncate(firstLine(error.message), 200)}`,
  ].filter((problem) => problem !== false)
}

/** Counts, and remembers the first few distinct names. */
class Tally {
  count = 0
  private readonly names = new Set<string>()
  private others = 0

  add(name: string): void {
    this.count++
    if (this.names.size < MOST_NAMED || this.names.has(name)) this.names.add(name)
    else this.others++
  }

  toString(): string {
    const names = [...this.names].map((name) => truncate(firstLine(name), 200))
    return listSome(names, MOST_NAMED, names.length + this.others)
  }
}

function testProblems(packages: PackageResult[], rules: Rules): string[] {
  const [mixed, flaky, mended, forbidden, stillSkipped] = [
    new Tally(),
    new Tally(),
    new Tally(),
    new Tally(),
    new Tally(),
  ]
  for (const [, test] of notableTestsOf(packages)) {
    if (test.status === 'flaky' && !test.repeats) (isFailing(test) ? mixed : flaky).add(test.name)
    if (test.status === 'passed' && test.listed && !test.listed.isQuarantined)
      mended.add(`${test.name} (remove the entry "${test.listed.entry}")`)
    if (test.skipForbidden)
      forbidden.add(`"${truncate(firstLine(forbiddenLine(test.skipReason ?? '', rules.failOnSkip) ?? ''), 190)}"`)
    if (escapedUnskip(test, rules.unskip)) stillSkipped.add(test.name)
  }
  // Go's exit status is 1 for the listed test either way, so TestMain's words are all there is to go by.
  const complaining = packages.find(
    (pkg) => pkg.status === 'passed' && pkg.totals.expectedFailures > 0 && soundsLikeFailure(pkg.lastWords ?? ''),
  )
  return [
    mixed.count > 0 && `${plural(mixed.count, 'test')} both passed and failed within one run: ${mixed}`,
    rules.failOnFlaky &&
      flaky.count > 0 &&
      `${plural(flaky.count, 'test')} passed only on a retry, and failOnFlaky is set`,
    mended.count > 0 && `${plural(mended.count, 'test')} listed in expectedFailures passed: ${mended}`,
    forbidden.count > 0 &&
      `${plural(forbidden.count, 'test')} skipped for a reason that failOnSkip forbids: ${forbidden}`,
    stillSkipped.count > 0 &&
      `unskip did not take effect on ${stillSkipped}: Go ignored the overlay (-coverpkg=all does that), or the test calls SkipNow`,
    !!complaining &&
      `After its expected failures, ${complaining.name} said: ${truncate(firstLine(complaining.lastWords ?? ''), 200)}`,
  ].filter((problem) => problem !== false)
}

export const unfinishedWords = (amount: number): string => `${plural(amount, 'test')} started and did not finish`

/** What a crash or a cut left undone. */
export function unrunProblems(packages: PackageResult[]): string[] {
  const names = (matches: (pkg: PackageResult) => boolean | undefined): string =>
    listSome(
      packages.filter(matches).map((pkg) => pkg.name),
      MOST_NAMED,
    )
  const unended = names((pkg) => pkg.status === 'unfinished' && !pkg.stoppedEarly)
  const stopped = names((pkg) => pkg.stoppedEarly)
  // A saved log does not say whether any were left.
  const areKnown = packages.every((pkg) => !pkg.stoppedEarly || pkg.neverRan)
  const unfinished = sum(packages, (pkg) => pkg.totals.unfinished)
  return [
    unended !== '' && `The run of ${unended} never ended`,
    stopped !== '' && `${areKnown ? 'The' : 'Any'} remaining tests of ${stopped} never ran`,
    unfinished > 0 && unfinishedWords(unfinished),
  ].filter((problem) => problem !== false)
}

function escapedUnskip(test: TestResult, unskip: Pattern | undefined): boolean {
  return (
    test.status === 'skipped' && test.unskipped === undefined && !!test.skipReason && !!unskip?.test(test.skipReason)
  )
}

/** Go passes a parent whose subtests were all skipped, so only tests without subtests are evidence. */
function ranSomething(pkg: PackageResult): boolean {
  if (pkg.passesUnlisted || pkg.benchmarks) return true
  if (pkg.foundNoTests && pkg.totals.total === pkg.totals.passed) return false
  let previous: TestResult | undefined
  for (const test of pkg.contents.outline()) {
    if (previous && previous.status !== 'skipped' && !isInside(test.name, previous.name)) return true
    previous = test
  }
  return previous !== undefined && previous.status !== 'skipped'
}

function coverageProblems(coverage: number | null, least: number | undefined): string[] {
  if (least === undefined) return []
  if (coverage === null) return [`minCoverage is ${least}%, and there is no coverage to measure`]
  // Rounded down, so that a figure just short of the limit never reads as equal to it.
  return coverage + 1e-9 < least
    ? [`Coverage is ${Math.floor(coverage * 100 + 1e-7) / 100}%, below minCoverage (${least}%)`]
    : []
}
