import { UNNAMED } from '../results/collector.js'
import type { PackageResult } from '../results/model.js'
import type { RunRecord } from '../results/run-record.js'
import { fromRoot, type Setup } from '../setup/setup.js'

/** The title that is given, or that the runs agree on, or else one from the packages. */
export function titleOf(setup: Setup, runs: RunRecord[], packages: PackageResult[]): string {
  const agreed = runs.every((run) => run.title === runs[0]?.title) ? runs[0]?.title : undefined
  return setup.options.title ?? agreed ?? defaultTitle(setup, runs, packages)
}

/** The module that holds every package, or else what their import paths have in common. */
function defaultTitle(setup: Setup, runs: RunRecord[], packages: PackageResult[]): string {
  const names = packages.map(({ name }) => name).filter((name) => name !== UNNAMED && name !== 'command-line-arguments')
  const directories = new Set(runs.flatMap((run) => run.commands.map((command) => command.directory)))
  if (directories.size === 0) directories.add(fromRoot(setup, setup.moduleFolders[0] ?? '.'))
  const [module, ...others] = [...directories].flatMap((folder) => setup.repository.moduleAt(folder)?.path ?? [])
  // A module that failed before any package has no other name here.
  if (module && others.length > 0) names.push(module, ...others)
  if (module && (module === 'std' || names.every((name) => `${name}/`.startsWith(`${module}/`)))) return module
  const paths = names.map((name) => name.split('/'))
  const end = paths[0]?.findIndex((part, index) => paths.some((other) => other[index] !== part)) ?? 0
  return paths[0]?.slice(0, end < 0 ? undefined : end).join('/') || 'Go tests'
}
