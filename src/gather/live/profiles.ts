// Where a live command writes its coverage profile.
import path from 'node:path'
import { valueOf } from '../../go/arguments.js'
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
  // Go refuses a profile while it fuzzes.
  const isAskedFor = (options.cover || options.minCoverage !== undefined) && !valueOf(target.effective, 'fuzz')
  return isAskedFor || userProfile(target) !== undefined
}

/** Go truncates a profile, so only a module's first and only command writes the user's own. */
export function profileFor({ setup, record }: LiveRun, target: Target, attempt: number): string | undefined {
  const own = userProfile(target)
  if (own && attempt === 1 && !record.shard) return own
  return measuresCoverage(setup, target)
    ? setup.files.scratch(`cover-${record.id}-${record.commands.length}.out`)
    : undefined
}

/** A profile of the user's that several commands were to write gets the coverage of them all. */
export function writeSharedProfiles({ execution, record }: LiveRun, targets: Target[]): void {
  for (const [file, sharing] of groupBy(targets, userProfile)) {
    try {
      if (file && (record.shard || sharing.length > 1)) writePieces(file, execution.coverage.lines())
    } catch (error) {
      execution.warnings.push(`Cannot write the coverage profile: ${messageOf(error)}`)
    }
  }
}
