// What each round of --watch runs, and what is failing after it.
import { newExecution } from '../../gather/execution.js'
import { withoutExcluded } from '../../gather/live/exclude.js'
import { newRecord } from '../../gather/live/run-targets.js'
import { patternsFor, prepareTarget, type Target } from '../../gather/live/target.js'
import { formatArguments, withFlag } from '../../go/arguments.js'
import { TestFilter } from '../../go/test-filter.js'
import { unlessRefused } from '../../go/toolchain.js'
import type { Configuration } from '../../options/read.js'
import type { Options } from '../../options/table.js'
import type { Report } from '../../results/model.js'
import { topLevelOf } from '../../results/tests.js'
import type { Host } from '../../setup/host.js'
import { setUp } from '../../setup/setup.js'
import { PackageGraph } from './graph.js'

/** One folder that go test runs in. With no graph, go could not list it, as when go.mod is half written. */
export interface WatchedModule {
  target: Target
  graph?: PackageGraph
}

/** By package, its failing top-level tests. With none, the package as a whole failed. */
export type Failing = Map<string, string[]>

export async function listModules(configuration: Configuration, host: Host): Promise<WatchedModule[]> {
  // go's complaints are for the run of the tests to show.
  const quiet = { ...host, outFolder: undefined, log: { write: () => undefined, backlog: () => undefined } }
  const setup = await setUp({ ...configuration, options: { ...configuration.options, unskip: undefined } }, quiet)
  try {
    const run = { setup, execution: newExecution(setup), record: newRecord(setup) }
    const modules: WatchedModule[] = []
    for (const folder of setup.moduleFolders) {
      const asked = await prepareTarget(setup, folder)
      const [target] = await withoutExcluded(run, [asked])
      const graph = target ? await PackageGraph.of(target).catch(unlessRefused(undefined)) : new PackageGraph([])
      modules.push({ target: target ?? asked, graph })
    }
    return modules
  } finally {
    setup.log.stop()
    setup.files.close()
  }
}

/** Options that test only these packages. The rules about the whole run cannot judge a part of it. */
export function forPackages(options: Options, target: Target, names: string[], pattern?: string): Options {
  const args = { ...target.args, packages: names.flatMap((name) => patternsFor(target, name)) }
  return {
    ...options,
    moduleDirectory: [target.launch.cwd],
    testArguments: formatArguments(pattern ? withFlag(args, 'run', pattern) : args),
    exclude: [],
    failOnNoTests: false,
    minCoverage: undefined,
    minChangeCoverage: undefined,
  }
}

export async function forFailing(options: Options, modules: WatchedModule[], failing: Failing): Promise<Options[]> {
  const runs: Options[] = []
  for (const { target, graph } of modules) {
    const names = (graph?.tested ?? []).map(({ ImportPath }) => ImportPath).filter((name) => failing.has(name))
    const whole = names.filter((name) => failing.get(name)?.length === 0)
    const inPart = names.filter((name) => failing.get(name)?.length !== 0)
    if (whole.length > 0) runs.push(forPackages(options, target, whole))
    const tests = [...new Set(inPart.flatMap((name) => failing.get(name) ?? []))]
    const patterns = (await TestFilter.of(target.effective)).narrowedTo(tests)
    // One run, so that each package's result is whole. Too many names for that is as good as all.
    if (inPart.length > 0)
      runs.push(forPackages(options, target, inPart, patterns.length === 1 ? patterns[0] : undefined))
  }
  return runs
}

export function noteResults(failing: Failing, { packages }: Report): void {
  for (const pkg of packages) {
    const tests = Array.from(pkg.contents.failingTests(), ({ name }) => topLevelOf(name))
    const isWhole = pkg.failure !== undefined || pkg.stoppedEarly || pkg.status === 'unfinished'
    if (isWhole || pkg.status === 'failed') failing.set(pkg.name, isWhole ? [] : [...new Set(tests)])
    else failing.delete(pkg.name)
  }
}
