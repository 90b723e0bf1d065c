import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import { recorded, reportOn, ROOT, tempFolder } from '../helpers/engine.js'

const MINUTES = 60_000

function run(command) {
  const { status, stdout } = spawnSync('sh', ['-c', command], { cwd: ROOT, encoding: 'utf8' })
  return { status, output: stdout.replace(/\x1b\[[\d;]*m/g, '') }
}

const onPosix = process.platform === 'win32' ? test.skip : test

onPosix(
  "each spec's command fails that spec, and no other",
  async () => {
    const { tests, packages } = await reportOn(recorded('suites.jsonl'))
    const suites = [
      [tests.TestChecks, /^(?:FAIL|PANIC): \S+ (\w+\.\w+)\n\n(?!\.\.\. Panic: Fixture)/gm],
      [tests.TestSpecs, /^ {2}\[FAIL\] (.*)/gm],
      [packages.flagged, /^ {2}Scenario: (\w+) # .*\n.*\n +Error: /gm],
    ]
    for (const [{ failure }, failed] of suites) {
      const failedIn = (command) => Array.from(run(command).output.matchAll(failed), ([, name]) => name)
      const commands = new Map(failure.findings.map(({ spec, reproduce }) => [spec, reproduce]))
      for (const [spec, command] of commands) expect(failedIn(command)).toEqual([spec])
      expect(failedIn(failure.reproduce).sort()).toEqual([...commands.keys()].sort())
    }
    expect(run(tests['TestAsSubtests/Sell_many#01'].failure.reproduce).output).toContain('7 are left, not 8')
  },
  5 * MINUTES,
)

test(
  'a testify suite that a filter empties is no test that ran',
  () => {
    const report = path.join(tempFolder(), 'report.json')
    const args = ['--fail-on-no-tests', '--report', report, '--', './namesakes', '-testify.m=None']
    const cwd = path.join(ROOT, 'fixtures/suites')
    const { status } = spawnSync(process.execPath, [path.join(ROOT, 'dist/cli/index.js'), ...args], { cwd })
    expect(JSON.parse(fs.readFileSync(report, 'utf8')).totals).toMatchObject({ total: 2, skipped: 2 })
    expect(status).toBe(1)
  },
  2 * MINUTES,
)
