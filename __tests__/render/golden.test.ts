import { expect, test } from '@jest/globals'
import { commandSurface } from '../../src/terminal/surfaces.js'
import { recorded, reportOn } from '../helpers/engine.js'
import { expectGolden } from '../helpers/reading.js'

test.each(['demo', 'green', 'bench', 'broken', 'race', 'reruns'])('the summary of %s', async (name) => {
  expectGolden(`${name}.md`, (await reportOn(recorded(`${name}.jsonl`))).summary)
})

test.each(['packages', 'tests', 'failures', 'verbose'])('the log in the format %s', async (logFormat) => {
  const { log } = await reportOn(recorded('demo.jsonl') + recorded('reruns.jsonl'), {
    logFormat,
    showOutput: 'flakytest',
  })
  expectGolden(`${logFormat}.log`, log)
  expect(log.includes('=== RUN')).toBe(logFormat === 'verbose')
})

test("a terminal's log, in colour and in sentences", async () => {
  const surface = commandSurface({}, true)
  expectGolden(
    'terminal.log',
    (await reportOn(recorded('demo.jsonl'), { logFormat: 'tests', testNames: 'sentences' }, { surface })).log,
  )
})

test('JUnit', async () => {
  expectGolden(
    'junit.xml',
    (await reportOn(['demo', 'reruns', 'unresolved', 'trimpath'].map((name) => recorded(`${name}.jsonl`)).join('')))
      .junit,
  )
})

test('the example template', async () => {
  expectGolden('template.md', (await reportOn(recorded('demo.jsonl'), { template: 'docs/summary.liquid' })).summary)
})
