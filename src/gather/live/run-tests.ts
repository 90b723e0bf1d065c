import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Setup } from '../../setup/setup.js'
import { messageOf } from '../../support/errors.js'
import type { Execution } from '../execution.js'
import { runScripts } from '../script/run-script.js'
import { newRecord, runTargets } from './run-targets.js'
import { prepareTarget, type Target } from './target.js'

const AFTER_CANCEL_MS = 3500
const LOOK_MS = 50

/** Runs the tests of every module into the execution. One module's failure does not stop the others. */
export async function runTests(setup: Setup, execution: Execution): Promise<void> {
  const { cancel } = setup.host
  const { command } = setup.options
  const overdue = once(cancel, 'abort').then(() => windDown(execution))
  try {
    await Promise.race([command ? runScripts(setup, execution, command) : runModules(setup, execution), overdue])
  } catch (error) {
    // What has run is still worth a report.
    if (setup.files.rawLog.lines === 0) throw error
    execution.gaps.add(`The run stopped early: ${messageOf(error)}`)
    for (const run of execution.runs) run.cutShort = true
  }
  for (const run of cancel.aborted ? execution.runs : []) run.cancelled = true
}

/** `go list` may be busy downloading, and is not waited for. A test's output is: it names the tests that were running. */
async function windDown({ reading }: Execution): Promise<void> {
  await sleep(AFTER_CANCEL_MS, undefined, { ref: false })
  while (reading.size > 0) await sleep(LOOK_MS, undefined, { ref: false })
}

async function runModules(setup: Setup, execution: Execution): Promise<void> {
  // Recorded first, so that even a job that is cancelled at once leaves a run.json for the merge.
  const record = newRecord(setup)
  execution.runs.push(record)
  const targets: Target[] = []
  for (const folder of setup.moduleFolders) targets.push(await prepareTarget(setup, folder))
  await runTargets({ setup, execution, record }, targets)
}
