import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { parseEvent } from '../../src/events/event.js'
import { LogReader } from '../../src/events/log-reader.js'
import { hashOfName } from '../../src/events/name-hash.js'
import { printable } from '../../src/support/text.js'
import { ROOM } from '../../src/wasm/assembly/layout.js'
import { GO_VERSIONS, recorded } from '../helpers/engine.js'
import { jsonLines } from '../helpers/logs.js'

function eventsOf(log, needsEachLine) {
  const events = []
  const sink = { event: (event) => events.push(event), note() {}, damaged() {}, needsEachLine: () => needsEachLine }
  const reader = new LogReader(sink, false)
  reader.read(Buffer.from(log))
  expect(reader.lines).toBe(log.split('\n').length - 1)
  return events
}

const factsOf = ({ Action, Package, Test, Elapsed, Output }) => ({ Action, Package, Test, Elapsed, Output })
const parsed = (log) => log.trimEnd().split('\n').map(parseEvent)
const text = fc.oneof(fc.string({ maxLength: 40 }), fc.string({ unit: 'binary-ascii' }), fc.string({ unit: 'binary' }))

test.each(GO_VERSIONS)('a sink that needs each line of %s gets what JSON.parse reads', (version) => {
  const log = recorded('failures.jsonl', version)
  expect(eventsOf(log, true).map(factsOf)).toEqual(parsed(log).map(factsOf))
})

test('any name and any output are read as JSON.parse reads them, with true hashes and marks', () => {
  const name = fc.oneof(fc.stringMatching(/^Test[\w/]{0,40}$/), text)
  const output = fc.oneof(
    text,
    text.map((words) => `${words}\n`),
  )
  fc.assert(
    fc.property(fc.array(fc.tuple(name, fc.array(output, { maxLength: 3 })), { minLength: 1 }), (tests) => {
      const given = tests.flatMap(([Test, outputs]) => [
        { Action: 'run', Package: 'p', Test },
        ...outputs.map((Output) => ({ Action: 'output', Package: 'p', Test, Output })),
      ])
      const events = eventsOf(jsonLines(given), false)
      const said = (some) => some.map(({ Test, Output }) => Output ?? `<${Test}>`).join('')
      expect(said(events)).toBe(said(given))
      for (const { Test, testHash, Output, isOrdinary } of events) {
        if (testHash !== undefined) expect(testHash).toBe(hashOfName(Test))
        if (isOrdinary) expect(printable(Output)).toBe(Output)
      }
    }),
    { seed: 1, numRuns: 300 },
  )
})

test('a passing test comes as two events, with its hash and without its framing', () => {
  const events = eventsOf(recorded('green.jsonl'), false)
  const Test = 'TestAddWorks'
  expect(events.filter((event) => event.Test === Test)).toMatchObject([
    { Action: 'run', testHash: hashOfName(Test) },
    { Action: 'pass', testHash: hashOfName(Test) },
  ])
})

test("a test's ordinary lines come as one event, and a notable one apart", () => {
  const [Package, Test] = ['p', 'TestA']
  const lines = ['one\n', '    two\n', 'panic: no\n', 'a long ', 'line\n', 'three\n', 'four\n']
  const log = jsonLines([
    { Action: 'run', Package, Test },
    ...lines.map((Output) => ({ Action: 'output', Package, Test, Output })),
  ])
  expect(eventsOf(log, false).slice(1)).toMatchObject([
    { Output: 'one\n    two\n', isOrdinary: true },
    { Output: 'panic: no\na long line\n', isOrdinary: false },
    { Output: 'three\nfour\n', isOrdinary: true },
  ])
})

test('a block is read whole, wherever the room of the scanner ends in it', () => {
  const after = recorded('green.jsonl')
  for (let length = ROOM - 400; length < ROOM; length += 13) {
    const log = jsonLines([{ Action: 'output', Package: 'p', Output: 'x'.repeat(length) }]) + after
    expect(eventsOf(log, true).map(factsOf)).toEqual(parsed(log).map(factsOf))
  }
})
