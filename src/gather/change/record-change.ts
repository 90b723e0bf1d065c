// Enters the change in the runs' records, from which the judge reads it.
import type { Change } from '../../git/change.js'
import type { ChangeRecord } from '../../results/change.js'
import { fromRoot, type Setup } from '../../setup/setup.js'
import { messageOf } from '../../support/errors.js'
import type { Execution } from '../execution.js'
import { findChangedCode } from './changed-code.js'
import { changedTests, describeTest } from './changed-tests.js'
import { fileLister } from './listed-files.js'
import { findNewSkips } from './new-skips.js'

export async function recordChange(setup: Setup, execution: Execution): Promise<void> {
  const { base: ref } = setup.options
  if (setup.host.cancel.aborted || isRecorded(ref, execution)) return
  const change = await setup.change.find()
  const { problem } = setup.change
  if (!change && !problem) return
  let record: ChangeRecord = { ref, problem }
  try {
    if (change) record = { ref, base: change.base, ...(await describe(setup, execution, change)) }
  } catch (error) {
    // The tests are worth their report all the same.
    record.problem = `The change could not be read: ${messageOf(error)}.`
    setup.log.say(record.problem)
  }
  for (const [index, run] of execution.runs.entries())
    run.change = index === 0 ? record : { ...record, code: undefined, tests: undefined }
}

/** Saved logs know the change that they were run for, which need not be in reach here. */
function isRecorded(ref: string, { runs, coverage }: Execution): boolean {
  const commit = runs[0]?.change?.base?.commit
  const isSame = (record: ChangeRecord | undefined): boolean =>
    !!commit && record?.base?.commit === commit && (ref === 'auto' || ref === record.ref)
  return runs.every((run) => isSame(run.change)) && (coverage.isEmpty || runs.some((run) => run.change?.code))
}

async function describe(setup: Setup, execution: Execution, change: Change): Promise<Partial<ChangeRecord>> {
  const { options } = setup
  const packages = execution.results.packages().map(({ pkg }) => pkg)
  const list = fileLister(setup, execution)
  const isOurs = scopeOf(setup, execution)
  const comparison = await changedTests(setup, change)
  const ours = (tests: typeof comparison.added): ReturnType<typeof describeTest>[] =>
    tests.filter(({ file }) => isOurs(file.path)).map((test) => describeTest(setup, test))
  const tests = {
    added: ours(comparison.added),
    edited: ours(comparison.edited.map(({ after }) => after)),
    removed: ours(comparison.removed),
    skipped: (await findNewSkips(setup, change, comparison, packages, list)).filter(({ file }) => isOurs(file)),
  }
  const isAskedFor = options.cover || (options.minCoverage ?? options.minChangeCoverage) !== undefined
  if (execution.coverage.isEmpty && !isAskedFor) return { tests }
  const files = change.files.filter(({ path }) => isOurs(path))
  return { tests, code: await findChangedCode(setup, files, execution.coverage, packages, list) }
}

/** Where each module has a job of its own, each job speaks of its own part of the change. */
function scopeOf(setup: Setup, { runs, results }: Execution): (file: string) => boolean {
  const { repository, moduleFolders } = setup
  const folders = new Set([
    ...moduleFolders.map((folder) => fromRoot(setup, folder)),
    ...runs.flatMap((run) => run.commands.map(({ directory }) => directory)),
  ])
  const isInside = (file: string): boolean => [...folders].some((each) => file.startsWith(`${each}/`))
  if (folders.has('.')) return () => true
  // A pattern such as `../...` reaches outside the folder that go runs in.
  const tested = new Set(
    results.packages().map(({ pkg, origin }) => repository.packageDirectory(pkg.name, origin.command.directory)),
  )
  return (file) => isInside(file) || tested.has(file.slice(0, Math.max(0, file.lastIndexOf('/'))) || '.')
}
