// Runs the tests that the change adds or edits again, each time in a process of its own.
import { randomUUID } from 'node:crypto'
import path from 'node:path'
import type { Change } from '../../git/change.js'
import { type GoArguments, timeoutOf, valueOf, withFlag } from '../../go/arguments.js'
import { TestFilter } from '../../go/test-filter.js'
import { REPEAT_LIMITS } from '../../policy/change-gates.js'
import type { RepeatsRecord } from '../../results/change.js'
import type { TestResult } from '../../results/model.js'
import { addCommand } from '../../results/run-record.js'
import { isTopLevel, topLevelOf } from '../../results/tests.js'
import { groupBy, uniqueBy } from '../../support/collections.js'
import { plural } from '../../support/text.js'
import { CommandRecorder } from '../command-recorder.js'
import { type LivePackage, livePackages } from '../execution.js'
import { measuresCoverage } from '../live/profiles.js'
import { sameExperiment } from '../live/rerun.js'
import { goTestWords, runInto } from '../live/run-once.js'
import type { LiveRun } from '../live/run-recorded.js'
import { patternsForLogged } from '../live/target.js'
import { changedTests, describeTest } from './changed-tests.js'

interface Candidate extends LivePackage {
  test: TestResult
}

/** Shared by all the `go test` calls of a script. */
interface Budget {
  seconds: number
  tests: Set<string>
}

const budgets = new WeakMap<Change, Budget>()
const keyOf = ({ pkg, test }: Candidate): string => `${pkg.name} ${test.name}`

export async function repeatChangedTests(run: LiveRun, limits = REPEAT_LIMITS): Promise<void> {
  const { setup, record } = run
  const { repeatChanged: times } = setup.options
  if (times === 0 || setup.host.cancel.aborted) return
  const change = await setup.change.find()
  if (setup.change.problem) record.repeats = { problem: setup.change.problem }
  if (!change) return

  const passed = await passedChangedTests(run, change)
  const budget = budgets.get(change) ?? { seconds: limits.seconds, tests: new Set<string>() }
  budgets.set(change, budget)
  const candidates = passed.filter((each) => !budget.tests.has(keyOf(each)))
  const chosen = candidates.slice(0, Math.max(0, limits.tests - budget.tests.size))
  for (const each of candidates) budget.tests.add(keyOf(each))
  if (chosen.length > 0)
    setup.log.say(`Running ${plural(chosen.length, 'changed test')} ${plural(times, 'more time')}.`)

  const binaries = new Map(chosen.map(({ pkg }) => [pkg, setup.files.scratch(randomUUID())]))
  const unfinished = new Set<Candidate>()
  // A round at a time, so that one slow test cannot use up the time before the others have had a turn.
  for (let round = 1; round <= times && unfinished.size < chosen.length; round++) {
    for (const each of chosen) {
      if (setup.host.cancel.aborted) return
      if (each.test.elapsed >= budget.seconds) unfinished.add(each)
      if (unfinished.has(each)) continue
      const startedAt = Date.now()
      const args = await argumentsFor(run, each, binaries.get(each.pkg) as string, budget.seconds)
      await repeat(run, each, args, 1 + setup.options.retries + round)
      budget.seconds -= (Date.now() - startedAt) / 1000
    }
  }
  const cut: RepeatsRecord['cut'] = [
    { by: 'tests', tests: candidates.length - chosen.length },
    { by: 'time', tests: unfinished.size },
  ]
  record.repeats = { cut: cut.filter(({ tests }) => tests > 0) }
}

/** Of this run's own tests, and so of a shard's. The likeliest to fail come first. */
async function passedChangedTests({ setup, execution, record }: LiveRun, change: Change): Promise<Candidate[]> {
  const { added, edited } = await changedTests(setup, change)
  const changed = [...added, ...edited.map(({ after }) => after)].map((source, order) => ({ source, order }))
  const byPackage = groupBy(changed, ({ source }) => setup.secrets.maskName(describeTest(setup, source).package))
  const found = livePackages(execution).flatMap((live) => {
    const own = live.pkg.name === 'command-line-arguments' ? changed : byPackage.get(live.pkg.name)
    if (!own || live.origin.run !== record) return []
    const ranks = (isMethod: boolean): Map<string, number> =>
      new Map(
        own
          .filter(({ source }) => !!source.declaration.receiver === isMethod)
          .map(({ source, order }) => [setup.secrets.maskName(source.declaration.name), order]),
      )
    const [functions, methods] = [ranks(false), ranks(true)]
    const tops = new Map<string, TestResult>()
    return [...live.pkg.contents.tests()].flatMap((result) => {
      if (isTopLevel(result.name)) tops.set(result.name, result)
      // A suite's method is a subtest, and runs only with its suite.
      const order = isTopLevel(result.name) ? functions.get(result.name) : methods.get(path.posix.basename(result.name))
      const test = tops.get(topLevelOf(result.name))
      if (order === undefined || !(test?.status === 'passed' || test?.passedOnRetry)) return []
      return [{ ...live, test, order: test.passedOnRetry ? -1 : order }]
    })
  })
  return uniqueBy(
    found.sort((a, b) => a.order - b.order),
    keyOf,
  )
}

async function argumentsFor(
  { setup }: LiveRun,
  { pkg, target, test }: Candidate,
  folder: string,
  secondsLeft: number,
): Promise<GoArguments> {
  let args = sameExperiment(target, patternsForLogged(target, pkg.name, setup.secrets), undefined)
  const set = (name: string, value: string): unknown => (args = withFlag(args, name, value))
  for (const name of ['bench', 'fuzz']) if (valueOf(target.effective, name)) set(name, '')
  // With the first run's flags nothing is compiled again, and go links no binary that is up to date.
  if (measuresCoverage(setup, target)) set('cover', 'true')
  set('o', path.join(folder, `${path.posix.basename(pkg.name)}.test`))
  set('vet', 'off')
  set('count', '1')
  const [pattern = '^$'] = (await TestFilter.of(target.effective)).narrowedTo(setup.secrets.realNames(test.name))
  set('run', pattern)
  // A hang must not outlast the limit by much, and a sound test that starts just before it must not time out.
  const timeout = Math.ceil(Math.max(secondsLeft, 60 + 3 * pkg.elapsed))
  if (timeout < timeoutOf(target.effective)) set('timeout', `${timeout}s`)
  return args
}

/** It writes no profile: coverage is that of the tests as the user runs them. */
async function repeat(
  run: LiveRun,
  { origin, target, test }: Candidate,
  args: GoArguments,
  attempt: number,
): Promise<void> {
  const { setup, execution, record } = run
  const { cancel } = setup.host
  const command = Object.assign(addCommand(record, target.directory, goTestWords(args), attempt), { repeat: test.name })
  const recorder = new CommandRecorder(setup, execution, { ...origin, command }, { live: { packageEnded: () => {} } })
  Object.assign(command, await runInto(recorder, target.launch, command.arguments, setup.secrets, cancel))
  if (cancel.aborted) record.cancelled = true
  const errors = await recorder.end()
  run.errors?.push(...errors)
}
