// Which tests run along in a retry. Only a pass in the same experiment is evidence of a flake.
import type { PackageResult, TestResult } from '../results/model.js'
import type { StoredRun } from '../results/result-store.js'
import type { RetryRecord } from '../results/run-record.js'
import { isBenchmark, isCrash, isTopLevel, topLevelOf } from '../results/tests.js'

const SLOW_PACKAGE_SECONDS = 60

export type RetryScope = 'auto' | 'package' | 'tests'

/** One process of a retry. */
export interface RetryStep extends RetryRecord {
  /** The top-level tests to run, unless those are all that the first run selected. */
  selection?: string[]
}

/** What is left of an attempt in one package. */
export interface RetryState {
  tests: string[]
  takesPackage: boolean
  /** The top-level tests that have crashed in this attempt. */
  crashed: string[]
}

const hasCrashed = ({ failure }: TestResult): boolean => failure !== undefined && isCrash(failure)

const listedFailures = ({ contents }: Pick<PackageResult, 'contents'>): TestResult[] =>
  [...contents.notableTests()].filter(({ status }) => status === 'expected-failure')

/** The tests whose failure ended the process, listed or not. */
export function crashesIn(run: Pick<PackageResult, 'contents'>): TestResult[] {
  return [...run.contents.failingTests(), ...listedFailures(run)].filter(hasCrashed)
}

export function takesPackage(pkg: PackageResult, scope: RetryScope, measuresCoverage: boolean): boolean {
  if (scope === 'package' || (scope === 'auto' && pkg.elapsed <= SLOW_PACKAGE_SECONDS)) return true
  const crashes = crashesIn(pkg)
  // The failure may be that of a test that passed. And a process that crashed wrote no coverage.
  const mayBeAnothers = pkg.lastWords !== undefined || crashes.some(({ failure }) => failure?.ownerUnsure)
  return mayBeAnothers || (measuresCoverage && crashes.length > 0)
}

export function stepOf(pkg: PackageResult, { tests, takesPackage, crashed }: RetryState): RetryStep {
  const retried = new Set(tests)
  // A listed crash is no part of the experiment: it would only stop it again.
  const listed = new Set(
    listedFailures(pkg)
      .filter(hasCrashed)
      .map(({ name }) => topLevelOf(name)),
  )
  const all = new Set(pkg.neverRan?.filter(isTopLevel))
  for (const { name } of pkg.contents.tests()) if (isTopLevel(name) && !isBenchmark(name)) all.add(name)
  const experiment = [...all].filter((name) => retried.has(name) || !listed.has(name))
  const selection = takesPackage ? experiment.filter((name) => !crashed.includes(name)) : tests
  const isPartial = selection.length < experiment.length
  return { tests, isPartial, selection: selection.length < all.size ? selection : undefined }
}

/** How an attempt goes on, if a crash in its latest `runs` kept it from reaching some of its tests. */
export function afterCrash(pkg: PackageResult, runs: readonly StoredRun[], state: RetryState): RetryState | undefined {
  const crashed = runs.flatMap(({ tests }) => crashesIn(tests)).map(({ name }) => topLevelOf(name))
  if (crashed.length === 0 || pkg.failure) return undefined
  const unreached = new Set(runs.flatMap(({ command }) => command.neverRan?.[pkg.name] ?? []))
  for (const { tests } of runs) {
    for (const { name, status } of tests.contents.notableTests()) if (status === 'unfinished') unreached.add(name)
  }
  const failing = [...pkg.contents.failingTests()]
  // A crash that has come twice among the other tests is not cleared by a pass without some of them.
  const repeated = failing.filter((test) => hasCrashed(test) && test.laterFailures?.some(isCrash))
  const barred = new Set([...crashed, ...repeated.map(({ name }) => topLevelOf(name))])
  const tests = state.tests.filter((name) => unreached.has(name) && !barred.has(name))
  // Once the crash itself keeps the package red, the tests behind it need only run.
  const isRedAnyway = failing.some(({ name }) => crashed.includes(name))
  if (tests.length === 0) return undefined
  return { tests, takesPackage: state.takesPackage && !isRedAnyway, crashed: [...state.crashed, ...crashed] }
}
