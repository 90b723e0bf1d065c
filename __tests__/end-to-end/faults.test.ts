import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import { recorded, saved } from '../helpers/engine.js'
import { checkout, posixTest, runCommand, until, useGithub } from '../helpers/runner.js'

const world = useGithub()
const { runAction } = world

const interrupting = (repository) => ({
  during: async (child) => {
    await until(() => repository.tallied('pid'))
    child.kill('SIGINT')
  },
})

function isAlive(id) {
  try {
    // Where nothing reaps orphans, a killed process stays listed.
    return (
      process.kill(id, 0) && !(fs.existsSync('/proc/self') && /\) Z /.test(fs.readFileSync(`/proc/${id}/stat`, 'utf8')))
    )
  } catch {
    return false
  }
}

posixTest('a cancelled job stops a test that ignores the signal, names it, starts no retry, and uploads', async () => {
  const repository = checkout('faults')
  const { status, report, tests, page } = await runAction(
    repository,
    { testArguments: './stuck', retries: 2 },
    interrupting(repository),
  )
  expect([status, report.problems[0], tests.TestQuick.status]).toEqual([1, 'The run was cancelled', 'passed'])
  expect(page.unfolded).toMatch(/when the run stopped\s+TestStuck/)
  expect(JSON.parse(world.filesOf('go-test-test')['run.json']).runs[0].commands).toHaveLength(1)
  await until(() => !isAlive(Number(repository.tallied('pid'))))
})

posixTest('a cancelled job gives up on an artifact service that hangs', async () => {
  const repository = checkout('faults')
  world.github.mode = 'hanging'
  const { outputs, warnings } = await runAction(repository, { testArguments: './stuck' }, interrupting(repository))
  expect([outputs.result, warnings]).toMatchObject([
    'failed',
    [{ data: expect.stringContaining('not uploaded: the job was cancelled') }],
  ])
})

posixTest('Ctrl-C gives 130, and the reports', async () => {
  const repository = checkout('faults')
  const { status, log } = await runCommand(
    repository,
    ['--summary', 'summary.md', '--', './stuck'],
    interrupting(repository),
  )
  expect(status).toBe(130)
  expect(log).toContain('unfinished: TestStuck')
  expect(fs.readFileSync(path.join(repository.workspace, 'summary.md'), 'utf8')).toContain('TestStuck')
})

posixTest('a process that outlives go and holds its pipes does not hang the step', async () => {
  const repository = checkout('green')
  const leaving = wrappedGo('[ "$1" = test ] && { sleep 600 & echo $! > "$TALLY/pid"; }')
  const { status } = await runAction(repository, { artifact: false }, leaving)
  process.kill(Number(repository.tallied('pid')))
  expect(status).toBe(0)
})

test.each([
  ['a refusal', 'refusing', {}, 'quota'],
  ['no token', 'working', { ACTIONS_RUNTIME_TOKEN: '' }, 'ACTIONS_RUNTIME_TOKEN'],
])('an upload that meets %s is one warning, and leaves the log', async (_, mode, env, words) => {
  world.github.mode = mode
  const { status, warnings, outputs } = await runAction(
    checkout('green'),
    { fromJSONFile: saved(recorded('green.jsonl')) },
    { env },
  )
  expect([status, outputs.artifactUrl, warnings]).toMatchObject([0, '', [{ data: expect.stringContaining(words) }]])
  expect(fs.readFileSync(outputs.logFile, 'utf8')).toBe(recorded('green.jsonl'))
})

const underAFile = () => path.join(saved(''), 'file')

test('an unwritable summary and JUnit file each fail alone', async () => {
  const inputs = { fromJSONFile: saved(recorded('green.jsonl')), junitFile: underAFile() }
  const { status, outputs, errors, warnings } = await runAction(checkout('green'), inputs, {
    env: { GITHUB_STEP_SUMMARY: underAFile() },
  })
  expect([status, outputs.result, world.github.artifacts.size]).toEqual([1, 'passed', 1])
  expect([errors, warnings]).toMatchObject([
    [{ data: expect.stringContaining(inputs.junitFile) }],
    [{ data: expect.stringContaining('Cannot write the summary') }],
  ])
})

