import type { Benchmark } from './model.js'

/** `BenchmarkAdd/small-2   10   334.5 ns/op   532 B/op` */
export function parseBenchmark(line: string): Benchmark | undefined {
  if (!line.startsWith('Benchmark')) return undefined
  const [name = '', iterations = '', ...rest] = line.trimEnd().split(/\s+/)
  if (!/^\d+$/.test(iterations) || rest.length === 0 || rest.length % 2 !== 0) return undefined
  const metrics: [string, number][] = []
  for (let at = 0; at < rest.length; at += 2) metrics.push([rest[at + 1] as string, Number(rest[at])])
  if (!metrics.every(([, value]) => Number.isFinite(value))) return undefined
  return { name, iterations: Number(iterations), metrics: Object.fromEntries(metrics) }
}
