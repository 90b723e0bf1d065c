import type { Execution } from '../gather/execution.js'
import type { History } from '../history/format.js'
import { addToHistory } from '../history/store.js'
import { steadyRuns } from '../history/update.js'
import { accountFor, quarantineWarnings } from '../policy/quarantine.js'
import { verdictOf } from '../policy/verdict.js'
import { roundCoverage } from '../results/coverage.js'
import type { Report, Results } from '../results/model.js'
import { addTotals } from '../results/tests.js'
import { recordedPattern } from '../setup/masked-rules.js'
import type { Setup } from '../setup/setup.js'
import { compareText } from '../support/text.js'
import { judgeChange } from './change.js'
import { withInvestigations } from './investigated.js'
import { cacheFactsOf, elapsedOf } from './times.js'
import { titleOf } from './title.js'

/** Adds up the execution, and judges it. Returns the report, and the history with this run in it. */
export async function judge(
  setup: Setup,
  execution: Execution,
  earlierRuns?: History,
): Promise<{ report: Report; history?: History }> {
  const { options, secrets } = setup
  const { runs } = execution
  const packages = execution.results
    .packages()
    .map((stored) => withInvestigations(stored, setup.files.spool))
    .sort((a, b) => compareText(a.name, b.name) || compareText(a.label ?? '', b.label ?? ''))
  const { total, byPackage } = execution.coverage.measure()
  // The profile is of all logs together, so a package that two systems ran keeps Go's own figures, if they hold.
  for (const pkg of packages)
    if (byPackage.has(pkg.name) && (!pkg.label || execution.coverage.excluded.size > 0))
      pkg.coverage = roundCoverage(byPackage.get(pkg.name) ?? null)

  const gaps = [...execution.gaps]
  const isCancelled = setup.host.cancel.aborted && !execution.isSettled
  if (isCancelled || runs.some((run) => run.cancelled && !run.call?.wasStopped)) gaps.unshift('The run was cancelled')
  for (const run of runs) if (run.cutShort) gaps.push(`${run.savedLog ?? run.label ?? 'The log'} is cut short`)
  const shard = options.shard && `${options.shard.index}/${options.shard.count}`
  const results: Results = {
    totals: addTotals(packages.map((pkg) => pkg.totals)),
    coverage: total,
    shard,
    errors: execution.errors,
    gaps,
    packages,
  }
  const unskip = runs.find((run) => run.unskip)?.unskip
  const change = judgeChange(setup, execution, results)
  const verdict = verdictOf(results, {
    ...options,
    change,
    unskip: await recordedPattern(unskip, secrets),
    unusedEntries: execution.rules.unusedEntries,
  })

  const { mask } = secrets
  const excluded = [...new Set(runs.flatMap((run) => Object.values(run.excluded ?? {}).flat()))].sort(compareText)
  const coverExcluded = [...execution.coverage.excluded].sort(compareText)
  const { history, facts } = addToHistory(earlierRuns, packages, setup.log)
  const quarantine = options.quarantine.map((entry) =>
    accountFor(entry, packages, (pkg, test) => history && steadyRuns(history, pkg, test)),
  )
  const report: Report = {
    schemaVersion: 1,
    title: mask(titleOf(setup, runs, packages)),
    result: verdict.result,
    problems: verdict.problems.map(mask),
    warnings: [
      ...setup.warnings,
      ...execution.warnings,
      ...verdict.warnings,
      ...quarantineWarnings(quarantine, !shard),
    ].map(mask),
    nothingRan: verdict.nothingRan,
    totals: results.totals,
    coverage: roundCoverage(total),
    elapsed: elapsedOf(packages),
    shard,
    errors: results.errors,
    notRetried: runs.flatMap((run) => run.notRetried),
    downloads: [...execution.downloads],
    stderr: execution.stderr.toString(),
    change: change.report,
    history: facts,
    cache: cacheFactsOf(runs),
    excluded: excluded.length > 0 ? excluded.map(mask) : undefined,
    coverExcluded: coverExcluded.length > 0 ? coverExcluded : undefined,
    quarantine: quarantine.length > 0 ? quarantine : undefined,
    packages,
  }
  return { report, history }
}
