import fs from 'node:fs'
import path from 'node:path'
import { beforeAll, describe, expect, test } from '@jest/globals'
import { GO_VERSIONS, recorded, reportOn, ROOT, tempFolder } from '../helpers/engine.js'
import { markedPlaces, reportedPlaces } from './marks.js'

const inModule = (file) => `fixtures/cases/${file}`

/** Where a field of each failure points, if that is in Go's source. */
const placesOf = (tests, field) =>
  Object.values(tests).flatMap(({ name, failure }) => {
    const place = failure?.[field]
    return place?.file.endsWith('.go') ? [`${name} ${place.file}:${place.line}`] : []
  })

/** Reads the log beside a copy of the module in which one file has been edited since. */
function reportAfterEdit(file, edit, inputs = {}) {
  const workspace = tempFolder()
  fs.cpSync(path.join(ROOT, inModule('')), workspace, { recursive: true })
  fs.writeFileSync(path.join(workspace, file), edit(fs.readFileSync(path.join(workspace, file), 'utf8')))
  return reportOn(recorded('cases.jsonl'), inputs, { workspace })
}

describe.each(GO_VERSIONS)('on %s', (version) => {
  let report, tests
  beforeAll(async () => void ({ report, tests } = await reportOn(recorded('cases.jsonl', version))))

  test('the marked rows are linked, and no others', () => {
    expect(placesOf(tests, 'row').sort()).toEqual(markedPlaces('cases', 'row').sort())
  })

  test("a helper's marked caller is given, and no other", () => {
    expect(placesOf(tests, 'calledFrom').sort()).toEqual(markedPlaces('cases', 'calls').sort())
    expect(tests.TestOtherPackage.failure).toMatchObject({ file: inModule('helpers/check/check.go'), line: 7 })
  })

  test('a failure shows its statement under its condition, and all of its row', () => {
    const { line, excerpt, row } = tests['TestSlice/odd_one'].failure
    expect(excerpt.lines[line - excerpt.firstLine]).toBe('\t\t\t\tt.Errorf("got %d", got)')
    expect(excerpt.lines).toContain('\t\t\tif got := tt.in; got < 0 {')
    expect(row.excerpt.lines.slice(1).map((each) => each.trim())).toEqual(['name: "odd one",', 'in:   -1,', '},'])
  })

  test('a case file or a golden file is linked, and a value that only looks like one is not', () => {
    const data = (name) => inModule(`files/testdata/${name}`)
    expect(tests.TestCaseFile.failure.row).toEqual({
      file: data('upper.txt'),
      line: 2,
      excerpt: { firstLine: 2, lines: ['b C'] },
    })
    expect(tests.TestGolden.failure.row).toEqual({ file: data('greeting.golden') })
    expect(tests['TestEachFile/lower.txt'].failure.row).toEqual({ file: data('lower.txt') })
    expect(tests.TestValueLikeFile.failure.row).toBeUndefined()
  })

  test('the last log is kept beside the message, only where it may name the case', () => {
    expect(tests.TestLogged.failure).toMatchObject({ message: 'the result differs', lastLog: 'case: b' })
    expect(tests.TestLogOfEarlierRow.failure.lastLog).toBeUndefined()
    expect(tests['TestSlice/odd_one'].failure.lastLog).toBeUndefined()
  })

  test("a mock's failure is at the call or the expectation, and never in the mock", () => {
    const packages = report.packages.filter(({ name }) => name.endsWith('/mocks'))
    expect(reportedPlaces({ packages }).sort()).toEqual(markedPlaces('cases').sort())
    expect(tests.TestNeverCalled.failure.message).toBe('mock: this call was expected, and did not come: Get(string)')
  })
})

describe('beside a checkout that does not match the log', () => {
  const expectNoCode = ({ failure }) => {
    expect(failure.message).not.toBe('')
    expect([failure.excerpt, failure.row, failure.calledFrom]).toEqual([undefined, undefined, undefined])
  }

  test.each([1, 2, 3, 5, 8])('a file whose lines have moved by %d shows no code, and the others do', async (count) => {
    const { tests } = await reportAfterEdit('named/named_test.go', (text) => '\n'.repeat(count) + text)
    for (const name of ['TestSlice/odd_one', 'TestMap/bad', 'TestRepeated/#01']) expectNoCode(tests[name])
    expect(tests.TestLogged.failure.excerpt).toBeDefined()
  })

  test('nor does a line that has other words', async () => {
    const { tests } = await reportAfterEdit('helpers/helpers_test.go', (text) => text.replace('too long', 'no good'))
    expectNoCode(tests.TestSeveralCalls)
  })

  test('nor a test that is gone', async () => {
    const { tests } = await reportAfterEdit('files/files_test.go', (text) => text.replace('TestGolden', 'TestOther'))
    expectNoCode(tests.TestGolden)
  })

  test("nor a stack's line that is in another function", async () => {
    const { tests } = await reportAfterEdit('mocks/load.go', (text) => text.replace('Reload', 'Fetch'))
    expectNoCode(tests.TestByHand)
  })
})

test('code is text, and its secrets are masked', async () => {
  const comment = '// hunter2-hunter2 \x1b[31m'
  const edit = (text) => text.replace('in:   -1,', `$& ${comment}`).replace('got < 0 {', `$& ${comment}`)
  const { tests, summary, html } = await reportAfterEdit('named/named_test.go', edit, { redact: 'hunter2-hunter2' })
  const { excerpt, row } = tests['TestSlice/odd_one'].failure
  for (const { lines } of [excerpt, row.excerpt]) expect(lines.join('\n')).toContain('// ***')
  for (const text of [JSON.stringify(tests), summary, html]) expect(text).not.toMatch(/hunter2|\x1b|\\u001b/)
})
