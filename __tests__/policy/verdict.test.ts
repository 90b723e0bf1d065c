import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { recorded, reportOn, saved, tempFolder } from '../helpers/engine.js'
import { jsonLines, packageLog } from '../helpers/logs.js'

const NAMES = ['TestA', 'TestB', 'TestC']
const outcome = fc.constantFrom('pass', 'pass', 'pass', 'pass', 'fail', 'fail', 'skip', 'crash', 'absent')
const attempt = fc.tuple(...NAMES.map(() => fc.record({ own: outcome, sub: fc.oneof(outcome, fc.constant('absent')) })))

/** Plays one attempt as Go would, and notes each test's word. A crash ends it. */
function play(plan, requested, words) {
  const tests = []
  const unreached = new Set(requested)
  for (const name of requested) {
    const { own, sub } = plan[NAMES.indexOf(name)]
    unreached.delete(name)
    if (own === 'absent') continue
    const hasSub = sub !== 'absent' && sub !== 'crash'
    if (hasSub) tests.push({ name: `${name}/sub`, action: sub, output: '    a_test.go:1: said' })
    if (hasSub && sub !== 'skip') words.set(`${name}/sub`, sub)
    const action = own === 'crash' ? undefined : own === 'fail' || sub === 'fail' ? 'fail' : own
    tests.push({ name, action, output: own === 'fail' ? '    a_test.go:2: its own error' : undefined })
    // A failure that is only the subtest's is not the parent's word.
    if (own !== 'skip') words.set(name, own === 'pass' ? 'pass' : 'fail')
    if (own === 'crash') return { tests, unreached: [...unreached], crashed: true }
  }
  return { tests, unreached: [], crashed: false }
}

test('no mix of failures, crashes, retries and lists passes over an unlisted failure or an unrun test', async () => {
  const seen = { passed: 0, passedAfterTrouble: 0, failed: 0 }
  const retries = fc.array(fc.tuple(attempt, fc.subarray(NAMES, { minLength: 1 })), { maxLength: 3 })
  const lists = fc.subarray([...NAMES, 'TestA/sub', 'TestB/sub'], { maxLength: 2 })
  await fc.assert(
    fc.asyncProperty(attempt, retries, fc.oneof(fc.constant([]), lists), async (first, later, listed) => {
      const words = new Map()
      const owed = new Set()
      const commands = []
      let log = ''
      for (const [plan, requested] of [[first, NAMES], ...later]) {
        const { tests, unreached, crashed } = play(plan, requested, words)
        for (const { name } of tests) owed.delete(name)
        for (const name of unreached) owed.add(name)
        const text = packageLog('p', tests)
        log += text
        commands.push({
          attempt: commands.length + 1,
          directory: '.',
          stdout: { count: text.split('\n').length - 1 },
          stderr: { count: 0 },
          exitCode: text.includes('"fail"') ? 1 : 0,
          neverRan: crashed ? { p: unreached } : undefined,
        })
      }
      const workspace = tempFolder()
      saved(log, 'go-test.jsonl', workspace)
      saved(
        JSON.stringify({ version: 1, tool: 'go-test-verdict', runs: [{ arguments: [], notRetried: [], commands }] }),
        'run.json',
        workspace,
      )
      const { report } = await reportOn(
        undefined,
        { fromJSONFile: 'go-test.jsonl', expectedFailures: listed.join('\n') },
        { workspace },
      )

      const isListed = (name) => listed.includes(name) || listed.includes(name.split('/')[0])
      const unexcused = [...words].filter(([name, word]) => word === 'fail' && !isListed(name))
      if (report.result === 'passed') expect({ unexcused, owed: [...owed] }).toEqual({ unexcused: [], owed: [] })
      const { total, ...parts } = report.totals
      expect(Object.values(parts).reduce((a, b) => a + b)).toBe(total)
      seen[report.result]++
      if (report.result === 'passed' && log.includes('"fail"')) seen.passedAfterTrouble++
    }),
    { seed: 1, numRuns: 300 },
  )
  // The property would hold of a verdict that is always red.
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(10)
})

const problemsOf = async (log, inputs) => (await reportOn(log, inputs)).report.problems

test('failOnFlaky fails a run that retries had saved', async () => {
  expect(await problemsOf(recorded('reruns.jsonl'), { failOnFlaky: true })).toEqual([
    '3 tests passed only on a retry, and failOnFlaky is set',
  ])
})

