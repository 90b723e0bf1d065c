import { afterEach, beforeEach, expect, jest, test } from '@jest/globals'
import { ServiceCaller } from '../../src/github/service-call.js'
import { githubSurface } from '../../src/terminal/surfaces.js'

const { write } = process.stdout
beforeEach(() => void jest.useFakeTimers())
afterEach(() => {
  process.stdout.write = write
  jest.useRealTimers()
})

/** Says what the libraries say of a gateway's error page, waits as announced, and then succeeds. */
async function troubledService() {
  process.stdout.write('::debug::[Response] - 502\n')
  process.stdout.write(`Attempt 1 of 5 failed with error: Unexpected token '<'. Retrying request in 90000 ms...\n`)
  await new Promise((resolve) => setTimeout(resolve, 90_000))
  return 'done'
}

async function called(onWait) {
  const call = new ServiceCaller(new AbortController().signal).call(60, troubledService, onWait).catch(String)
  await jest.advanceTimersByTimeAsync(100_000)
  return call
}

test('a wait between tries does not count against the limit of a caller who hears of it', async () => {
  const onWait = jest.fn()
  expect(await called(onWait)).toEqual({ value: 'done', complaints: [] })
  expect(onWait.mock.calls).toEqual([['HTTP 502', 90]])
})

test("a call that runs out of time gives the service's last error", async () => {
  expect(await called(undefined)).toBe('Error: HTTP 502')
})

test.each(['\x1b[36ma.go:3:5:\x1b[39m text', '\x1b[1m\x1b[36ma.go\x1b[39m\x1b[22m: text', 'a.go:3:5\x1b[0m: text'])(
  "setup-go's matcher misses %j once the runner has taken the colours out",
  (line) => {
    const matches = (text) => /^\s*(.+\.go):(?:(\d+):(\d+):)? (.*)/.test(text.replace(/\x1b\[[\d;]*m/g, ''))
    expect([matches(line), matches(githubSurface({}).guard(line))]).toEqual([true, false])
  },
)
