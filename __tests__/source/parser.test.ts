import { expect, test } from '@jest/globals'
import { isParserLoaded } from '../../src/source/parser.js'
import { recorded, reportOn, withoutSource } from '../helpers/engine.js'

test('a saved log loads the parser only once some source is to be read', async () => {
  const passing = recorded('green.jsonl')
    .split('\n')
    .filter((line) => !line.includes('/skips"'))
  const { report } = await reportOn(passing.join('\n'))
  expect(report).toMatchObject({ result: 'passed', nothingRan: false })
  await reportOn(recorded('demo.jsonl'), {}, withoutSource())
  expect(isParserLoaded()).toBe(false)

  // The first is cut short for want of the parser, and done again.
  const [first, second] = [await reportOn(recorded('demo.jsonl')), await reportOn(recorded('demo.jsonl'))]
  expect(isParserLoaded()).toBe(true)
  expect(first.report).toEqual(second.report)
})