test('failOnSkip names the reason, and annotates each such skip', async () => {
  const { report, annotations } = await reportOn(recorded('green.jsonl'), { failOnSkip: '(?i)DATABASE' })
  expect(report.problems).toEqual([
    '2 tests skipped for a reason that failOnSkip forbids: "the database is not running"',
  ])
  expect(annotations.flatMap(({ line }) => line ?? [])).toEqual([14, 17])
})

test.each([
  [[], 'No tests ran'],
  [
    [
      { name: 'TestA/x', action: 'skip' },
      { name: 'TestA', action: 'pass' },
    ],
    'All tests were skipped',
  ],
])('a run in which nothing ran warns, or fails on request', async (tests, words) => {
  const { report, summary } = await reportOn(packageLog('p', tests))
  expect(report).toMatchObject({ result: 'passed', warnings: [words] })
  expect(summary).toMatch(/^<h3>⚠️/)
  expect(await problemsOf(packageLog('p', tests), { failOnNoTests: true })).toEqual([
    `${words}, and failOnNoTests is set`,
  ])
})

test('minCoverage fails when there is nothing to measure', async () => {
  expect(await problemsOf(recorded('green.jsonl'), { minCoverage: 0 })).toEqual([
    'minCoverage is 0%, and there is no coverage to measure',
  ])
})

test('listed failures pass, and a parent that failed only through them', async () => {
  const expectedFailures = '# known\n./cart TestTotal/three* # issue #4\nexample.com/*/receipt ExampleLine\nTestGone'
  const { report, tests } = await reportOn(recorded('demo.jsonl'), { expectedFailures })
  expect(report).toMatchObject({
    result: 'passed',
    warnings: ['The expectedFailures entry "TestGone" matches no test'],
    totals: { expectedFailures: 3 },
  })
  expect(tests['TestTotal/three_of_a_kind'].listed.reason).toBe('issue #4')
})

test('a listed test that passes fails the run, and names its entry', async () => {
  expect(await problemsOf(recorded('demo.jsonl'), { expectedFailures: 'TestTotal*\nExampleLine\nTestOpens*' })).toEqual(
    ['1 test listed in expectedFailures passed: TestOpensInMemory (remove the entry "TestOpens*")'],
  )
})

test("a listed subtest does not excuse its parent's own error", async () => {
  expect(
    (await reportOn(recorded('failures.jsonl'), { expectedFailures: 'TestParent/child' })).tests.TestParent.status,
  ).toBe('failed')
})

test("nor does it excuse TestMain's complaint after it", async () => {
  const complaint = jsonLines([{ Action: 'output', Package: 'p', Output: 'teardown failed\n' }])
  const log = packageLog('p', [{ name: 'TestA', action: 'fail' }]).replace(/"FAIL\\n"\}\n/, (line) => line + complaint)
  expect(await problemsOf(log, { expectedFailures: 'TestA' })).toEqual([
    'After its expected failures, p said: teardown failed',
  ])
})

test.each([
  ['./...', 'passed'],
  ['./cart/...', 'passed'],
  ['example.com/...', 'passed'],
  ['*', 'passed'],
  ['./car/...', 'failed'],
  ['art', 'failed'],
])('a listed test in the package %s leaves the run %s', async (name, result) => {
  const { report } = await reportOn(recorded('demo.jsonl'), { expectedFailures: `${name} TestTotal\nExampleLine` })
  expect(report.result).toBe(result)
})

test('a listed test whose subtests were all skipped has not passed', async () => {
  const tests = [
    { name: 'TestA/x', action: 'skip' },
    { name: 'TestA', action: 'pass' },
  ]
  expect(await problemsOf(packageLog('p', tests), { expectedFailures: 'TestA' })).toEqual([])
})

test('a race is excused only for a listed test that took part in it', async () => {
  const { tests } = await reportOn(recorded('race.jsonl'), { expectedFailures: 'Test*' })
  expect([tests.TestCounter.status, tests.TestBystander.status]).toEqual(['expected-failure', 'failed'])
})

test("failOnSkip finds a reason that a cleanup's log follows", async () => {
  const { tests } = await reportOn(recorded('oddities.jsonl'), { failOnSkip: 'database' })
  expect(tests.TestCleanupLogsAfterSkip.skipForbidden).toBe(true)
})
