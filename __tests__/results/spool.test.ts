import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { Spool } from '../../src/results/spool.js'
import { TestIndex } from '../../src/results/test-index.js'
import { TestRun } from '../../src/results/test-run.js'
import { testsJson } from '../../src/results/tests-json.js'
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

test('tests are stored as JSON.stringify would write them, whatever their names and output hold', () => {
  const text = fc.oneof(
    { arbitrary: fc.string({ unit: fc.constantFrom(...'ab "\\\n\té✓🙂\x7f'), maxLength: 40 }), weight: 20 },
    fc.constantFrom('\0', '\0a\0', '\r', '\ud800', 'x'.repeat(400_000)),
  )
  const facts = {
    name: text,
    status: fc.constantFrom('passed', 'passed', 'skipped'),
    elapsed: fc.constantFrom(0, 0, 0.01, 1e21),
    attempts: fc.constantFrom(1, 1, 2),
  }
  const result = fc.oneof(...[{}, { output: text }, { parent: text }].map((more) => fc.record({ ...facts, ...more })))
  fc.assert(
    fc.property(fc.array(result), (tests) => testsJson(tests).toString() === JSON.stringify(tests)),
    { seed: 1, numRuns: 300 },
  )
})

test('names with one hash are told apart, and all are found after the index has grown', () => {
  const index = new TestIndex()
  const tests = Array.from({ length: 200 }, (_, number) => new TestRun(`Test${number}`))
  tests.forEach((each, number) => index.add(each, number % 3))
  expect(tests.every((each, number) => index.get(each.name, number % 3) === each)).toBe(true)
  expect(index.get('TestOther', 0)).toBeUndefined()
})
