import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { GO_VERSIONS, recorded, reportOn, ROOT, tempFolder } from '../helpers/engine.js'

const findingsOf = ({ failure }) => failure.findings ?? [failure]
const lineAt = ({ file, line }) => fs.readFileSync(path.join(ROOT, file), 'utf8').split('\n')[line - 1].trim()

describe.each(GO_VERSIONS)('on %s', (version) => {
  const reports = new Map()
  const read = (name) => reports.get(name) ?? reports.set(name, reportOn(recorded(name, version))).get(name)

  test.each(['suites.jsonl', 'suites-verbose.jsonl'])('each gocheck error in %s is at its line', async (log) => {
    const findings = findingsOf((await read(log)).tests.TestChecks)
    expect(findings.map(({ spec }) => spec)).toEqual([
      ...['Change', 'Change', 'Drawer', 'Empty', 'Fatal'].map((name) => `Till.Test${name}`),
      'Safe.SetUpTest',
    ])
    for (const finding of findings) expect(lineAt(finding)).toContain(`// at ${finding.spec}`)
    expect(findings[0]).toMatchObject({ message: '- expected int = 6\n+ obtained int = 7', diff: true })
    expect(findings[2]).toMatchObject({ cause: 'panic', message: expect.stringMatching(/^panic: .* length 0$/) })
    expect(lineAt(findings[3].calledFrom)).toBe('isEmpty(c, []int{1})')
  })

  test.each(['suites.jsonl', 'suites-verbose.jsonl'])('each Ginkgo spec in %s has a command', async (log) => {
    const findings = findingsOf((await read(log)).tests.TestSpecs).toSorted((a, b) => a.line - b.line)
    expect(findings.map(({ message }) => message)).toEqual(['1.005', '1.004', 'too dear', 'placed already'])
    for (const finding of findings) {
      expect(lineAt(finding)).toContain('// at TestSpecs')
      expect(finding.reproduce).toMatch(/ '-ginkgo.focus=\^Shop [^']*' -ginkgo.seed=\d+\)$/)
    }
    expect(lineAt(findings[2].row)).toBe('Entry("two", 2),')
  })

  test("GoConvey's failures are named by their blocks", async () => {
    const { tests } = await read('suites.jsonl')
    const findings = [...findingsOf(tests.TestBasket), tests.TestShelf.failure]
    expect(findings.map(({ spec }) => spec)).toEqual([
      'Given a basket it has a total',
      'Given a basket it has a name',
      'Given a shelf',
    ])
    for (const finding of findings) expect(lineAt(finding)).toContain('// at Test')
    expect(tests.TestShelf.failure).toMatchObject({ recovered: true, message: 'panic: assignment to entry in nil map' })
  })

  test('a godog scenario is at its failed step, or where that panicked', async () => {
    const { tests, packages } = await read('suites.jsonl')
    const subtests = ['Sell_some', 'Share_among_nobody', 'Sell_many#01'].map((name) => tests[`TestAsSubtests/${name}`])
    for (const findings of [
      subtests.flatMap(findingsOf),
      findingsOf(tests.TestAsOne),
      findingsOf(tests.TestProgress),
    ]) {
      expect(findings.map(lineAt)).toEqual(['Then 4 are left', 'jars /= n', 'Then <left> are left'])
      expect(findings[0].message).toBe('3 are left, not 4\nIn the step: Then 4 are left')
      expect(lineAt(findings[1].row)).toBe('When I share them among 0')
    }
    expect(tests.TestAsSubtests.failure).toBeUndefined()
    expect(findingsOf(packages.flagged).map(({ spec }) => spec)).toEqual(['Morning', 'Evening'])
  })

  test('a suite that ran nothing is skipped, with its reason', async () => {
    const { tests, report } = await read('idle.jsonl')
    expect(Object.values(tests).map(({ name, status, skipReason }) => `${name} ${status}: ${skipReason}`)).toEqual([
      'TestNoCheck skipped: no broker',
      'TestNoMethod skipped: The suite ran no method.',
      'TestNoSpec skipped: The suite ran no spec.',
      'TestUnready skipped: no cluster',
    ])
    expect(report).toMatchObject({ result: 'passed', nothingRan: true })
  })

  test('a package whose TestMain left early is named, and failOnSkip reads its last words', async () => {
    const { packages, summary } = await read('idle.jsonl')
    expect([packages.early.leftEarly, packages.silent.leftEarly]).toEqual(['DATABASE_URL is not set', ''])
    expect(packages.methods.leftEarly).toBeUndefined()
    expect(summary).toContain('No test of example.com/suites/idle/silent ran')
    const { report } = await reportOn(recorded('idle.jsonl', version), { failOnSkip: '^DATABASE|cluster' })
    expect(report.problems).toEqual([expect.stringContaining('"no cluster"'), expect.stringContaining('idle/early')])
  })
})

test('a reason that the suite prints needs no source', async () => {
  const { tests } = await reportOn(recorded('idle-verbose.jsonl'), {}, { workspace: tempFolder() })
  expect([tests.TestChecks.skipReason, tests.TestUnready.skipReason]).toEqual(['no printer', 'no cluster'])
})

test('a suite that skipped single specs passes, and failOnSkip sees every reason that they may have had', async () => {
  const { tests } = await reportOn(recorded('some-skipped.jsonl'), { failOnSkip: '^no scanner$' })
  expect(tests.TestSomeSkipped).toMatchObject({ status: 'passed', skipForbidden: true })
  expect(tests.TestSomeSkipped.skipReason).toMatch(/skipped 1 spec .*-ginkgo\.v.*\nno scanner\nno scales$/)
})
