import { afterEach, expect, jest, test } from '@jest/globals'
import { LiveLog } from '../../src/setup/live-log.js'
import { Collector } from '../../src/results/collector.js'
import { commandSurface } from '../../src/terminal/surfaces.js'
import { recorded, reportOn } from '../helpers/engine.js'
import { packageLog } from '../helpers/logs.js'

afterEach(() => jest.useRealTimers())

/** A log that is following the recorded run at the moment when TestHangs/forever starts. */
function duringHang(output) {
  jest.useFakeTimers()
  const log = new LiveLog(output, { ...commandSurface({}, false), format: 'packages', testNames: 'go' })
  const collector = new Collector({}, () => undefined)
  const events = recorded('failures.jsonl')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
  for (const event of events.slice(0, events.findIndex(({ Test }) => Test === 'TestHangs/forever') + 1))
    collector.event(event)
  log.follow(() => [...collector.open.values()])
  return log
}

test('after a minute of silence a line names the tests still running', () => {
  const write = jest.fn()
  duringHang({ write })
  jest.advanceTimersByTime(59_000)
  expect(write).not.toHaveBeenCalled()
  jest.advanceTimersByTime(1000)
  expect(write.mock.calls).toEqual([['Still running after 1m 0s: TestHangs/forever (example.com/failures/timeout)\n']])
})

test('a terminal gets a progress line, which is cleared at the end', () => {
  const progress = jest.fn()
  const log = duringHang({ progress })
  jest.advanceTimersByTime(2000)
  expect(progress).toHaveBeenLastCalledWith('2s · 0 packages · 4 tests · running example.com/failures/timeout')
  log.stop()
  expect(progress).toHaveBeenLastCalledWith('')
})

test('colour is for terminals and CI logs, and obeys NO_COLOR', () => {
  const isColoured = (environment, isTerminal) => commandSurface(environment, isTerminal).colors.red('x') !== 'x'
  expect([isColoured({}, true), isColoured({ GITLAB_CI: 'true' }, false)]).toEqual([true, true])
  expect([isColoured({}, false), isColoured({ NO_COLOR: '1' }, true)]).toEqual([false, false])
})

test('GitLab gets collapsed sections', async () => {
  const { log } = await reportOn(
    recorded('green.jsonl'),
    {},
    { surface: commandSurface({ GITLAB_CI: 'true', NO_COLOR: '1' }, false) },
  )
  expect(log).toMatch(
    /^\x1b\[0Ksection_start:\d+:go_test_1\[collapsed=true\]\r\x1b\[0K✓ example.com\/green\/calc[^]*section_end:\d+:go_test_1\r/,
  )
})

test('downloads fold into one group, and a failed one stands out', async () => {
  const { log } = await reportOn(
    `go: downloading example.org/a v1.0.0\ngo: downloading example.org/b v1.0.0\n${recorded('unsummed.jsonl', 'go1.19')}`,
  )
  expect(log).toMatch(
    /^::group::Downloaded 2 modules\n {2}example.org\/a v1.0.0\n {2}example.org\/b v1.0.0\n::endgroup::\n[^]*✗[^]*missing go.sum entry/,
  )
})

test('the verbose log names a package whenever its lines resume', async () => {
  const [a, b] = ['a', 'b'].map((name) => packageLog(name, [{ name: 'TestX', action: 'pass' }]).split(/(?<=\n)/))
  const { log } = await reportOn([...a.slice(0, 3), ...b, ...a.slice(3)].join(''), { logFormat: 'verbose' })
  expect(log).toMatch(/^=== RUN {3}TestX\n\[b\]\n[^]*\n\[a\]\n--- PASS/)
})
