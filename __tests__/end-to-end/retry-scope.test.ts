import { expect, test } from '@jest/globals'
import { checkout, useGithub } from '../helpers/runner.js'

const world = useGithub()

async function retrying(testArguments, inputs = {}) {
  const repository = checkout('retries')
  return { ...repository, ...(await world.runAction(repository, { retries: 2, testArguments, ...inputs })) }
}

test('a test that always fails after another stays red', async () => {
  const { status, tests } = await retrying('./polluted')
  expect([status, tests.TestUsesEuros]).toMatchObject([1, { status: 'failed', retries: 2 }])
})

test('retried by itself it passes, and every output says that it passed alone', async () => {
  const { status, tests, page, warnings } = await retrying('-count=2 ./polluted', { retryScope: 'tests' })
  expect([status, tests.TestUsesEuros]).toMatchObject([0, { status: 'flaky', passedAlone: true, attempts: 4 }])
  expect(tests.TestSwitchesCurrency.attempts).toBe(2)
  for (const text of [page.unfolded, warnings[0].data]) expect(text).toMatch(/alone[^]*retryScope/)
})

test("a shard's retry repeats its own part of the package", async () => {
  const shards = [await retrying('./flaky', { shard: '1/3' }), await retrying('./flaky', { shard: '2/3' })]
  for (const { status, tests, runsOf } of shards) {
    const ran = ['TestSteady', 'TestNetwork', 'read'].filter(runsOf)
    expect([status, ran.length, Object.values(tests).some((each) => each.passedAlone)]).toEqual([0, 1, false])
  }
  expect(shards.map(({ outputs }) => outputs.flaky)).not.toEqual(['0', '0'])
})

test("tests that fail or crash only in another's retry are a warning, in a replay too", async () => {
  const step = await retrying('./twice', { retries: 1 })
  expect([step.status, step.outputs.passed, step.tests.TestFailsOnce.passedAlone]).toEqual([0, '2', true])
  expect(step.report.warnings).toEqual([
    expect.stringMatching(/^TestInserts .* running twice: duplicate key$/),
    expect.stringMatching(/^TestListens .* running twice: .*address in use/),
  ])
  world.download(step)
  expect((await world.runAction(step, { fromJSONFiles: 'downloaded/*/go-test.jsonl' })).report).toEqual(step.report)
})

test("a failure that may not be retried is not cleared by its pass in another's retry", async () => {
  const unmarked = await retrying('./flaky', { retryOn: 'connection reset' })
  expect([unmarked.status, unmarked.runsOf('read'), unmarked.tests.TestFlow.status]).toEqual([1, 2, 'failed'])
  const listed = await retrying('./flaky', { expectedFailures: 'TestNetwork' })
  expect([listed.status, listed.runsOf('TestNetwork')]).toEqual([0, 2])
  expect(listed.tests.TestNetwork.status).toBe('expected-failure')
})

test("a goroutine that lacked the time to crash in the first run is its test's failure in the second", async () => {
  const { status, tests } = await retrying('./late')
  expect([status, tests.TestLeavesGoroutine.status, tests.TestWakes.status]).toEqual([1, 'failed', 'passed'])
})

test('a pass behind a crash does not excuse a later failure among the other tests', async () => {
  const { status, tests } = await retrying('./hidden')
  expect([status, tests.TestPanicsTwice.status, tests.TestNeedsClean.status]).toEqual([1, 'flaky', 'failed'])
})

test.each(['package', 'tests'])(
  'with retryScope %s, a crash between two namesakes loses neither',
  async (retryScope) => {
    const { status, page } = await retrying('./namesakes', { retryScope, retries: 1 })
    expect([status, page.unfolded]).toEqual([1, expect.stringContaining('wrong from outside')])
  },
)

test("a parent's own flake is cleared beside its listed subtest", async () => {
  const { status, tests } = await retrying('./beside', { quarantine: 'TestParent/known' })
  expect([status, tests.TestParent.status, tests['TestParent/known'].status]).toEqual([0, 'flaky', 'expected-failure'])
})

test("a parent's bare t.Fail is seen beside its listed subtest, and one that only follows from it is excused", async () => {
  const step = await retrying('./silent', { expectedFailures: 'TestFailsToo/known\nTestStops/known', retries: 0 })
  const { TestFailsToo, TestStops } = step.tests
  expect([step.status, TestFailsToo.status, TestStops.status]).toEqual([1, 'failed', 'expected-failure'])
  expect(step.report.warnings).toEqual([])
})

test("a quarantined failure is not retried, and does not hide TestMain's leak check", async () => {
  const { status, packages, runsOf } = await retrying('./quietleak', { quarantine: 'TestFailsOnce' })
  expect([status, packages.quietleak.failure.message, runsOf('TestFailsOnce')]).toEqual([1, 'a goroutine leaked', 1])
})
