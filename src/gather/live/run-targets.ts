import { randomUUID } from 'node:crypto'
import { formatArguments } from '../../go/arguments.js'
import { inCommandLengths } from '../../go/test-filter.js'
import type { RunRecord } from '../../results/run-record.js'
import type { Setup } from '../../setup/setup.js'
import { repeatChangedTests } from '../change/repeats.js'
import { withoutExcluded } from './exclude.js'
import { writeUserProfiles } from './profiles.js'
import { runRetries } from './retries.js'
import { type LiveRun, runRecorded } from './run-recorded.js'
import { runShard } from './shards.js'
import type { Target } from './target.js'

export function newRecord({ options, host, secrets }: Setup): RunRecord {
  return {
    id: randomUUID(),
    title: options.title && secrets.mask(options.title),
    arguments: [],
    isOnWindows: process.platform === 'win32' || undefined,
    job: host.job,
    retryOn: options.retryOn?.source,
    unskip: options.unskip?.source,
    notRetried: [],
    commands: [],
  }
}

/** All that one `go test` of the user's comes to, whether the inputs or a script asked for it. */
export async function runTargets(run: LiveRun, asked: Target[]): Promise<void> {
  // Only for so long: between a script's calls, make must see the files' true times.
  await (run.setup.caches?.times.during(() => runAndRetry(run, asked)) ?? runAndRetry(run, asked))
}

async function runAndRetry(run: LiveRun, asked: Target[]): Promise<void> {
  const { setup, execution, record } = run
  const { options, secrets } = setup
  const { settings, effective } = asked[0] as Target
  record.arguments = formatArguments(effective).map(secrets.mask)
  record.platform = `${settings.GOOS}/${settings.GOARCH} ${settings.GOVERSION}`
  const targets = await withoutExcluded(run, asked)
  execution.targets.set(record, targets)
  if (options.shard) await runShard(run, targets, options.shard)
  else for (const target of targets) await runWhole(run, target, !asked.includes(target))
  const firstRuns = record.commands.length
  writeUserProfiles(run, asked)
  await runRetries(run, targets)
  // The script reads the profile next, and a process that crashed wrote none of its part.
  if (record.call && record.commands.length > firstRuns) writeUserProfiles(run, asked)
  await repeatChangedTests(run)
}

/** A list of our own making may be too long for Windows. */
async function runWhole(run: LiveRun, target: Target, isListed: boolean): Promise<void> {
  const { args } = target
  const parts = isListed && process.platform === 'win32' ? inCommandLengths(args.packages) : [args.packages]
  for (const packages of parts) await runRecorded(run, { target, args: { ...args, packages }, attempt: 1 })
}
