import zlib from 'node:zlib'
import { describe, expect, test } from '@jest/globals'
import { GO_VERSIONS, recorded, reportOn, saved, tempFolder } from '../helpers/engine.js'

const eachLine = (text, change) => text.replace(/^.*\n/gm, change)
const utf16 = (text) => Buffer.from(text, 'utf16le')
const essence = ({ report }) => ({
  result: report.result,
  problems: report.problems,
  packages: report.packages.map(({ name, status, failure, tests }) => ({
    name,
    status,
    failure,
    tests: tests.map(({ name, status, failure, skipReason }) => ({ name, status, failure, skipReason })),
  })),
})

const asRecorded = {}

const FORMS = {
  gzip: (text) => zlib.gzipSync(text),
  'gzip in two members': (text) => Buffer.concat([zlib.gzipSync(text.slice(0, 99)), zlib.gzipSync(text.slice(99))]),
  'UTF-8 with a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16 with CRLF': (text) => utf16(`\ufeff${text.replaceAll('\n', '\r\n')}`),
  'big-endian UTF-16': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16 with no mark, packed': (text) => zlib.gzipSync(utf16(text)),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'bare CRs': (text) => text.replaceAll('\n', '\r'),
  'trailing spaces': (text) => text.replace(/(?<=\}|s\)|FAIL|PASS|RUN .*)$/gm, '  '),
  'no final newline': (text) => text.trimEnd(),
  colour: (text) => eachLine(text, (line) => `\x1b[32m${line.slice(0, -1)}\x1b[0m\n`),
  "GitHub's timestamps": (text) => `\ufeff${eachLine(text, (line) => `2026-01-02T03:04:05.1234567Z ${line}`)}`,
  'gh run view': (text) => eachLine(text, (line) => `test\tRun tests\t2026-01-02T03:04:05.1234567Z ${line}`),
  "GitLab's timestamps": (text) => eachLine(text, (line) => `2026-01-02T03:04:05.123456Z 01O ${line}`),
  "Jenkins's timestamps": (text) => eachLine(text, (line) => `[2026-01-02T03:04:05.123Z] ${line}`),
  "Jenkins's console": (text) => eachLine(text, (line) => `03:04:05  ${line}`),
  "ts's timestamps": (text) => eachLine(text, (line) => `Jan 02 03:04:05 ${line}`),
  "Buildkite's timestamps": (text) => eachLine(text, (line) => `\x1b_bk;t=1700000000000\x07${line}`),
  "TeamCity's steps": (text) => eachLine(text, (line) => `[03:04:05] :\t [Step 1/1] ${line}`),
  "a Docker build's steps": (text) => eachLine(text, (line) => `#12 3.456 ${line}`),
  "Compose's services": (text) => eachLine(text, (line) => `tests-1  | ${line}`),
  "make's and go's lines": (text) =>
    `go: downloading example.org/lib v1.0.0\n${text}make: *** [Makefile:2: test] Error 1\n`,
}

describe.each(['demo.jsonl', 'demo-verbose.txt'])('%s gives the same result', (name) => {
  test.each(Object.keys(FORMS))('saved with %s', async (form) => {
    const clean = (asRecorded[name] ??= await reportOn(recorded(name)))
    expect(clean.report.totals).toMatchObject({ total: 8, failed: 3 })
    expect(essence(await reportOn(FORMS[form](recorded(name))))).toEqual(essence(clean))
  })
})

test.each(['Time', 'Package'])('events may lack their %s', async (field) => {
  const log = recorded('demo.jsonl')
  expect(essence(await reportOn(log.replace(new RegExp(`"${field}":"[^"]*",|,"${field}":"[^"]*"`, 'g'), '')))).toEqual(
    essence(await reportOn(log)),
  )
})

describe.each(GO_VERSIONS)('text from %s', (version) => {
  test.each(['demo', 'failures'])('with -v reads as the JSON of %s does', async (name) => {
    const places = async (file) =>
      (await reportOn(recorded(file, version))).report.packages.flatMap((pkg) =>
        [pkg, ...pkg.tests]
          .map(({ name, status, failure }) => [name, status, failure?.cause, failure?.file, failure?.line].join(' '))
          .sort(),
      )
    expect(await places(`${name}-verbose.txt`)).toEqual(await places(`${name}.jsonl`))
  })

  test('without -v gives the failures and the packages, and says that passes are missing', async () => {
    const { report, tests, packages, summary } = await reportOn(recorded('demo-plain.txt', version))
    expect(report.totals).toMatchObject({ total: 3, failed: 3 })
    expect(tests['TestTotal/three_of_a_kind'].failure).toMatchObject({ message: 'Total() = 350, want 1050', line: 18 })
    expect(packages.store.status).toBe('passed')
    expect(summary).toContain('Passes were not listed')
  })
})

