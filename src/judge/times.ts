// What the run took, and what the cache saved it.
import type { CacheFacts, PackageResult } from '../results/model.js'
import type { RunRecord } from '../results/run-record.js'
import { sum } from '../support/collections.js'

/** The time in which some package ran. Overlaps count once, and so do not the gaps between logs. */
export function elapsedOf(packages: PackageResult[]): number {
  const spans = packages.flatMap(({ endedAt, elapsed }) =>
    endedAt ? [{ start: endedAt / 1000 - elapsed, end: endedAt / 1000 }] : [],
  )
  let seconds = sum(packages, (pkg) => (pkg.endedAt ? 0 : pkg.elapsed))
  let reached = -Infinity
  for (const { start, end } of spans.sort((a, b) => a.start - b.start)) {
    seconds += Math.max(0, end - Math.max(start, reached))
    reached = Math.max(reached, end)
  }
  return Math.round(seconds * 100) / 100
}

export function cacheFactsOf(runs: RunRecord[]): CacheFacts | undefined {
  const parts = runs.flatMap(({ cache }) => cache ?? [])
  if (parts.length === 0) return undefined
  return {
    packages: sum(parts, ({ packages }) => packages),
    cached: sum(parts, ({ cached }) => cached),
    secondsSaved: Math.round(sum(parts, ({ secondsSaved }) => secondsSaved) * 10) / 10,
    preventedBy: parts.find(({ preventedBy }) => preventedBy)?.preventedBy,
  }
}
