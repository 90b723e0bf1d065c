import { expect, test } from '@jest/globals'
import { isParserLoaded } from '../../src/source/parser.js'
import { recorded, reportOn } from '../helpers/engine.js'

test('a saved log loads the parser at its first failure, and not if all passes', async () => {
  const passing = recorded('green.jsonl')
    .split('\n')
    .filter((line) => !line.includes('/skips"'))
  const { report } = await reportOn(passing.join('\n'))
  expect(report).toMatchObject({ result: 'passed', nothingRan: false })
  expect(isParserLoaded()).toBe(false)

  await reportOn(recorded('demo.jsonl'))
  expect(isParserLoaded()).toBe(true)
})
