// Measures the built action. docs/performance.md has the method and the latest figures.
// Usage: npm run bench [-- speed|scale|extremes|overhead|shards ... SHAPE ...]
// A shape is a log, a Go module or another version's go command, or several of them joined by commas.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { planShards } from '../../src/policy/shard-plan.js'
import { timingsOf } from '../../src/policy/shard-timings.js'
import { sum } from '../../src/support/collections.js'
import { extremeLog, logOf, muchOutputLog, repeatedLog, standardLibraryLog } from './logs.js'
import { alternate, measure, measureAction, type Sample, type Subject } from './measure.js'

const cwd = process.env.BENCH_DIR ?? path.join(os.tmpdir(), 'go-test-verdict-bench')
fs.mkdirSync(cwd, { recursive: true })

const EVERYTHING = { artifact: 'true', junitFile: 'runner/junit.xml' }

const action =
  (log: string, inputs = {}, readRate?: number): Subject =>
  () =>
    measureAction({ fromJSONFile: log, ...inputs }, { cwd, readRate })
const gotestsum =
  (log: string): Subject =>
  () =>
    measure(['gotestsum', '--format', 'pkgname', '--raw-command', '--', 'cat', log], { cwd })

async function table(work: string, rounds: number, subjects: Record<string, Subject>): Promise<void> {
  const samples = await alternate(rounds, Object.values(subjects))
  Object.keys(subjects).forEach((name, index) => {
    const { seconds, megabytes } = samples[index] as Sample
    console.log(`| ${work} | ${name} | ${seconds.toFixed(2)} s | ${megabytes.toFixed(0)} MB |`)
  })
}

type Extra = (log: string) => Record<string, Subject>

async function eachShape(megabytes: number, rounds: number, extra: Extra = () => ({})): Promise<void> {
  const shapes = new Map([
    ['Standard library', [standardLibraryLog(cwd)]],
    ['Much output', [muchOutputLog(cwd)]],
  ])
  for (const shape of process.argv.slice(2).filter((word) => !(word in PARTS))) {
    const logs = shape.split(',').map((source) => logOf(cwd, source))
    shapes.set(shape, logs)
  }
  for (const [name, logs] of shapes) await compare(name, repeatedLog(cwd, logs, megabytes), rounds, extra)
}

async function compare(shape: string, log: string, rounds: number, extra: Extra): Promise<void> {
  const { report } = await measureAction({ fromJSONFile: log }, { cwd })
  const { totals, packages } = JSON.parse(fs.readFileSync(report, 'utf8')) as {
    totals: { total: number }
    packages: { tests: unknown[] }[]
  }
  if (sum(packages, (pkg) => pkg.tests.length) !== totals.total) throw new Error('report.json is not complete')
  const events = execFileSync('wc', ['-l', log], { encoding: 'utf8' }).trim().split(' ')[0]
  const work = `${shape}: ${(fs.statSync(log).size / 1e6).toFixed(0)} MB, ${events} events, ${totals.total} tests`
  await table(work, rounds, {
    action: action(log),
    gotestsum: gotestsum(log),
    'action, all outputs': action(log, EVERYTHING),
    ...extra(log),
  })
}

const PARTS: Record<string, () => Promise<void>> = {
  speed: () => eachShape(110, 9),
  scale: () =>
    eachShape(1100, 1, (log) => ({ 'action, `tests` log read at 5 MB/s': action(log, { logFormat: 'tests' }, 5e6) })),
  extremes: async () => {
    for (const test of ['TestGigabyte', 'TestSubtests', 'TestFailures']) {
      const log = extremeLog(cwd, test)
      await table(test, 1, { action: action(log), 'action, all outputs': action(log, EVERYTHING) })
    }
  },
  overhead: async () => {
    const module = path.join(cwd, 'green')
    fs.cpSync('fixtures/green', module, { recursive: true })
    const bare: Subject = () => measure(['go', 'test', '-json', './...'], { cwd: module })
    await alternate(2, [bare])
    const inAction =
      (inputs: Record<string, string>): Subject =>
      () =>
        measureAction({ moduleDirectory: module, ...inputs }, { cwd })
    await table('A small cached run', 11, {
      'go test -json': bare,
      action: inAction({}),
      'action, all outputs': inAction(EVERYTHING),
    })
  },
  shards: async () => {
    const { report } = await measureAction({ fromJSONFile: standardLibraryLog(cwd) }, { cwd })
    const timings = timingsOf(JSON.parse(fs.readFileSync(report, 'utf8')))
    const candidates = [...timings].map(([name, { tests }]) => ({ name, tests: [...tests.keys()] }))
    // A part of a package costs its tests' share of the package's time.
    const secondsOf = ({ name, tests }: { name: string; tests?: string[] }): number => {
      const { seconds = 0, tests: times = new Map<string, number>() } = timings.get(name) ?? {}
      const weigh = (names: Iterable<string>): number => sum(names, (test) => (times.get(test) ?? 0) + 0.001)
      return tests ? (seconds * weigh(tests)) / weigh(times.keys()) : seconds
    }
    const total = sum(timings.values(), ({ seconds }) => seconds)
    const longest = Math.max(
      ...candidates.flatMap(({ name, tests }) => tests.map((test) => secondsOf({ name, tests: [test] }))),
    )
    console.log(`${timings.size} packages take ${total.toFixed(1)} s, and the longest test ${longest.toFixed(1)} s.`)
    for (const count of [4, 16, 64]) {
      const plan = planShards(candidates, count, timings)
      const slowest = Math.max(...plan.map((shard) => sum(shard, secondsOf)))
      const split = new Set(plan.flat().flatMap(({ name, tests }) => (tests ? [name] : []))).size
      console.log(
        `| ${count} shards | ${(slowest / (total / count)).toFixed(2)} times the ideal share | ${split} packages split |`,
      )
    }
  },
}

const chosen = process.argv.slice(2).filter((word) => word in PARTS)
for (const [name, part] of Object.entries(PARTS)) if (chosen.length === 0 || chosen.includes(name)) await part()
