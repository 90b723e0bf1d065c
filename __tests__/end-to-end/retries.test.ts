import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { checkout, useGithub } from '../helpers/runner.js'

const world = useGithub()

async function retrying(testArguments, inputs = {}, more = {}) {
  const repository = checkout('retries')
  return { ...repository, ...(await world.runAction(repository, { retries: 2, testArguments, ...inputs }, more)) }
}

const statuses = (tests) => Object.fromEntries(Object.values(tests).map(({ name, status }) => [name, status]))

test('the package runs again, the profile stays whole, and the artifact replays to the same report', async () => {
  const step = await retrying('-coverprofile=own.out -shuffle=on ./flaky')
  expect([step.status, step.outputs.flaky, step.outputs.coverage]).toEqual([0, '3', '50'])
  expect(['TestSteady', 'TestNetwork', 'read'].map(step.runsOf)).toEqual([2, 2, 2])
  expect(step.page.unfolded).toContain('connection reset')
  expect(step.tests.TestNetwork.passedAlone).toBeUndefined()
  expect(step.warnings.map(({ line }) => line).sort()).toEqual(['14', '22'])
  expect(fs.readFileSync(path.join(step.workspace, 'own.out'), 'utf8')).toMatch(/ 1 1$/m)
  const seeds = world.filesOf('go-test-test')['go-test.jsonl'].match(/-test.shuffle \d+/g)
  expect(seeds).toEqual([seeds[0], seeds[0]])
  world.download(step)
  expect((await world.runAction(step, { fromJSONFiles: 'downloaded/*/go-test.jsonl' })).report).toEqual(step.report)
})

test("the user's choice of subtests holds, also from GOFLAGS", async () => {
  const { status, runsOf } = await retrying('./flaky', {}, { env: { GOFLAGS: '-run=Flow/read' } })
  expect([status, runsOf('read'), runsOf('create'), runsOf('TestNetwork')]).toEqual([0, 2, 0, 0])
})

test('retryOn retries a marked test, shows its mark, and says why not the other', async () => {
  const { tests, page } = await retrying('./flaky', { retryOn: 'flakytest: issue' })
  expect(statuses(tests)).toMatchObject({ TestNetwork: 'flaky', 'TestFlow/read': 'failed' })
  expect(page.unfolded).toContain('https://example.com/issues/7')
  expect(page.unfolded).toContain('Not retried: Its output does not match retryOn.')
})

test('a skip, or a subtest that is gone, is no pass', async () => {
  const { status, outputs, page } = await retrying('./evasive')
  expect([status, outputs.failed, outputs.flaky]).toEqual([1, '3', '0'])
  expect(page.unfolded).toContain('It skipped itself in a retry')
  expect(page.unfolded).toContain('was not in the other attempts')
})

test('a subtest with a new name in each attempt is flaky', async () => {
  const { status, tests } = await retrying('./renamed')
  expect([status, statuses(tests)]).toEqual([0, { TestPorts: 'flaky', 'TestPorts/port_8001': 'flaky' }])
})

test('after a panic a retry of only the failed tests also runs what was never reached', async () => {
  const { status, tests, runsOf } = await retrying('./crash', { retryScope: 'tests' })
  expect(statuses(tests)).toEqual({
    TestBefore: 'passed',
    TestWaits: 'passed',
    TestPanicsOnce: 'flaky',
    TestAfter: 'passed',
  })
  expect([status, runsOf('TestBefore'), runsOf('TestAfter')]).toEqual([0, 1, 1])
})

test('an expected panic excuses nothing until a retry has run the rest', async () => {
  const unretried = await retrying('./crash', { retries: 0, expectedFailures: 'TestPanicsOnce' })
  expect([unretried.status, unretried.packages.crash.neverRan]).toEqual([1, ['TestAfter']])
  const retried = await retrying('./crash', { expectedFailures: 'TestPanicsOnce' })
  expect([retried.status, retried.runsOf('TestPanicsOnce'), retried.runsOf('TestAfter')]).toEqual([0, 1, 1])
})

test('after -failfast the retry reaches the later tests and packages', async () => {
  const { status, tests } = await retrying('-failfast -p=1 ./flaky ./crash', { retries: 3 })
  expect([status, Object.keys(tests).length]).toEqual([0, 9])
})

test('a test that passed only because -failfast skipped its subtests runs again', async () => {
  const { status, tests } = await retrying('-failfast ./hollow')
  expect([status, tests['TestResumesLate/broken'].status]).toEqual([1, 'failed'])
})

