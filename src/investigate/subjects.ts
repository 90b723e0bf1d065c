// Which failures to investigate, and in what order.
import path from 'node:path'
import { type Execution, type LivePackage, livePackages } from '../gather/execution.js'
import { valueOf } from '../go/arguments.js'
import type { Investigated, InvestigationNotes } from '../results/investigation.js'
import type { Failure } from '../results/model.js'
import { isBenchmark, isBuildFailure, topLevelOf } from '../results/tests.js'
import type { Setup } from '../setup/setup.js'
import { groupBy, roundRobin, sum } from '../support/collections.js'
import { withSlashes } from '../support/files.js'

const MOST_IN_PACKAGE = 500
/** Tests that fail at one line mostly do so for one reason. */
const MOST_AT_ONE_PLACE = 3

/** A package with failures. */
export interface FailedPackage extends LivePackage {
  /** The seconds of each top-level test that ran, in the order in which they started. */
  times: Map<string, number>
  /** The least that it spent outside its tests, as in TestMain. */
  setupSeconds: number
}

/** One failure, and what has been shown of it so far. */
export interface Subject {
  within: FailedPackage
  /** Absent for a failure outside any test. */
  test?: string
  failure: Failure
  /** The test whose result answers for it: its own, or its top-level test if its name changes with each run. */
  watched?: string
  /** The longest that a run of it has taken to pass. A test that gives up early takes longer once it is mended. */
  passedIn: number
  /** How it failed when it was run again in the checkout. */
  again?: Failure[]
  found: Investigated & { investigation: InvestigationNotes }
}

export function subjectsOf(execution: Execution): Subject[] {
  return livePackages(execution).flatMap((live) => (live.pkg.status === 'failed' ? subjectsIn(live) : []))
}

function subjectsIn(live: LivePackage): Subject[] {
  const { pkg, target } = live
  // The compiler has named the line already.
  if (isBuildFailure(pkg.failure)) return []
  const failed: { test?: string; failure: Failure }[] = pkg.failure ? [{ failure: pkg.failure }] : []
  const isFuzzing = !!valueOf(target.effective, 'fuzz')
  for (const { name, status, failure } of pkg.contents.failingTests()) {
    if (failed.length === MOST_IN_PACKAGE) break
    // A test that has both passed and failed proves nothing. Nor can a benchmark or a fuzzer's search be repeated.
    if (!failure || status !== 'failed' || isBenchmark(name) || (isFuzzing && failure.cause === 'fuzz')) continue
    failed.push({ test: name, failure })
  }
  if (failed.length === 0) return []

  const hung = new Set(failed.flatMap(({ test = '', failure }) => (isHang(failure) ? topLevelOf(test) : [])))
  const times = new Map<string, number>()
  let inTests = 0
  for (const { name, elapsed } of pkg.contents.tests()) {
    // A parent's time leaves out its parallel subtests.
    const top = topLevelOf(name)
    if (!isBenchmark(name)) times.set(top, hung.has(top) ? 0 : Math.max(times.get(top) ?? 0, elapsed))
    inTests += elapsed
  }
  const setupSeconds = hung.size > 0 ? 0 : Math.max(0, pkg.elapsed - inTests)
  const within = { ...live, times, setupSeconds }
  return failed.map((each) => ({ within, ...each, watched: each.test, passedIn: 0, found: { investigation: {} } }))
}

export const isHang = ({ cause }: Failure): boolean => cause === 'timeout'

/** How long these tests are known to take. None stands for all. */
export function knownSeconds({ times, setupSeconds, pkg }: FailedPackage, tests: string[]): number {
  const names = tests.length > 0 ? new Set(tests.map(topLevelOf)) : times.keys()
  return Math.min(pkg.elapsed, setupSeconds + sum(names, (name) => times.get(name) ?? 0))
}

/** One failure of each place, cheapest first, and then a second and a third of each. */
export function inTurn(subjects: Subject[]): Subject[] {
  const costOf = ({ within, test, failure }: Subject): number =>
    isHang(failure) ? Number.MAX_VALUE : knownSeconds(within, test ? [test] : [])
  const cheapestFirst = subjects.toSorted((a, b) => costOf(a) - costOf(b))
  const places = groupBy(cheapestFirst, ({ within, failure: { file, line } }) => (line ? `${file}:${line}` : within))
  return roundRobin([...places.values()].map((group) => group.slice(0, MOST_AT_ONE_PLACE)))
}

/** The tests to run so that these subjects fail. None stands for the whole package. */
export function testsFor(subjects: Subject[]): string[] {
  if (subjects.some(({ watched }) => !watched)) return []
  return [...new Set(subjects.flatMap(({ watched = '', found }) => [...(found.after ?? []), watched]))]
}

/** From the repository root. */
export function folderOf({ repository, secrets }: Setup, { pkg, target }: FailedPackage): string | undefined {
  const [file = '.'] = target.args.packages
  if (pkg.name === 'command-line-arguments')
    return path.posix.join(target.directory, path.posix.dirname(withSlashes(file)))
  return repository.packageDirectory(secrets.realNames(pkg.name)[0] ?? pkg.name, target.directory)
}
