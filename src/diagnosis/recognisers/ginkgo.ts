import type { Cause, Failure, Finding } from '../../results/model.js'
import type { PackageSource } from '../../source/package-source.js'
import { groupBy } from '../../support/collections.js'
import { firstLine, plural } from '../../support/text.js'
import type { PackageContext } from '../context.js'
import { failureOf } from '../failure.js'
import { ownFrames, parseFrames, type RawFrame } from '../stack.js'
import { matcherDiff } from './gomega.js'

const SPEC_FAILED = /^(?:• |\[\w{1,30}\] )\[(?:FAILED|PANICKED|TIMEDOUT|INTERRUPTED)\]/
/** No rule stands before a report with `-ginkgo.v`, or after a progress report. */
const BETWEEN_REPORTS = new RegExp(`^-{30}\\n|(?=${SPEC_FAILED.source})`, 'm')
const WORDS = /^ {2}\[(?:FAILED|PANICKED|TIMEDOUT|INTERRUPTED)\] (?!in \[)/
const FAILED_AT = /^ {2}In \[[^\]]{1,60}\] at: (.{1,1000}?:\d+)(?: |$)/
const FOCUSING = /^F(It|Specify|Describe|Context|When|Entry|DescribeTable)$/
const FOCUS_WORDS = 'A spec is in focus: Ginkgo skipped the others, and so fails the run.'

/** A Ginkgo suite is one Go test, which prints a report for each failed spec between rules of dashes. */
export function ginkgo(output: string, context: PackageContext): Failure | undefined {
  if (!output.includes('\n------------------------------\n')) return undefined
  const reports = output.split(BETWEEN_REPORTS).filter((report) => SPEC_FAILED.test(report))
  const findings = reports.flatMap((report) => readReport(report.split('\n'), context) ?? [])
  if (findings.length === 0) return undefined
  return failureOf(causeOf(firstLine(reports[0] ?? '')), withoutRepeats(findings))
}

function causeOf(heading: string): Cause {
  return heading.includes('[PANICKED]') ? 'panic' : heading.includes('[TIMEDOUT]') ? 'timeout' : 'assertion'
}

function readReport(lines: string[], { source }: PackageContext): Finding | undefined {
  const wordsAt = lines.findIndex((line) => WORDS.test(line))
  const placeAt = lines.findIndex((line, index) => index > wordsAt && FAILED_AT.test(line))
  if (wordsAt < 0 || placeAt < 0) return undefined
  const stackAt = lines.indexOf('  Full Stack Trace')
  const panicked = lines[wordsAt]?.includes('[PANICKED]') && stackAt > placeAt
  const words = panicked ? lines.slice(placeAt + 1, stackAt) : lines.slice(wordsAt, placeAt)
  const text = words.map((line) => line.replace(WORDS, '').replace(/^ {2}/, '')).filter(Boolean)

  const failedAt = FAILED_AT.exec(lines[placeAt] ?? '')?.[1] ?? ''
  const [frame] = ownFrames(panicked ? parseFrames(lines.slice(stackAt)) : waitingFrames(lines.slice(placeAt)), source)
  const place = frame ? { file: frame.file, line: frame.line } : source.firstPlaceIn([failedAt, lines[2] ?? ''])
  return { ...matcherDiff([lines[1] ?? '', ...text]), ...place }
}

/** A spec that timed out has a progress report, whose stack marks some frames with `>`. */
function waitingFrames(lines: string[]): RawFrame[] {
  const start = lines.findIndex((line) => line.trim() === 'Spec Goroutine')
  return start < 0 ? [] : parseFrames(lines.slice(start).map((line) => line.replace('> ', '')))
}

/** A failing `BeforeEach` fails each of its specs in the same words. */
function withoutRepeats(findings: Finding[]): Finding[] {
  const keyOf = ({ file, line, message }: Finding): string =>
    `${file}:${line}:${message.slice(firstLine(message).length).replace(/0x[\da-f]+/g, '')}`
  return [...groupBy(findings, keyOf).values()].map((alike) => {
    const first = alike[0] as Finding
    const others = alike.length > 1 ? `, and ${plural(alike.length - 1, 'more spec')}` : ''
    return { ...first, message: first.message.replace(/\n|$/, `${others}$&`) }
  })
}

/** Ginkgo exits with a failure after specs that passed, if the source has some in focus. */
export function focusedSpec(output: string, source: PackageSource): Failure | undefined {
  if (!/^PASS \| FOCUSED$/m.test(output)) return undefined
  const findings = source.files().flatMap((file) =>
    file
      .allCalls()
      .filter(({ name }) => FOCUSING.test(name))
      .map(({ line }) => ({ message: FOCUS_WORDS, file: file.path, line })),
  )
  return failureOf('exit', findings.length > 0 ? findings : [{ message: FOCUS_WORDS }])
}