test('with no usable temporary folder there is still a summary, and red stays red', async () => {
  const { status, outputs, page, warnings } = await runAction(
    checkout('demo'),
    {},
    { env: { RUNNER_TEMP: underAFile() } },
  )
  expect([status, outputs.failed, outputs.logFile, warnings.length]).toEqual([1, '3', '', 1])
  expect(page.unfolded).toContain('Total() = 350, want 1050')
})

test('a closed pipe loses no file', async () => {
  const repository = checkout('demo')
  const { status, stderr } = await runCommand(repository, ['--report', 'report.json'], {
    during: (child) => child.stdout.destroy(),
  })
  expect([status, stderr]).toEqual([1, ''])
  expect(JSON.parse(fs.readFileSync(path.join(repository.workspace, 'report.json'), 'utf8')).totals.failed).toBe(3)
})

test("no file holds a secret in any form, and the tests see nothing of the runner's", async () => {
  const repository = checkout('faults')
  const inputs = {
    testArguments: './secrets -args given-value-5678',
    redact: 'given-value-5678',
    junitFile: 'junit.xml',
  }
  const { tests, summary, log } = await runAction(repository, inputs, { env: { DEPLOY_TOKEN: 'alpha"<&>\'omega' } })
  const files = world.filesOf('go-test-test')
  expect(tests.TestEnvironment.status).toBe('passed')
  expect(tests.TestPrints.failure.message).toBe('the token is ***, or "***"')
  const junit = fs.readFileSync(path.join(repository.workspace, 'junit.xml'), 'utf8')
  for (const text of [...Object.values(files), summary, log, junit]) expect(text).not.toMatch(/alpha|omega|given-value/)
})

test("a password that is the project's name leaves the package names whole", async () => {
  const { packages } = await runAction(
    checkout('retries'),
    { testArguments: './flaky', retries: 1 },
    { env: { DB_PASSWORD: 'retries' } },
  )
  expect(packages.flaky).toMatchObject({ name: 'example.com/retries/flaky', status: 'passed' })
})

/** A `go` that does something else first. */
function wrappedGo(script) {
  const wrapper = saved(`#!/bin/sh\n${script}\nPATH=\${PATH#*:} exec go "$@"\n`, 'go')
  fs.chmodSync(wrapper, 0o755)
  return { env: { PATH: `${path.dirname(wrapper)}:${process.env.PATH}` } }
}

posixTest('a job that is cancelled while go lists packages still gets its summary', async () => {
  const repository = checkout('green')
  const slowList = wrappedGo('[ "$1" = list ] && echo $$ > "$TALLY/pid" && exec sleep 600')
  const { status, page } = await runAction(repository, { shard: '1/2' }, { ...slowList, ...interrupting(repository) })
  process.kill(Number(repository.tallied('pid')))
  expect([status, page.unfolded]).toEqual([1, expect.stringContaining('The run was cancelled')])
})

const withFullDisk = fs.existsSync('/dev/full') ? test : test.skip

withFullDisk('a full disk under the copy of a saved log costs one message, and no other file', async () => {
  const repository = checkout('green')
  fs.mkdirSync(path.join(repository.workspace, 'out'))
  fs.symlinkSync('/dev/full', path.join(repository.workspace, 'out/go-test.jsonl'))
  const flags = ['--from-json-files', saved(recorded('green.jsonl')), '--out', 'out', '--summary', 's.md']
  const { status, stderr } = await runCommand(repository, flags)
  expect([status, stderr.trim().split('\n')]).toEqual([2, [expect.stringContaining('ENOSPC')]])
  expect(fs.readFileSync(path.join(repository.workspace, 's.md'), 'utf8')).toContain('✅')
})

test('where WebAssembly cannot run, a log that needs no source gives the same report', async () => {
  const log = saved(recorded('green.jsonl').replace(/.*green\/skips.*\n/g, ''))
  const reportUnder = async (NODE_OPTIONS) => {
    const repository = checkout('green')
    await runCommand(repository, ['--from-json-file', log, '--report', 'report.json'], { env: { NODE_OPTIONS } })
    return JSON.parse(fs.readFileSync(path.join(repository.workspace, 'report.json'), 'utf8'))
  }
  const report = await reportUnder('--jitless')
  expect(report.totals.passed).toBeGreaterThan(0)
  expect(report).toEqual(await reportUnder(''))
})
