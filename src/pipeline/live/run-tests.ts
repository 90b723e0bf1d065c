import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { formatArguments } from '../../go/arguments.js'
import type { RunRecord } from '../../results/run-record.js'
import { messageOf } from '../../support/errors.js'
import type { Session } from '../session.js'
import { runCommand } from './go-command.js'
import { writeSharedProfiles } from './profiles.js'
import { runRetries, runWithoutListed } from './retries.js'
import { runShard } from './shards.js'
import { prepareTarget, type Target } from './target.js'

const AFTER_CANCEL_MS = 3500

/** Runs the tests of every module into the session. One module's failure does not stop the others. */
export async function runTests(session: Session): Promise<void> {
  const { cancel } = session.host
  // A test process stops sooner than this. `go list` may be busy downloading, and is not waited for.
  const overdue = once(cancel, 'abort').then(() => sleep(AFTER_CANCEL_MS, undefined, { ref: false }))
  try {
    await Promise.race([runModules(session), overdue])
  } catch (error) {
    // What has run is still worth a report.
    if (session.rawLog.lines === 0) throw error
    session.gaps.add(`The run stopped early: ${messageOf(error)}`)
    for (const run of session.runs) run.cutShort = true
  }
  for (const run of cancel.aborted ? session.runs : []) run.cancelled = true
}

async function runModules(session: Session): Promise<void> {
  const { options, host, secrets } = session
  // Recorded first, so that even a job that is cancelled at once leaves a run.json for the merge.
  const run: RunRecord = {
    id: randomUUID(),
    title: options.title && secrets.mask(options.title),
    arguments: [],
    job: host.job,
    retryOn: options.retryOn?.source,
    unskip: options.unskip?.source,
    notRetried: [],
    commands: [],
  }
  session.runs.push(run)
  const targets: Target[] = []
  for (const folder of session.moduleFolders) targets.push(await prepareTarget(session, folder, targets.length))
  const { settings, effective } = targets[0] as Target
  run.arguments = formatArguments(effective).map(secrets.mask)
  run.platform = `${settings.GOOS}/${settings.GOARCH} ${settings.GOVERSION}`
  if (options.shard) await runShard(session, run, targets, options.shard)
  else for (const target of targets) await runCommand(session, run, { target, args: target.args, attempt: 1 })
  writeSharedProfiles(session, run, targets)
  await runWithoutListed(session, run, targets)
  await runRetries(session, run, targets)
}
