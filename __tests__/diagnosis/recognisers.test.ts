import path from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { GO_VERSIONS, recorded, reportOn, saved, tempFolder } from '../helpers/engine.js'
import { packageLog } from '../helpers/logs.js'
import { markedPlaces, reportedPlaces } from './marks.js'

describe.each(GO_VERSIONS)('on %s', (version) => {
  const read = (name) => reportOn(recorded(name, version))

  test.each(['failures', 'libraries', 'fuzz', 'harness'])(
    'the failures in %s are at their marked lines, and no others',
    async (module) => {
      expect(reportedPlaces((await read(`${module}.jsonl`)).report).sort()).toEqual(markedPlaces(module).sort())
    },
  )

  test("the same lines are found in a log with Windows' paths", async () => {
    const log = recorded('failures.jsonl', version).replaceAll('/ci/checkout', 'D:/a/my repo')
    expect(reportedPlaces((await reportOn(log)).report).sort()).toEqual(markedPlaces('failures').sort())
  })

  test('an error is told from the logs around it', async () => {
    const { tests } = await read('failures.jsonl')
    expect(tests.TestChatty.failure.message).toBe('status = 500\nsecond line')
    expect(tests.TestThroughHelper.failure.message).toBe('got 1, want 2')
    expect(tests.TestTwoErrors.failure.findings.map(({ message, line }) => [message, line])).toEqual([
      ['the first', 39],
      ['the second', 41],
    ])
    expect(tests.TestInnocentParent).toMatchObject({ status: 'failed' })
    expect(tests.TestInnocentParent.failure).toBeUndefined()
    expect(tests.Example.failure).toMatchObject({
      cause: 'example',
      diff: true,
      message: expect.stringContaining('  same\n- goodbye\n+ hello'),
    })
  })

  test('a crash has its cause, and those who only waited are unfinished', async () => {
    const { tests, packages } = await read('failures.jsonl')
    const outcome = ({ status, failure }) => [status, failure?.cause, failure?.message].filter(Boolean).join(' | ')
    expect(outcome(tests['TestPick/past_the_end'])).toBe(
      'failed | panic | panic: runtime error: index out of range [3] with length 0',
    )
    expect(tests['TestPick/past_the_end'].failure.stacks[0].frames.map((frame) => frame.function)).toEqual([
      'Pick',
      'TestPick.func1',
    ])
    expect(outcome(tests.TestUnlock)).toBe('failed | panic | fatal error: sync: unlock of unlocked mutex')
    expect(outcome(tests['TestHangs/forever'])).toBe(
      'failed | timeout | test timed out after 2s\nThe test is sleeping.',
    )
    expect(outcome(tests.TestListens)).toBe('failed | exit | cannot open the socket: in use')
    // Go 1.19 does not say that the process was killed.
    expect(tests.TestHungry.failure.cause).toBe(version === 'go1.19' ? 'exit' : 'killed')
    expect([tests.TestWaiting, tests.TestQueued, tests.TestBystander].map(outcome)).toEqual(Array(3).fill('unfinished'))
    expect(outcome(packages.early)).toBe('failed | panic | panic: no configuration')
    expect(outcome(packages.leaky)).toBe('failed | exit | found 3 leaked goroutines')
    expect(packages.swallowed.status).toBe('failed')
    expect(packages.panics.stoppedEarly).toBe(true)
  })

  test('a known trap has its hint, and an ordinary failure has none', async () => {
    const { tests, packages } = await read('failures.jsonl')
    expect(packages.flags.failure.hint).toContain('flag.Parse')
    expect(tests.TestEnv.failure.hint).toContain('t.Parallel')
    expect(tests.TestCleanup.failure.hint).toContain('t.TempDir')
    expect(tests.TestLeavesGoroutine.failure.hint).toContain('outlived')
    expect(tests.TestHungry.failure.hint).toEqual(version === 'go1.19' ? undefined : expect.stringContaining('memory'))
    expect(tests.TestIgnored.failure.hint).toContain('TestMain hides this')
    expect(tests.TestIgnored.failure.reproduce).toContain(' -v ')
    expect(tests.TestChatty.failure.hint).toBeUndefined()
    expect((await read('custom-flag.jsonl')).packages.skips.failure.hint).toContain('packages that define it')
    expect((await read('unsummed.jsonl')).summary).toContain('Run go mod tidy')
    expect((await read('race-without-cgo.jsonl')).report.errors[0].hint).toContain('CGO_ENABLED=1')
  })

  test('a stack is placed under -trimpath', async () => {
    expect((await read('trimpath.jsonl')).tests['TestPick/past_the_end'].failure).toMatchObject({
      file: 'fixtures/failures/panics/list.go',
      line: 4,
    })
  })

  test("a library's failure is in its own words", async () => {
    const { tests } = await read('libraries.jsonl')
    const words = (name) => tests[name].failure.message
    expect(words('TestEqualStrings')).toBe('Not equal:\n- expected: "apple"\n+ actual  : "pear"\nthe fruit of day 3')
    expect(words('TestEqualStructs')).toContain('\n- Age: (int) 30\n+ Age: (int) 31')
    expect(words('TestNoError')).toBe('Received unexpected error:\ndisk full')
    expect(words('TestOrders/TestPanics')).toBe('panic: assignment to entry in nil map')
    expect(words('TestDiff')).toContain('\n- \tAge:  30,\n+ \tAge:  31,')
    expect(words('TestNilError')).toBe('error is not nil: disk full')
    expect(words('TestScripts/greet')).toMatch(/^no match for `goodbye` found in stdout\n> stdout goodbye/)
    expect(tests.TestBooks.failure.findings).toMatchObject([
      {
        line: 22,
        diff: true,
        spec: 'A book [It] counts its pages',
        message: 'Expected\n+   <int>: 99\nto equal\n-   <int>: 100',
      },
      {
        line: 27,
        cause: 'panic',
        spec: 'A book [It] has an author',
        message: 'runtime error: index out of range [1] with length 0',
      },
      { line: 31, spec: 'A book on a shelf [BeforeEach] stands, and 1 more spec', message: 'no wood' },
    ])
    expect(words('TestOrders/TestUsesNil')).toMatch(/^panic: .*nil pointer.*\nExpected value not to be nil/)
    expect(words('TestScripts/crash')).toMatch(/\npanic: no input\nat fixtures\/libraries\/script\/script_test.go:11$/)
    expect(words('TestQuickEquals')).toMatch(/^values are not deep equal\n.*\n[^]*\n-\s+2,\n\+\s+3,\n\s+\}$/)
    expect(words('TestMatcher')).toBe('Expected\n+   <string>: 1B\nto equal\n-   <string>: 2B')
    expect(words('TestUnexpectedCall')).toMatch(/^Unexpected call .* at fixtures\/libraries\/mocks\/[^]*Want: .*$/)
    expect(words('TestMissingCall')).toMatch(/^missing call.*$/)
    expect(words('TestFocused')).toContain('in focus')
    expect(words('TestStraySpec')).not.toContain('When you')
    expect(words('TestStraySpec')).toMatch(/\nalready wrong$/)
    expect(tests.TestSlowSpec.failure).toMatchObject({
      cause: 'timeout',
      spec: '[It] outstays its time',
      message: 'A spec timeout occurred',
    })
    expect(tests.TestStraySpec.failure.hint).toContain('GinkgoRecover')
    for (const name of ['TestEqualStrings', 'TestQuickEquals', 'TestDiff', 'TestDeepEqual', 'TestScripts/compare'])
      expect(tests[name].failure.diff).toBe(true)
  })

  test('-ginkgo.v changes no finding', async () => {
    const [plain, verbose] = [await read('libraries.jsonl'), await read('specs-verbose.jsonl')]
    const unseeded = ({ tests }) => JSON.stringify(tests.TestBooks.failure.findings).replace(/seed=\d+/g, '')
    expect(unseeded(verbose)).toBe(unseeded(plain))
  })

  test('goroutines that leaked at one line are one finding', async () => {
    const { failure } = (await read('libraries.jsonl')).packages.leaked
    expect(failure).toMatchObject({ cause: 'exit', message: 'goleak: 2 goroutines leaked in work' })
    expect(failure.stacks[0].frames.map((frame) => frame.function)).toEqual(['work', 'TestStartsWorkers'])
  })

  test('of two goroutines that panic at once, the first is the cause', async () => {
    // No fixture does this reliably, so a recorded trace is told twice.
    const lines = recorded('failures.jsonl', version)
      .split('\n')
      .filter((line) => line.includes('/failures/goroutine"'))
    const start = lines.findIndex((line) => line.includes('"panic: '))
    const end = lines.findIndex((line) => line.includes('"created by ')) + 2
    const second = lines.slice(start, end).map((line) => line.replace('"panic: ', '"panic: in its wake: '))
    const messages = async (log) =>
      Object.values((await reportOn(log.join('\n'))).tests).flatMap(({ failure }) => failure?.message ?? [])
    expect(await messages(lines.toSpliced(end, 0, ...second))).toEqual([
      expect.stringMatching(/^panic: (?!in its wake)/),
    ])
  })

  test('a race shows both accesses, on one card for all the tests that it failed', async () => {
    const { tests, summary, annotations } = await read('race.jsonl')
    expect(tests.TestCounter.failure).toMatchObject({ cause: 'race', reproduce: expect.stringContaining(' -race ') })
    expect(tests.TestCounter.failure.stacks.map(({ title }) => title)).toEqual(['Write', 'Read'])
    expect(annotations.map(({ file }) => path.dirname(file))).toEqual(['fixtures/race', 'fixtures/race'])
    expect(summary.match(/<h4>/g)).toHaveLength(1)
  })

  test('a failure that takes other tests is reproduced with them', async () => {
    expect((await read('race-between.jsonl')).tests.TestSecond.failure.reproduce).toContain(
      "'^TestFirst$|^TestSecond$'",
    )
    expect((await read('failures.jsonl')).tests.TestLeavesGoroutine.failure.reproduce).toContain('-count=1 ./late')
  })

  test('an import cycle links each of its imports, and blames none', async () => {
    const { annotations, summary } = await read('cyclic.jsonl')
    expect(annotations.map(({ file }) => file)).toEqual([undefined])
    expect(summary).toMatch(/Imports.*cyclic\/cyclic\.go#L3.*cyclic\/back\/back\.go#L3/)
  })

  test("a fuzzer's finding runs its own input", async () => {
    const { failure } = (await read('fuzz.jsonl')).tests.FuzzShort
    expect(failure).toMatchObject({
      cause: 'fuzz',
      reproduce: expect.stringMatching(/-run '\^FuzzShort\$\/\^[0-9a-f]+\$' \.\)$/),
    })
  })

  test('each build error is annotated once, at its line and column', async () => {
    const { annotations, packages } = await read('broken.jsonl')
    expect(
      annotations
        .map(({ file, line, column }) => [file?.replace('fixtures/broken/', ''), line, column].join(':'))
        .sort(),
    ).toEqual([
      '::',
      'base/base.go:3:13',
      'twice/twice_test.go:3:13',
      'twice/twice_test.go:5:18',
      `vetted/vetted_test.go:6:${version === 'go1.19' ? 2 : 10}`,
    ])
    expect(packages.b.failure).toMatchObject({ cause: 'build', message: 'undefined: gone' })
    expect(packages.unlinked.failure.message).toContain('Absent not defined')
    expect(packages.vetted.failure.hint).toEqual(version === 'go1.19' ? undefined : expect.stringContaining('go vet'))
    expect(packages.b.failure.hint).toBeUndefined()
    expect(packages.fine.status).toBe('passed')
    expect((await read('unresolved.jsonl')).packages.unresolved.failure).toMatchObject({ cause: 'setup', line: 3 })
  })

  test('with no source there is no place, and every message that may be the error', async () => {
    const { report, tests } = await reportOn(recorded('failures.jsonl', version), {}, { workspace: tempFolder() })
    expect(reportedPlaces(report)).toEqual([])
    expect(tests.TestChatty.failure.message).toContain('assertions_test.go:28: status = 500')
    expect(tests.TestChatty.failure.message.includes('connecting')).toBe(version !== 'go1.27')
  })
})

