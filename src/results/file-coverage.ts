import { lastAtMost } from '../support/search.js'
import type { Position } from './change.js'

export interface CoveredBlock {
  start: Position
  /** Just past it. */
  end: Position
  hasRun: boolean
}

const rank = ({ line, column }: Position): number => line * 2 ** 26 + column

/** One file of a profile. Profiles of two Go versions cut a file in different places, so blocks may overlap. */
export class FileCoverage {
  readonly blocks: CoveredBlock[]
  private readonly inAny: (position: Position) => boolean
  private readonly inRun: (position: Position) => boolean

  /** By their spans, as `7.22,9.11`. */
  constructor(blocks: ReadonlyMap<string, { statements: number; hits: number }>) {
    this.blocks = [...blocks]
      .filter(([, { statements }]) => statements > 0)
      .map(([span, { hits }]) => {
        const [line = 0, column = 0, endLine = 0, endColumn = 0] = span.split(/[.,]/).map(Number)
        return { start: { line, column }, end: { line: endLine, column: endColumn }, hasRun: hits > 0 }
      })
      .sort((a, b) => rank(a.start) - rank(b.start))
    this.inAny = holding(this.blocks)
    this.inRun = holding(this.blocks.filter(({ hasRun }) => hasRun))
  }

  /** Undefined where Go counts nothing. */
  hasRun(statement: Position): boolean | undefined {
    return this.inRun(statement) || (this.inAny(statement) ? false : undefined)
  }
}

function holding(blocks: CoveredBlock[]): (position: Position) => boolean {
  const starts = blocks.map(({ start }) => rank(start))
  let furthest = 0
  const reaches = blocks.map(({ end }) => (furthest = Math.max(furthest, rank(end))))
  return (position) => {
    const at = lastAtMost(starts, rank(position))
    return (starts[at] ?? Infinity) <= rank(position) && rank(position) < (reaches[at] ?? 0)
  }
}
