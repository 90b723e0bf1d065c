// Tests that Go passes over in silence, in a package that it calls ok.
import type { TestResult } from '../results/model.js'
import type { PackageRun } from '../results/package-run.js'
import type { TestRun } from '../results/test-run.js'
import { isTopLevel, topLevelOf } from '../results/tests.js'
import { runnableNames } from '../source/test-functions.js'
import { truncate } from '../support/text.js'
import type { CommandContext } from './context.js'
import { readSuite } from './suites/idle.js'

const LAST_LINES = 10
const LONGEST_LINE = 500
/** The log package's date and time, which would keep equal reasons apart. */
const LOG_PREFIX = /^\d{4}\/\d\d\/\d\d \d\d:\d\d:\d\d(?:\.\d{6})? /

/** `m.Run` always ends with `PASS` or `FAIL`. Only text without `-v` leaves that out. */
function endedBeforeTests({ ending, trailer, conclusion, tests, isText }: PackageRun): boolean {
  const isOk = ending?.Action === 'pass' && trailer !== undefined && !trailer.remark
  return isOk && !conclusion && tests.size === 0 && !isText
}

/** TestMain has no t.Skip: it says why and returns, or exits with 0. These are its last words, if it left tests unrun. */
export function leftEarly(run: PackageRun, { source, hasFlag }: CommandContext): string | undefined {
  if (!endedBeforeTests(run) || hasFlag?.('list')) return undefined
  // A TestMain may be all that a package has, as with godog.
  const files = source.files().filter((file) => file.path.endsWith('_test.go'))
  if (files.length > 0 && files.every((file) => runnableNames(file).length === 0)) return undefined
  const words = run.output
    .toString()
    .split('\n')
    .filter((line) => line.trim())
    .slice(-LAST_LINES)
    .map((line) => truncate(line.replace(LOG_PREFIX, '').trim(), LONGEST_LINE))
    .join('\n')
  // `-exec=true` builds the tests, and starts no TestMain.
  return words === '' && hasFlag?.('exec') ? undefined : words
}

/** Returns what corrects the result of a test that passed, should it only wrap a suite. */
export function suiteReader(
  run: PackageRun,
  { source, hasFlag, mask }: CommandContext,
): (test: TestRun) => Partial<TestResult> | undefined {
  const isFiltered = hasFlag?.('testify.m') ?? false
  let parents: Set<string> | undefined
  const isParent = ({ name }: TestRun): boolean =>
    (parents ??= new Set(run.tests.all.filter((each) => !each.isTopLevel).map((each) => topLevelOf(each.name)))).has(
      name,
    )
  return (test) => {
    if (!test.transcript && !isFiltered) return undefined
    const suite = readSuite(test, source, isFiltered && isTopLevel(test.name) && !isParent(test))
    // A test with subtests ran those, whatever its suite did.
    if (!suite || (suite.status === 'skipped' && isParent(test))) return undefined
    return { ...suite, skipReason: mask(suite.skipReason ?? '') }
  }
}
