import type { Cause, Failure, Place } from '../../results/model.js'
import type { PackageSource } from '../../source/package-source.js'
import { groupBy } from '../../support/collections.js'
import { plural } from '../../support/text.js'
import { callsAround } from '../code-at.js'
import type { PackageContext } from '../context.js'
import { failureOf } from '../failure.js'
import { matcherDiff } from '../recognisers/gomega.js'
import { ownFrames, parseFrames, type RawFrame } from '../stack.js'
import { focusOn } from './ginkgo-focus.js'
import { type FailedSpec, suiteFailure } from './spec.js'

const SPEC_FAILED = /^(?:• |\[\w{1,30}\] )\[(?:FAILED|PANICKED|TIMEDOUT|INTERRUPTED)\]/
const RULE = /^-{30}\n/m
const WORDS = /^ {2}\[(?:FAILED|PANICKED|TIMEDOUT|INTERRUPTED)\] (?!in \[)/
const FAILED_AT = /^ {2}In \[[^\]]{1,60}\] at: (.{1,1000}?:\d+)(?: |$)/
const DECLARED_AT = /\.go:\d+$/
const FOCUSING = /^F(It|Specify|Describe|Context|When|Entry|DescribeTable)$/
const FOCUS_WORDS = 'A spec is in focus: Ginkgo skipped the others, and so fails the run.'
/** Of more, the command for the whole suite is the one to read. */
const MOST_FOCUSED = 5

/** A Ginkgo suite is one Go test, which prints a report for each failed spec between rules of dashes. */
export function ginkgo(output: string, { source }: PackageContext): Failure | undefined {
  if (!output.includes('\n------------------------------\n')) return undefined
  const suite = /^Running Suite: (.*?) - (?:\/|[A-Za-z]:[/\\])/m.exec(output)?.[1]
  const specs = output.split(RULE).flatMap((section) => readReport(reportIn(section), suite, source) ?? [])
  const isFocusable = specs.length <= MOST_FOCUSED && specs.every(({ selector }) => selector)
  const selector = isFocusable ? [...new Set(specs.flatMap((spec) => spec.selector ?? []))] : undefined
  return suiteFailure(withoutRepeats(specs), selector)
}

/** Ginkgo shuffles its containers in every run, by the seed that it prints first. */
export function ginkgoSeed(output: string): string[] {
  const seed = /^={10,1000}\nRandom Seed: (-?\d+)/m.exec(output)?.[1]
  return seed ? [`-ginkgo.seed=${seed}`] : []
}

/** Under `-ginkgo.v` a spec's timeline comes before its report, and under `-ginkgo.vv` only that has the failure. */
function reportIn(section: string): string[] {
  const lines = section.split('\n')
  const start = lines.findIndex((line) => SPEC_FAILED.test(line))
  if (start < 0) return []
  const report = lines.slice(start)
  return report.some((line) => WORDS.test(line)) ? report : [...report, '', ...lines.slice(0, start)]
}

function causeOf(heading: string): Cause {
  return heading.includes('[PANICKED]') ? 'panic' : heading.includes('[TIMEDOUT]') ? 'timeout' : 'assertion'
}

function readReport(lines: string[], suite: string | undefined, source: PackageSource): FailedSpec | undefined {
  const wordsAt = lines.findIndex((line) => WORDS.test(line))
  const placeAt = lines.findIndex((line, index) => index > wordsAt && FAILED_AT.test(line))
  if (wordsAt < 0 || placeAt < 0) return undefined
  const stackAt = lines.indexOf('  Full Stack Trace')
  const panicked = lines[wordsAt]?.includes('[PANICKED]') && stackAt > placeAt
  const words = panicked ? lines.slice(placeAt + 1, stackAt) : lines.slice(wordsAt, placeAt)
  const text = words.map((line) => line.replace(WORDS, '').replace(/^ {2}/, '')).filter(Boolean)

  const { spec, declared } = readHeading(lines, source)
  const failedAt = source.firstPlaceIn([FAILED_AT.exec(lines[placeAt] ?? '')?.[1] ?? ''])
  const [frame] = ownFrames(panicked ? parseFrames(lines.slice(stackAt)) : waitingFrames(lines.slice(placeAt)), source)
  const place = frame ? { file: frame.file, line: frame.line } : failedAt.file ? failedAt : declared
  const isEntry = callsAround(declared, source).some(({ name }) => name === 'Entry')
  return {
    ...matcherDiff(text),
    ...place,
    row: isEntry && declared.line !== place.line ? declared : undefined,
    cause: causeOf(lines[0] ?? ''),
    spec: spec.replaceAll('  ', ' '),
    selector: focusOn(suite, spec, declared, source),
  }
}

/** Up to the first empty line stand the spec's texts and places, on more lines under `-ginkgo.vv`. Its own is last. */
function readHeading(lines: string[], source: PackageSource): { spec: string; declared: Place } {
  const heading = lines.slice(1, Math.max(2, lines.indexOf(''))).map((line) => line.trim())
  const last = heading.findLast((line) => DECLARED_AT.test(line)) ?? ''
  // A text may have line breaks too, so two spaces stand for whatever was between the lines.
  const spec = heading.filter((line) => !DECLARED_AT.test(line)).join('  ')
  return { spec, declared: source.firstPlaceIn([last.replace(/^\[\w{1,30}\] /, '')]) }
}

/** A spec that timed out has a progress report, whose stack marks some frames with `>`. */
function waitingFrames(lines: string[]): RawFrame[] {
  const start = lines.findIndex((line) => line.trim() === 'Spec Goroutine')
  return start < 0 ? [] : parseFrames(lines.slice(start).map((line) => line.replace('> ', '')))
}

/** A failing `BeforeEach` fails each of its specs in the same words. */
function withoutRepeats(specs: FailedSpec[]): FailedSpec[] {
  const keyOf = ({ file, line, message }: FailedSpec): string => `${file}:${line}:${message.replace(/0x[\da-f]+/g, '')}`
  return [...groupBy(specs, keyOf).values()].map((alike) => {
    const first = alike[0] as FailedSpec
    return alike.length > 1 ? { ...first, spec: `${first.spec}, and ${plural(alike.length - 1, 'more spec')}` } : first
  })
}

/** Ginkgo exits with a failure after specs that passed, if the source has some in focus. */
export function focusedSpec(output: string, source: PackageSource): Failure | undefined {
  if (!/^PASS \| FOCUSED$/m.test(output)) return undefined
  const findings = source.files().flatMap((file) =>
    file
      .allCalls(['FIt', 'FSpecify', 'FDescribe', 'FContext', 'FWhen', 'FEntry'])
      .filter(({ name }) => FOCUSING.test(name))
      .map(({ line }) => ({ message: FOCUS_WORDS, file: file.path, line })),
  )
  return failureOf('exit', findings.length > 0 ? findings : [{ message: FOCUS_WORDS }])
}
