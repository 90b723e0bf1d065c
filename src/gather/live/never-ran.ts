// Which tests a crash or -failfast kept from running.
import type { Secrets } from '../../events/secrets.js'
import { type GoArguments, isOn, roundsOf, runsAfterTests } from '../../go/arguments.js'
import { TestFilter } from '../../go/test-filter.js'
import { type ListedPackage, listPackages, unlessRefused } from '../../go/toolchain.js'
import type { TestResult } from '../../results/model.js'
import type { PackageRun } from '../../results/package-run.js'
import { AFTER_TESTS } from '../../results/result-store.js'
import { isBenchmark, isCrash, isFailing, isTopLevel, topLevelOf } from '../../results/tests.js'
import { groupBy } from '../../support/collections.js'
import { patternsForLogged, selectedTests, type Target } from './target.js'

/** What a package that stopped early had got through. */
export interface Progress {
  /** A name that `p` and `p_test` both declare may come twice. */
  settled: string[]
  /** Stand-ins for what no rerun can reach. Each has a slash, so that it is taken for no top-level test. */
  lost: string[]
}

/** `inForce` is the command's arguments after the flags of GOFLAGS. */
export function progressOf(run: PackageRun, tests: TestResult[], inForce: GoArguments): Progress {
  const isFailFast = isOn(inForce, 'failfast')
  // After the first failure, -failfast turns every t.Run into nothing: a test that passes then proves nothing.
  let firstFailure = Infinity
  for (const test of isFailFast ? run.tests.all : []) {
    if (test.failures > 0) firstFailure = Math.min(firstFailure, test.sequence)
  }
  const isHollow = ({ name, status }: TestResult): boolean =>
    status === 'passed' && (run.tests.get(name)?.sequence ?? 0) > firstFailure
  const rounds = roundsOf(inForce)
  // An example runs once, whatever the flags say.
  const lacksRounds = ({ name, status, attempts }: TestResult): boolean =>
    (status === 'passed' || status === 'skipped') && attempts < rounds && !name.startsWith('Example')
  const topLevel = tests.filter(({ name }) => isTopLevel(name))
  const settled = topLevel.filter((test) => !isHollow(test) && !lacksRounds(test)).map(({ name }) => name)

  // A listed subtest that stops its parent stops it in every rerun too, with whatever subtests follow it.
  const stopsParent = ({ status, failure }: TestResult): boolean =>
    status === 'expected-failure' && !!failure && (isFailFast || isCrash(failure))
  const listedWhole = new Set(topLevel.filter((test) => test.listed).map(({ name }) => name))
  const parents = tests.filter(stopsParent).map(({ name }) => topLevelOf(name))
  const lost = [...new Set(parents)].filter((name) => !listedWhole.has(name)).map((name) => `${name}/…`)
  const isBlocked = tests.some(
    (test) => !isBenchmark(test.name) && (isFailing(test) || test.status === 'expected-failure'),
  )
  if (runsAfterTests(inForce) && isBlocked) lost.push(AFTER_TESTS)
  return { settled, lost }
}

/** A package that cannot be listed stays red, with its remaining tests unknown. */
export async function findNeverRan(
  target: Target,
  inForce: GoArguments,
  stopped: Map<string, Progress>,
  secrets: Secrets,
): Promise<Record<string, string[]>> {
  const filter = await TestFilter.of(inForce)
  const neverRan: Record<string, string[]> = {}
  for (const [name, { settled, lost }] of stopped) {
    const [pkg] = await listed(target, { ...inForce, packages: patternsForLogged(target, name, secrets) })
    const selected = pkg?.testFiles.length ? await selectedTests(target, pkg, filter) : undefined
    if (selected) neverRan[name] = [...lost, ...unsettled(selected.map(secrets.maskName), settled)]
  }
  return neverRan
}

function unsettled(selected: string[], settled: string[]): string[] {
  const results = groupBy(settled, String)
  const declared = [...groupBy(selected, String)]
  return declared.filter(([name, { length }]) => (results.get(name)?.length ?? 0) < length).map(([name]) => name)
}

/** The packages that -failfast kept from starting. */
export async function findUnreached(
  target: Target,
  args: GoArguments,
  ended: Set<string>,
  secrets: Secrets,
): Promise<string[]> {
  return (await listed(target, args)).map(({ name }) => secrets.maskName(name)).filter((name) => !ended.has(name))
}

function listed(target: Target, args: GoArguments): Promise<ListedPackage[]> {
  return listPackages(target.launch, args).catch(unlessRefused<ListedPackage[]>([]))
}
