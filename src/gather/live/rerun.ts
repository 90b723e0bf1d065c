// Runs a package again as it first ran, or with fewer of its tests.
import { type GoArguments, ONCE_ONLY, parseArguments, valueOf, withFlag, without } from '../../go/arguments.js'
import { TestFilter } from '../../go/test-filter.js'
import type { StoredPackage } from '../../results/result-store.js'
import { type Command, type LiveRun, runRecorded } from './run-recorded.js'
import { patternsForLogged, type Target } from './target.js'

const DROPPED = [...ONCE_ONLY, 'failfast']

/** `selection` is top-level tests. Without one, it runs those that it first did. */
export async function rerun(
  run: LiveRun,
  { pkg, runs }: StoredPackage,
  selection: string[] | undefined,
  command: Omit<Command, 'args'>,
): Promise<void> {
  const { secrets } = run.setup
  const { target } = command
  const args = sameExperiment(target, patternsForLogged(target, pkg.name, secrets), pkg.shuffleSeed)
  // In a shard, the first commands chose its part of the package.
  const firsts = runs.filter((each) => each.command.attempt === 1)
  const patterns = selection
    ? (await TestFilter.of(target.effective)).narrowedTo(selection.flatMap(secrets.realNames))
    : firsts.flatMap((each) => valueOf(parseArguments(each.command.arguments.slice(1)), 'run') ?? [])
  if (!selection && patterns.length === 0) await runRecorded(run, { ...command, args })
  for (const pattern of patterns) await runRecorded(run, { ...command, args: withFlag(args, 'run', pattern) })
}

/** The user's arguments for some packages, uncached, and less the flags that write files or stop early. */
export function sameExperiment(target: Target, packages: string[], shuffleSeed: string | undefined): GoArguments {
  // Any -count turns the cache off.
  const count = valueOf(target.effective, 'count') ?? '1'
  let args = withFlag({ ...without(target.args, DROPPED), packages }, 'count', count)
  // A flag from GOFLAGS cannot be left out, only set to nothing.
  for (const { name } of target.defaults.filter((flag) => DROPPED.includes(flag.name))) {
    args = withFlag(args, name, name === 'failfast' ? 'false' : '')
  }
  return shuffleSeed ? withFlag(args, 'shuffle', shuffleSeed) : args
}