test("a linker's warning is no failure", async () => {
  const warning = '# example.com/green/calc.test\nld: warning: ignoring duplicate libraries: -lobjc\n'
  expect((await reportOn(warning + recorded('green.jsonl', 'go1.19'))).report.result).toBe('passed')
})

test("a timeout's trace is found under a test that passed", async () => {
  const log = recorded('failures.jsonl').replace(
    /"Test":"TestHangs\/forever"(?=,"Output":"(?!===))/g,
    '"Test":"TestQuick"',
  )
  const { tests } = await reportOn(log)
  expect(tests.TestQuick.status).toBe('passed')
  expect(tests['TestHangs/forever']).toMatchObject({
    failure: { cause: 'timeout', line: 14 },
    output: expect.stringContaining('timed out'),
  })
})

test('a log cannot make it read or name a file outside the repository', async () => {
  const folder = tempFolder()
  const outside = saved('package p\n\nfunc TestA() {\n\tt.Error("x")\n}\n', 'a_test.go', folder)
  saved('module m\n', 'repo/go.mod', folder)
  const output = `    ${outside}:4: x\n    ../a_test.go:4: x`
  const log = ['m', 'm/..'].map((name) => packageLog(name, [{ name: 'TestA', action: 'fail', output }])).join('')
  const { report } = await reportOn(log, {}, { workspace: path.join(folder, 'repo') })
  expect(report.packages.map(({ tests }) => tests[0].failure.file)).toEqual([undefined, undefined])
})

describe.each(GO_VERSIONS)('the rarer ends of a test, on %s', (version) => {
  const read = () => reportOn(recorded('oddities.jsonl', version))

  test('are at their marked lines', async () => {
    expect(reportedPlaces((await read()).report).sort()).toEqual(markedPlaces('oddities').sort())
  })

  test('have their causes', async () => {
    const { tests, packages } = await read()
    expect(tests.TestExitsWithZero.failure.cause).toBe('exit')
    expect(tests.TestRethrowsWithoutHeading.failure.message).toBe('panic: in the work')
    expect(tests.TestHandler.failure.findings[1]).toMatchObject({
      message: 'An HTTP handler panicked: no such page',
      line: 11,
    })
    expect(tests.TestErrsThenPanics.failure.findings.map(({ line }) => line)).toEqual([15, 13])
    expect(tests.TestErrsThenWaits).toMatchObject({ status: 'failed', failure: { cause: 'assertion' } })
    expect(packages.quotes.status).toBe('passed')
  })
})
