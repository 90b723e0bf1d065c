// Where a live command writes its coverage profile.
import path from 'node:path'
import { valueOf } from '../../go/arguments.js'
import type { RunRecord } from '../../results/run-record.js'
import { groupBy } from '../../support/collections.js'
import { messageOf } from '../../support/errors.js'
import { writePieces } from '../../support/files.js'
import type { Session } from '../session.js'
import type { Target } from './target.js'

/** The file of the user's own `-coverprofile`, if there is one. */
export function userProfile({ effective, launch }: Target): string | undefined {
  const file = valueOf(effective, 'coverprofile')
  return file ? path.resolve(launch.cwd, valueOf(effective, 'outputdir') ?? '.', file) : undefined
}

export function measuresCoverage({ options }: Session, target: Target): boolean {
  // Go refuses a profile while it fuzzes.
  const isAskedFor = (options.cover || options.minCoverage !== undefined) && !valueOf(target.effective, 'fuzz')
  return isAskedFor || userProfile(target) !== undefined
}

/** Go truncates a profile, so only a module's first and only command writes the user's own. */
export function profileFor(session: Session, run: RunRecord, target: Target, attempt: number): string | undefined {
  const own = userProfile(target)
  if (own && attempt === 1 && !run.shard) return own
  return measuresCoverage(session, target) ? session.scratchFile(`cover-${run.commands.length}.out`) : undefined
}

/** A profile of the user's that several commands were to write gets the coverage of them all. */
export function writeSharedProfiles(session: Session, run: RunRecord, targets: Target[]): void {
  for (const [file, sharing] of groupBy(targets, userProfile)) {
    try {
      if (file && (run.shard || sharing.length > 1)) writePieces(file, session.coverage.lines())
    } catch (error) {
      session.warnings.push(`Cannot write the coverage profile: ${messageOf(error)}`)
    }
  }
}
