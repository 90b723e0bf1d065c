import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { LineBlocks, LONGEST_LINE } from '../../src/events/lines.js'
import { besideModule, GO_VERSIONS, recorded, reportOn, ROOT, withoutSource } from '../helpers/engine.js'
import { packageLog } from '../helpers/logs.js'
import { reportOnChunks } from '../helpers/chunks.js'

const SEEDED = { seed: 1, numRuns: 25 }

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
      { ...SEEDED, numRuns: 8 },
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
          expect((await reportOn(prefix, {}, besideModule('green'))).report.result).toBe(
            endsPackage ? 'passed' : 'failed',
          )
        },
      ),
      { ...SEEDED, numRuns: 60 },
    )
  },
)

test.each(['failures.jsonl', 'failures-verbose.txt', 'race.jsonl'])(
  'any prefix of %s is read without a fault',
  async (name) => {
    const log = recorded(name)
    await fc.assert(
      fc.asyncProperty(fc.integer({ min: 400, max: log.length }), async (length) => {
        const { report, faults } = await reportOn(log.slice(0, length), {}, besideModule(name.split(/[-.]/)[0]))
        expect(report.result).toBe('failed')
        expect([...faults, ...report.problems.filter((problem) => problem.includes('could not read part'))]).toEqual([])
      }),
      SEEDED,
    )
  },
)

// The verbose format takes no short cut: JSON.parse reads every line.
const withAndWithoutShortCuts = (log, where) =>
  Promise.all(['tests', 'verbose'].map(async (logFormat) => (await reportOn(log, { logFormat }, where)).report))

test.each(GO_VERSIONS)('the fast path changes no report of %s', async (version) => {
  const [fast, slow] = await withAndWithoutShortCuts(
    ['green', 'failures', 'reruns'].map((name) => recorded(`${name}.jsonl`, version)).join(''),
  )
  expect(fast).toEqual(slow)
})

test('nor does it with repeats, output and failures among them', async () => {
  const kind = fc.oneof(
    { arbitrary: fc.constant({}), weight: 12 },
    fc.constantFrom({ output: 'said' }, { action: 'fail' }, { action: 'skip' }, { elapsed: 1 }),
  )
  const plan = fc.array(
    fc.tuple(fc.constantFrom('Test', 'Test', 'TestA/', 'TestA/b/'), fc.array(kind, { maxLength: 8 })),
    { maxLength: 4 },
  )
  await fc.assert(
    fc.asyncProperty(plan, fc.boolean(), async (groups, repeats) => {
      const tests = groups.flatMap(([prefix, kinds], group) =>
        kinds.map((more, index) => ({ name: `${prefix}${group}_${index}`, action: 'pass', ...more })),
      )
      const [fast, slow] = await withAndWithoutShortCuts(
        packageLog('p', repeats ? [...tests, ...tests] : tests),
        withoutSource(),
      )
      expect(fast).toEqual(slow)
      expect(fast.totals.total).toBe(tests.length)
    }),
    { ...SEEDED, numRuns: 100 },
  )
})

test.each(['failures.jsonl', 'race.jsonl'])('nor when a test prints any of the lines of %s, and dies', async (name) => {
  const printed = recorded(name)
    .trimEnd()
    .split('\n')
    .flatMap((line) => JSON.parse(line).Output?.slice(0, -1) ?? [])
  const others = ['TestA', 'ok  \tp\t0.1s', 'signal: killed', 'SIGSEGV: segmentation violation', 'Exception 0xc0000005']
  const runOfLines = fc.tuple(fc.nat(printed.length), fc.nat(12)).map(([at, length]) => printed.slice(at, at + length))
  const piece = fc.oneof(runOfLines, fc.subarray(others, { maxLength: 1 }))
  await fc.assert(
    fc.asyncProperty(fc.array(piece), fc.constantFrom('', '', 'glued'), async (pieces, glue) => {
      const output = pieces.map((lines) => glue + lines.join('\n')).join('\n')
      const [fast, slow] = await withAndWithoutShortCuts(packageLog('p', [{ name: 'TestA', output }]), withoutSource())
      expect(fast).toEqual(slow)
    }),
    { ...SEEDED, numRuns: 60 },
  )
})

test('the fast path reads any number of seconds as JSON.parse does, and the time at which a package ends', async () => {
  const digits = (most) => fc.stringMatching(new RegExp(`^\\d{1,${most}}$`))
  const seconds = fc.oneof(
    fc.tuple(fc.nat(), digits(18)).map(([whole, part]) => `${whole}.${part}`),
    fc.nat().map(String),
    fc.constantFrom('1e-3', '2.5E+2'),
  )
  await fc.assert(
    fc.asyncProperty(seconds, seconds, async (ofTest, ofPackage) => {
      const log = packageLog('p', [{ name: 'TestA', action: 'pass', elapsed: 7 }])
        .replace('"Elapsed":7}', `"Elapsed":${ofTest}}`)
        .replace(/"Elapsed":0\.1\}\n$/, `"Elapsed":${ofPackage}}\n`)
      const [fast, slow] = await withAndWithoutShortCuts(log, withoutSource())
      expect(fast).toEqual(slow)
      expect(fast.packages[0].elapsed).toBeCloseTo(Number(ofPackage), 2)
      expect(fast.packages[0].endedAt).toBe(Date.parse('2026-01-02T03:04:05Z'))
    }),
    { ...SEEDED, numRuns: 50 },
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