test("a flaky test's pass does not erase TestMain's leak check", async () => {
  const { status, packages } = await retrying('./leak')
  expect([status, packages.leak.failure.message]).toEqual([1, 'a goroutine leaked'])
})

test('a mix within -count fails, unless a retry passes', async () => {
  const mixed = await retrying('-count=3 -run=Network ./flaky', { retries: 0, junitFile: 'junit.xml' })
  expect(fs.readFileSync(path.join(mixed.workspace, 'junit.xml'), 'utf8').match(/<failure /g)).toHaveLength(1)
  expect([mixed.status, mixed.tests.TestNetwork]).toMatchObject([1, { status: 'flaky', attempts: 3 }])
  expect((await retrying('-count=3 -run=Network ./flaky')).status).toBe(0)
})

test('a card adds what the last attempt said, if that is news', async () => {
  const { page, errors } = await retrying('./changing', { retryOn: 'connection reset' })
  expect(page.unfolded.match(/In its last attempt: .*/g)).toEqual(['In its last attempt: wrong sum'])
  expect(page.unfolded).toContain('Its last output does not match retryOn')
  expect(errors.map(({ line }) => line).sort()).toEqual(['11', '13', '16'])
})

test('unskip runs the matching skips, and takes an early return for no pass', async () => {
  const { tests, page } = await world.runAction(checkout('unskip'), { unskip: 'issue 12\\d', artifact: false })
  expect(statuses(tests)).toEqual({
    TestMended: 'passed',
    TestStillBroken: 'failed',
    TestReturns: 'skipped',
    TestOther: 'skipped',
    TestHelperSaysLeave: 'skipped',
    TestHelperReturns: 'passed',
    TestElse: 'skipped',
  })
  expect(tests.TestStillBroken.failure).toMatchObject({ message: 'still wrong', line: 9 })
  expect(page.unfolded).toMatch(/so the skip can go:\s+TestMended/)
})

test('unskip fails the run where the overlay did not take', async () => {
  const repository = checkout('unskip')
  await world.runAction(repository)
  world.download(repository)
  const file = path.join(repository.workspace, 'downloaded/go-test-test/run.json')
  fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace('"notRetried"', '"unskip": "issue 999", "notRetried"'))
  const { report } = await world.runAction(repository, { fromJSONFiles: 'downloaded/*/go-test.jsonl' })
  expect(report.problems).toEqual([expect.stringContaining('unskip did not take effect on TestOther')])
})

test('nor one that looks only when all tests have passed', async () => {
  expect((await retrying('./quietleak')).packages.quietleak.failure.message).toBe('a goroutine leaked')
})

test('benchmarks that a failure held back run in the retry, or leave the run red', async () => {
  const testArguments = '-bench=. -benchtime=1x ./bench'
  expect(statuses((await retrying(testArguments)).tests)).toEqual({ TestFailsOnce: 'flaky', BenchmarkBroken: 'failed' })
  const listed = await retrying(testArguments, { expectedFailures: 'TestFailsOnce' })
  expect([listed.status, listed.packages.bench.neverRan]).toEqual([1, ['-bench/-fuzz']])
})

test('a crash wrote no coverage, so its retry runs the whole package', async () => {
  const { status, runsOf } = await retrying('./crash', { cover: true, retryScope: 'tests' })
  expect([status, runsOf('TestBefore')]).toEqual([0, 2])
})

test('a test that first ran in the last attempt says so', async () => {
  const { page } = await retrying('-failfast ./flaky', { retries: 1 })
  expect(page.unfolded).toContain('Not retried: It first ran in the last attempt.')
})

test("a listed failure does not hide TestMain's leak check", async () => {
  const { status, packages } = await retrying('./quietleak', { retries: 0, expectedFailures: 'TestFailsOnce' })
  expect([status, packages.quietleak.failure.message]).toEqual([1, 'a goroutine leaked'])
})

test('nor does it fail a run that TestMain finds sound, or run again itself', async () => {
  const { status, runsOf } = await retrying('./sometimes', { retries: 0, expectedFailures: 'TestFailsOnce' })
  expect([status, runsOf('TestFailsOnce'), runsOf('TestSkipsFirst')]).toEqual([0, 1, 2])
})

