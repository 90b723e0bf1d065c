import { randomUUID } from 'node:crypto'
import { formatArguments } from '../go/arguments.js'
import type { RunRecord } from '../results/run-record.js'
import { runCommand } from './go-command.js'
import { runRetries } from './retries.js'
import type { Session } from './session.js'
import { runShard } from './shards.js'
import { prepareTarget, type Target } from './target.js'

/** Runs the tests of every module into the session. One module's failure does not stop the others. */
export async function runTests(session: Session): Promise<void> {
  const { options, host, secrets } = session
  const targets: Target[] = []
  for (const folder of session.moduleFolders) targets.push(await prepareTarget(session, folder, targets.length))
  const { settings, effective } = targets[0] as Target
  const run: RunRecord = {
    id: randomUUID(),
    title: options.title && secrets.mask(options.title),
    arguments: formatArguments(effective).map(secrets.mask),
    platform: `${settings.GOOS}/${settings.GOARCH} ${settings.GOVERSION}`,
    job: host.job,
    retryOn: options.retryOn?.source,
    unskip: options.unskip?.source,
    notRetried: [],
    commands: [],
  }
  session.runs.push(run)
  if (options.shard) await runShard(session, run, targets, options.shard)
  else for (const target of targets) await runCommand(session, run, { target, args: target.args, attempt: 1 })
  await runRetries(session, run, targets)
  if (host.cancel.aborted) run.cancelled = true
}
