import type { Failure } from '../../results/model.js'
import type { PackageSource } from '../../source/package-source.js'
import { escapePattern } from '../../support/text.js'
import type { PackageContext } from '../context.js'
import { type FailedSpec, placeOf, suiteFailure } from './spec.js'

const RULE = '-'.repeat(70)
const HEADING = /^(START|FAIL|PANIC|PASS|SKIP|MISS|FAIL EXPECTED): (\S.{0,1000}?\.go:\d+): (\S+)/
const CALLER = /^(\S.{0,1000}?\.go:\d+):$/
const FIXTURE = /\.(SetUp|TearDown)(Test|Suite)$/
const MOST_SELECTED = 10

interface Report {
  label: string
  declared: string
  /** `Suite.Method` */
  method: string
  lines: string[]
}

/** gopkg.in/check.v1 prints a report for each method that failed. */
export function gocheck(output: string, { source }: PackageContext): Failure | undefined {
  if (!output.includes(`${RULE}\n`) && !output.includes('START: ')) return undefined
  const specs = reportsIn(output).flatMap((report) =>
    (report.label === 'PANIC' ? panicIn(report, source) : errorsIn(report, source)).map((spec) => ({
      ...spec,
      spec: report.method,
      selector: select([report.method]),
    })),
  )
  const methods = [...new Set(specs.map(({ spec }) => spec))]
  return suiteFailure(specs, methods.length <= MOST_SELECTED ? select(methods) : undefined)
}

/** A fixture has no name to select, so it takes its suite. */
function select(methods: string[]): string[] {
  return [`-check.f=${methods.map((method) => `^${escapePattern(method.replace(FIXTURE, ''))}$`).join('|')}`]
}

/** A report follows its heading. Under `-check.vv` it stands between a `START` and its heading, and they nest. */
function reportsIn(output: string): Report[] {
  const reports: Report[] = []
  const started: string[][] = []
  let open: string[] | undefined
  let previous = ''
  for (const line of output.split('\n')) {
    const [, label, declared = '', method = ''] = HEADING.exec(line) ?? []
    if (label === 'START') started.push((open = []))
    else if (label) {
      const streamed = started.pop()
      const lines = streamed ?? []
      const isFailure = (label === 'FAIL' || label === 'PANIC') && (!!streamed || previous === RULE)
      if (isFailure) reports.push({ label, declared, method, lines })
      open = streamed ? started.at(-1) : lines
    } else if (line === RULE || line.startsWith('OOPS: ')) open = undefined
    else open?.push(line)
    previous = line
  }
  return reports
}

/** Each error is the method's line, a helper's if it was in one, each with its code, and then lines after `... `. */
function errorsIn({ lines, declared }: Report, source: PackageSource): FailedSpec[] {
  const errors: { callers: string[]; words: string[] }[] = []
  for (const line of lines) {
    const caller = CALLER.exec(line)?.[1]
    const last = errors.at(-1)
    if (caller && last?.words.length === 0) last.callers.push(caller)
    else if (caller) errors.push({ callers: [caller], words: [] })
    else if (line.startsWith('... ')) last?.words.push(line.slice('... '.length))
  }
  if (errors.length === 0) {
    const message = lines.join('\n').trim() || 'The method failed without a message.'
    return [{ cause: 'assertion', message, ...placeOf(declared, source) }]
  }
  return errors.map(({ callers, words }) => {
    const [place = placeOf(declared, source), calledFrom] = callers
      .map((caller) => placeOf(caller, source))
      .filter(({ file }) => file)
      .reverse()
    return { cause: 'assertion', ...withDiff(words), ...place, calledFrom }
  })
}

/** Values on one line each. For longer ones gocheck adds a difference of its own. */
function withDiff(words: string[]): { message: string; diff?: boolean } {
  const [got = '', want = '', ...rest] = words
  if (!got.startsWith('obtained ') || !want.startsWith('expected ') || rest[0]?.startsWith(' '))
    return { message: words.join('\n').replace(/^Error: /, '') }
  return { message: [`- ${want}`, `+ ${got}`, ...rest].join('\n'), diff: true }
}

/** Errors before the panic are kept. A frame is its place, and then `in` its function. */
function panicIn(report: Report, source: PackageSource): FailedSpec[] {
  const { lines, declared } = report
  const at = lines.findIndex((line) => line.startsWith('... Panic: '))
  // What gocheck says of a method whose fixture failed, which has its own report.
  if (lines[at]?.startsWith('... Panic: Fixture has panicked')) return []
  const stackAt = lines.findIndex((_, index) => index > at && lines[index + 1]?.startsWith('  in '))
  const value = lines.slice(Math.max(0, at), stackAt < 0 ? undefined : stackAt).join('\n')
  const message = value
    .replace('... Panic: ', 'panic: ')
    .replace(/ \(PC=0x\w+\)/, '')
    .trim()
  const frames = stackAt < 0 ? [] : lines.slice(stackAt).filter((line) => !line.startsWith(' '))
  const place = [...frames, declared].map((frame) => placeOf(frame, source)).find(({ file }) => file)
  const before = lines.slice(0, Math.max(0, at))
  const errors = before.some((line) => CALLER.test(line)) ? errorsIn({ ...report, lines: before }, source) : []
  return [{ cause: 'panic', message, ...place }, ...errors]
}
