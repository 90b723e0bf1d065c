// fixtures/released/ac34c22 is what the action at that commit stored for fixtures/released/module, less report.html and
// with a neutral temporary folder. Users have such files: never record them anew.
import fs from 'node:fs'
import path from 'node:path'
import { expect, jest, test } from '@jest/globals'
import { Ajv } from 'ajv'
import { historyCache } from '../../src/github/history-cache.js'
import { formatHistory, parseHistory } from '../../src/history/format.js'
import { readOptions } from '../../src/options/read.js'
import { timingsOf } from '../../src/policy/shard-timings.js'
import { reportOn, ROOT, tempFolder } from '../helpers/engine.js'

const STORED = path.join(ROOT, 'fixtures/released/ac34c22')
const read = (name) => fs.readFileSync(path.join(STORED, name), 'utf8')
const { history: storedFacts, ...storedReport } = JSON.parse(read('whole/report.json'))

const optionsOf = async (inputs) => (await readOptions({ get: (name) => inputs[name], spell: (name) => name })).options

function replay(folder, history) {
  const inputs = { fromJSONFiles: `../ac34c22/${folder}/go-test.jsonl`, expectedFailures: 'TestKnown # on purpose' }
  return reportOn(undefined, inputs, { workspace: path.join(ROOT, 'fixtures/released/module'), history })
}

test('its artifact replays to a report with all that its own had', async () => {
  const { report, faults } = await replay('whole')
  expect(report).toMatchObject(storedReport)
  expect(faults).toEqual([])
})

test('its shards merge, and one that is missing is missed', async () => {
  const { totals, coverage, problems } = storedReport
  expect((await replay('shard-*')).report).toMatchObject({ totals, coverage, problems, warnings: [] })
  expect((await replay('shard-1')).report.problems).toContain('No log came from shard 2/2')
})

test("its report follows today's schema, and gives a shard its timings", async () => {
  const schema = JSON.parse(fs.readFileSync(path.join(ROOT, 'docs/report.schema.json'), 'utf8'))
  const validate = new Ajv({ allowUnionTypes: true }).compile(schema)
  validate(JSON.parse(read('whole/report.json')))
  expect(validate.errors).toBeNull()
  const timings = Array.from(timingsOf(storedReport), ([name, { seconds, tests }]) => [name, seconds, tests.size])
  expect(timings).toEqual([
    ['example.com/released/stock', 0.058, 4],
    ['example.com/released/till', 0.023, 2],
  ])
})

test('its history is read to the last test, and goes on', async () => {
  const text = read('history.json')
  expect(formatHistory(parseHistory(text))).toBe(text)
  const { report } = await replay('whole', { load: async () => text, save: async () => undefined })
  expect(report.history).toMatchObject({
    runs: 3,
    failures: [{ ...storedFacts.failures[0], failedIn: 2, of: 2 }],
    flakiest: [{ ...storedFacts.flakiest[0], flakyIn: 3, of: 3 }],
  })
})

test('its history is found in the cache, under its key and its path', async () => {
  const folder = tempFolder()
  const file = path.join(folder, 'go-test-verdict-history.json')
  const key = 'go-test-verdict-history-afef1e37e3cb811b-cbfbe1ce-d51f-4aba-9161-4d736aaf698c'
  jest.unstable_mockModule('@actions/cache', () => ({
    isFeatureAvailable: () => true,
    restoreCache: async (paths, _key, [prefix]) => {
      if (paths.join() !== file || !key.startsWith(prefix)) return undefined
      fs.writeFileSync(file, read('history.json'))
      return key
    },
  }))
  const step = { GITHUB_WORKFLOW: 'Tests', GITHUB_JOB: 'test', GITHUB_ACTION: 'tests' }
  const replaced = jest.replaceProperty(process, 'env', { ...step, RUNNER_OS: 'Linux', RUNNER_ARCH: 'X64' })
  const caller = { call: async (_seconds, work) => ({ value: await work(), complaints: [] }) }
  const store = historyCache(caller, await optionsOf({ matrix: 'null', testArguments: '-count=1 ./...' }), folder)
  expect(await store.load().finally(() => replaced.restore())).toBe(read('history.json'))
})
