import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import { Spool } from '../../src/results/spool.js'
import { isFailing, isNotable } from '../../src/results/tests.js'
import { recorded, reportOn, tempFolder } from '../helpers/engine.js'

const withoutOutput = (tests) => Array.from(tests, (each) => ({ ...each, output: undefined }))

test('each view of a package is the same from memory and from disk, and an outline spares much output', async () => {
  const { report } = await reportOn(recorded('demo.jsonl'))
  const tests = report.packages.flatMap((pkg) => pkg.tests)
  const noisy = tests.map((each) => ({ ...each, output: 'a line of a noisy test\n'.repeat(30_000) }))
  const file = path.join(tempFolder(), 'spool')
  const spool = new Spool(file)
  const kept = [tests, noisy, noisy, tests].map((own) => [own, spool.keep(own, 'from TestMain')])
  expect(fs.statSync(file).size).toBeGreaterThan(0)

  for (const [own, contents] of kept) {
    const json = Array.from(contents.testsJson(), String).join('')
    expect(JSON.parse(`[${json}]`)).toEqual(own)
    expect([...contents.tests()]).toEqual(own)
    expect([...contents.failingTests()]).toEqual(own.filter(isFailing))
    expect([...contents.notableTests()]).toEqual(own.filter(isNotable))
    expect([...contents.outline()]).toEqual(own === noisy ? withoutOutput(own) : own)
    expect(contents.output()).toBe('from TestMain')
  }
  spool.close()
})
