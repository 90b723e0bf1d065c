import { savedLogsOf } from '../options/read.js'
import type { Setup } from '../setup/setup.js'
import { recordChange } from './change/record-change.js'
import { excludeFromCoverage, readGivenProfiles } from './coverage-options.js'
import { type Execution, newExecution } from './execution.js'
import { keepingSummaryTrue } from './interim-summary.js'
import { accountForCache } from './live/cached.js'
import { warnOfIdlePatterns } from './live/exclude.js'
import { runTests } from './live/run-tests.js'
import { readSavedLogs } from './saved/saved-logs.js'
import { addScriptEnds } from './script/script-ends.js'

/** Gets the tests' results, from go, from a script's calls of it, or from saved logs. */
export async function gather(setup: Setup): Promise<Execution> {
  const execution = newExecution(setup)
  if (savedLogsOf(setup.options).length > 0) await readSavedLogs(setup, execution)
  else await keepingSummaryTrue(setup, execution, () => runTests(setup, execution))
  accountForCache(setup, execution)
  addScriptEnds(setup, execution)
  warnOfIdlePatterns(setup, execution)
  await readGivenProfiles(setup, execution)
  await excludeFromCoverage(setup, execution)
  await recordChange(setup, execution)
  return execution
}
