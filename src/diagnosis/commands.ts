// What it takes to fail so again: which tests, and which specs of a suite.
import type { Failure, Finding } from '../results/model.js'
import type { TestRun } from '../results/test-run.js'
import { topLevelOf } from '../results/tests.js'
import type { CommandContext, PackageContext } from './context.js'
import { fuzzInput } from './recognisers/fuzz.js'
import { racingTests } from './recognisers/race.js'
import { ginkgoSeed } from './suites/ginkgo.js'
import type { Selecting } from './suites/spec.js'

/** Gives a failure its `reproduce`, and each spec that can run alone its own. With no `test`, it is the package's. */
export function withCommands(
  failure: Selecting<Failure>,
  test: TestRun | undefined,
  context: PackageContext,
  command: CommandContext,
): Failure {
  const tests = test ? testsToReproduce(failure, test, context) : []
  const seed = test ? ginkgoSeed(test.output) : []
  const commandFor = (selector: string[] = []): string => {
    const selecting: Selecting<Failure> = { ...failure, selector: [...selector, ...seed] }
    return command.reproduce(selecting, tests)
  }
  const { selector, ...rest } = failure
  const findings = failure.findings?.map(({ selector: own, ...finding }: Selecting<Finding>) =>
    own ? { ...finding, reproduce: commandFor(own) } : finding,
  )
  return { ...rest, findings, reproduce: commandFor(selector) }
}

/** Where those are unknown, none: it then takes the package. */
function testsToReproduce({ cause, ownerUnsure }: Failure, test: TestRun, context: PackageContext): string[] {
  const input = fuzzInput(test.name, test.output)
  if (input) return [input.subtest]
  // A goroutine that outlived its test needs the process to go on.
  if (ownerUnsure || (cause === 'panic' && test.state === 'ended' && test.failures === 0)) return []
  if (cause !== 'race') return [test.name]
  const racing = new Set([topLevelOf(test.name), ...racingTests(test.name, context)])
  return racing.size > 1 ? [...racing].sort() : [test.name]
}
