// What a script's own end adds to the results. It reads only run.json's facts, so a replay says the same.
import type { Failure } from '../../results/model.js'
import type { ScriptRecord } from '../../results/run-record.js'
import type { Setup } from '../../setup/setup.js'
import type { Execution } from '../execution.js'

const OUT_OF_REACH =
  'Some tests ran out of reach (sudo, a container, go run), so only their output was read, with no retries, shard, ' +
  "exclude or total coverage: to get those, start go-test-verdict there in go test's place"
const NO_GO_TEST =
  'The command ran no go test that could be seen. Under sudo, in a container or behind go run, let it print the ' +
  'output of go test -v or -json'

export function addScriptEnds({ host }: Setup, { runs, results, errors, gaps, warnings }: Execution): void {
  if (!runs.some((run) => run.script)) return
  const callers = new Set(runs.map((run) => run.call?.script))
  const isRed =
    errors.length > 0 || results.packages().some(({ pkg }) => pkg.status === 'failed' || pkg.status === 'unfinished')
  for (const { id, script, call, label, commands, cancelled } of runs) {
    if (call?.wasStopped) gaps.add(`The script stopped a call before its end: ${label}`)
    if (!script || cancelled || host.cancel.aborted) continue
    if (commands.length > 0 && !warnings.includes(OUT_OF_REACH)) warnings.push(OUT_OF_REACH)
    // A test that stopped the script may have been excused since, as by a merge's own quarantine.
    if (script.exitCode !== 0 && !(script.isExplained && isRed)) errors.push(failureOf(script))
    if (script.exitCode === 0 && commands.length === 0 && !callers.has(id))
      gaps.add(script.directory === '.' ? NO_GO_TEST : `${NO_GO_TEST} (in ${script.directory})`)
  }
}

function failureOf({ name, directory, exitCode, signal, lastWords }: ScriptRecord): Failure {
  const how = signal ? `ended by ${signal}` : exitCode === undefined ? 'it never ended' : `exit status ${exitCode}`
  const where = directory === '.' ? '' : ` in ${directory}`
  return { cause: signal ? 'killed' : 'exit', script: name, message: `${how}${where}\n${lastWords ?? ''}`.trimEnd() }
}
