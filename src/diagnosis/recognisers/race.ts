import type { Failure, Finding, Stack } from '../../results/model.js'
import type { Trace } from '../../results/trace-watch.js'
import { uniqueBy } from '../../support/collections.js'
import { compareText } from '../../support/text.js'
import type { PackageContext } from '../context.js'
import { partiesTo, tookPart } from '../race-parties.js'
import { ownFrames, parseFrames } from '../stack.js'

const ACCESS = /^(?:Previous )?((?:atomic )?(?:read|write)) at 0x\w+ by /i
const MOST_RACES = 3

/** Go fails every test that was running when it met a race, with this line. */
export function metRace(output: string): boolean {
  return /testing\.go:\d+: race detected during execution of /.test(output)
}

/** The races that a test took part in or, if it only stood by, the one that failed it. */
export function race(test: string | undefined, context: PackageContext): Failure {
  const { chosen, isParty } = racesOf(test, context)
  const described = uniqueBy(
    chosen.slice(0, 4 * MOST_RACES).map((trace) => describe(trace, context)),
    ({ message }) => message,
  ).slice(0, MOST_RACES)
  const findings = described.flatMap((each) => each.findings)
  return {
    cause: 'race',
    message: described.map(({ message }) => message).join('\n') || 'race detected during execution of test',
    file: findings[0]?.file,
    line: findings[0]?.line,
    findings: findings.length > 1 ? findings : undefined,
    stacks: uniqueBy(
      described.flatMap((each) => each.stacks),
      (stack) => JSON.stringify(stack),
    ),
    ownerUnsure: (!!test && !isParty && chosen.length > 0 && context.run.table.hasSeveral) || undefined,
  }
}

/** The top-level tests that took part in a test's races. */
export function racingTests(test: string, context: PackageContext): string[] {
  return racesOf(test, context)
    .chosen.slice(0, MOST_RACES)
    .flatMap((trace) => [...partiesTo(trace, context.run).topLevel])
}

/** Go files a race under whichever test it named last, so that only decides among the races that the stacks leave. */
function racesOf(test: string | undefined, context: PackageContext): { chosen: Trace[]; isParty: boolean } {
  const { races } = context.run.traces
  const own = test === undefined ? [] : races.filter((trace) => tookPart(test, trace, context))
  const possible = own.length > 0 ? own : races
  const filed = possible.filter(({ filedUnder }) => filedUnder === test)
  return { chosen: filed.length > 0 ? filed : possible, isParty: own.length > 0 }
}

function describe(
  { lines }: Trace,
  { source }: PackageContext,
): { message: string; findings: Finding[]; stacks: Stack[] } {
  const accesses = lines
    .slice(1)
    .join('\n')
    .split('\n\n')
    .flatMap((paragraph) => {
      const kind = ACCESS.exec(paragraph)?.[1]?.toLowerCase()
      if (!kind) return []
      const raw = parseFrames(paragraph.split('\n'))
      const frames = ownFrames(raw, source)
      const top = frames[0] ?? raw.find((frame) => !frame.function.startsWith('runtime.'))
      return [{ kind, frames, words: top ? `${kind} at ${top.file}:${top.line}` : kind }]
    })
    // Which access came first is chance. In a fixed order, the write first, one race always reads the same.
    .sort((a, b) => compareText(b.kind, a.kind) || compareText(a.words, b.words))
  const message = `Data race: ${accesses.map(({ words }) => words).join(' and ')}`
  const placed = accesses.filter(({ frames }) => frames.length > 0)
  return {
    message,
    findings: placed.map(({ frames }) => ({ message, file: frames[0]?.file, line: frames[0]?.line })),
    stacks: placed.map(({ kind, frames }) => ({ title: kind.charAt(0).toUpperCase() + kind.slice(1), frames })),
  }
}