test('a test that needs the listed one costs a warning, in a replay too', async () => {
  const inputs = { expectedFailures: 'TestCreate' }
  const step = await retrying('./dependent', inputs)
  expect([step.status, step.tests.TestGet]).toMatchObject([0, { status: 'passed', attempts: 1 }])
  expect(step.report.warnings).toEqual([expect.stringContaining("TestMain's verdict is unknown")])
  world.download(step)
  const replay = await world.runAction(step, { ...inputs, fromJSONFiles: 'downloaded/*/go-test.jsonl' })
  expect(replay.report).toEqual(step.report)
})

test("an earlier test's goroutine that panics is no flake, and no listed failure, of the test that was running", async () => {
  const retried = await retrying('./stray')
  expect([retried.status, retried.tests.TestBystander]).toMatchObject([1, { status: 'failed', attempts: 3 }])
  const listed = await retrying('./stray', { retries: 0, expectedFailures: 'TestBystander' })
  expect([listed.status, listed.tests.TestBystander.failure.ownerUnsure]).toEqual([1, true])
  expect(listed.page.unfolded).toContain('another test may have started the goroutine')
})

test.each(['./sometimes', '-count=2 -run=Skips ./sometimes'])(
  'failOnSkip holds for a test that also passes: %s',
  async (testArguments) => {
    const { status, errors, page } = await retrying(testArguments, { failOnSkip: 'database|docker' })
    expect([status, errors.flatMap(({ line }) => line ?? [])]).toEqual([1, ['17', '23']])
    expect(page.unfolded).toMatch(/failOnSkip forbids\s[^]*no database\s*1\s*TestSkipsFirst/)
  },
)

test('after a crash, a test is owed the rounds of -cpu that it did not have', async () => {
  const { status, tests } = await retrying('-cpu=1,2 ./rounds')
  expect([status, tests.TestPanicsInSecondRound.passedOnRetry]).toEqual([1, true])
  expect(tests.TestFailsOnTwoCores.failure.message).toBe('always')
})

test('a test that always panics does not keep the others from running', async () => {
  const { tests, report } = await retrying('./blocked', { retries: 1 })
  expect([statuses(tests), report.problems]).toEqual([
    { TestAlwaysPanics: 'failed', TestAfter: 'passed' },
    ['1 test failed'],
  ])
})

test('a listed crash wrote no coverage, so the other tests run again', async () => {
  const inputs = { cover: true, expectedFailures: 'TestPanicsOnce' }
  const { status, runsOf } = await retrying('-run=Before|Panics ./crash', { ...inputs, retries: 0 })
  expect([status, runsOf('TestBefore'), runsOf('TestPanicsOnce')]).toEqual([0, 2, 1])
})

test('a -run that matches no subtest has run nothing', async () => {
  const { report } = await retrying('-run=TestFlow/typo ./flaky', { failOnNoTests: true })
  expect(report.problems).toEqual(['No tests ran: -run or -skip left out every subtest, and failOnNoTests is set'])
})

describe('a masked word', () => {
  const masking = (testArguments, inputs) => retrying(testArguments, inputs, { env: { DB_PASSWORD: 'clickhouse' } })

  test('hides no skip from failOnSkip', async () => {
    const { status, tests } = await masking('-run=Store ./vendors', { failOnSkip: 'clickh.*running' })
    expect([status, tests.TestStore]).toMatchObject([1, { skipReason: '*** is not running', skipForbidden: true }])
  })

  test('in expectedFailures is no wildcard', async () => {
    const { tests } = await masking('-run=Driver ./vendors', { retries: 0, expectedFailures: 'TestDriver/clickhouse' })
    expect(statuses(tests)).toEqual({
      TestDriver: 'failed',
      'TestDriver/***': 'expected-failure',
      'TestDriver/sqlite': 'failed',
    })
  })

  test("in a test's name, its package's or retryOn stops no retry, and reaches no file", async () => {
    const step = await masking('-run=_ ./vendors', { retryOn: 'clickhouse: timeout', redact: 'vendors' })
    expect([step.status, statuses(step.tests)]).toEqual([0, { 'TestDial_***': 'flaky', 'TestAfter_***': 'passed' }])
    for (const text of Object.values(world.filesOf('go-test-test'))) expect(text).not.toMatch(/clickhouse|vendors/)
    world.download(step)
    expect((await world.runAction(step, { fromJSONFiles: 'downloaded/*/go-test.jsonl' })).report).toEqual(step.report)
  })
})
