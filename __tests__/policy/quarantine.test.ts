import { expect, test } from '@jest/globals'
import { parseQuarantine } from '../../src/policy/quarantine.js'
import { recorded, reportOn } from '../helpers/engine.js'
import { rendered } from '../helpers/reading.js'

const inDays = (days) => new Date(Date.now() + days * 24 * 3600 * 1000).toJSON().slice(0, 10)
const demoWith = (quarantine, more) => reportOn(recorded('demo.jsonl'), { quarantine }, more)

test('a quarantined test may pass or fail, and the summary lists each entry with its reason and outcome', async () => {
  const { report, summary, tests } = await demoWith(`Test* until ${inDays(30)} # issue 7\nExampleLine # reworded soon`)
  expect([report.result, report.warnings, tests.ExampleLine.status]).toEqual(['passed', [], 'expected-failure'])
  expect(report.totals.passed).toBeGreaterThan(0)
  expect(rendered(summary).text).toMatch(
    /Test\*\s*issue 7\s*\d+ failed, \d+ passed[^]*ExampleLine\s*reworded soon\s*failed/,
  )
})

test('it excuses nothing else', async () => {
  const { report, tests } = await demoWith('ExampleLine\nstore TestTotal')
  expect([report.result, tests.TestTotal.status]).toEqual(['failed', 'failed'])
  expect(report.warnings).toEqual(['The quarantine entry "store TestTotal" matches no test'])
})

test('it warns in the week before its date, and excuses nothing after it', async () => {
  const soon = await demoWith(`ExampleLine until ${inDays(5)}`)
  expect([soon.tests.ExampleLine.status, soon.report.warnings]).toEqual([
    'expected-failure',
    [expect.stringMatching(/"ExampleLine" ends in [45] days/)],
  ])
  const over = await demoWith('ExampleLine until 2021-03-04')
  expect(over.tests.ExampleLine.status).toBe('failed')
  expect(rendered(over.summary).unfolded).toContain('ended on 2021-03-04')
})

test('its date is its last day, in UTC', () => {
  const daysLeftAt = (time) => parseQuarantine(['TestX until 2026-05-01'], Date.parse(time))[0].daysLeft
  expect(['2026-05-01T23:59:59Z', '2026-05-02T00:00:00Z'].map(daysLeftAt)).toEqual([0, -1])
})

test.each(['TestX until friday', 'TestX until 2026-02-30', 'TestX until 2026-13-01', 'TestX until'])(
  '"%s" is refused',
  (line) => expect(() => parseQuarantine([line])).toThrow('until YYYY-MM-DD'),
)

test('the history says when an entry can go', async () => {
  let stored
  const history = { load: async () => stored, save: async (text) => void (stored = text) }
  const steadiness = []
  for (let run = 1; run <= 20; run++) {
    const { report, summary } = await demoWith('Test*\nTestTotal/empty*', { history })
    steadiness.push([report.quarantine.map(({ steadyFor }) => steadyFor), summary.includes('can go')])
  }
  expect(steadiness.slice(-2)).toEqual([
    [[undefined, undefined], false],
    [[undefined, 20], true],
  ])
})
