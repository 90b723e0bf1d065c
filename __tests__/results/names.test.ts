import { describe, expect, test } from '@jest/globals'
import { Ancestry } from '../../src/results/tests.js'
import { GO_VERSIONS, recorded, reportOn, tempFolder } from '../helpers/engine.js'

const outcomes = (pkg) =>
  pkg.tests.map(({ name, status, failure }) => [name, status, failure?.message].join(' ').trim())

const LOGS = GO_VERSIONS.flatMap((version) => ['names.jsonl', 'names-verbose.txt'].map((name) => [name, version]))

describe.each(LOGS)('in %s of %s', (name, version) => {
  let reading
  const packages = async () => (await (reading ??= reportOn(recorded(name, version)))).packages

  test('two tests of one name are two results', async () => {
    const { namesakes, alone } = await packages()
    expect(outcomes(namesakes)).toEqual([
      'TestBothPass passed',
      'TestBothPass passed',
      'TestBothPass/case passed',
      'TestBothPass/case#01 passed',
      'TestOneFails passed',
      'TestOneFails failed inside',
      'TestBothFail failed outside too',
      'TestBothFail failed inside too',
      'TestOneSkips skipped',
      'TestOneSkips passed',
      'TestParallel passed',
      'TestParallel failed outside',
      'TestOneParallel passed',
      'TestOneParallel passed',
      'TestSingle passed',
    ])
    expect(namesakes.tests[8]).toMatchObject({ namesake: true, skipReason: 'not inside', attempts: 1 })
    expect(alone).toMatchObject({ status: 'passed', totals: { total: 2 } })
  })

  test('a slash in its name makes no test the subtest of its sibling', async () => {
    const { tests } = (await packages()).siblings
    const ancestry = new Ancestry()
    const parents = tests.map((test) => `${test.name} in ${ancestry.of(test).at(-1)?.name}`)
    expect(parents.filter((words) => /list|own/.test(words))).toEqual([
      'TestAfter/users/own in TestAfter/users',
      'TestAfter/users/list in TestAfter',
      'TestBefore/users/list in TestBefore',
      'TestParallel/users/list in TestParallel',
    ])
    expect(tests.find(({ name }) => name === 'TestBefore/users').failure).toBeDefined()
  })

  test("a failure in one round of m.Run is no flake, and explains the process's exit", async () => {
    const { rounds } = await packages()
    expect(outcomes(rounds)).toEqual(['TestOpens passed', 'TestLocks failed no row locks'])
    expect(rounds.failure).toBeUndefined()
  })

  test("a TestMain that runs failed tests again has Go's verdict", async () => {
    expect((await packages()).again).toMatchObject({ status: 'passed', tests: [{ status: 'flaky' }] })
  })

  test('inner tests are output of the test that ran them', async () => {
    const { inner, innerfails } = await packages()
    expect(inner.status).toBe('passed')
    expect(outcomes(inner)).toEqual(['TestPlain passed', 'TestUnderAnyName passed', 'TestInParallel passed'])
    expect(outcomes(innerfails)).toEqual(['TestExpectsFailure passed', 'TestExpectsPass failed it failed'])
    expect(innerfails.tests[1].output).toContain('on purpose')
  })

  test("a test may print Go's own lines", async () => {
    expect((await packages()).printed).toMatchObject({ status: 'passed', totals: { total: 5, passed: 5 } })
  })
})

test.each(GO_VERSIONS)('on %s, -count=2 changes only how often each test ran', async (version) => {
  const once = (await reportOn(recorded('names.jsonl', version))).packages
  const twice = (await reportOn(recorded('names-twice.jsonl', version))).packages
  for (const name of ['namesakes', 'alone', 'rounds', 'siblings']) {
    expect(outcomes(twice[name])).toEqual(outcomes(once[name]))
  }
  expect(twice.rounds.tests[0].attempts).toBe(4)
})

test('without the source, the other tests tell namesakes from repeats', async () => {
  const { packages } = await reportOn(recorded('names.jsonl'), {}, { workspace: tempFolder() })
  expect(packages.namesakes.totals).toMatchObject({ total: 15, failed: 4, flaky: 0 })
  expect(packages.alone.tests).toMatchObject([{ attempts: 2 }])
})

test('a log that is cut while a test runs inner ones is failed', async () => {
  const log = recorded('names.jsonl').replace(/^(?!.*"example.com\/names\/inner").*\n/gm, '')
  const { report } = await reportOn(log.slice(0, log.lastIndexOf('\n', log.indexOf('--- PASS: TestUnderAnyName')) + 1))
  expect(report.result).toBe('failed')
  expect(report.packages[0].status).toBe('unfinished')
})
