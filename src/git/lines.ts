// Follows lines from one side of a file's hunks to the other.
import type { Hunk } from './patch.js'

/** Where a line of the new file is in the old one. Undefined if the hunks add or edit it. */
export function oldLineOf(hunks: Hunk[], line: number): number | undefined {
  const last = hunks.findLast((hunk) => hunk.newStart <= line)
  if (!last) return line
  const beyond = line - last.newStart - last.newLines.length
  return beyond < 0 ? undefined : last.oldStart + last.oldLines.length + beyond
}

/** The new text with these hunks undone. With all of a file's hunks, that is the old text but for its line ends. */
export function undone(text: string, hunks: Hunk[]): string {
  const lines = text.split('\n')
  const parts: string[][] = []
  let next = 0
  for (const { newStart, newLines, oldLines } of hunks) {
    parts.push(lines.slice(next, newStart - 1), oldLines)
    next = newStart - 1 + newLines.length
  }
  return [...parts, lines.slice(next)].flat().join('\n')
}
