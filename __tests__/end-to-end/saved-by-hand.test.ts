// Logs that the go command did not write itself: those of a test binary, and of `go tool test2json`.
import { spawnSync } from 'node:child_process'
import path from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { recorded, reportOn, ROOT, tempFolder } from '../helpers/engine.js'

const test2json = (text) => spawnSync('go', ['tool', 'test2json', '-t'], { input: text, encoding: 'utf8' }).stdout

const essence = ({ report }) => [
  report.problems,
  report.packages.map(({ name, status, failure, totals }) => ({ name, status, failure, totals })),
]

test.each(['demo-verbose.txt', 'demo-plain.txt', 'names-verbose.txt', 'failures-verbose.txt'])(
  'the packages of %s stay apart through one test2json',
  async (name) => {
    expect(essence(await reportOn(test2json(recorded(name))))).toEqual(essence(await reportOn(recorded(name))))
  },
  120_000,
)

test('so do packages that did not build', async () => {
  const { stdout } = spawnSync('go', ['test', './...'], { cwd: path.join(ROOT, 'fixtures/broken'), encoding: 'utf8' })
  expect(stdout).toContain('[build failed]')
  expect(essence(await reportOn(test2json(stdout)))).toEqual(essence(await reportOn(stdout)))
}, 120_000)

describe("a test binary's log", () => {
  const binaries = tempFolder()
  const logOf = (name, ...flags) => {
    const binary = path.join(binaries, `${name}.test.exe`)
    spawnSync('go', ['test', '-c', '-o', binary, `./${name}`], { cwd: path.join(ROOT, 'fixtures/names') })
    return spawnSync(binary, flags, { encoding: 'utf8' }).stdout
  }

  test('ends at PASS', async () => {
    const log = logOf('printed', '-test.v')
    for (const form of [log, test2json(log)]) {
      expect((await reportOn(form)).report).toMatchObject({ result: 'passed', totals: { passed: 5 } })
    }
    const { report } = await reportOn(logOf('alone'))
    expect(report).toMatchObject({ result: 'passed', nothingRan: false, packages: [{ passesUnlisted: true }] })
  }, 120_000)

  test('is failed if any round was, and the source names its package', async () => {
    const { report } = await reportOn(logOf('rounds', '-test.v'))
    expect(report.problems).toEqual(['1 test failed'])
    expect(report.packages).toMatchObject([
      { name: 'example.com/names/rounds', tests: [{}, { failure: { line: 24 } }] },
    ])
  }, 120_000)

  test('is failed if it is cut, or if more shows that it failed after all', async () => {
    const log = logOf('alone', '-test.v')
    const afterOthers = `ok  \texample.com/first\t0.1s\n${log}`
    for (const form of [log.replace(/PASS\n$/, ''), `${log}ok  \texam`, `${log}exit status 1\n`, afterOthers]) {
      expect((await reportOn(form)).report.result).toBe('failed')
    }
  }, 120_000)
})
