import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { formatHistory, keyOf, parseHistory } from '../../src/history/format.js'
import { recorded, reportOn } from '../helpers/engine.js'
import { packageLog } from '../helpers/logs.js'

function store(text, keepsEarlier = false) {
  const history = {
    text,
    keepsEarlier,
    load: async () => history.text,
    save: async (saved) => void (history.text = saved),
  }
  return history
}

const one = (action, more) => packageLog('p', [{ name: 'TestA', action, output: '    a_test.go:1: marked' }], more)

async function after(logs, inputs) {
  const history = store()
  let last
  for (const log of logs) last = await reportOn(log, inputs, { history })
  return { ...last, facts: last.report.history, history }
}

test('a failure is new, or also failed before', async () => {
  expect((await after([one('pass'), one('fail')])).summary).toContain('<b>new failure</b>: it passed its last 1 run')
  const { summary, facts } = await after([one('fail'), one('pass'), one('fail')])
  expect(summary).toContain('also failed in 1 of its last 2 runs')
  expect(facts.failures).toEqual([{ package: 'p', test: 'TestA', failedIn: 1, of: 2 }])
})

test('a flaky test is ranked on a day when it passes, and a cached pass is no evidence', async () => {
  const flaky = one('fail') + one('pass')
  const { summary, report } = await after([flaky, flaky, one('pass', { cached: true }), one('pass')])
  expect(summary).toContain('flaky in 2 of 3 runs')
  expect(report.result).toBe('passed')
})

test('a test that used to run and now skips is listed, and one that always skipped is not', async () => {
  expect((await after([one('pass'), one('skip')])).facts.newlySkipped).toEqual([
    { package: 'p', test: 'TestA', reason: 'marked' },
  ])
  expect((await after([one('skip'), one('skip')])).facts.newlySkipped).toEqual([])
})

test('a mark is stale after 20 steady runs, and a flake is forgotten after 50', async () => {
  const factsAfter = async (passes) =>
    (await after([one('fail') + one('pass'), ...Array(passes).fill(one('pass'))], { retryOn: 'marked' })).facts
  expect(await factsAfter(19)).toMatchObject({ staleMarks: [] })
  expect(await factsAfter(20)).toMatchObject({ staleMarks: [{ test: 'TestA', steadyFor: 20 }], flakiest: [{ of: 21 }] })
  expect(await factsAfter(50)).toMatchObject({ runs: 50, flakiest: [] })
})

test.each(['{"format"', '[]', '{"version":2}'])(
  'the history %s costs one line, and is not overwritten',
  async (text) => {
    const history = store(text)
    const { report, log } = await reportOn(recorded('green.jsonl'), {}, { history })
    expect(log.split('\n').filter((line) => /history/i.test(line))).toHaveLength(1)
    expect([report.result, report.history, history.text]).toEqual(['passed', undefined, text])
  },
)

test('in the cache a damaged history starts anew, and a newer one is left alone', async () => {
  const [damaged, newer] = [store('{', true), store('{"version":2}', true)]
  for (const history of [damaged, newer]) await reportOn(one('pass'), {}, { history })
  expect([parseHistory(damaged.text).runs, newer.text]).toEqual([1, '{"version":2}'])
})

test('version 1 of the file is read', () => {
  const text = '{"format":"go-test-verdict history","version":1,"runs":4,"records":["hq AAAAAAAABBBBBBBB"]}'
  expect(parseHistory(text)).toEqual({
    runs: 4,
    tests: new Map([
      ['AAAAAAAA', 'pfkp'],
      ['BBBBBBBB', 'pfkp'],
    ]),
  })
})

test('huge: 100,000 tests, each with a record of its own, stay under 5 MB and are read back', () => {
  const halves = fc.sample(fc.string({ unit: fc.constantFrom(...'-pfks'), minLength: 25, maxLength: 25 }), {
    seed: 1,
    numRuns: 400,
  })
  const tests = new Map(
    Array.from({ length: 100_000 }, (_, index) => [
      keyOf(String(index)),
      halves[index % 400] + halves[Math.floor(index / 400)],
    ]),
  )
  const text = formatHistory({ runs: 50, tests })
  expect(text.length).toBeLessThan(5e6)
  const read = parseHistory(text).tests
  expect([...tests].filter(([key, record]) => read.get(key) !== record)).toEqual([])
})

test('a mark on a parent stays while its subtest flakes', async () => {
  const run = (action) =>
    packageLog('p', [
      { name: 'TestA/x', action, output: '    a_test.go:2: said' },
      { name: 'TestA', action, output: 'marked' },
    ])
  const { facts } = await after(Array(21).fill(run('fail') + run('pass')), { retryOn: 'marked' })
  expect(facts).toMatchObject({ staleMarks: [], flakiest: [{ test: 'TestA/x', flakyIn: 21 }] })
})
