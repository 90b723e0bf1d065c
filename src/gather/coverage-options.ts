// `coverProfile` and `coverExclude`, which act once all that runs has run.
import fs from 'node:fs'
import path from 'node:path'
import { savedLogsOf } from '../options/read.js'
import { findFiles } from '../setup/paths.js'
import { fromRoot, type Setup } from '../setup/setup.js'
import { loadParser } from '../source/parser.js'
import { UsageError } from '../support/errors.js'
import { withSlashes } from '../support/files.js'
import type { Execution } from './execution.js'
import { readProfile } from './read-profile.js'

const GENERATED = 'generated'

export async function readGivenProfiles(setup: Setup, { coverage, gaps }: Execution): Promise<void> {
  const { options, host, secrets, spell } = setup
  const refuse = (pattern: string, reason: string): void => {
    const words = `${spell('coverProfile')} cannot be "${pattern}": ${reason}`
    // Tests that have run are still worth their report.
    if (savedLogsOf(options).length > 0) throw new UsageError(`${words}.`)
    gaps.add(words)
  }
  const read = new Set<string>()
  for (const pattern of host.cancel.aborted ? [] : options.coverProfile) {
    const files = await findFiles(pattern, host)
    if (files.length === 0) refuse(pattern, 'no file matches it')
    for (const file of files.filter((each) => !read.has(each))) {
      read.add(file)
      if (isProfile(file)) await readProfile(coverage, secrets, file)
      else refuse(pattern, `${path.basename(file)} is no coverage profile, which starts with "mode:"`)
    }
  }
}

/** Go leaves an empty file where nothing was built. */
function isProfile(file: string): boolean {
  const start = Buffer.alloc(16)
  const descriptor = fs.openSync(file, 'r')
  const length = fs.readSync(descriptor, start)
  fs.closeSync(descriptor)
  return length === 0 || /^\ufeff?mode: /.test(start.toString())
}

/** A merge that has no `coverExclude` of its own takes that of its logs. */
function globsOf({ options }: Setup, { runs }: Execution): string[] {
  const recorded = new Set(runs.flatMap((run) => run.coverExclude ?? []))
  return options.coverExclude.length > 0 ? options.coverExclude : [...recorded]
}

export async function excludeFromCoverage(setup: Setup, execution: Execution): Promise<void> {
  const { options, repository, spell } = setup
  const { coverage, runs, warnings } = execution
  const globs = globsOf(setup, execution)
  if (globs.length === 0) return
  for (const run of runs) run.coverExclude = globs
  if (coverage.isEmpty) {
    const isMeasured = execution.results.packages().some(({ pkg }) => pkg.coverage !== null)
    if (isMeasured) warnings.push(`${spell('coverExclude')} needs a coverage profile: the figures are Go's own`)
    return
  }
  const near = fromRoot(setup, setup.moduleFolders[0] ?? '.')
  const files = coverage.fileNames.map((name) => ({ name, file: repository.fileBehind(name, near) }))
  for (const glob of globs) {
    const matches = await matcherOf(setup, glob)
    const excluded = files.filter(({ name, file }) => (file ? matches.file(file) : matches.name(name)))
    for (const { name } of excluded) coverage.excluded.add(name)
    if (excluded.length === 0 && glob !== GENERATED && !options.shard)
      warnings.push(`The ${spell('coverExclude')} glob "${glob}" matches no file of the coverage profile`)
  }
}

interface Matcher {
  /** By its path from the repository root. */
  file(file: string): boolean
  /** By its name in a profile, for a file that the checkout lacks. */
  name(name: string): boolean
}

/** As in .gitignore: a glob with no slash matches at any depth, and a folder stands for all that is in it. */
async function matcherOf({ repository }: Setup, glob: string): Promise<Matcher> {
  if (glob === GENERATED) {
    await loadParser()
    return { file: (file) => repository.goFile(file)?.isGenerated ?? false, name: () => false }
  }
  const { default: picomatch } = await import('picomatch')
  const stem = glob.replace(/^\.?\//, '').replace(/\/(\.\.\.)?$/, '') || '**'
  const anchored = glob.slice(0, -1).includes('/') ? stem : `**/${stem}`
  const matches = picomatch([anchored, `${anchored}/**`], { dot: true, nonegate: true })
  return {
    name: (name) => matches(withSlashes(name)),
    file: (file) => {
      const module = repository.moduleAt(path.posix.dirname(file))
      const inModule = path.posix.relative(`/${module?.directory ?? ''}`, `/${file}`)
      const isImportPath = module && glob.startsWith(`${module.path}/`)
      return matches(file) || matches(isImportPath ? `${module.path}/${inModule}` : inModule)
    },
  }
}
