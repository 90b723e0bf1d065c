import type { Failure } from '../results/model.js'
import type { TestRun } from '../results/test-run.js'
import type { CommandContext, PackageContext } from './context.js'
import { hintFor } from './hints.js'
import { testsToReproduce } from './tests-to-reproduce.js'

/** Adds what every kind of failure gets, once its cause and place are known. With no `test`, it is the package's. */
export function completeFailure(
  failure: Failure,
  test: TestRun | undefined,
  context: PackageContext,
  command: CommandContext,
): Failure {
  const tests = test ? testsToReproduce(failure, test, context.run) : []
  return { ...failure, reproduce: command.reproduce(failure, tests), hint: hintFor(failure) }
}
