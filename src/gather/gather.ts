import { savedLogsOf } from '../options/read.js'
import type { Setup } from '../setup/setup.js'
import { type Execution, newExecution } from './execution.js'
import { keepingSummaryTrue } from './interim-summary.js'
import { runTests } from './live/run-tests.js'
import { readSavedLogs } from './saved/saved-logs.js'

/** Gets the tests' results, from go or from saved logs. */
export async function gather(setup: Setup): Promise<Execution> {
  const execution = newExecution(setup)
  if (savedLogsOf(setup.options).length > 0) await readSavedLogs(setup, execution)
  else await keepingSummaryTrue(setup, execution, () => runTests(setup, execution))
  return execution
}
