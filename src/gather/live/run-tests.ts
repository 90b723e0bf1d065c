import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { formatArguments } from '../../go/arguments.js'
import type { RunRecord } from '../../results/run-record.js'
import type { Setup } from '../../setup/setup.js'
import { messageOf } from '../../support/errors.js'
import type { Execution } from '../execution.js'
import { writeSharedProfiles } from './profiles.js'
import { runRetries } from './retries.js'
import { type LiveRun, runRecorded } from './run-recorded.js'
import { runShard } from './shards.js'
import { prepareTarget, type Target } from './target.js'

const AFTER_CANCEL_MS = 3500

/** Runs the tests of every module into the execution. One module's failure does not stop the others. */
export async function runTests(setup: Setup, execution: Execution): Promise<void> {
  const { cancel } = setup.host
  // A test process stops sooner than this. `go list` may be busy downloading, and is not waited for.
  const overdue = once(cancel, 'abort').then(() => sleep(AFTER_CANCEL_MS, undefined, { ref: false }))
  try {
    await Promise.race([runModules(setup, execution), overdue])
  } catch (error) {
    // What has run is still worth a report.
    if (setup.files.rawLog.lines === 0) throw error
    execution.gaps.add(`The run stopped early: ${messageOf(error)}`)
    for (const run of execution.runs) run.cutShort = true
  }
  for (const run of cancel.aborted ? execution.runs : []) run.cancelled = true
}

async function runModules(setup: Setup, execution: Execution): Promise<void> {
  const { options, host, secrets } = setup
  // Recorded first, so that even a job that is cancelled at once leaves a run.json for the merge.
  const record: RunRecord = {
    id: randomUUID(),
    title: options.title && secrets.mask(options.title),
    arguments: [],
    job: host.job,
    retryOn: options.retryOn?.source,
    unskip: options.unskip?.source,
    notRetried: [],
    commands: [],
  }
  execution.runs.push(record)
  const run: LiveRun = { setup, execution, record }
  const targets: Target[] = []
  for (const folder of setup.moduleFolders) targets.push(await prepareTarget(setup, folder, targets.length))
  await runTargets(run, targets)
}

/** All that one `go test` of the user's comes to, whether the inputs or a script asked for it. */
export async function runTargets(run: LiveRun, targets: Target[]): Promise<void> {
  const { setup, execution, record } = run
  const { options, secrets } = setup
  execution.targets.set(record, targets)
  const { settings, effective } = targets[0] as Target
  record.arguments = formatArguments(effective).map(secrets.mask)
  record.platform = `${settings.GOOS}/${settings.GOARCH} ${settings.GOVERSION}`
  if (options.shard) await runShard(run, targets, options.shard)
  else for (const target of targets) await runRecorded(run, { target, args: target.args, attempt: 1 })
  writeSharedProfiles(run, targets)
  await runRetries(run, targets)
}
