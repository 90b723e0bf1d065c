import type { Failure } from '../results/model.js'
import type { TestRun } from '../results/test-run.js'
import { withCommands } from './commands.js'
import type { CommandContext, PackageContext } from './context.js'
import { hintFor } from './hints.js'

/** Adds what every kind of failure gets, once its cause and place are known. With no `test`, it is the package's. */
export function completeFailure(
  failure: Failure,
  test: TestRun | undefined,
  context: PackageContext,
  command: CommandContext,
): Failure {
  return { ...withCommands(failure, test, context, command), hint: hintFor(failure) }
}
