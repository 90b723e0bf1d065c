import type { Failure, Finding, Place } from '../../results/model.js'
import { failureOf, type Scene } from '../scene.js'
import { ownFrames, parseFrames } from '../stack.js'

const SPEC_FAILED = /^(?:• |\[\w{1,30}\] )\[(FAILED|PANICKED|TIMEDOUT|INTERRUPTED)\]/
const WORDS = /^ {2}\[(?:FAILED|PANICKED|TIMEDOUT|INTERRUPTED)\] (?!in \[)/
const FAILED_AT = /^ {2}In \[[^\]]{1,60}\] at: (.{1,1000}?):(\d+)(?: |$)/

/** A Ginkgo suite is one Go test, which prints a report for each failed spec between rules of dashes. */
export function ginkgo(output: string, scene: Scene): Failure | undefined {
  if (!output.includes('\n------------------------------\n')) return undefined
  const reports = output.split(/^-{30}\n/m).filter((report) => SPEC_FAILED.test(report))
  const findings = reports.flatMap((report) => readReport(report.split('\n'), scene) ?? [])
  if (findings.length === 0) return undefined
  return failureOf(SPEC_FAILED.exec(reports[0] ?? '')?.[1] === 'PANICKED' ? 'panic' : 'assertion', findings)
}

function readReport(lines: string[], { source }: Scene): Finding | undefined {
  const wordsAt = lines.findIndex((line) => WORDS.test(line))
  const placeAt = lines.findIndex((line, index) => index > wordsAt && FAILED_AT.test(line))
  if (wordsAt < 0 || placeAt < 0) return undefined
  const stackAt = lines.indexOf('  Full Stack Trace')
  const panicked = lines[wordsAt]?.includes('[PANICKED]') && stackAt > placeAt
  const words = panicked ? lines.slice(placeAt + 1, stackAt) : lines.slice(wordsAt, placeAt)
  const text = words.map((line) => line.replace(WORDS, '').replace(/^ {2}/, '')).filter(Boolean)

  const placeIn = (pattern: RegExp, line = ''): Place | undefined => {
    const [, printed = '', number] = pattern.exec(line) ?? []
    const file = printed ? source.fileAt(printed) : undefined
    return file ? { file, line: Number(number) } : undefined
  }
  const [frame] = panicked ? ownFrames(parseFrames(lines.slice(stackAt)), source) : []
  const place = frame
    ? { file: frame.file, line: frame.line }
    : (placeIn(FAILED_AT, lines[placeAt]) ?? placeIn(/^(.{1,1000}):(\d+)$/, lines[2]))
  return { ...asDiff([lines[1] ?? '', ...text]), ...place }
}

/** Gomega's `Expected`, got, `to equal`, want. */
function asDiff(lines: string[]): Finding {
  const middle = lines.indexOf('to equal')
  const start = lines.indexOf('Expected')
  if (start < 0 || middle < start) return { message: lines.join('\n') }
  const signed = lines.map((line, index) =>
    index > start && line.startsWith('    ') ? `${index < middle ? '+' : '-'}${line.slice(1)}` : line,
  )
  return { message: signed.join('\n'), diff: true }
}
