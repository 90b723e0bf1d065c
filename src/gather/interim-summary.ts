// A step can end with no warning: a container job's cancel never reaches node, and a runner short of memory kills it.
// GitHub shows the summary only once the step has ended, so this one is seen only then, and is worded for that.
import { UserRules } from '../policy/test-rules.js'
import { failureProblems } from '../policy/verdict.js'
import { renderSummary } from '../render/summary/summary.js'
import { duration, OMISSIONS } from '../render/view.js'
import type { PackageResult, Report } from '../results/model.js'
import { ResultStore } from '../results/result-store.js'
import { purposeOf } from '../results/run-record.js'
import { Spool } from '../results/spool.js'
import { addTotals } from '../results/tests.js'
import { fromRoot, type Setup } from '../setup/setup.js'
import { isParserLoaded, parsingIfNeeded } from '../source/parser.js'
import type { Execution } from './execution.js'
import { outcomeSoFar } from './so-far.js'

const LOOK_MS = 1000
/** After each summary, this many times as long as it took is left to the run. */
const REST = 30

/** Keeps the host's summary true while `work` fills the execution. */
export async function keepingSummaryTrue(setup: Setup, execution: Execution, work: () => Promise<void>): Promise<void> {
  const { host, files } = setup
  const startedAt = Date.now()
  let shownState: string | undefined
  let timer: NodeJS.Timeout | undefined
  let isStopped = false

  const look = async (): Promise<void> => {
    // An ended package may be waiting for the parser.
    const lines = [...execution.reading.values()].map((reader) => reader.lines)
    const state = [files.rawLog.lines, ...lines, execution.errors.length, isParserLoaded()].join()
    let spent = 0
    try {
      if (state === shownState) return
      await parsingIfNeeded(() => {
        if (isStopped) return
        const before = performance.now()
        host.showSummary?.(summarySoFar(setup, execution, (Date.now() - startedAt) / 1000))
        spent = performance.now() - before
      })
    } catch {
      // The final summary meets the same fault, and reports it.
    } finally {
      shownState = state
      if (!isStopped) timer = setTimeout(look, Math.max(LOOK_MS, REST * spent)).unref()
    }
  }
  if (host.showSummary) timer = setTimeout(look, LOOK_MS).unref()
  try {
    await work()
  } finally {
    isStopped = true
    clearTimeout(timer)
  }
}

function summarySoFar(setup: Setup, execution: Execution, seconds: number): string {
  const { options, repository, secrets, files, links } = setup
  const spool = new Spool(files.scratch('interim'))
  try {
    const packages = [...execution.results.packages().map(({ pkg }) => pkg), ...openPackages(setup, execution, spool)]
    const results = { packages, totals: addTotals(packages.map((pkg) => pkg.totals)), errors: execution.errors }
    const module = repository.moduleAt(fromRoot(setup, setup.moduleFolders[0] ?? '.'))
    const report: Report = {
      ...results,
      schemaVersion: 1,
      title: secrets.mask(options.title ?? module?.path ?? 'Go tests'),
      result: 'failed',
      problems: [
        `The step ended before its report, as when a container job is cancelled or memory runs out. This is what was known after ${duration(seconds)}`,
        ...failureProblems(results).map(secrets.mask),
      ],
      warnings: [],
      nothingRan: false,
      coverage: null,
      elapsed: seconds,
      shard: options.shard && `${options.shard.index}/${options.shard.count}`,
      notRetried: [],
      downloads: [],
      stderr: '',
    }
    return renderSummary({ report, omit: new Set(OMISSIONS), testNames: options.testNames, ...links })
  } finally {
    spool.close()
  }
}

function openPackages({ options }: Setup, { reading }: Execution, spool: Spool): PackageResult[] {
  return [...reading].flatMap(([origin, reader]) =>
    reader.running.flatMap((run) => {
      // A retry's tests have been counted once already.
      const purpose = purposeOf(origin.command)
      const { outcome, passed, skipped } = outcomeSoFar(run, reader.contextOf(run))
      if (purpose) outcome.tests = outcome.tests.filter(({ status }) => status === 'unfinished')
      const store = new ResultStore(spool, new UserRules(options))
      store.add(outcome, { ...origin, command: { ...origin.command, isCheck: false } })
      return store.packages().map(({ pkg }) => {
        const quiet = { ...addTotals([]), total: passed + skipped, passed, skipped }
        return purpose ? { ...pkg, label: purpose } : { ...pkg, totals: addTotals([pkg.totals, quiet]) }
      })
    }),
  )
}