test.each([
  ['demo.jsonl', 'race.jsonl'],
  ['demo-verbose.txt', 'race.jsonl'],
  ['race.jsonl', 'demo-verbose.txt'],
  ['demo-verbose.txt', 'failures-verbose.txt'],
  ['demo-plain.txt', 'failures-verbose.txt'],
])('%s and %s may be joined with no newline between', async (first, second) => {
  const apart = await reportOn(recorded(first) + recorded(second))
  expect(essence(await reportOn(recorded(first).trimEnd() + recorded(second)))).toEqual(essence(apart))
})

test.each(['', '<testsuites/>\n', '{"name":"x"}\n', 'go: downloading example.org/lib v1.0.0\n'])(
  'a file holding %j is refused by name',
  async (content) => {
    await expect(reportOn(content)).rejects.toThrow(/log\.jsonl: it holds neither test output/)
  },
)

test('a glob that matches nothing is refused', async () => {
  await expect(reportOn(undefined, { fromJSONFiles: 'nowhere/*.json' })).rejects.toThrow(
    '"nowhere/*.json": no file matches it',
  )
})

test('a gzip file that was cut is failed, with what came before', async () => {
  const { report } = await reportOn(zlib.gzipSync(recorded('green.jsonl')).subarray(0, -4))
  expect(report.problems).toEqual(['log.jsonl is cut short'])
  expect(report.totals.passed).toBeGreaterThan(5)
})

