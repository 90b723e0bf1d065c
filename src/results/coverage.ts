import path from 'node:path'
import { getOrAdd } from '../support/collections.js'

interface Block {
  statements: number
  hits: number
}

const BLOCK = /^(\d+\.\d+,\d+\.\d+) (\d+) (\d+)$/

/** Go's coverage profiles, merged. Under `-coverpkg` every test binary lists a block, and it counts once. */
export class CoverageProfile {
  private mode = 'set'
  private readonly files = new Map<string, Map<string, Block>>()

  /** Files that stay in the profile, and count in no figure. By their names in it. */
  readonly excluded = new Set<string>()

  get isEmpty(): boolean {
    return this.files.size === 0
  }

  get fileNames(): string[] {
    return [...this.files.keys()]
  }

  /** By their spans, as `7.22,9.11`. */
  blocksOf(file: string): ReadonlyMap<string, Block> | undefined {
    return this.files.get(file)
  }

  addLine(line: string): void {
    if (line.startsWith('mode: ')) this.mode = line.slice('mode: '.length).trim()
    const colon = line.lastIndexOf(':')
    const [, span, statements, hits] = BLOCK.exec(line.slice(colon + 1).trimEnd()) ?? []
    if (!span) return
    const blocks = getOrAdd(this.files, line.slice(0, colon), () => new Map<string, Block>())
    getOrAdd(blocks, span, () => ({ statements: Number(statements), hits: 0 })).hits += Number(hits)
  }

  /** Percentages of statements, unrounded. The total is null when there is no statement. */
  measure(): { total: number | null; byPackage: Map<string, number | null> } {
    const total = { covered: 0, all: 0 }
    const packages = new Map<string, typeof total>()
    for (const [file, blocks] of this.files) {
      const own = getOrAdd(packages, path.posix.dirname(file), () => ({ covered: 0, all: 0 }))
      if (this.excluded.has(file)) continue
      for (const { statements, hits } of blocks.values()) {
        for (const tally of [total, own]) {
          tally.all += statements
          if (hits > 0) tally.covered += statements
        }
      }
    }
    const percent = ({ covered, all }: typeof total): number | null => (all > 0 ? (100 * covered) / all : null)
    return { total: percent(total), byPackage: new Map([...packages].map(([name, own]) => [name, percent(own)])) }
  }

  *lines(): Iterable<string> {
    yield `mode: ${this.mode}\n`
    for (const [file, blocks] of this.files) {
      for (const [span, { statements, hits }] of blocks) {
        yield `${file}:${span} ${statements} ${this.mode === 'set' ? Math.min(hits, 1) : hits}\n`
      }
    }
  }
}

/** One decimal, as Go prints it. */
export function roundCoverage(percent: number | null): number | null {
  return percent === null ? null : Math.round(percent * 10) / 10
}
