// Go's exit status is 1 for an excused failure and for a TestMain that fails the run, and a leak check only looks once
// all tests have passed. So a package that is green only through such failures may have to run once without them.
import { crashesIn } from '../../policy/retry-scope.js'
import type { PackageResult } from '../../results/model.js'
import type { StoredPackage, StoredRun } from '../../results/result-store.js'
import { isTopLevel, topLevelOf } from '../../results/tests.js'
import type { Setup } from '../../setup/setup.js'
import { PackageSource } from '../../source/package-source.js'
import { loadParser } from '../../source/parser.js'
import { workAfterTests } from '../../source/test-main.js'
import { measuresCoverage } from './profiles.js'
import { rerun } from './rerun.js'
import type { LiveRun } from './run-recorded.js'
import type { Target } from './target.js'

export async function runWithoutExcused(run: LiveRun, stored: StoredPackage, target: Target): Promise<void> {
  const { pkg, runs } = stored
  const hasExcused = pkg.totals.expectedFailures > 0 || pkg.failedInRetry !== undefined
  if (pkg.status !== 'passed' || !hasExcused || runs.slice(1).some(passedWhole)) return
  const failedInRetry = new Set(pkg.failedInRetry?.map(({ test }) => topLevelOf(test)))
  const others: string[] = []
  for (const { name, status } of pkg.contents.tests()) {
    if (isTopLevel(name) && status !== 'expected-failure' && !failedInRetry.has(name)) others.push(name)
  }
  if (others.length === 0 || !(await hidesSomething(run.setup, pkg, target))) return
  run.setup.log.say(`Excused failures hide the coverage of ${pkg.name} or its TestMain's verdict, so it runs again:`)
  await rerun(run, stored, others, { target, attempt: 2, purpose: { isCheck: true } })
}

function passedWhole({ command, tests }: StoredRun): boolean {
  return command.retry?.isPartial === false && !tests.hasFailingTests && tests.totals.expectedFailures === 0
}

async function hidesSomething(setup: Setup, pkg: PackageResult, target: Target): Promise<boolean> {
  await loadParser()
  const [name = pkg.name] = setup.secrets.realNames(pkg.name)
  const work = workAfterTests(new PackageSource(setup.repository, name, target.directory))
  if (pkg.lastWords !== undefined || work === 'judges') return true
  // A process that crashed wrote no coverage, and did not come back to TestMain.
  return crashesIn(pkg).length > 0 && (work === 'tidies' || measuresCoverage(setup, target))
}
