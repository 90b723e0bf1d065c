import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { arrangeRuns } from '../../src/policy/shard-merge.js'
import { planShards } from '../../src/policy/shard-plan.js'

const seconds = fc.oneof(fc.constant(0), fc.double({ min: 0, max: 500, noNaN: true }))
const names = fc.uniqueArray(fc.stringMatching(/^Test[A-Z]{1,2}$/), { maxLength: 12 })
const packageName = fc.stringMatching(/^[a-h]{1,2}$/)
const candidates = fc.uniqueArray(fc.record({ name: packageName, tests: fc.option(names, { nil: undefined }) }), {
  selector: ({ name }) => name,
})
const timing = fc.record({
  seconds,
  tests: fc.array(fc.tuple(fc.stringMatching(/^Test[A-Z]$/), seconds)).map((pairs) => new Map(pairs)),
})
const timings = fc.array(fc.tuple(packageName, timing), { maxLength: 40 }).map((pairs) => new Map(pairs))

test('any tests, timings and count give an exact partition, whatever their order', () => {
  fc.assert(
    fc.property(candidates, timings, fc.integer({ min: 1, max: 20 }), (packages, known, count) => {
      const work = ({ name, tests }) => (tests?.length ? tests.map((each) => `${name}.${each}`) : [name])
      const plan = planShards(packages, count, known)
      const assigned = plan
        .flat()
        .flatMap((part) => work(part.tests ? part : packages.find(({ name }) => name === part.name)))
      expect(plan).toHaveLength(count)
      expect(assigned.sort()).toEqual(packages.flatMap(work).sort())
      expect(
        planShards(packages.map(({ name, tests }) => ({ name, tests: tests?.toReversed() })).reverse(), count, known),
      ).toEqual(plan)
    }),
    { seed: 1, numRuns: 300 },
  )
})

test('packages stay whole where that balances, and a slow one is split by time', () => {
  const packages = ['a', 'b'].map((name) => ({ name, tests: ['TestX', 'TestY'] }))
  expect(planShards(packages, 2)).toEqual([[{ name: 'a' }], [{ name: 'b' }]])
  const timed = (each) => ({
    seconds: 2 * each,
    tests: new Map([
      ['TestX', each],
      ['TestY', each],
    ]),
  })
  expect(
    planShards(
      packages,
      2,
      new Map([
        ['a', timed(30)],
        ['b', timed(0.1)],
      ]),
    ),
  ).toEqual([[{ name: 'a', tests: ['TestX'] }, { name: 'b' }], [{ name: 'a', tests: ['TestY'] }]])
})

const shard = (index, { plan = 'p', attempt = 1, matrix = '', total } = {}) => ({
  shard: { index, count: 2, plan },
  job: { runId: '1', name: 'test', attempt, matrix, total },
  arguments: [],
  commands: [],
})

test.each([
  ['a whole set', [shard(1), shard(2)], []],
  ['a missing shard', [shard(1)], ['No log came from shard 2/2']],
  [
    'two plans',
    [shard(1), shard(2, { plan: 'q' })],
    [expect.stringContaining('disagree on the plan (shard 1/2 has plan p; shard 2/2 has plan q)')],
  ],
  [
    'two legs, one short of a shard',
    [shard(1, { matrix: 'a' }), shard(1, { matrix: 'b' }), shard(2, { matrix: 'a' })],
    ['No log came from shard 2/2'],
  ],
  [
    'two legs, each short of another shard',
    [shard(1, { matrix: '{"db": "a","n": 1}', total: 4 }), shard(2, { matrix: '{"db": "b","n": 2}', total: 4 })],
    [expect.stringContaining('come from different legs')],
  ],
  [
    'one leg of two',
    [shard(1, { matrix: '{"db": "a","n": 1}', total: 4 }), shard(2, { matrix: '{"db": "a","n": 2}', total: 4 })],
    [],
  ],
  [
    'shards with values of their own',
    [shard(1, { matrix: '{"on": "a","n": 1}', total: 2 }), shard(2, { matrix: '{"on": "b","n": 2}', total: 2 })],
    [],
  ],
])('the merge of %s', (_, runs, gaps) => {
  expect(arrangeRuns(runs).gaps).toEqual(gaps)
})

test("a re-run replaces its own job's earlier attempt, and no other leg's", () => {
  const runs = [shard(1), shard(2), shard(2, { attempt: 2 }), shard(1, { matrix: 'b' }), shard(2, { matrix: 'b' })]
  expect(arrangeRuns(runs)).toEqual({
    sets: [
      [runs[0], runs[2]],
      [runs[3], runs[4]],
    ],
    gaps: [],
  })
})

test('a job that was cancelled before it had a plan is replaced by its re-run', () => {
  const cancelled = { ...shard(2), shard: undefined, cancelled: true }
  expect(arrangeRuns([shard(1), cancelled]).sets).toContainEqual([cancelled])
  expect(arrangeRuns([shard(1), cancelled, shard(2, { attempt: 2 })]).sets).toHaveLength(1)
})

test('of two legs that look alike, a re-run of one replaces neither', () => {
  const leg = (attempt) => ({ ...shard(1, { attempt }), shard: undefined })
  expect(arrangeRuns([leg(1), leg(1), leg(2)]).sets).toHaveLength(3)
})