test('a damaged event in a passing log fails it', async () => {
  const { report } = await reportOn(recorded('green.jsonl').replace(/("Test":"TestBare","Output":" {4}).*/, '$1'))
  expect(report.problems).toEqual(['log.jsonl is cut short or damaged: 1 event could not be read'])
})

test('one package in two logs is two results, and no flake', async () => {
  const log = recorded('reruns.jsonl').split(/(?=\{[^\n]*"Action":"start")/)
  const folder = tempFolder()
  saved(log[0], 'windows/test.json', folder)
  saved(log[2], 'linux/test.json', folder)
  const { report } = await reportOn(undefined, { fromJSONFiles: '*/test.json' }, { workspace: folder })
  expect(report.packages.map(({ label, status }) => [label, status])).toEqual([
    ['linux/test.json', 'passed'],
    ['windows/test.json', 'failed'],
  ])
  expect(report.totals.flaky).toBe(0)
})

test.each([
  ['green.jsonl', 'go1.19', '=== RUN   TestLongLine'],
  ['green.jsonl', 'go1.26', '=== RUN   TestLongLine'],
  ['demo-verbose.txt', 'go1.26', '=== RUN   TestSavesOrder'],
])('%s of %s, cut short and followed by a whole run, has an unfinished test', async (name, version, lastLine) => {
  const whole = recorded(name, version).replace(/^[^]*(?==== RUN {3}TestOpensInMemory)/, '')
  const { report } = await reportOn(whole.slice(0, whole.indexOf('\n', whole.indexOf(lastLine)) + 1) + whole)
  expect(report.result).toBe('failed')
  expect(report.totals.unfinished).toBeGreaterThan(0)
})

test.each([
  'go: go.mod requires go >= 1.99\n',
  'panic: before any test\n',
  'FAIL\n',
  'FAIL\texample.com/cut',
  'an unknown prefix> FAIL\texample.com/other [build failed]\n',
  'invalid value "x" for flag -count: parse error\nusage: go test [build/test flags]\n',
])('a passing log that ends in %j is failed', async (end) => {
  expect((await reportOn(recorded('green.jsonl') + end)).report.result).toBe('failed')
})

test('huge: a file of millions of lines and no test is refused', async () => {
  await expect(reportOn(zlib.gzipSync('\n'.repeat(3e6) + recorded('green.jsonl')))).rejects.toThrow('holds neither')
})

test('huge: a gzip file that unpacks out of all proportion is refused', async () => {
  const member = zlib.gzipSync(Buffer.alloc(2 ** 24))
  await expect(reportOn(Buffer.concat(Array(20).fill(member)))).rejects.toThrow('500 times its size')
})

test.each([
  ['', 'Cannot read the run.json beside go-test.jsonl'],
  ['{"version":1,"runs":[{}]}', 'it is damaged'],
  ['{"version":2}', 'upgrade'],
])('the run.json %j is refused beside our log, and means nothing beside another', async (text, words) => {
  const workspace = tempFolder()
  saved(text, 'run.json', workspace)
  for (const name of ['go-test.jsonl', 'other.jsonl']) saved(recorded('demo.jsonl'), name, workspace)
  await expect(reportOn(undefined, { fromJSONFile: 'go-test.jsonl' }, { workspace })).rejects.toThrow(words)
  expect((await reportOn(undefined, { fromJSONFile: 'other.jsonl' }, { workspace })).report.totals.failed).toBe(3)
})

test.each(['demo.jsonl', 'demo-verbose.txt', 'demo-plain.txt', 'broken.jsonl'])(
  "%s may follow a package's last line with no newline between",
  async (name) => {
    const [first, second] = ['ok  \texample.com/first\t(cached)', recorded(name, 'go1.19')]
    expect(essence(await reportOn(first + second))).toEqual(essence(await reportOn(`${first}\n${second}`)))
  },
)

test("build errors that GitHub's matcher marked are read as they were printed", async () => {
  const log = recorded('broken.jsonl', 'go1.19')
  const marked = log.replace(/^(?=\S+\.go:\d+:\d+: )/gm, '##[error]')
  expect(essence(await reportOn(FORMS["GitHub's timestamps"](marked)))).toEqual(essence(await reportOn(log)))
})

test("a test's own timestamps stay, even on a log's first line", async () => {
  const stamped = '2026/01/02 03:04:05 said\n'
  const log = stamped + recorded('demo-verbose.txt').replace(/=== RUN {3}TestOpensInMemory\n/, `$&${stamped}`)
  expect((await reportOn(log)).tests.TestOpensInMemory.output).toBe(stamped)
})

test("without Package, the next package's start may come early, and must still be answered", async () => {
  const log = recorded('green.jsonl').replace(/,"Package":"[^"]*"/g, '')
  const [start] = log.match(/^.*"start".*\n/m)
  const early = log.replace(/^.*"start".*\n/gm, '').replace(/^/, start.repeat(3))
  expect(essence(await reportOn(early))).toEqual(essence(await reportOn(log)))
  expect((await reportOn(start + early)).report.result).toBe('failed')
})

test.each(GO_VERSIONS)('on %s, output that swallows the closing FAIL is no crash', async (version) => {
  expect((await reportOn(recorded('glued.txt', version))).report.problems).toEqual(['2 tests failed'])
})

describe.each(GO_VERSIONS)('on %s', (version) => {
  test('a subtest whose output lacks its newline keeps its result', async () => {
    const { packages } = await reportOn(recorded('oddities.jsonl', version))
    const subtests = packages.glued.tests.filter(({ name }) => name.startsWith('TestSubtests'))
    expect(subtests.map(({ status }) => status)).toEqual(Array(4).fill('passed'))
  })

  test('plain text keeps the last words that follow a failed test', async () => {
    const { packages } = await reportOn(recorded('farewell.txt', version))
    expect(packages.farewell.failure).toMatchObject({ cause: 'exit', message: 'no way on', line: 12 })
  })

  const refusals = ['system', 'goflags', 'flag', 'covermode', 'fuzz', 'mod', 'folder'].map(
    (name) => `refused-${name}.txt`,
  )
  test.each(['unreplaced.jsonl', ...refusals])('%s fails a log whose earlier command passed', async (name) => {
    const { report } = await reportOn(recorded('green.jsonl', version) + recorded(name, version))
    expect(report.result).toBe('failed')
  })
})

test("a linter's line beside a green run is no error of the go command", async () => {
  const { report } = await reportOn(`calc/calc.go:3:1: cannot be this long (funlen)\n${recorded('green.jsonl')}`)
  expect(report.result).toBe('passed')
})

describe.each(GO_VERSIONS)('benchmarks on %s', (version) => {
  test.each(['.jsonl', '-verbose.txt', '-plain.txt'])('keep their failures and figures in %s', async (form) => {
    const { tests, packages } = await reportOn(recorded(`benchmarks${form}`, version))
    expect(tests['BenchmarkEarly/n-2'].failure).toMatchObject({ message: 'no data', line: 9 })
    expect(tests.BenchmarkLate.failure).toMatchObject({
      message: 'out of data',
      reproduce: expect.stringContaining("-bench '^BenchmarkLate$'"),
    })
    expect(tests.BenchmarkEarly.failure).toBeUndefined()
    expect(packages.benchmarks.benchmarks).toMatchObject([{ name: 'BenchmarkPrints-2', iterations: 5 }])
  })
})

test('last words that end in FAIL are still a crash', async () => {
  const { report } = await reportOn(recorded('glued.txt').replace('doneFAIL', 'migration: FAIL'))
  expect(report.packages[0].stoppedEarly).toBe(true)
})

test("a test may log Go's own lines after a timestamp", async () => {
  const quoted = ['=== RUN   TestInner', '--- FAIL: TestInner (0.00s)'].map((line) => `2026/01/02 03:04:05 ${line}\n`)
  const log = recorded('demo-verbose.txt').replace(/=== RUN {3}TestOpensInMemory\n/, `$&${quoted.join('')}`)
  expect((await reportOn(log)).tests.TestInner).toBeUndefined()
})

test('the lines that a failed Docker build repeats count once', async () => {
  const log = recorded('demo-verbose.txt')
  const built = FORMS["a Docker build's steps"](log) + eachLine(log, (line) => `3.456 ${line}`)
  expect(essence(await reportOn(built))).toEqual(essence(await reportOn(log)))
})

test("another tool's FAIL is not Go's", async () => {
  expect((await reportOn(`FAIL\tlint: two findings\n${recorded('green.jsonl')}`)).report.result).toBe('passed')
})
