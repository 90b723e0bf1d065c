import type { Failure, Finding, Stack } from '../../results/model.js'
import type { Trace } from '../../results/trace-watch.js'
import { uniqueBy } from '../../support/collections.js'
import { compareText } from '../../support/text.js'
import type { PackageContext } from '../context.js'
import { ownFrames, parseFrames } from '../stack.js'

const ACCESS = /^(?:Previous )?((?:atomic )?(?:read|write)) at 0x\w+ by /i
const MOST_RACES = 3

/** Go fails every test that was running when it met a race, with this line. */
export function metRace(output: string): boolean {
  return /testing\.go:\d+: race detected during execution of /.test(output)
}

/** The races that a test took part in or, if it only stood by, the one that failed it. */
export function race(test: string | undefined, context: PackageContext): Failure {
  const { races } = context.run.traces
  // A suite's method has its subtest's name.
  const functions = test?.split('/').filter((name, depth) => depth === 0 || name.startsWith('Test')) ?? []
  const own = races.filter(({ filedUnder }) => filedUnder === test)
  const named = races.filter(({ lines }) =>
    functions.some((name) => lines.some((line) => line.includes(`.${name}(`) || line.includes(`.${name}.`))),
  )
  const chosen = own.length > 0 ? own : named.length > 0 ? named : races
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
    ownerUnsure:
      (!!test && chosen.some((trace) => !named.includes(trace)) && context.run.table.hasSeveral) || undefined,
  }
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
