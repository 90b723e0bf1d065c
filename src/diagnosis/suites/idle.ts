// Go passes the test that wraps a suite, whether or not the suite ran anything.
import type { TestResult } from '../../results/model.js'
import type { TestRun } from '../../results/test-run.js'
import { type Call, callOf } from '../../source/calls.js'
import type { GoFile } from '../../source/go-file.js'
import type { PackageSource } from '../../source/package-source.js'
import { uniqueBy } from '../../support/collections.js'
import { plural, truncate } from '../../support/text.js'
import { callsAround } from '../code-at.js'
import { placeOf } from './spec.js'

const GINKGO_PLAN = /^Will run (\d+) of \d+ specs$/m
const GINKGO_TOTALS = /^Ran (\d+) of \d+ Specs in .*\nSUCCESS!( - Suite skipped in BeforeSuite)?/m
const GINKGO_SKIP =
  /^ {2}\[SKIPPED\] (?!in \[)(.*)\n(?: {2}(?!In \[).*\n){0,20} {2}In \[[^\]]{1,60}\] at: (.{1,1000}?:\d+) @/gm
const GOCHECK_TOTALS = /^OK: (\d+) passed(?:, (\d+) skipped)?(, \d+ expected failures)?$/m
const GOCHECK_SKIP = /^SKIP: (\S.{0,1000}?\.go:\d+): \S+ \((.*)\)$/gm
const GODOG_TOTALS = /^(?:No scenarios|\d+ scenarios \((.*)\))\n(?:No steps|\d+ steps \(.*\))$/m
const TESTIFY_IDLE = /^ {4}suite\.go:\d+: warning: no tests to run$/m
/** A part of each of those, to pass over other output in one search. */
const ANY_TOTALS = /\nSUCCESS!| passed| scenarios|no tests to run/
const LONGEST_REASON = 2000

interface Skip {
  reason: string
  place?: TestResult['skipPlace']
}

/** What a suite that passed says of its own run. */
interface Tally {
  ranSome: boolean
  /** Specs that skipped themselves, unlike those that a filter left out. */
  skipped: number
  /** Those of their reasons that it printed. */
  printed: Skip[]
  /** The flag that makes it print them. */
  verbose?: string
  /** The call that holds the skip, if the suite names it. */
  within?: string
  /** Why nothing ran, if no spec skipped itself. */
  idle: string
}

/** Corrects a test that passed and has no subtests: skipped if its suite ran nothing, and with its specs' reasons. */
export function readSuite(test: TestRun, source: PackageSource, isFiltered: boolean): Partial<TestResult> | undefined {
  const tally = tallyOf(test.output, source)
  if (!tally) {
    // From 1.11, testify says nothing when its filter matches no method.
    const isIdle = isFiltered && runsTestifySuite(test.name, source)
    return isIdle ? { status: 'skipped', skipReason: 'The suite ran no method.' } : undefined
  }
  if (tally.ranSome && tally.skipped === 0) return undefined
  const skips = tally.skipped === 0 ? [{ reason: tally.idle }] : skipsOf(tally, source)
  const reasons = [...new Set(skips.map(({ reason }) => reason))]
  return {
    status: tally.ranSome ? 'passed' : 'skipped',
    skipReason: truncate(reasons.join('\n'), LONGEST_REASON),
    skipPlace: reasons.length === 1 && skips[0]?.place?.file ? skips[0].place : undefined,
  }
}

function tallyOf(output: string, source: PackageSource): Tally | undefined {
  if (output === '' || !ANY_TOTALS.test(output)) return undefined
  const printed = (pattern: RegExp, reasonAt: number, placeAt: number): Skip[] =>
    Array.from(output.matchAll(pattern), (match) => ({
      reason: match[reasonAt] ?? '',
      place: placeOf(match[placeAt] ?? '', source),
    }))
  const ginkgo = GINKGO_TOTALS.exec(output)
  if (ginkgo) {
    const ran = Number(ginkgo[1])
    const skipped = Math.max(0, Number(GINKGO_PLAN.exec(output)?.[1] ?? 0) - ran)
    const within = ginkgo[2] && 'BeforeSuite'
    const idle = 'The suite ran no spec.'
    return { ranSome: ran > 0, skipped, printed: printed(GINKGO_SKIP, 1, 2), verbose: '-ginkgo.v', within, idle }
  }
  const gocheck = GOCHECK_TOTALS.exec(output)
  if (gocheck) {
    const [ranSome, skipped] = [gocheck[1] !== '0' || !!gocheck[3], Number(gocheck[2] ?? 0)]
    const idle = 'The suite ran no method.'
    return { ranSome, skipped, printed: printed(GOCHECK_SKIP, 2, 1), verbose: '-check.v', idle }
  }
  const godog = GODOG_TOTALS.exec(output)
  if (godog) {
    const idle = `The suite ran no scenario${godog[1] ? ` to its end: ${godog[1]}` : ''}.`
    return { ranSome: /passed|failed/.test(godog[1] ?? ''), skipped: 0, printed: [], idle }
  }
  const isIdle = TESTIFY_IDLE.test(output)
  return isIdle ? { ranSome: false, skipped: 0, printed: [], idle: 'The suite ran no method.' } : undefined
}

/** Ginkgo and gocheck print a skip's reason only when asked. Otherwise it is that of one of the package's skips. */
function skipsOf({ printed, skipped, verbose, within }: Tally, source: PackageSource): Skip[] {
  if (printed.length > 0) return printed
  const all = source
    .files()
    .flatMap((file) => file.allCalls(['Skip(']).flatMap((call) => (isSuiteSkip(call) ? [{ file, call }] : [])))
  const isWithin = ({ file, call }: { file: GoFile; call: Call }): boolean =>
    callsAround({ file: file.path, line: call.line }, source).some(({ name }) => name.endsWith(within ?? ''))
  const inNode = within ? all.filter(isWithin) : []
  const possible = uniqueBy(
    inNode.length > 0 ? inNode : all,
    ({ file, call }) => wordsOf(call) ?? `${file.path}:${call.line}`,
  )
  const skips = possible.flatMap(({ file, call }) => {
    const reason = wordsOf(call)
    return reason ? [{ reason, place: { file: file.path, line: call.line } }] : []
  })
  if (possible.length === 1 && skips.length === 1) return skips
  const others = skips.length > 0 ? ' It may be any of these:' : ''
  return [
    { reason: `The suite skipped ${plural(skipped, 'spec')} and gave no reason: try ${verbose}.${others}` },
    ...skips,
  ]
}

/** Its literal, or the format of a `fmt.Sprintf` in its place. */
const wordsOf = (skip: Call): string | undefined => skip.literal ?? callOf(skip.arguments[0])?.literal

const isSuiteSkip = ({ name, receiver = '' }: Call): boolean => name === 'Skip' && /^(|c|ginkgo)$/.test(receiver)

function runsTestifySuite(test: string, source: PackageSource): boolean {
  return source
    .functionsNamed(test)
    .some(({ file, declaration }) =>
      file.callsIn(declaration).some(({ receiver, name }) => receiver === 'suite' && name === 'Run'),
    )
}
