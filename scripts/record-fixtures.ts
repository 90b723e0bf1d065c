// Records fixtures/logs/goN.N/ from the modules in fixtures/, with the Go that is first on the PATH.
// Usage: npm run record [-- NAME...]
import { execFileSync, spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

interface Recording {
  module: string
  args: string
  /** The arguments of later commands, whose output goes into the same log. */
  then?: string[]
  env?: Record<string, string>
}

const BENCHMARKS = '-bench=. -benchtime=5x -cpu=2 ./benchmarks'

const RECORDINGS: Record<string, Recording> = {
  'demo.jsonl': { module: 'demo', args: '-json ./...' },
  'demo-verbose.txt': { module: 'demo', args: '-v ./...' },
  'demo-plain.txt': { module: 'demo', args: './...' },
  'green.jsonl': { module: 'green', args: '-json -cover -parallel=2 ./...' },
  'bench.jsonl': { module: 'green', args: '-json -run=^$ -bench=. -benchmem -benchtime=10x ./calc' },
  'failures.jsonl': { module: 'failures', args: '-json -timeout=2s -parallel=2 ./...' },
  'failures-verbose.txt': { module: 'failures', args: '-v -timeout=2s -parallel=2 ./...' },
  'oddities.jsonl': { module: 'oddities', args: '-json ./...' },
  'names.jsonl': { module: 'names', args: '-json -parallel=2 ./...' },
  'names-verbose.txt': { module: 'names', args: '-v -parallel=2 ./...' },
  'names-twice.jsonl': { module: 'names', args: '-json -count=2 ./namesakes ./alone ./rounds ./siblings' },
  'glued.txt': { module: 'oddities', args: './glued' },
  'farewell.txt': { module: 'oddities', args: './farewell' },
  'benchmarks.jsonl': { module: 'oddities', args: `-json ${BENCHMARKS}` },
  'benchmarks-verbose.txt': { module: 'oddities', args: `-v ${BENCHMARKS}` },
  'benchmarks-plain.txt': { module: 'oddities', args: BENCHMARKS },
  'trimpath.jsonl': { module: 'failures', args: '-json -trimpath ./panics' },
  'custom-flag.jsonl': { module: 'green', args: '-json ./skips -update' },
  'race.jsonl': { module: 'race', args: '-json -race -parallel=2 ./...' },
  'race-without-cgo.jsonl': { module: 'race', args: '-json -race ./...', env: { CGO_ENABLED: '0' } },
  'fuzz.jsonl': { module: 'fuzz', args: '-json -fuzz=FuzzShort -fuzztime=60s .' },
  'broken.jsonl': { module: 'broken', args: '-json ./...' },
  'cyclic.jsonl': { module: 'cyclic', args: '-json ./...' },
  'race-between.jsonl': { module: 'racepair', args: '-json -race -parallel=2 ./...' },
  'unresolved.jsonl': { module: 'unresolved', args: '-json ./...' },
  'unsummed.jsonl': { module: 'unsummed', args: '-json ./...' },
  'unreplaced.jsonl': { module: 'unreplaced', args: '-json ./...' },
  'refused-system.txt': { module: 'green', args: './...', env: { GOOS: 'none' } },
  'refused-goflags.txt': { module: 'green', args: './...', env: { GOFLAGS: '-nonsense' } },
  'refused-flag.txt': { module: 'green', args: './... -run' },
  'refused-covermode.txt': { module: 'green', args: '-race -covermode=count ./...' },
  'refused-fuzz.txt': { module: 'green', args: '-fuzz=. ./...' },
  'refused-mod.txt': { module: 'green', args: '-mod=nonsense ./...' },
  'refused-folder.txt': { module: 'green', args: '.' },
  'hostile.jsonl': { module: 'hostile', args: '-json ./...' },
  // As gotestsum --rerun-fails does it: a process for each failed leaf.
  'reruns.jsonl': {
    module: 'retries',
    args: '-json ./flaky',
    then: ['-json -run=^TestFlow$/^read$ ./flaky', '-json -run=^TestNetwork$ ./flaky'],
  },
  'specs-verbose.jsonl': { module: 'libraries', args: '-json ./specs -ginkgo.v' },
  'suites.jsonl': { module: 'suites', args: '-json ./checks ./flagged ./scenarios ./specs ./stories' },
  'suites-verbose.jsonl': { module: 'suites', args: '-json ./checks -check.vv', then: ['-json ./specs -ginkgo.vv'] },
  'idle.jsonl': { module: 'suites', args: '-json ./idle/...' },
  'idle-verbose.jsonl': {
    module: 'suites',
    args: '-json ./checks -check.v -check.f=TestLater',
    then: ['-json ./idle/unready -ginkgo.v'],
  },
  'some-skipped.jsonl': { module: 'suites', args: '-json ./partly' },
  'cases.jsonl': { module: 'cases', args: '-json -parallel=2 ./...' },
  'hangs.jsonl': { module: 'hangs', args: '-json -timeout=2s -parallel=8 ./...' },
  'harness.jsonl': { module: 'harness', args: '-json -parallel=2 ./...' },
  'race-suites.jsonl': { module: 'suites', args: '-json -race -parallel=2 ./namesakes' },
  'libraries.jsonl': { module: 'libraries', args: '-json -timeout=5s ./...' },
}

const goEnv = (name: string): string => execFileSync('go', ['env', name], { encoding: 'utf8' }).trim()

const fixtures = path.resolve(import.meta.dirname, '../fixtures')
const destination = path.join(fixtures, 'logs', goEnv('GOVERSION').split('.').slice(0, 2).join('.'))
// Fuzzing writes into its module, so the tests run in a copy.
const checkout = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'checkout')))
fs.cpSync(fixtures, path.join(checkout, 'fixtures'), { recursive: true })
fs.mkdirSync(destination, { recursive: true })

const machinePaths: [string, string][] = [
  [checkout, '/ci/checkout'],
  [goEnv('GOROOT'), '/ci/goroot'],
  [goEnv('GOMODCACHE'), '/ci/modules'],
  [`${os.tmpdir()}/`, '/ci/temp/'],
]

const chosen = process.argv.slice(2)
for (const [name, { module, args, then = [], env }] of Object.entries(RECORDINGS)) {
  if (chosen.length > 0 && !chosen.includes(name)) continue
  const cwd = path.join(checkout, 'fixtures', module)
  if (fs.existsSync(path.join(cwd, 'go.sum'))) execFileSync('go', ['mod', 'download'], { cwd })
  const file = path.join(destination, name)
  // One file for both streams, as `2>&1` gives: older Go prints build errors on standard error.
  const log = fs.openSync(file, 'w')
  for (const words of [args, ...then])
    spawnSync('go', ['test', '-count=1', '-p=1', ...words.split(' ')], {
      cwd,
      stdio: ['ignore', log, log],
      // testscript prints the PATH, so it holds nothing of this machine's.
      env: { ...process.env, PATH: `${goEnv('GOROOT')}/bin:/usr/bin:/bin`, GOPROXY: 'off', TALLY: checkout, ...env },
    })
  fs.closeSync(log)
  const text = machinePaths.reduce((all, [from, to]) => all.replaceAll(from, to), fs.readFileSync(file, 'utf8'))
  fs.writeFileSync(file, text)
  console.log(path.relative(fixtures, file))
}
fs.rmSync(checkout, { recursive: true })
