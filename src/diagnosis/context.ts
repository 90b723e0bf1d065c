import type { Failure } from '../results/model.js'
import type { PackageRun } from '../results/package-run.js'
import type { PackageSource } from '../source/package-source.js'
import type { GoErrors } from './go-errors.js'
import type { MessageOrigins } from './message-origin.js'

/** All that a recogniser may consult. */
export interface PackageContext {
  run: PackageRun
  source: PackageSource
  origins: MessageOrigins
}

/** What the go command that ran a package adds to its diagnosis. */
export interface CommandContext {
  source: PackageSource
  goErrors: GoErrors
  /** Whether a failed test keeps other work from running: under -failfast, and before benchmarks or fuzzing. */
  stopsAtFailure: boolean
  isCancelled: boolean
  /** Whether the command has a flag, be it Go's or the test binary's. Absent where its flags are not known. */
  hasFlag?: (name: string) => boolean
  /** Hides secrets in text that did not come through the log, such as source. */
  mask(text: string): string
  /** The command that runs one test again, or several top-level ones, or with none the package. */
  reproduce(failure: Failure, tests: string[]): string
  /** Offers a file or folder for the artifact, and returns its path there if it is taken. */
  attach(test: string, kind: 'fuzz' | 'artifacts', file: string): string | undefined
}
