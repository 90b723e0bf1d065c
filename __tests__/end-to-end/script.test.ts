import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { expect } from '@jest/globals'
import { commandsIn } from '../helpers/reading.js'
import { checkout, GO_MINOR, posixTest, until, useGithub } from '../helpers/runner.js'

const world = useGithub()
const { runAction } = world
const linuxTest = process.platform === 'linux' ? posixTest : posixTest.skip
const REAL_GO = '"$(go env GOROOT)/bin/go"'

function merge(repository, inputs = {}) {
  world.download(repository)
  return runAction(repository, { fromJSONFiles: 'downloaded/*/go-test.jsonl', artifact: false, ...inputs })
}

/** Runs the script, and checks that its artifact replays to the same report. */
async function runScript(command, inputs = {}, more = {}) {
  const repository = checkout('script')
  world.github.artifacts.clear()
  const result = await runAction(repository, { command, ...inputs }, { ...more, during: more.during?.(repository) })
  expect((await merge(repository, { quarantine: inputs.quarantine ?? '' })).report).toEqual(result.report)
  return { ...result, ...repository }
}

const eventsIn = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))

posixTest('make goes on after a flake, and finds its profile', async () => {
  const { status, outputs, log } = await runScript('make test', { retries: 1 })
  expect([status, outputs]).toMatchObject([0, { passed: '1', flaky: '1', coverage: '100' }])
  expect(log).toMatch(/go vet \.\/calc\n[^]*total:.*100\.0%\nmake went on\n/)
})

posixTest("a call's profile holds what its retry covered, and nothing of another call", async () => {
  const command = 'go test ./calc\ngo test -coverprofile=$TALLY/c.out ./crashy'
  const { status, tallied, report } = await runScript(command, { retries: 1, cover: true })
  expect(tallied('c.out')).toMatch(/^mode: set\nexample.com\/script\/crashy\/crashy.go:\S+ 1 1\n$/)
  expect([status, report.coverage]).toEqual([0, 40])
})

posixTest('a failed test stops make, whose complaint gets no card', async () => {
  const { status, report, log } = await runScript('make bad')
  expect([status, report.problems, report.errors]).toEqual([1, ['1 test failed'], []])
  expect(log).not.toContain('make went on')
})

posixTest("a script's own failure has a card, also after a failed test", async () => {
  const { report } = await runScript('go test ./bad || true\necho the linter objects >/dev/stderr\nexit 3')
  expect(report.totals.failed).toBe(1)
  expect(report.errors).toMatchObject([
    { script: 'go test ./bad || true …', message: 'exit status 3\nthe linter objects' },
  ])
})

posixTest('a script that a test stopped stays red when the merge excuses that test', async () => {
  const repository = checkout('script')
  await runAction(repository, { command: 'make bad' })
  const { report } = await merge(repository, { quarantine: 'TestBad' })
  expect(report.problems).toEqual(['The command failed: exit status 2'])
})

posixTest('calls that run no test pass through, and are no go test', async () => {
  const command =
    'go test -list . ./calc\ngo test -c -o $TALLY/calc.test ./calc ./tally || true\necho " total coverage: 1%"'
  const { report, log } = await runScript(command)
  expect([report.packages, report.problems]).toEqual([[], [expect.stringContaining('ran no go test')]])
  expect(log).toContain('TestDouble\nTestZero\nok')
})

posixTest('one package in two calls at once is two results, and each can be reproduced', async () => {
  const { report, workspace, tally } = await runScript('make -k -j2 databases', {}, { env: { MEET: '1' } })
  expect(report.packages.map(({ label, status }) => [label, status])).toEqual([
    ['DATABASE=full go test ./database', 'failed'],
    ['DATABASE=lite go test ./database', 'passed'],
  ])
  const { reproduce } = report.packages[0].tests[0].failure
  const env = { ...process.env, TALLY: tally }
  expect(spawnSync('sh', ['-c', reproduce], { cwd: workspace, env }).stdout.toString()).toContain('no such table')
})

posixTest('the same call twice is never a flake', async () => {
  const { status, outputs } = await runScript('go test ./flaky || go test ./flaky')
  expect([status, outputs]).toMatchObject([1, { failed: '1', flaky: '0', passed: '3' }])
})

posixTest('a call runs in its own folder, and one in the background is waited for', async () => {
  const { report } = await runScript('(cd calc && go test)\ngo test ./bad &\nsleep 0.5')
  expect(report.totals).toMatchObject({ passed: 3, failed: 1 })
})

linuxTest('a go test that a test starts is not ours', async () => {
  const { status, outputs } = await runScript('go test ./nested\ngo test -c -o $TALLY/n.test ./nested\n$TALLY/n.test')
  expect([status, outputs.total]).toEqual([0, '1'])
})

posixTest.each(['', '-v'])('a script that captures go test %s gets what go would print', async (flag) => {
  const goTest = `test -count=1 ${flag} ./calc ./shapes ./tally`
  const command = `go ${goTest} >$TALLY/ours || true\n${REAL_GO} ${goTest} >$TALLY/real || true`
  const { tallied } = await runScript(command)
  // Before Go 1.20 a test that speaks again is named by another word.
  const timeless = (text) => text.replace(/\d+\.\d+s/g, '').replace(GO_MINOR < 20 ? /^=== (CONT|NAME).*\n/gm : '', '')
  expect(tallied('real')).toContain('--- FAIL: TestTree')
  expect(timeless(tallied('ours'))).toBe(timeless(tallied('real')))
})

