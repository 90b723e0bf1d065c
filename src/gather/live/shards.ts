import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { runsAfterTests, withFlag } from '../../go/arguments.js'
import { inCommandLengths, TestFilter } from '../../go/test-filter.js'
import { listPackages } from '../../go/toolchain.js'
import { type Candidate, planShards } from '../../policy/shard-plan.js'
import { timingsOf } from '../../policy/shard-timings.js'
import { codeOf, messageOf, UsageError } from '../../support/errors.js'
import { plural } from '../../support/text.js'
import { type LiveRun, recordRefusal, runRecorded } from './run-recorded.js'
import { patternsFor, selectedTests, type Target } from './target.js'

/** The flags that decide what is tested. Others, such as a profile's name, may differ between shards. */
const SAME_IN_ALL_SHARDS = ['run', 'skip', 'tags', 'short', 'race', 'cpu', 'bench', 'fuzz']

/** Runs this job's part of the tests. Every job works out the whole plan, and records its digest for the merge. */
export async function runShard(
  run: LiveRun,
  targets: Target[],
  { index, count }: { index: number; count: number },
): Promise<void> {
  const { setup, record } = run
  const timings = readTimings(run)
  const candidates = new Map<string, Candidate>()
  const selections = []
  for (const target of targets) {
    const filter = await TestFilter.of(target.effective)
    const refused = (error: unknown): Promise<undefined> => recordRefusal(run, target, error)
    const packages = (await listPackages(target.launch, target.args).catch(refused)) ?? []
    // Each part of a split package would run all its benchmarks.
    const maySplit = !runsAfterTests(target.effective)
    for (const pkg of packages) {
      candidates.set(pkg.name, {
        name: pkg.name,
        tests: maySplit && !candidates.has(pkg.name) ? await selectedTests(target, pkg, filter) : undefined,
      })
    }
    selections.push({ target, filter, names: new Set(packages.map(({ name }) => name)) })
  }

  const plan = planShards([...candidates.values()], count, timings)
  const whole = targets.map(({ directory, settings, effective }) => [
    directory,
    settings.GOOS,
    settings.GOARCH,
    effective.flags.filter(({ name }) => SAME_IN_ALL_SHARDS.includes(name)),
  ])
  record.shard = {
    index,
    count,
    plan: createHash('sha256')
      .update(JSON.stringify([whole, plan]))
      .digest('hex')
      .slice(0, 12),
  }
  // A script may make many small calls, and each plan's first part is its largest.
  const turn = record.call ? parseInt(record.shard.plan, 16) : 0
  const own = plan[(index - 1 + turn) % count] ?? []
  setup.log.say(
    `Shard ${index}/${count} has ${plural(own.length, 'package')} of ${candidates.size}, under plan ${record.shard.plan}.`,
  )

  for (const { target, filter, names } of selections) {
    // A selection with no package is a mistake, and Go's to name.
    if (names.size === 0 && !record.commands.some(({ directory }) => directory === target.directory)) {
      await runRecorded(run, { target, args: target.args, attempt: 1 })
    }
    const here = own.filter(({ name }) => names.has(name))
    const wholePackages = here.filter(({ tests }) => !tests).flatMap(({ name }) => patternsFor(target, name))
    for (const packages of inCommandLengths(wholePackages))
      await runRecorded(run, { target, args: { ...target.args, packages }, attempt: 1 })
    for (const { name, tests = [] } of here) {
      for (const pattern of filter.narrowedTo(tests)) {
        const args = withFlag({ ...target.args, packages: patternsFor(target, name) }, 'run', pattern)
        await runRecorded(run, { target, args, attempt: 1 })
      }
    }
  }
}

function readTimings({ setup, execution }: LiveRun): ReturnType<typeof timingsOf> | undefined {
  const { options, host, spell } = setup
  if (!options.shardTimings) return undefined
  try {
    const text = fs.readFileSync(path.resolve(host.workspace, options.shardTimings), 'utf8')
    return timingsOf(JSON.parse(text.replace(/^\ufeff/, '')))
  } catch (error) {
    const name = spell('shardTimings')
    if (codeOf(error) !== 'ENOENT')
      throw new UsageError(`${name} cannot be "${options.shardTimings}": ${messageOf(error)}.`)
    // The first run has no earlier report. Should only some shards lack it, the merge sees their plans differ.
    const warning = `${name} names ${options.shardTimings}, which does not exist: the shards are balanced by their number of tests`
    if (!execution.warnings.includes(warning)) execution.warnings.push(warning)
    return undefined
  }
}
