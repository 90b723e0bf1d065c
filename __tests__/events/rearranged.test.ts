// Logs that a tool or a shell has rewritten: other layouts, code pages and durations.
import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { decodeLog } from '../../src/events/decode.js'
import { recorded, reportOn } from '../helpers/engine.js'
import { packageLog } from '../helpers/logs.js'

const eventsOf = (log) => log.trimEnd().split('\n').map(JSON.parse)

const LAYOUTS = {
  'jq -s': (events) => `${JSON.stringify(events, null, 2)}\n`,
  'jq -c -s': (events) => JSON.stringify(events),
  'jq .': (events) => events.map((event) => `${JSON.stringify(event, null, '\t')}\n`).join(''),
  "PowerShell's ConvertTo-Json": (events) => `\ufeff${JSON.stringify(events, null, 4).replaceAll('\n', '\r\n')}`,
}

async function decoded(chunks) {
  async function* source() {
    yield* chunks
  }
  const parts = []
  for await (const part of decodeLog(source(), () => undefined)) parts.push(Buffer.from(part))
  return Buffer.concat(parts).toString()
}

test.each(Object.keys(LAYOUTS))('events laid out by %s give the same report', async (layout) => {
  const log = recorded('demo.jsonl')
  expect((await reportOn(LAYOUTS[layout](eventsOf(log)))).report).toEqual((await reportOn(log)).report)
})

test('an array that lacks its end is cut short', async () => {
  const { report } = await reportOn(JSON.stringify(eventsOf(recorded('green.jsonl'))).slice(0, -1))
  expect(report.problems).toEqual(['log.jsonl is cut short'])
})

// The second byte of 表 is a backslash.
const CODE_PAGES = [
  ['cp932', '表示できる', '955c8ea682c582ab82e9'],
  ['cp1252', 'café_à_5€', '636166e95fe05f3580'],
]
const logWith = (words) => packageLog('p', [{ name: `TestA/${words}`, action: 'fail', output: `    a.go:1: ${words}` }])
const encoded = (hex) => Buffer.from(logWith('@').replaceAll('@', Buffer.from(hex, 'hex').toString('latin1')), 'latin1')

test.each(CODE_PAGES)('a log in %s is read, and a warning names the encoding', async (name, words, hex) => {
  const { report, tests } = await reportOn(encoded(hex))
  expect(report.problems).toEqual(['1 test failed'])
  expect(tests[`TestA/${words}`].failure.message).toContain(words)
  expect(report.warnings).toEqual([
    expect.stringContaining(`log.jsonl is not in UTF-8, and was read in the encoding ${name}`),
  ])
})

test('a chunk may end anywhere in a character or an array', async () => {
  const [[, words, hex]] = CODE_PAGES
  const log = logWith(words)
  for (const bytes of [Buffer.from(log), encoded(hex), Buffer.from(LAYOUTS['jq -s'](eventsOf(log)))]) {
    await fc.assert(
      fc.asyncProperty(fc.integer({ min: 1, max: bytes.length - 1 }), async (at) => {
        expect(await decoded([bytes.subarray(0, at), bytes.subarray(at)])).toBe(log)
      }),
      { seed: 1, numRuns: 300 },
    )
  }
})

test.each([
  ['-0.01s', '-0.002s', 0, 0],
  ['0.06 seconds', '0.160s', 0.06, 0.16],
  ['1m30s', '2m0.5s', 90, 120.5],
])('a test may take %s, and its package %s', async (ofTest, ofPackage, testSeconds, packageSeconds) => {
  const { report } = await reportOn(`=== RUN TestA\n--- PASS: TestA (${ofTest})\nPASS\nok  \tp\t${ofPackage}\n`)
  expect(report.packages).toMatchObject([
    { name: 'p', status: 'passed', elapsed: packageSeconds, tests: [{ elapsed: testSeconds }] },
  ])
})