posixTest('a captured package that passed in the end shows no failure', async () => {
  const command = 'go test -json ./flaky ./crashy ./bad >$TALLY/events'
  const { status, tallied } = await runScript(command, { retries: 1, quarantine: 'TestBad' })
  const results = eventsIn(tallied('events')).filter(({ Action }) => ['pass', 'fail', 'skip'].includes(Action))
  expect(results.map(({ Action, Package, Test }) => `${Action} ${Test ?? path.basename(Package)}`).sort()).toEqual([
    ...['TestCrashesOnce', 'TestFlaky', 'TestGood', 'TestLate', 'TestSteady'].map((name) => `pass ${name}`),
    ...['pass bad', 'pass crashy', 'pass flaky', 'skip TestBad'],
  ])
  expect([status, tallied('events')]).toEqual([0, expect.not.stringMatching(/FAIL|panic/)])
})

posixTest('what a script shows of its calls counts once and is shown once, beside tests out of reach', async () => {
  const command = `go test -v ./calc | tee /dev/null\ngo test -json ./bad | cat\n${REAL_GO} test -v ./flaky || true`
  const { report, log } = await runScript(command)
  expect(report.totals).toMatchObject({ total: 6, failed: 2 })
  expect(report.warnings).toEqual([expect.stringContaining('out of reach')])
  expect(log.match(/example.com\/script\/calc/g)).toHaveLength(1)
})

posixTest("a container's paths find their files in the checkout", async () => {
  const command = `${REAL_GO} test -v ./crashy 2>&1 | sed "s#$PWD#/src/app#"`
  const { tests, log } = await runScript(command)
  expect(log).toContain('/src/app/crashy/crashy_test.go')
  expect(tests.TestCrashesOnce.failure).toMatchObject({ cause: 'panic', file: 'crashy/crashy_test.go' })
})

posixTest("a script's secrets reach what it captures, and none of our files", async () => {
  const command = [
    'export SHOP_TOKEN=$(echo dG9rZW4 | rev)-1234',
    'go test ./bad >$TALLY/text || true',
    'echo "::add-mask::$(echo 5678-dessap | rev)"',
    'echo passed-8765',
    'echo ::error::made up',
    'exit 1',
  ].join('\n')
  const { tallied, log, summary, errors } = await runScript(command)
  expect(tallied('text')).toContain('refused 4WZr9Gd-1234')
  const written = [log, summary, ...Object.values(world.filesOf('go-test-test'))].join()
  expect(written).not.toMatch(/4WZr9Gd|passed-8765/)
  expect([errors.length, commandsIn(log).some(({ data }) => data === 'made up')]).toEqual([1, false])
})

posixTest("a second run gives the tests the same environment, so Go's cache has their results", async () => {
  const repository = checkout('script')
  const command = `export GO=$(command -v go)\ngo test ./environment\n${REAL_GO} test -short -v ./environment`
  const cached = async () => (await runAction(repository, { command })).report.packages.map((pkg) => pkg.cached)
  expect(await cached()).toEqual([false, false])
  expect(await cached()).toEqual([true, true])
})

const isGone = (id) => {
  const state = spawnSync('ps', ['-o', 'state=', '-p', id], { encoding: 'utf8' }).stdout
  return !/^[^Z]/.test(state.trim())
}

posixTest('a cancel stops the script and its tests, and names them', async () => {
  const during = (repository) => async (child) => {
    await until(() => repository.tallied('pid'))
    child.kill('SIGINT')
  }
  const command = 'sleep 60 & echo $! >$TALLY/server\ngo test ./stuck\ntouch $TALLY/after'
  const { report, tests, tallied, tally } = await runScript(command, {}, { during })
  expect([report.problems[0], tests.TestStuck.status, report.errors]).toEqual([
    'The run was cancelled',
    'unfinished',
    [],
  ])
  await until(() => isGone(tallied('pid')) && isGone(tallied('server').trim()))
  expect(fs.existsSync(path.join(tally, 'after'))).toBe(false)
})

posixTest('a call that the script stops is stopped, and is no pass', async () => {
  const command = 'go test ./stuck &\nuntil test -s $TALLY/pid; do sleep 0.1; done\nkill $!'
  const { report, tallied } = await runScript(command)
  expect(report.problems[0]).toBe('The script stopped a call before its end: go test ./stuck')
  await until(() => isGone(tallied('pid')))
})

posixTest('shards divide each call, and merge as one run', async () => {
  const repository = checkout('script')
  const command = 'go test ./calc ./flaky ./e2e/... &\ngo test -short ./calc\nwait'
  const inputs = { command, retries: 1, exclude: './e2e/...' }
  await runAction(repository, { ...inputs, shard: '1/2' })
  expect((await merge(repository)).report.problems).toEqual(['No log came from shard 2/2'])
  await runAction(repository, { ...inputs, shard: '2/2' })
  const { report } = await merge(repository)
  expect(report).toMatchObject({ result: 'passed', totals: { total: 6, flaky: 1 }, warnings: [] })
  expect(report.excluded).toEqual(['example.com/script/e2e/deep'])
  expect(report.packages.map(({ label }) => label)).toEqual([
    'go test -short ./calc',
    'go test ./calc ./flaky ./e2e/...',
    undefined,
  ])
})

posixTest("a re-run job's script replaces the calls of its first attempt", async () => {
  const repository = checkout('script')
  const inputs = { command: 'go test -coverprofile=$TALLY/$$.out ./flaky' }
  expect((await runAction(repository, inputs)).status).toBe(1)
  await runAction(repository, inputs, { env: { GITHUB_RUN_ATTEMPT: '2' } })
  expect((await merge(repository)).outputs).toMatchObject({ result: 'passed', total: '2' })
})
