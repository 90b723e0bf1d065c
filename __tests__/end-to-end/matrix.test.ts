import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import { saved } from '../helpers/engine.js'
import { checkout, useGithub } from '../helpers/runner.js'

const world = useGithub()
const { runAction } = world

function merge(repository, inputs = {}) {
  world.download(repository)
  return runAction(repository, { fromJSONFiles: 'downloaded/*/go-test.jsonl', artifact: false, ...inputs })
}

test('shards run every test once, and merge as if one machine had run them', async () => {
  const repository = checkout('retries')
  const inputs = { testArguments: './flaky', retries: 1, cover: true, failOnNoTests: true, minCoverage: 50 }
  for (const shard of ['1/4', '2/4', '3/4']) expect((await runAction(repository, { ...inputs, shard })).status).toBe(0)
  expect((await merge(repository)).report.problems).toEqual(['No log came from shard 4/4'])
  const empty = await runAction(repository, { ...inputs, shard: '4/4' })
  expect([empty.status, empty.outputs.total]).toEqual([0, '0'])

  const { status, report } = await merge(repository, { minCoverage: 50 })
  expect([status, report.coverage, report.packages.length]).toEqual([0, 50, 1])
  expect(report.totals).toMatchObject({ total: 5, passed: 2, flaky: 3 })
  expect(['TestSteady', 'TestNetwork'].map(repository.runsOf)).toEqual([1, 2])
  expect((await merge(repository, { minCoverage: 51 })).status).toBe(1)
})

test("a re-run job's latest attempt counts", async () => {
  const repository = checkout('retries')
  const inputs = { testArguments: '-run=Steady|Network ./flaky' }
  const first = [
    await runAction(repository, { ...inputs, shard: '1/2' }),
    await runAction(repository, { ...inputs, shard: '2/2' }),
  ]
  expect((await merge(repository)).status).toBe(1)
  const shard = `${first.findIndex(({ status }) => status === 1) + 1}/2`
  await runAction(repository, { ...inputs, shard }, { env: { GITHUB_RUN_ATTEMPT: '2' } })
  expect((await merge(repository)).outputs).toMatchObject({ result: 'passed', total: '2', passed: '2' })
})

test('shards with different timings disagree on the plan', async () => {
  const repository = checkout('green')
  const { outputs } = await runAction(repository, { artifact: false })
  fs.copyFileSync(outputs.reportFile, path.join(repository.workspace, 'timings.json'))
  await runAction(repository, { shard: '1/2', shardTimings: 'timings.json' })
  const unknown = await runAction(repository, { shard: '2/2', shardTimings: 'absent.json' })
  expect(unknown.warnings).toMatchObject([{ data: expect.stringContaining('absent.json') }])
  expect((await merge(repository)).report.problems).toEqual([expect.stringContaining('disagree on the plan')])
})

test.each(['./twice', './nowhere'])('%s fails one shard, and is not taken for empty', async (testArguments) => {
  const repository = checkout('broken')
  const results = []
  for (const shard of ['1/2', '2/2'])
    results.push((await runAction(repository, { shard, testArguments, artifact: false })).outputs.result)
  expect(results).toContain('failed')
})

test('a log with fewer lines than its run.json says is failed', async () => {
  const repository = checkout('green')
  await runAction(repository, { testArguments: '-p=1 ./calc ./skips' })
  world.download(repository)
  const log = path.join(repository.workspace, 'downloaded/go-test-test/go-test.jsonl')
  fs.writeFileSync(log, fs.readFileSync(log, 'utf8').replace(/^.*green\/skips.*\n/gm, ''))
  expect((await runAction(repository, { fromJSONFile: log })).report.problems).toEqual(['The log is cut short'])
})

test('the history lives in the cache, apart for each leg, and a cache that is down costs one line', async () => {
  const repository = checkout('retries')
  const inputs = { testArguments: '-count=1 -run=Network ./flaky', retries: 1, history: true, artifact: false }
  await runAction(repository, inputs)
  expect((await runAction(repository, inputs)).page.unfolded).toContain('TestNetwork was flaky in 1 of 2 runs')
  expect((await runAction(repository, { ...inputs, matrix: '{"db":"other"}' })).report.history.runs).toBe(1)
  world.github.mode = 'refusing'
  const { status, log, warnings } = await runAction(repository, inputs)
  expect([status, warnings, log.match(/history/g).length]).toEqual([0, [], 1])
})

test('a selection with no package fails in a shard as it does without', async () => {
  const repository = checkout('green')
  fs.mkdirSync(path.join(repository.workspace, 'empty'))
  expect((await runAction(repository, { shard: '1/2', testArguments: './empty/...' })).outputs.result).toBe('failed')
})

test("a merge's own artifact adds nothing to a second merge", async () => {
  const repository = checkout('green')
  for (const shard of ['1/2', '2/2']) await runAction(repository, { shard })
  const first = await merge(repository, { artifact: true })
  expect((await merge(repository)).report).toEqual(first.report)
})

test("a pull request reads its base's history, and adds nothing to it", async () => {
  const repository = checkout('retries')
  const inputs = { testArguments: '-run=Steady ./flaky', history: true, artifact: false }
  await runAction(repository, inputs)
  const inPullRequest = () => runAction(repository, inputs, { env: { GITHUB_EVENT_NAME: 'pull_request' } })
  expect([(await inPullRequest()).report.history.runs, (await inPullRequest()).report.history.runs]).toEqual([2, 2])
})

test("a re-run keeps its leg's label, by which the history knows it", async () => {
  const repository = checkout('green')
  const leg = (db, attempt) =>
    runAction(
      repository,
      { testArguments: './calc', matrix: `2 {"db": "${db}"}` },
      { env: { GITHUB_RUN_ATTEMPT: attempt } },
    )
  for (const [db, attempt] of ['a1', 'b1', 'b2']) await leg(db, attempt)
  expect((await merge(repository)).report.packages.map(({ label }) => label)).toEqual([
    'go-test-test-a',
    'go-test-test-b',
  ])
})

test('a test that an overlay adds is in some shard', async () => {
  const repository = checkout('retries')
  const source = fs.readFileSync(path.join(repository.workspace, 'flaky/flaky_test.go'), 'utf8')
  const other = saved(`${source}\nfunc TestAdded(t *testing.T) {}\n`, 'other.go')
  saved(JSON.stringify({ Replace: { 'flaky/flaky_test.go': other } }), 'overlay.json', repository.workspace)
  for (const shard of ['1/2', '2/2'])
    await runAction(repository, { shard, testArguments: '-overlay=overlay.json ./flaky' })
  expect((await merge(repository)).tests.TestAdded.status).toBe('passed')
})
