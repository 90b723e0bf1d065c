import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { LineBlocks, LONGEST_LINE } from '../../src/events/lines.js'
import { LogReader } from '../../src/events/log-reader.js'
import { recorded, reportOn, ROOT } from '../helpers/engine.js'
import { reportOnChunks } from '../helpers/chunks.js'

const SEEDED = { seed: 1, numRuns: 40 }

test.each(['failures.jsonl', 'green.jsonl', 'failures-verbose.txt'])(
  'any chunking of %s gives the same report',
  async (name) => {
    const bytes = Buffer.from(recorded(name))
    const whole = await reportOnChunks(ROOT, [bytes])
    expect(whole).toContain('"tests":[{')
    await fc.assert(
      fc.asyncProperty(fc.array(fc.integer({ min: 1, max: 3000 }), { minLength: 1 }), async (sizes) => {
        const chunks = []
        for (let at = 0; at < bytes.length; at += chunks.at(-1).length)
          chunks.push(bytes.subarray(at, at + sizes[chunks.length % sizes.length]))
        expect(await reportOnChunks(ROOT, chunks)).toBe(whole)
      }),
      { ...SEEDED, numRuns: 15 },
    )
  },
)

test.each(['go1.19', 'go1.27'])(
  'any prefix of a passing log of %s is failed unless it ends between packages',
  async (version) => {
    const log = recorded('green.jsonl', version)
    const lineEnds = Array.from(log.matchAll(/\n/g), ({ index }) => index + 1)
    await fc.assert(
      fc.asyncProperty(
        fc.oneof(fc.integer({ min: 1, max: log.length }), fc.constantFrom(...lineEnds)),
        async (length) => {
          const prefix = log.slice(0, length)
          const endsPackage = /"Action":"(pass|skip)","Package":"[^"]+","Elapsed":[\d.]+\}\n?$/.test(prefix)
          expect((await reportOn(prefix)).report.result).toBe(endsPackage ? 'passed' : 'failed')
        },
      ),
      { ...SEEDED, numRuns: 100 },
    )
  },
)

test.each(['failures.jsonl', 'failures-verbose.txt', 'race.jsonl'])(
  'any prefix of %s is read without a fault',
  async (name) => {
    const log = recorded(name)
    await fc.assert(
      fc.asyncProperty(fc.integer({ min: 400, max: log.length }), async (length) => {
        const { report, faults } = await reportOn(log.slice(0, length))
        expect(report.result).toBe('failed')
        expect([...faults, ...report.problems.filter((problem) => problem.includes('could not read part'))]).toEqual([])
      }),
      SEEDED,
    )
  },
)

test.each(['go1.19', 'go1.27'])('the fast path reads the events of %s as JSON.parse does', (version) => {
  const log = recorded('green.jsonl', version)
  const events = []
  new LogReader({ event: (event) => events.push({ ...event, Time: undefined }) }).read(Buffer.from(log))
  expect(events).toEqual(
    log
      .trim()
      .split('\n')
      .map((line) => ({ ...JSON.parse(line), Time: undefined })),
  )
})

test('a line past the limit is cut with a notice, and the next is whole', () => {
  const blocks = []
  const lines = new LineBlocks((block) => blocks.push(block))
  for (let size = 0; size < LONGEST_LINE + 2 ** 21; size += 2 ** 20) lines.push(Buffer.alloc(2 ** 20, 'x'))
  lines.push(Buffer.from('\nnext\n'))
  expect(blocks[0].subarray(LONGEST_LINE - 1).toString()).toBe('x… the rest of this line is left out …\n')
  expect(blocks[1].toString()).toBe('next\n')
})
