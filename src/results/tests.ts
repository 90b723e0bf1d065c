// Facts about tests and their tree that several stages share.
import { groupBy } from '../support/collections.js'
import type { Failure, Finding, PackageResult, TestResult, TestStatus, Totals } from './model.js'

/** Subtests nested deeper than this hang from their ancestor at this depth. */
const DEEPEST = 100
export const SLOW_SECONDS = 0.1

const TOTAL_OF: Record<TestStatus, keyof Totals> = {
  passed: 'passed',
  failed: 'failed',
  flaky: 'flaky',
  skipped: 'skipped',
  'expected-failure': 'expectedFailures',
  unfinished: 'unfinished',
}

export function countTests(tests: Iterable<TestResult>): Totals {
  const totals = { total: 0, passed: 0, failed: 0, flaky: 0, skipped: 0, expectedFailures: 0, unfinished: 0 }
  for (const test of tests) {
    totals.total++
    if (test.status === 'passed') totals.passed++
    else totals[TOTAL_OF[test.status]]++
  }
  return totals
}

export function addTotals(parts: Iterable<Totals>): Totals {
  const totals = countTests([])
  const keys = Object.keys(totals) as (keyof Totals)[]
  for (const part of parts) for (const key of keys) totals[key] += part[key]
  return totals
}

/** What tells a test from the others of its package. No name of Go's has a space. */
export const idOf = ({ name, namesake }: Pick<TestResult, 'name' | 'namesake'>): string =>
  namesake ? `${name} namesake` : name

export const isTopLevel = (name: string): boolean => !name.includes('/')

export const isBenchmark = (name: string): boolean => name.startsWith('Benchmark')

export const topLevelOf = (name: string): string => name.split('/', 1)[0] ?? name

/** `startsWith` takes four times as long. */
export const isInside = (name: string, ancestor: string): boolean =>
  name.length > ancestor.length && name.charCodeAt(ancestor.length) === 0x2f && name.lastIndexOf(ancestor, 0) === 0

/** Whether a failure is the test's last word. A mix within one `-count=N` run is such a failure. */
export const isFailing = (test: TestResult): boolean =>
  test.status === 'failed' || (test.status === 'flaky' && !test.passedOnRetry)

export function isNotable(test: TestResult): boolean {
  if (test.status !== 'passed' && test.status !== 'failed') return true
  if (test.elapsed >= SLOW_SECONDS && isTopLevel(test.name)) return true
  return (test.listed ?? test.unskipped ?? test.shown ?? test.skipForbidden) !== undefined
}

/** Whether it is of a kind that ends the process. */
export const isCrash = ({ cause, recovered }: Failure): boolean =>
  !recovered && ['panic', 'timeout', 'exit', 'killed'].includes(cause)

export const isBuildFailure = (failure: Failure | undefined): failure is Failure & { cause: 'build' | 'setup' } =>
  failure?.cause === 'build' || failure?.cause === 'setup'

export const findingsOf = (failure: Failure): Finding[] => failure.findings ?? [failure]

export function* notableTestsOf(packages: PackageResult[]): Iterable<[PackageResult, TestResult]> {
  for (const pkg of packages) for (const test of pkg.contents.notableTests()) yield [pkg, test]
}

/** `parent` is given where the name misleads. */
interface Named {
  name: string
  parent?: string
}

/** Parallel subtests start in any order. This puts each just after its parent, and keeps the order otherwise. */
export function inTreeOrder<T extends Named>(byName: Map<string, T>): T[] {
  const parentOf = ({ name, parent }: T): T | undefined => (parent ? byName.get(parent) : parentByName(name, byName))
  return childrenAfterParents([...byName.values()], parentOf)
}

export function childrenAfterParents<T>(tests: T[], parentOf: (test: T) => T | undefined): T[] {
  const children = groupBy(tests, parentOf)
  const ordered: T[] = []
  const due = children.get(undefined)?.reverse() ?? []
  for (let test = due.pop(); test !== undefined; test = due.pop()) {
    ordered.push(test)
    const own = children.get(test)
    if (own) for (const child of own.reverse()) due.push(child)
  }
  return ordered
}

/** A slash may also be part of one subtest's name, so this is the longest prefix that is a test. */
export function parentByName<T>(name: string, byName: Pick<Map<string, T>, 'get'>): T | undefined {
  const slashes: number[] = []
  for (let at = name.indexOf('/'); at >= 0 && slashes.length < DEEPEST; at = name.indexOf('/', at + 1)) slashes.push(at)
  for (let at = slashes.pop(); at !== undefined; at = slashes.pop()) {
    const parent = byName.get(name.slice(0, at))
    if (parent) return parent
  }
  return undefined
}

/** Follows tests in tree order, and gives each one's ancestors, outermost first. */
export class Ancestry<T extends Named> {
  private readonly path: T[] = []
  private last: T | undefined

  /** The list is valid until the next call. */
  of(test: T): readonly T[] {
    const { path } = this
    if (this.last && path.length < DEEPEST) path.push(this.last)
    const name = test.parent ? `${test.parent}/` : test.name
    while (path.length > 0 && !isInside(name, (path[path.length - 1] as T).name)) path.pop()
    this.last = test
    return path
  }
}

/** The tests that have a matching test somewhere beneath them. The input is in tree order. */
export function ancestorsOf<T extends Named>(tests: T[], matches: (test: T) => boolean): Set<T> {
  const found = new Set<T>()
  if (!tests.some(matches)) return found
  const ancestry = new Ancestry<T>()
  for (const test of tests) {
    const ancestors = ancestry.of(test)
    if (matches(test)) for (const ancestor of ancestors) found.add(ancestor)
  }
  return found
}
