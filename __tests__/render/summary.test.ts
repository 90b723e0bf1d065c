import { expect, test } from '@jest/globals'
import { recorded, reportOn, saved, tempFolder } from '../helpers/engine.js'
import { jsonLines, packageLog } from '../helpers/logs.js'
import { rendered } from '../helpers/reading.js'

/** A module whose one test file has an error on each of its lines. */
function moduleOfErrors(packages, lines) {
  const workspace = tempFolder()
  saved('module m\n', 'go.mod', workspace)
  for (const name of packages)
    saved(`package a; func TestA(t *testing.T) { ${'t.Error(x)\n'.repeat(lines)}}`, `${name}/a_test.go`, workspace)
  return { workspace }
}

const failingAt = (line, name, words) => ({ name, action: 'fail', output: `    a_test.go:${line}: ${words}` })
const many = (length, make) => Array.from({ length }, (_, index) => make(index))

test('a green run is a few lines', async () => {
  expect(
    rendered((await reportOn(recorded('green.jsonl'))).summary)
      .unfolded.split('\n')
      .filter(Boolean).length,
  ).toBeLessThanOrEqual(5)
})

test('huge: past the limit, each card is named before any is whole, and the summary says what it left out', async () => {
  const long = 'wörds '.repeat(90)
  const tests = many(300, (index) => failingAt(index + 1, `TestPlace${index}`, many(20, () => long).join('\n        ')))
  const { summary } = await reportOn(packageLog('m/a', tests), {}, moduleOfErrors(['a'], 300))
  const page = rendered(summary)
  expect(Buffer.byteLength(summary)).toBeLessThan(2 ** 20)
  expect(page.isBalanced).toBe(true)
  expect(page.text.match(/❌ TestPlace\d+/g)).toHaveLength(300)
  expect(page.unfolded).toMatch(/Left out for lack of room: details of failures \(\d+\)/)
})

test('huge: very many packages fit, the failed one first', async () => {
  const log = many(9000, (index) =>
    packageLog(`example.com/a/rather/long/import/path/${index}`, [
      { name: 'TestA', action: index === 8999 ? 'fail' : 'pass' },
    ]),
  )
  const { summary } = await reportOn(log.join(''), {}, { workspace: tempFolder() })
  expect(Buffer.byteLength(summary)).toBeLessThan(2 ** 20)
  expect(summary).toMatch(/<\/tr>\n<tr valign="top"><td>(<details><summary>)?❌ <code>[\w./]+8999/)
  expect(rendered(summary).unfolded).toContain('Left out for lack of room: packages')
})

test('tests that fail with one message at one line share a card', async () => {
  const { summary } = await reportOn(
    packageLog(
      'm/a',
      many(3, (index) => failingAt(1, `Test${index}`, 'same')),
    ),
    {},
    moduleOfErrors(['a'], 1),
  )
  expect(summary.match(/<h4>.*/g)).toEqual(['<h4>❌ <code>Test0</code> and 2 more</h4>'])
})

test('one kind of unexpected error is one card, whatever values it quotes and whatever wraps it', async () => {
  const errors = [
    '--flag: expected a string value, but got "one"',
    '--other: expected a string value, but got "two"',
    'open "a.txt": permission denied',
  ]
  const tests = errors.map((error, at) => failingAt(at + 1, `Test${at}`, `unexpected error: ${error}`))
  const { summary } = await reportOn(packageLog('m/a', tests), {}, moduleOfErrors(['a'], 3))
  expect(summary.match(/<h4>.*/g)).toEqual([
    '<h4>❌ <code>Test0</code> and 1 more</h4>',
    '<h4>❌ <code>Test2</code></h4>',
  ])
})

test('ten annotations go to distinct places, across packages first, and the last says how many are left', async () => {
  const log =
    packageLog(
      'm/a',
      many(30, (index) => failingAt((index % 15) + 1, `Test${index}`, index)),
    ) + packageLog('m/z', [failingAt(1, 'TestZ', 'z')])
  const { annotations } = await reportOn(log, {}, moduleOfErrors(['a', 'z'], 20))
  expect(annotations.map(({ file, line }) => `${file[0]}${line}`).join(' ')).toBe('a1 z1 a2 a3 a4 a5 a6 a7 a8 a9')
  expect(annotations[9].message).toContain('The summary has 6 more places.')
})

test.each([
  ['untested', 'green/untested'],
  ['successful', 'green/calc'],
  ['pie', 'mermaid'],
  ['pkg-tests', '✓ TestLeft'],
  ['pkg-output', 'goarch'],
  ['stderr', 'a warning from go'],
])('omit: %s leaves out %s', async (omit, text) => {
  const log = `go: warning: a warning from go\n${recorded(omit === 'pkg-output' ? 'bench.jsonl' : 'green.jsonl')}`
  expect((await reportOn(log)).summary).toContain(text)
  expect((await reportOn(log, { omit })).summary).not.toContain(text)
})

test('skips through one helper form one group, though their words differ', async () => {
  expect((await reportOn(recorded('green.jsonl'))).summary).toContain('5 skipped, for 3 reasons')
})

test('showOutput brings a line of a passing test into view, and no other', async () => {
  const { summary, log } = await reportOn(recorded('green.jsonl'), { showOutput: 'NOTE:', logFormat: 'failures' })
  for (const text of [rendered(summary).unfolded, log]) {
    expect(text).toContain('NOTE: the seed is 42')
    expect(text).not.toContain('left 1')
  }
})

test("showOutput's ^ finds the start of a message, and a line that many tests print stands once", async () => {
  const tests = ['a', 'b', 'c'].map((name) => ({
    name: `Test_${name}`,
    action: 'pass',
    output: '    a_test.go:1: SEED=1',
  }))
  const { summary } = await reportOn(packageLog('p', tests), { showOutput: '^SEED=' })
  expect(summary.match(/.*SEED.*/g)).toEqual(['Test_a and 2 more: a_test.go:1: SEED=1'])
})

test('a run that was stopped opens with what was running, apart from what only waited', async () => {
  const log = recorded('failures.jsonl').replace(/^.*panic: test timed out[^]*/m, '')
  const { unfolded } = rendered((await reportOn(log)).summary)
  expect(unfolded).toMatch(/^❌[^❌]*the run stopped\s+TestHangs\/forever[^❌]*did not finish[^❌]*TestHangs ·/)
})

test('a long list of unfinished tests is folded', async () => {
  const paused = Array.from({ length: 11 }, (_, index) =>
    ['run', 'pause'].map((Action) => ({ Action, Package: 'p', Test: `TestWaits${index}` })),
  )
  const log = packageLog('p', [{ name: 'TestExits' }]).replace('\n', `\n${jsonLines(paused.flat())}`)
  const { unfolded, text } = rendered((await reportOn(log)).summary)
  expect(unfolded).toContain('11 tests started and did not finish')
  expect([unfolded.includes('TestWaits3'), text.includes('TestWaits3')]).toEqual([false, true])
})
