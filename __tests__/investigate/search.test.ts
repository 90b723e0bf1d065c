import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { Budget, OutOfTime } from '../../src/investigate/budget.js'
import { confirm } from '../../src/investigate/confirm.js'
import { Search } from '../../src/investigate/search.js'

const SEEDED = { seed: 15, numRuns: 300 }
const upTo = (count) => Array.from({ length: count }, (_, index) => index)

/** A change of `size` hunks. Undoing `a` of a tie without its `b` does not compile. */
const changes = fc.integer({ min: 1, max: 24 }).chain((size) => {
  const hunk = fc.nat(size - 1)
  return fc.record({
    size: fc.constant(size),
    faults: fc.uniqueArray(hunk, { minLength: 1, maxLength: 3 }),
    ties: fc.array(fc.tuple(hunk, hunk), { maxLength: 10 }),
  })
})

const missing = ({ ties }, undone) =>
  ties.filter(([a, b]) => undone.includes(a) && !undone.includes(b)).map(([, b]) => b)
const passes = (change, undone) =>
  missing(change, undone).length === 0 && change.faults.every((fault) => undone.includes(fault))

function smallest(change) {
  let undone = change.faults
  while (missing(change, undone).length > 0) undone = [...new Set([...undone, ...missing(change, undone)])]
  return undone.toSorted((a, b) => a - b)
}

async function search(change, { hint = (needs) => needs, works = passes, most = Infinity } = {}) {
  const tried = []
  const found = new Search(upTo(change.size), {
    attempt: async (undone) => {
      if (tried.length >= most) throw new OutOfTime()
      tried.push(undone.join())
      const needs = missing(change, undone)
      return needs.length > 0 ? { works: false, needs: hint(needs) } : { works: works(change, undone) }
    },
  })
  found.assumeAll()
  await found.minimise().catch((error) => expect(error).toBeInstanceOf(OutOfTime))
  return { best: found.best, tried }
}

describe('the search', () => {
  test('finds the faults and just what they need to compile, and tries nothing twice', () =>
    fc.assert(
      fc.asyncProperty(changes, async (change) => {
        const { best, tried } = await search(change)
        expect(best).toEqual(smallest(change))
        expect(new Set(tried).size).toBe(tried.length)
      }),
      SEEDED,
    ))

  test.each([
    ['say nothing', () => []],
    ['mislead', (needs) => needs.map((hunk) => hunk + 1)],
  ])('gives a minimal answer where build errors %s', (_, hint) =>
    fc.assert(
      fc.asyncProperty(changes, async (change) => {
        const { best } = await search(change, { hint })
        expect(passes(change, best)).toBe(true)
        expect(best.filter((_, at) => passes(change, best.toSpliced(at, 1)))).toEqual([])
        if (best.length <= 5 || smallest(change).length === 1) expect(best).toEqual(smallest(change))
      }),
      SEEDED,
    ),
  )

  test('finds one fault though undoing code without its test fails too', () =>
    fc.assert(
      fc.asyncProperty(changes, async ({ size, faults: [fault], ties }) => {
        const pairs = ties.filter((pair) => !pair.includes(fault))
        const works = (_, undone) =>
          undone.includes(fault) && pairs.every(([a, b]) => undone.includes(a) === undone.includes(b))
        expect((await search({ size, ties: [] }, { works })).best).toEqual([fault])
      }),
      SEEDED,
    ))

  test('has a set that passes whenever time runs out', () =>
    fc.assert(
      fc.asyncProperty(changes, fc.nat(12), async (change, most) => {
        expect(passes(change, (await search(change, { most })).best)).toBe(true)
      }),
      SEEDED,
    ))

  test('takes a run for each halving, and prefers what comes first', async () => {
    const works = (_, undone) => undone.includes(700) || undone.includes(900)
    const { best, tried } = await search({ size: 1024, ties: [] }, { works })
    expect(best).toEqual([700])
    expect(tried).toHaveLength(11)
  })
})

describe('time', () => {
  function clocked(total, cancel = new AbortController().signal) {
    const clock = { now: 0 }
    return { clock, budget: new Budget(total, cancel, () => clock.now) }
  }

  test('no run starts that its known time and the quickest build say cannot end', () => {
    const { clock, budget } = clocked(60)
    budget.noteRun(20)
    budget.noteRun(2)
    clock.now = 40
    expect(budget.start(17).aborted).toBe(false)
    expect(() => budget.start(18)).toThrow(OutOfTime)
    expect(budget.start(4, 2).aborted).toBe(false)
    expect(() => budget.start(5, 2)).toThrow(OutOfTime)
  })

  test('a cancel ends the wait for other work, and nothing starts after it', async () => {
    const controller = new AbortController()
    const { budget } = clocked(60, controller.signal)
    const waiting = budget.within(new Promise(() => {}))
    controller.abort()
    await expect(waiting).rejects.toThrow(OutOfTime)
    expect(() => budget.start()).toThrow(OutOfTime)
  })

  test('no test that fails in a cycle of up to five runs is confirmed', async () => {
    for (let period = 1; period <= 5; period++) {
      for (let pattern = 0; pattern < 2 ** period; pattern++) {
        let runs = 0
        const fails = () => Boolean((pattern >> (runs++ % period)) & 1)
        const run = async (withCause, items) => (fails() === withCause ? items : [])
        expect(await confirm(clocked(60).budget, ['test'], run)).toEqual([])
      }
    }
  })

  test('a finding stands only if there was time to see it both ways', async () => {
    const stoppingAfter = (most) => async (_, items) => (most-- > 0 ? items : Promise.reject(new OutOfTime()))
    await expect(confirm(clocked(60).budget, ['test'], stoppingAfter(1))).rejects.toThrow(OutOfTime)
    expect(await confirm(clocked(60).budget, ['test'], stoppingAfter(2))).toEqual(['test'])
  })
})
