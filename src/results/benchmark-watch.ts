import type { Benchmark } from './model.js'
import { isBenchmark } from './tests.js'

const MOST_BENCHMARKS = 10_000
const MOST_LINES = 200
const NAME = /^Benchmark(?!\p{Ll})\S*(?= *\t|$)/u
const FIGURES = /^ *\d+\t/

/** `BenchmarkAdd/small-2   10   334.5 ns/op   532 B/op` */
function parseBenchmark(line: string): Benchmark | undefined {
  const [name = '', iterations = '', ...rest] = line.trimEnd().split(/\s+/)
  if (!/^\d+$/.test(iterations) || rest.length === 0 || rest.length % 2 !== 0) return undefined
  const metrics: [string, number][] = []
  for (let at = 0; at < rest.length; at += 2) metrics.push([rest[at + 1] as string, Number(rest[at])])
  if (!metrics.every(([, value]) => Number.isFinite(value))) return undefined
  return { name, iterations: Number(iterations), metrics: Object.fromEntries(metrics) }
}

/**
 * Follows a package's benchmarks. In text, and before Go 1.20, no event says that one has started: only its name is
 * printed, and its lines are filed under the package or under an earlier benchmark.
 */
export class BenchmarkWatch {
  readonly results: Benchmark[] = []
  /** The latest to be named, until its figures or its result come. */
  private name: string | undefined
  private strays: string[] = []
  private readonly ownNames = new Map<string, string>()

  /** Takes a line, and tells whether it was the figures of a benchmark, or a stray line of one. */
  line(line: string, test: string | undefined): 'figures' | 'stray' | undefined {
    if (test !== undefined && !isBenchmark(test)) return undefined
    const named = isBenchmark(line) ? NAME.exec(line)?.[0] : undefined
    if (named) this.follow(named)
    // What a benchmark prints may come between its name and its figures.
    const whole = this.name && FIGURES.test(line) ? `${this.name} ${line}` : line
    const result = isBenchmark(whole) ? parseBenchmark(whole) : undefined
    if (result) {
      if (this.results.length < MOST_BENCHMARKS) this.results.push(result)
      this.follow(undefined)
      return 'figures'
    }
    if (this.name === undefined || test === this.name) return undefined
    if (!named && this.strays.length < MOST_LINES) this.strays.push(line)
    return 'stray'
  }

  /** Takes the name in a `--- FAIL` line or the like, and returns that benchmark's stray lines. */
  ended(printed: string): string[] {
    const { name, strays } = this
    const bare = printed.replace(/-\d{1,5}$/, '')
    if (bare !== printed && (bare === name || !bare.includes('/'))) this.ownNames.set(printed, bare)
    this.follow(undefined)
    return name === printed || name === bare ? strays : []
  }

  /** One that fails after its first round is printed with `-GOMAXPROCS`, which `-bench` does not match. */
  ownName(printed: string): string {
    return this.ownNames.size > 0 ? (this.ownNames.get(printed) ?? printed) : printed
  }

  private follow(name: string | undefined): void {
    this.name = name
    this.strays = []
  }
}
