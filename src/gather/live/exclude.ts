// `exclude`: takes packages out of what the arguments select.
import path from 'node:path'
import { type ListedPackage, listPackages } from '../../go/toolchain.js'
import type { Setup } from '../../setup/setup.js'
import { realPath, withSlashes } from '../../support/files.js'
import { escapePattern } from '../../support/text.js'
import type { Execution } from '../execution.js'
import { type LiveRun, recordRefusal } from './run-recorded.js'
import type { Target } from './target.js'

/** A target with nothing left is dropped: with no package named, go would test its folder. */
export async function withoutExcluded(run: LiveRun, targets: Target[]): Promise<Target[]> {
  const { setup, record } = run
  if (setup.options.exclude.length === 0) return targets
  const rules = setup.options.exclude.map((pattern) => ({
    pattern,
    matches: matcherOf(pattern),
    names: [] as string[],
  }))
  const kept: Target[] = []
  for (const target of targets) {
    const listed = await listPackages(target.launch, target.args).catch((error: unknown) =>
      recordRefusal(run, target, error),
    )
    const bases = basesOf(run, target)
    const left = (listed ?? []).filter((pkg) => {
      const matching = rules.filter(({ matches }) => matches(pkg, bases))
      for (const { names } of matching) names.push(setup.secrets.mask(pkg.name))
      return matching.length === 0
    })
    const packages = left.map(({ name }) => name)
    if (left.length === listed?.length) kept.push(target)
    else if (left.length > 0)
      kept.push({ ...target, args: { ...target.args, packages }, effective: { ...target.effective, packages } })
  }
  record.excluded = Object.fromEntries(rules.map(({ pattern, names }) => [setup.secrets.mask(pattern), names]))
  return kept
}

/** `./e2e/...` starts at the module's folder, as the arguments do, or at the workspace, as `moduleDirectory` does. */
function basesOf({ setup, record }: LiveRun, target: Target): string[] {
  return [realPath(setup.host.workspace), ...(record.call ? setup.moduleFolders : [target.launch.cwd])]
}

/** As in `go help packages`: `...` is any text, and `a/...` also matches `a`. */
function matcherOf(pattern: string): (pkg: ListedPackage, bases: string[]) => boolean {
  const compile = (text: string): RegExp => {
    const [stem, tail] = text.endsWith('/...') ? [text.slice(0, -4), '(/.*)?'] : [text.replace(/\/$/, ''), '']
    return new RegExp(`^${stem.split('...').map(escapePattern).join('.*')}${tail}$`)
  }
  const slashed = withSlashes(pattern)
  if (!/^\.\.?(\/|$)/.test(slashed) && !path.isAbsolute(pattern)) {
    const ofName = compile(slashed)
    return ({ name }) => ofName.test(name)
  }
  const ofFolder = (base: string): RegExp =>
    compile(withSlashes(path.isAbsolute(pattern) ? pattern : path.join(base, pattern)))
  return ({ folder }, bases) => folder !== '' && bases.some((base) => ofFolder(base).test(withSlashes(folder)))
}

/** A pattern may match in only one of a script's calls, so this waits for them all. */
export function warnOfIdlePatterns({ spell }: Setup, { runs, warnings }: Execution): void {
  const entries = runs.flatMap((run) => Object.entries(run.excluded ?? {}))
  const used = new Set(entries.filter(([, names]) => names.length > 0).map(([pattern]) => pattern))
  for (const pattern of new Set(entries.map(([each]) => each).filter((each) => !used.has(each)))) {
    const advice = /^\.|^[^/]*\.[^/.]/.test(pattern) ? '' : `. A folder is written ./${pattern}`
    warnings.push(`The ${spell('exclude')} pattern "${pattern}" matches none of the packages to test${advice}`)
  }
}
