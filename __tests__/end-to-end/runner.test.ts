// What GitHub's runner and its services really do to a step.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import { recorded, saved, tempFolder } from '../helpers/engine.js'
import { rendered } from '../helpers/reading.js'
import { checkout, posixTest, until, useGithub } from '../helpers/runner.js'

const world = useGithub()
const { runAction } = world
const onLog = (name, inputs = {}) => ({ fromJSONFile: saved(recorded(name)), ...inputs })

posixTest('a step that is killed leaves the failures so far, also of a package that still runs', async () => {
  const repository = checkout('faults')
  const file = saved('')
  const page = () => rendered(fs.readFileSync(file, 'utf8')).unfolded
  const during = async (child) => {
    await until(() => repository.tallied('pid') && page().includes('TestHangs'))
    child.kill('SIGKILL')
    process.kill(Number(repository.tallied('pid')), 'SIGKILL')
  }
  await runAction(repository, { testArguments: './halfway' }, { env: { GITHUB_STEP_SUMMARY: file }, during })
  expect(page()).toMatch(/^❌ example.com\/faults: 1 failed, 1 unfinished, 2 passed/)
  expect(page()).toContain('The step ended before its report')
  expect(page()).toContain('halfway/halfway_test.go:16')
  expect(page()).toContain('wrong total')
})

test('a summary written between a crash and the end of the run hides no test that never ran', async () => {
  const repository = checkout('retries')
  const [file, gate] = [saved(''), path.join(repository.tally, 'gate')]
  const during = async () => {
    await until(() => fs.readFileSync(file, 'utf8').includes('TestWaits'))
    fs.writeFileSync(gate, '')
  }
  const inputs = { testArguments: './crash ./waits', expectedFailures: 'TestPanicsOnce' }
  const { status, packages } = await runAction(repository, inputs, {
    env: { GITHUB_STEP_SUMMARY: file, WAIT_FOR: gate },
    during,
  })
  expect([status, packages.crash.neverRan]).toEqual([1, ['TestAfter']])
})

test('the final summary replaces the interim one, and keeps what a test added', async () => {
  const { summary, status } = await runAction(checkout('faults'), { testArguments: './addstosummary' })
  expect(status).toBe(0)
  expect(summary).toMatch(/^From the test\n\n<h3>✅/)
  expect(summary).not.toContain('ended before its report')
})

posixTest('a cancel blames no test, though one fails of the signal', async () => {
  const repository = checkout('faults')
  const during = async (child) => {
    await until(() => repository.tallied('pid'))
    child.kill('SIGINT')
  }
  const { tests } = await runAction(repository, { testArguments: './interrupted' }, { during })
  expect(tests.TestServes).toMatchObject({ status: 'unfinished', wasRunning: true })
})

function commit(folder, origin) {
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], {
      cwd: folder,
      encoding: 'utf8',
    })
  git('init', '--quiet')
  git('commit', '--quiet', '--allow-empty', '--message', folder)
  if (origin) git('remote', 'add', 'origin', origin)
  return git('rev-parse', 'HEAD').trim()
}

test.each([
  ['.', undefined, 'https://github.com/example/shop'],
  ['.', 'https://x-access-token:hidden@github.com/fork/shop.git', 'https://github.com/fork/shop'],
  ['deps/shop', 'git@github.com:other/shop.git', 'https://github.com/other/shop'],
  ['deps/shop', 'https://elsewhere.example.com/shop', undefined],
])('a checkout at %s from %s is linked at its own commit', async (folder, origin, project) => {
  const repository = checkout('demo', folder)
  if (folder !== '.') commit(repository.workspace)
  const id = commit(path.join(repository.workspace, folder), origin)
  const { summary } = await runAction(repository, onLog('demo.jsonl', { artifact: false }))
  const links = summary.match(/https:[^"]*cart_test.go#L18/g) ?? []
  expect([...new Set(links)]).toEqual(project ? [`${project}/blob/${id}/cart/cart_test.go#L18`] : [])
  expect(summary).toContain('cart/cart_test.go:18')
})

test('history follows a step to another runner, and not to another suite', async () => {
  const runs = async (testArguments) => {
    const repository = checkout('green', '.')
    const inputs = { history: true, artifact: false, testArguments: testArguments(repository.tally) }
    return (await runAction(repository, inputs, { env: { RUNNER_TEMP: tempFolder() } })).report.history.runs
  }
  expect(await runs((folder) => `'-coverprofile=${folder}/c.out' ./calc`)).toBe(1)
  expect(await runs((folder) => `'-coverprofile=${folder}/c.out' -timeout=5m ./calc`)).toBe(2)
  expect(await runs(() => '-tags=other ./calc')).toBe(1)
})

posixTest.each([
  ['the environment', (program) => ({ GOCACHEPROG: program })],
  ['go env -w', (program) => ({ GOENV: saved(`GOCACHEPROG=${program}\n`) })],
])("with a GOCACHEPROG from %s, go has the runner's token", async (_, settings) => {
  const go = saved('#!/bin/sh\necho "${ACTIONS_RUNTIME_TOKEN:+token} $ACTIONS_RESULTS_URL" > "$TALLY/seen"\n', 'go')
  fs.chmodSync(go, 0o755)
  const repository = checkout('green')
  await runAction(repository, { artifact: false }, { env: { ...settings('cacher'), PATH: path.dirname(go) } })
  expect(repository.tallied('seen')).toBe(`token ${world.github.environment.ACTIONS_RESULTS_URL}\n`)
})

const rateLimit = (seconds) => ({ status: 429, body: '{"msg":"slow down"}', headers: { 'retry-after': seconds } })

test('an upload waits as the service asks, and says so', async () => {
  world.github.troubles.push(rateLimit('1'))
  const { log, warnings } = await runAction(checkout('green'), onLog('green.jsonl'))
  expect([warnings, world.github.artifacts.size]).toEqual([[], 1])
  expect(log).toMatch(/waits 1s for another try: .*slow down/)
})

test("an upload that would wait for an hour gives the service's words, and a shard names the cost", async () => {
  world.github.troubles.push(rateLimit('3600'))
  const { status, warnings, log } = await runAction(checkout('green'), { shard: '1/2' })
  expect([status, warnings.length]).toEqual([0, 1])
  expect(warnings[0].data).toMatch(/slow down, and it asked to wait 3600 seconds%0AThe merge will miss shard 1\/2/)
  expect(log).toContain('::warning::')
})

test.each([
  [{ GITHUB_SERVER_URL: 'https://git.example.com' }, 'GitHub Enterprise Server does not take'],
  [{ ACT: 'true', ACTIONS_RUNTIME_TOKEN: '' }, 'act does not take'],
])('with %j no upload is one plain line, and the files stay', async (env, words) => {
  const { status, warnings, log, outputs } = await runAction(checkout('green'), onLog('green.jsonl'), { env })
  const folder = path.dirname(outputs.logFile)
  expect([status, warnings]).toEqual([0, []])
  expect(log.split('\n').filter((line) => line.includes(words))).toEqual([expect.stringContaining(folder)])
  expect(fs.readdirSync(folder)).toEqual(expect.arrayContaining(['run.json', 'report.html']))
})

test('a runner with no file for outputs gets them as commands, also after an upload has taken the stream', async () => {
  const { status, log } = await runAction(checkout('green'), onLog('green.jsonl'), { env: { GITHUB_OUTPUT: '' } })
  expect(status).toBe(0)
  expect(log).toMatch(/^::set-output name=result::passed\r?$/m)
  expect(log).toMatch(/^::set-output name=artifactUrl::https:/m)
})
