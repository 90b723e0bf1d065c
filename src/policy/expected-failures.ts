import type { TestResult } from '../results/model.js'
import { Ancestry, ancestorsOf, isFailing } from '../results/tests.js'
import { fits, type TextPattern } from '../source/text-pattern.js'
import { UsageError } from '../support/errors.js'

export interface ExpectedFailure {
  /** The line as written, less its reason. */
  entry: string
  package: TextPattern
  test: TextPattern
  reason: string
  /** An entry of `quarantine`: its tests may pass too. */
  isQuarantined?: boolean
}

const EXCUSED: Partial<TestResult> = { status: 'expected-failure', passedOnRetry: undefined, passedAlone: undefined }

/** One a line: `[package] Test[/sub] [# reason]`. */
export function parseExpectedFailures(lines: string[]): ExpectedFailure[] {
  return splitEntries(lines).map((entry) => parseEntry(entry, '[package] Test[/sub] [# reason]'))
}

interface EntryLine {
  line: string
  words: string[]
  reason: string
}

export function splitEntries(lines: string[]): EntryLine[] {
  return lines
    .filter((line) => !line.startsWith('#'))
    .map((line) => {
      // Names hold a `#` too, as in `TestX/case#01`.
      const reasonAt = line.search(/\s#/)
      const words = (reasonAt < 0 ? line : line.slice(0, reasonAt)).trim().split(/\s+/)
      return { line, words, reason: reasonAt < 0 ? '' : line.slice(reasonAt + 2).trim() }
    })
}

/** `form` is how to write an entry, for the error. */
export function parseEntry({ line, words, reason }: EntryLine, form: string): ExpectedFailure {
  const test = words.at(-1) ?? ''
  if (words.length > 2 || !/^(Test|Example|Fuzz|Benchmark|\w*\*)/.test(test)) {
    throw new UsageError(`write "${line}" as ${form}, with _ for a space in a name`)
  }
  if (/^\.\/?$/.test(words.at(-2) ?? '')) throw new UsageError(`name the package in "${line}" by its import path`)
  const pkg = `${(words.at(-2) ?? '*').replace(/^\.\//, '')}/`.replace(/\.\.\.\/$/, '*')
  return { entry: words.join(' '), package: pkg.split('*'), test: test.split('*'), reason }
}

/** An import path, or its last elements: `cart`, `./cart` and `./cart/...` all name `example.com/shop/cart`. */
export function isInPackage({ package: [first = '', ...rest] }: ExpectedFailure, name: string): boolean {
  return fits([first, ...rest], `${name}/`) || fits(['', `/${first}`, ...rest], `${name}/`)
}

export const namesTest = (entry: ExpectedFailure, name: string): boolean => fits(entry.test, name)

/** Marks the listed tests of one package, and excuses their failures. Returns the entries that matched. */
export function applyExpectedFailures(
  list: ExpectedFailure[],
  packageName: string,
  tests: TestResult[],
): Set<ExpectedFailure> {
  const used = new Set<ExpectedFailure>()
  const entries = list.filter((entry) => isInPackage(entry, packageName))
  if (entries.length === 0) return used
  const ancestry = new Ancestry<TestResult>()
  const covered = new Set<TestResult>()
  const parents = ancestorsOf(tests, () => true)
  const parentsOfRun = ancestorsOf(tests, (test) => !parents.has(test) && test.status !== 'skipped')
  for (const test of tests) {
    const isUnderListed = ancestry.of(test).some((ancestor) => covered.has(ancestor))
    const own = entries.filter((entry) => namesTest(entry, test.name))
    for (const entry of own) used.add(entry)
    if (own.length === 0 && !isUnderListed) continue
    covered.add(test)
    const hasFailed = test.status === 'failed' || test.status === 'flaky'
    if (hasFailed && !test.failure?.ownerUnsure) Object.assign(test, EXCUSED)
    // A wildcard that covers a parent also covers its passing subtests, and those are no news.
    const listing = own.find((entry) => !isUnderListed || hasFailed || entry.test.length === 1)
    // Go passes a parent whose subtests were all skipped, and that shows nothing mended.
    const isHollow = test.status === 'passed' && parents.has(test) && !parentsOfRun.has(test)
    if (!listing || isHollow) continue
    test.listed = { entry: listing.entry, reason: listing.reason, isQuarantined: listing.isQuarantined }
  }

  const throughExpected = ancestorsOf(tests, (test) => test.status === 'expected-failure')
  const isOwn = (test: TestResult): boolean =>
    isFailing(test) && (test.failure !== undefined || !throughExpected.has(test))
  const throughOthers = ancestorsOf(tests, isOwn)
  for (const parent of throughExpected) {
    if (isFailing(parent) && !isOwn(parent) && !throughOthers.has(parent)) parent.status = 'expected-failure'
  }
  return used
}
