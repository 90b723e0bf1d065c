// Every shard works out the same plan alone, so nothing here may depend on the machine or on the input's order.
import { sum } from '../support/collections.js'
import { compareText } from '../support/text.js'

export interface Candidate {
  name: string
  /** Its top-level tests. Absent if it must stay whole. */
  tests?: string[]
}

export interface PackageTiming {
  seconds: number
  tests: Map<string, number>
}

/** A whole package, or some of its tests. */
interface Assignment {
  name: string
  tests?: string[]
}

interface Unit {
  name: string
  tests: { name: string; weight: number }[]
  weight: number
}

/** How far above the ideal share the slowest shard may be before a package is split. Counts of tests say less than times. */
const TOLERANCE = { timed: 1.05, counted: 1.25 }
/** In milliseconds: every test and package weighs something, so that instant ones spread too. */
const LEAST_WEIGHT = 1
const COUNTED_WEIGHT = 100

export function planShards(
  candidates: Candidate[],
  count: number,
  timings = new Map<string, PackageTiming>(),
): Assignment[][] {
  const typical = typicalWeight(timings)
  let units = candidates.map((candidate) => weigh(candidate, timings.get(candidate.name), typical))
  const ideal = sum(units, (unit) => unit.weight) / count
  const goal = ideal * (timings.size > 0 ? TOLERANCE.timed : TOLERANCE.counted)
  let best = pack(units, count)
  let shards = best
  for (let round = 0; round < 8 * count && heaviest(best).weight > goal; round++) {
    const [largest] = heaviest(shards).units.filter((unit) => unit.tests.length > 1)
    if (!largest) break
    units = [...units.filter((unit) => unit !== largest), ...halve(largest)]
    shards = pack(units, count)
    // A split costs a second build, so it must gain something.
    if (heaviest(shards).weight < heaviest(best).weight * 0.99) best = shards
  }
  return best.map((shard) => assignmentsOf(shard.units, candidates))
}

function typicalWeight(timings: Map<string, PackageTiming>): number {
  const tests = sum(timings.values(), (timing) => timing.tests.size)
  return tests > 0
    ? Math.max(LEAST_WEIGHT, Math.round((1000 * sum(timings.values(), ({ seconds }) => seconds)) / tests))
    : COUNTED_WEIGHT
}

function weigh({ name, tests: names }: Candidate, timing: PackageTiming | undefined, typical: number): Unit {
  const sorted = [...new Set(names)].sort(compareText)
  const known = sum(sorted, (test) => timing?.tests.get(test) ?? 0)
  const total = 1000 * (timing?.seconds ?? 0)
  // Parallel tests overlap, and a parent's time leaves out its parallel subtests: the package's time is the measure.
  const scale = known > 0 ? Math.min(1000, total / known) : 0
  const spare = (total - known * scale) / Math.max(1, timing?.tests.size ?? 0)
  const tests = sorted.map((test) => {
    const seconds = timing?.tests.get(test)
    return {
      name: test,
      weight: seconds === undefined ? typical : Math.max(LEAST_WEIGHT, Math.round(seconds * scale + spare)),
    }
  })
  const weight = names ? sum(tests, (test) => test.weight) : timing ? Math.round(total) : typical
  return { name, tests, weight: Math.max(LEAST_WEIGHT, weight) }
}

interface Bin<T> {
  units: T[]
  weight: number
}

const heaviest = <T>(bins: Bin<T>[]): Bin<T> => bins.reduce((a, b) => (b.weight > a.weight ? b : a))

/** The heaviest first, each into the lightest bin. */
function pack<T extends { name: string; weight: number }>(units: T[], count: number): Bin<T>[] {
  const bins = Array.from({ length: count }, (): Bin<T> => ({ units: [], weight: 0 }))
  for (const unit of units.toSorted((a, b) => b.weight - a.weight || compareText(a.name, b.name))) {
    const lightest = bins.reduce((a, b) => (b.weight < a.weight ? b : a))
    lightest.units.push(unit)
    lightest.weight += unit.weight
  }
  return bins
}

function halve({ name, tests }: Unit): Unit[] {
  return pack(tests, 2).map((half) => ({ name, tests: half.units, weight: half.weight }))
}

function assignmentsOf(units: Unit[], candidates: Candidate[]): Assignment[] {
  const sizes = new Map(candidates.map(({ name, tests }) => [name, new Set(tests).size]))
  const byPackage = new Map<string, string[]>()
  for (const { name, tests } of units)
    byPackage.set(name, [...(byPackage.get(name) ?? []), ...tests.map((test) => test.name)])
  return [...byPackage]
    .sort(([a], [b]) => compareText(a, b))
    .map(([name, tests]) => (tests.length === sizes.get(name) ? { name } : { name, tests: tests.sort(compareText) }))
}
