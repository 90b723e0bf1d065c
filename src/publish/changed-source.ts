// The changed files as report.html shows them. They come from the checkout, and are no part of report.json.
import type { Execution } from '../gather/execution.js'
import { type MeasuredCode, measureCode } from '../judge/change-coverage.js'
import { type ChangedSource, type Lines, parseLines } from '../results/change.js'
import type { CoveredBlock } from '../results/file-coverage.js'
import type { Report } from '../results/model.js'
import type { Setup } from '../setup/setup.js'
import { printable } from '../support/text.js'

/** Past this, a file is listed without its source. */
const MOST_CHARACTERS = 8 * 2 ** 20

/** The files with the most to test come first. */
export function changedSources(
  { repository, secrets }: Setup,
  execution: Execution,
  { change }: Report,
): ChangedSource[] {
  if (!change?.statements) return []
  const files = measureCode(execution).measured.filter(({ ran, missed }) => ran.length + missed.length > 0)
  let room = MOST_CHARACTERS
  return files
    .sort((a, b) => b.missed.length - a.missed.length)
    .map((code) => {
      const text = room > 0 ? repository.text(code.file) : undefined
      room -= text?.length ?? 0
      const lines = text?.replace(/\r?\n$/, '').split(/\r?\n/) ?? []
      return {
        file: secrets.mask(code.file),
        lines: lines.map((line) => printable(secrets.mask(line))),
        marks: marksOf(code, lines),
        statements: code.ran.length + code.missed.length,
        covered: code.ran.length,
      }
    })
}

function marksOf({ profile, lines: changed, ran, missed }: MeasuredCode, lines: string[]): string {
  const marks = lines.map(() => 'n')
  const mark = (ranges: Lines[], letter: string): void =>
    ranges.forEach(({ line, endLine }) => marks.fill(letter, line - 1, endLine))
  const blocks = profile?.blocks ?? []
  // A line that did not wholly run is marked as not run, so those come last.
  for (const hasRun of [true, false])
    mark(
      blocks.filter((block) => block.hasRun === hasRun).map((block) => linesOf(block, lines)),
      hasRun ? 'c' : 'u',
    )
  mark(parseLines(changed), 'N')
  mark(ran, 'C')
  mark(missed, 'U')
  return marks.join('')
}

/** Go's block starts and ends at braces, on lines that are another block's. */
function linesOf({ start, end }: CoveredBlock, lines: string[]): Lines {
  const isBare = (line: number, from: number, to?: number): boolean =>
    ['', '{', '}'].includes(
      Buffer.from(lines[line - 1] ?? '')
        .toString('utf8', from, to)
        .trim(),
    )
  if (start.line === end.line) return { line: start.line, endLine: end.line }
  return {
    line: start.line + Number(isBare(start.line, start.column - 1)),
    endLine: end.line - Number(isBare(end.line, 0, end.column - 1)),
  }
}
