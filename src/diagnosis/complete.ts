import type { Failure } from '../results/model.js'
import type { TestRun } from '../results/test-run.js'
import { withCommands } from './commands.js'
import type { CommandContext, PackageContext } from './context.js'
import { hintFor } from './hints.js'
import { outsideMocks } from './outside-mocks.js'
import { withCode } from './with-code.js'

/** Adds what every kind of failure gets, once its cause and place are known. With no `test`, it is the package's. */
export function completeFailure(
  failure: Failure,
  test: TestRun | undefined,
  context: PackageContext,
  command: CommandContext,
): Failure {
  const placed = outsideMocks(failure, test?.name, context.source)
  const shown = withCode(placed, test?.name, context, command)
  return { ...withCommands(shown, test, context, command), hint: hintFor(failure) }
}
