// Logs of sizes and contents that cannot be recorded, in the form that Go gives them.

export const jsonLines = (events) =>
  events.map((event) => `${JSON.stringify({ Time: '2026-01-02T03:04:05Z', ...event })}\n`).join('')

/** Each test is `{ name, action, output }`. With no action it never ends, and the package crashes. */
export function packageLog(Package, tests, { cached = false } = {}) {
  const events = [{ Action: 'start', Package }]
  const say = (Output, Test) => events.push({ Action: 'output', Package, Test, Output })
  for (const { name: Test, action, output, elapsed = 0 } of tests) {
    events.push({ Action: 'run', Package, Test })
    say(`=== RUN   ${Test}\n`, Test)
    for (const line of output?.split('\n') ?? []) say(`${line}\n`, Test)
    if (!action) break
    say(`--- ${action.toUpperCase()}: ${Test} (0.00s)\n`, Test)
    events.push({ Action: action, Package, Test, Elapsed: elapsed })
  }
  const crashed = tests.some(({ action }) => !action)
  const failed = crashed || tests.some(({ action }) => action === 'fail')
  if (!crashed) say(failed ? 'FAIL\n' : 'PASS\n')
  say(`${failed ? 'FAIL' : 'ok  '}\t${Package}\t${cached ? '(cached)' : '0.1s'}\n`)
  return jsonLines([...events, { Action: failed ? 'fail' : 'pass', Package, Elapsed: 0.1 }])
}
