// Where a live command writes its coverage profile.
import path from 'node:path'
import { isOn, valueOf } from '../../go/arguments.js'
import { CoverageProfile } from '../../results/coverage.js'
import type { Setup } from '../../setup/setup.js'
import { groupBy } from '../../support/collections.js'
import { messageOf } from '../../support/errors.js'
import { writePieces } from '../../support/files.js'
import type { LiveRun } from './run-recorded.js'
import type { Target } from './target.js'

/** The file of the user's own `-coverprofile`, if there is one. */
export function userProfile({ effective, launch }: Target): string | undefined {
  const file = valueOf(effective, 'coverprofile')
  return file ? path.resolve(launch.cwd, valueOf(effective, 'outputdir') ?? '.', file) : undefined
}

export function measuresCoverage({ options }: Setup, target: Target): boolean {
  // Files can be left out of a profile's figures, and not out of Go's.
  const needsProfile = options.coverExclude.length > 0 && isOn(target.effective, 'cover')
  const isWanted = options.cover || (options.minCoverage ?? options.minChangeCoverage) !== undefined || needsProfile
  // Go refuses a profile while it fuzzes.
  const isAskedFor = isWanted && !valueOf(target.effective, 'fuzz')
  return isAskedFor || userProfile(target) !== undefined
}

/** Go truncates a profile, so only a module's first command writes the user's own. */
export function profileFor({ setup, record }: LiveRun, target: Target, attempt: number): string | undefined {
  const own = userProfile(target)
  const isFirst = attempt === 1 && !record.commands.some(({ directory }) => directory === target.directory)
  if (own && isFirst && !record.shard) return own
  return measuresCoverage(setup, target)
    ? setup.files.scratch(`cover-${record.id}-${record.commands.length}.out`)
    : undefined
}

/** A profile of the user's that several commands were to write gets the coverage of them all, and one of none is empty. */
export function writeUserProfiles({ execution, record }: LiveRun, targets: Target[]): void {
  for (const [file, sharing] of groupBy(targets, userProfile)) {
    const writers = record.commands.filter(({ directory }) => sharing.some((target) => target.directory === directory))
    try {
      if (file && writers.length === 0) writePieces(file, new CoverageProfile().lines())
      else if (file && (record.shard || writers.length > 1)) writePieces(file, execution.coverage.lines())
    } catch (error) {
      execution.warnings.push(`Cannot write the coverage profile: ${messageOf(error)}`)
    }
  }
}
