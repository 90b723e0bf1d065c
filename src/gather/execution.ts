import { UserRules } from '../policy/test-rules.js'
import { CoverageProfile } from '../results/coverage.js'
import type { Failure, PackageResult } from '../results/model.js'
import { type Origin, ResultStore } from '../results/result-store.js'
import type { RunRecord } from '../results/run-record.js'
import { Transcript } from '../results/transcript.js'
import type { Setup } from '../setup/setup.js'
import type { Target } from './live/target.js'
import type { OutputReader } from './output-reader.js'

/** What was run and what came of it, before any verdict. `gather` fills it, and the later steps read it. */
export interface Execution {
  /** What run.json will hold. */
  readonly runs: RunRecord[]
  /** Where and how each run started go. A run from a saved log has none. */
  readonly targets: Map<RunRecord, Target[]>
  readonly results: ResultStore
  /** The commands whose output has not ended. */
  readonly reading: Map<Origin, OutputReader>
  /** The user's lists of tests, which know the entries that have matched none. */
  readonly rules: UserRules
  readonly coverage: CoverageProfile
  /** Failures of the go command that are no package's. */
  readonly errors: Failure[]
  /** Reasons why the logs are not the whole story. Each fails the run. */
  readonly gaps: Set<string>
  readonly warnings: string[]
  readonly downloads: Set<string>
  readonly stderr: Transcript
  /** By path in the artifact, where each file or folder is now. */
  readonly attachments: Map<string, string>
  /** The results come from saved logs that have no run.json. */
  isFromBareLogs: boolean
  /** The run is red and whole, and only experiments follow. A cancel now takes nothing from it. */
  isSettled?: boolean
}

export function newExecution({ options, files }: Setup): Execution {
  const rules = new UserRules(options)
  return {
    runs: [],
    targets: new Map(),
    results: new ResultStore(files.spool, rules),
    reading: new Map(),
    rules,
    coverage: new CoverageProfile(),
    errors: [],
    gaps: new Set(),
    warnings: [],
    downloads: new Set(),
    stderr: new Transcript(),
    attachments: new Map(),
    isFromBareLogs: false,
  }
}

/** A package that ran on this machine, with what it takes to run it again. */
export interface LivePackage {
  pkg: PackageResult
  origin: Origin
  target: Target
}

export function livePackages({ results, targets }: Execution): LivePackage[] {
  return results.packages().flatMap(({ pkg, origin }) => {
    const target = targets.get(origin.run)?.find(({ directory }) => directory === origin.command.directory)
    return target ? [{ pkg, origin, target }] : []
  })
}
