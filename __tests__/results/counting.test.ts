import { describe, expect, test } from '@jest/globals'
import { CoverageProfile } from '../../src/results/coverage.js'
import { GO_VERSIONS, recorded, reportOn } from '../helpers/engine.js'
import { packageLog } from '../helpers/logs.js'

describe.each(GO_VERSIONS)('on %s', (version) => {
  test('a green run counts parents and subtests, and nothing that only looks like a failure', async () => {
    const { report, tests, packages, annotations } = await reportOn(recorded('green.jsonl', version))
    const passed = version === 'go1.19' ? 8 : 9
    expect(report).toMatchObject({
      result: 'passed',
      coverage: null,
      totals: { total: passed + 5, passed, skipped: 5 },
    })
    expect(packages.untested.status).toBe('untested')
    expect(packages.calc.coverage).toBe(25)
    expect(tests.TestNoFinalNewline.status).toBe('passed')
    expect(annotations).toEqual([])
  })

  test('lines stay whole and with their test', async () => {
    const { tests } = await reportOn(recorded('green.jsonl', version))
    expect(tests.TestLeft.output).toMatch(/^ +calc_test.go:\d+: left 1\n +calc_test.go:\d+: left 2\n$/)
    expect(tests.TestLongLine.output).toContain(`: ${'é'.repeat(1500)} end\n`)
  })

  test("a skip's reason is its own message", async () => {
    const { tests } = await reportOn(recorded('green.jsonl', version))
    expect(tests.TestQuery).toMatchObject({ skipReason: 'the database is not running', skipPlace: { line: 14 } })
    expect(tests.TestBare.skipReason).toBe('')
  })

  test('a passing benchmark has its figures, and is no test', async () => {
    const { report, packages } = await reportOn(recorded('bench.jsonl', version))
    expect(report).toMatchObject({ result: 'passed', nothingRan: false, totals: { total: 0 } })
    expect(Object.keys(packages.calc.benchmarks[0].metrics)).toEqual(['ns/op', 'widgets/op', 'B/op', 'allocs/op'])
  })

  test("gotestsum's reruns are retries", async () => {
    const { report, tests } = await reportOn(recorded('reruns.jsonl', version))
    expect(report).toMatchObject({ result: 'passed', totals: { total: 5, passed: 2, flaky: 3 } })
    expect(tests['TestFlow/read']).toMatchObject({ attempts: 2, failure: { message: 'not found' } })
  })

  test('a second whole run in one log is a result of its own', async () => {
    const { report } = await reportOn(recorded('demo.jsonl', version).repeat(2))
    expect(report.packages.filter(({ name }) => name.endsWith('store')).map(({ label }) => label)).toEqual([
      'run 1',
      'run 2',
    ])
  })
})

test('attributes come with their test', async () => {
  expect((await reportOn(recorded('green.jsonl'))).tests.TestHasOwner.attributes).toEqual({ owner: 'payments' })
})

test('an error in the middle of long output survives, with the start and the end', async () => {
  const noise = 'noise noise noise\n'.repeat(20_000)
  const output = `first\n${noise}    a_test.go:5: the error\n        its second line\n${noise}last`
  const { tests } = await reportOn(packageLog('p', [{ name: 'TestA', action: 'fail', output }]))
  expect(tests.TestA.failure.message).toBe('a_test.go:5: the error\nits second line')
  expect(tests.TestA.output).toMatch(/^first\n[^]*characters left out[^]*\nlast\n$/)
  expect(tests.TestA.output.length).toBeLessThan(150_000)
})

test('coverage weighs statements, and counts a block once however many binaries list it', () => {
  const profile = new CoverageProfile()
  const lines = [
    'mode: set',
    'm/a/a.go:1.1,2.2 3 0',
    'm/b/b.go:1.1,2.2 1 0',
    'm/a/a.go:1.1,2.2 3 1',
    'm/b/b.go:1.1,2.2 1 0',
  ]
  for (const line of lines) profile.addLine(line)
  expect(profile.measure()).toEqual({
    total: 75,
    byPackage: new Map([
      ['m/a', 100],
      ['m/b', 0],
    ]),
  })
  expect([...profile.lines()].join('')).toBe('mode: set\nm/a/a.go:1.1,2.2 3 1\nm/b/b.go:1.1,2.2 1 0\n')
})
