// Go fails a parent with its excused subtest, so the parent's own bare t.Fail leaves no trace. Where the source has
// one, the parent runs once without those subtests.
import { valueOf, withFlag } from '../../go/arguments.js'
import { exactPattern, TestFilter } from '../../go/test-filter.js'
import type { StoredPackage } from '../../results/result-store.js'
import { isTopLevel, topLevelOf } from '../../results/tests.js'
import { callsBelow } from '../../source/calls.js'
import { isBareFail } from '../../source/flow.js'
import { PackageSource } from '../../source/package-source.js'
import { loadParser } from '../../source/parser.js'
import type { Syntax } from '../../source/syntax.js'
import { groupBy } from '../../support/collections.js'
import { sameExperiment } from './rerun.js'
import { type LiveRun, runRecorded } from './run-recorded.js'
import { patternsForLogged, type Target } from './target.js'

const HELPER_DEPTH = 2
const WITHOUT_SKIP_FLAG = /^go1\.1\d\b/

export async function runWithoutExcusedSubtests(run: LiveRun, { pkg }: StoredPackage, target: Target): Promise<void> {
  const { secrets, repository, log } = run.setup
  if (pkg.status !== 'passed' || pkg.totals.expectedFailures === 0) return
  if (WITHOUT_SKIP_FLAG.test(target.settings.GOVERSION ?? '')) return
  const listed = [...pkg.contents.tests()].filter((test) => test.listed && test.status === 'expected-failure')
  for (const [parent, tests] of groupBy(listed, ({ name }) => topLevelOf(name))) {
    if (tests.some(({ name }) => isTopLevel(name))) continue
    await loadParser()
    const source = new PackageSource(repository, secrets.realNames(pkg.name)[0] ?? pkg.name, target.directory)
    const declared = source.functionsNamed(parent).map(({ file, declaration }) => file.syntaxOf(declaration))
    if (!declared.some((syntax) => hasBareFail(syntax, source, HELPER_DEPTH))) continue

    log.say(`Its excused subtests may hide a failure of ${parent}, so it runs again without them:`)
    const excused = tests.flatMap(({ name }) => secrets.realNames(name).map(exactPattern))
    const skip = [...new Set([valueOf(target.effective, 'skip') ?? [], excused].flat())].filter(Boolean).join('|')
    const same = sameExperiment(target, patternsForLogged(target, pkg.name, secrets), pkg.shuffleSeed)
    for (const pattern of (await TestFilter.of(target.effective)).narrowedTo([parent])) {
      const args = withFlag(withFlag(same, 'run', pattern), 'skip', skip)
      await runRecorded(run, { target, args, attempt: 2, purpose: { isCheck: true, parent } })
    }
  }
}

function hasBareFail(within: Syntax, source: PackageSource, depth: number): boolean {
  const calls = callsBelow(within)
  if (calls.some(isBareFail)) return true
  const helpers = depth > 0 ? new Set(calls.flatMap((call) => source.calleesOf(call, true))) : []
  return [...helpers].some((helper) => hasBareFail(helper, source, depth - 1))
}
