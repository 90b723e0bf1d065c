import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { ByteSearch } from '../../src/events/byte-search.js'
import { survey } from '../../src/events/survey.js'
import { ROOM, SHORTEST_LONG_LINE } from '../../src/wasm/assembly/layout.js'
import { recorded } from '../helpers/engine.js'

const SEEDED = { seed: 1, numRuns: 500 }
const textOf = (letters, lengths) => fc.string({ unit: fc.constantFrom(...letters), size: 'max', ...lengths })

test('a search finds what `includes` finds, wherever it lies and however nearly another text matches', () => {
  const texts = fc.array(
    fc.oneof(textOf('abé', { minLength: 4, maxLength: 12 }), textOf('ab', { minLength: 100, maxLength: 200 })),
    { minLength: 1, maxLength: 3 },
  )
  const padding = textOf('ab.', { maxLength: 150 })
  fc.assert(
    fc.property(texts, padding, padding, fc.nat(2), (wanted, before, after, cut) => {
      const part = [wanted[0], wanted[0].slice(1), wanted[0].slice(0, -1)][cut]
      // A block is a view of a larger buffer, whose other bytes do not count.
      const bytes = Buffer.from(`a${before}${part}${after}a`).subarray(1, -1)
      const search = new ByteSearch(wanted.map((text) => Buffer.from(text)))
      expect(search.findsIn(bytes)).toBe(wanted.some((text) => bytes.includes(text)))
    }),
    SEEDED,
  )
})

test('a survey sees colour where a pattern does', () => {
  fc.assert(
    fc.property(textOf('[[1;mK.......\n', { maxLength: 80 }), (text) => {
      expect(survey(Buffer.from(`${text}\n`)).mayHaveColour).toBe(/\[[\d;]*[mK]/.test(text))
    }),
    SEEDED,
  )
})

test('a survey misses no long line', () => {
  const length = fc.oneof(
    fc.nat(SHORTEST_LONG_LINE),
    fc.integer({ min: -20, max: 20 }).map((more) => SHORTEST_LONG_LINE + more),
  )
  fc.assert(
    fc.property(fc.array(length, { maxLength: 4 }), (lengths) => {
      const block = Buffer.from(lengths.map((each) => `${'x'.repeat(each)}\n`).join(''))
      if (lengths.some((each) => each + 1 >= SHORTEST_LONG_LINE)) expect(survey(block).mayHaveLongLine).toBe(true)
    }),
    SEEDED,
  )
})

test('a survey clears a plain log, and no block that is too large for it', () => {
  const lines = recorded('green.jsonl').split('\n')
  const plain = lines.filter((line) => Buffer.byteLength(line) < 900).join('\n')
  expect(survey(Buffer.from(plain))).toEqual({ mayHaveColour: false, mayHaveLongLine: false })
  expect(survey(Buffer.alloc(ROOM + 1, '\n'))).toEqual({ mayHaveColour: true, mayHaveLongLine: true })
})
