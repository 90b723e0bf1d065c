import { execFileSync, spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import { recorded, ROOT, saved, tempFolder } from '../helpers/engine.js'
import { checkout, posixTest, runCommand } from '../helpers/runner.js'

test('it runs the tests, and writes what the flags name', async () => {
  const repository = checkout('demo')
  const flags = '--summary s.md --report r.json --html r.html --junit-file j.xml --history h.json --out out -- ./cart'
  const { status, log } = await runCommand(repository, flags.split(' '))
  expect(status).toBe(1)
  expect(log).toContain('cart/cart_test.go:18: Total() = 350, want 1050')
  expect(log).not.toMatch(/\x1b|::group/)
  for (const file of ['s.md', 'r.json', 'r.html', 'j.xml', 'out/go-test.jsonl', 'out/report.html']) {
    expect(fs.readFileSync(path.join(repository.workspace, file), 'utf8')).toContain('Total() = 350')
  }
  expect((await runCommand(repository, flags.split(' '))).log).toContain('also failed in 1 of its last 1 run')
})

posixTest("in a subfolder it takes Go's flags, and the log's paths and commands start there", async () => {
  const repository = checkout('demo')
  const here = path.join(repository.workspace, 'receipt')
  const args = ['-run', 'Total', '../cart', '--report', 'r.json']
  const { status, log } = await runCommand({ ...repository, workspace: here }, args)
  expect(status).toBe(1)
  expect(new Set(log.match(/[\w./]*\/cart_test\.go:18/g))).toEqual(new Set(['../cart/cart_test.go:18']))
  const [command] = /go test -count.*/.exec(log)
  expect(spawnSync('sh', ['-c', command], { cwd: here, encoding: 'utf8' }).stdout).toContain('Total() = 350')
  expect(fs.readFileSync(path.join(here, 'r.json'), 'utf8')).toContain('"file":"cart/cart_test.go"')
})

test.each([
  ['green.jsonl', 0],
  ['demo-verbose.txt', 1],
])('as a filter of %s it exits with %i', async (name, expected) => {
  expect((await runCommand(checkout('demo'), ['-'], { input: recorded(name) })).status).toBe(expected)
})

test.each([
  [['--retries', 'x'], {}, '--retries cannot be "x"'],
  [['-'], { input: 'hello\n' }, 'Cannot read standard input'],
  [['-'], { input: 'sh: go: not found\nmore\n' }, '("sh: go: not found")'],
  [['--summary', '-'], {}, 'name a file'],
  [[], { env: { PATH: '', Path: '' } }, 'no go on the PATH'],
  [['--report', 'go.mod/r.json', '-'], { input: recorded('green.jsonl') }, 'Cannot write go.mod/r.json'],
])('%j exits with 2, and says why in one line', async (args, more, words) => {
  const { status, stderr, log } = await runCommand(checkout('green'), args, more)
  expect(log).not.toContain('hello')
  expect([status, stderr.trim().split('\n')]).toEqual([2, [expect.stringContaining(words)]])
})

test.each(['--out', '--report', '--junit-file'])('%s will not write over the log that it reads', async (flag) => {
  const log = saved(recorded('green.jsonl'), 'go-test.jsonl')
  const place = flag === '--out' ? path.dirname(log) : log
  expect((await runCommand(checkout('green'), ['--from-json-files', log, flag, place])).status).toBe(2)
  expect(fs.readFileSync(log, 'utf8')).toBe(recorded('green.jsonl'))
})

test('--help and --version', async () => {
  const { version } = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8'))
  expect(await runCommand(checkout('green'), ['--version'])).toMatchObject({ status: 0, log: `${version}\n` })
  expect(await runCommand(checkout('green'), ['--help'])).toMatchObject({
    status: 0,
    log: expect.stringContaining('--retries N'),
  })
})

function tarball(folder) {
  const name = execFileSync('npm', ['pack', '--silent', '--pack-destination', folder], { cwd: ROOT, encoding: 'utf8' })
  return path.join(folder, name.trim())
}

function gitUrl(folder) {
  for (const name of ['package.json', 'dist/cli'])
    fs.cpSync(path.join(ROOT, name), path.join(folder, name), { recursive: true })
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], { cwd: folder })
  git('init', '--quiet')
  git('add', '.')
  git('commit', '--quiet', '--message', 'A release')
  return `git+file://${folder}`
}

posixTest.each([tarball, gitUrl])('it works when installed from a %p', (source) => {
  const prefix = tempFolder()
  execFileSync('npm', ['install', '--global', '--offline', '--silent', '--prefix', prefix, source(tempFolder())])
  const { status, stdout } = spawnSync(path.join(prefix, 'bin/go-test-verdict'), ['--fail-on-skip', 'DATABASE'], {
    cwd: checkout('demo').workspace,
    encoding: 'utf8',
  })
  expect([status, stdout]).toEqual([1, expect.stringContaining('failOnSkip forbids')])
})
