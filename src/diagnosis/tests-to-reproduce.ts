import type { Failure } from '../results/model.js'
import type { PackageRun } from '../results/package-run.js'
import type { TestRun } from '../results/test-run.js'
import { topLevelOf } from '../results/tests.js'
import { fuzzInput } from './recognisers/fuzz.js'

/** The tests that it takes to fail so. Where those are unknown, none: it then takes the package. */
export function testsToReproduce(
  { cause, stacks = [], ownerUnsure }: Failure,
  test: TestRun,
  run: PackageRun,
): string[] {
  const input = fuzzInput(test.name, test.output)
  if (input) return [input.subtest]
  // A goroutine that outlived its test needs the process to go on.
  if (ownerUnsure || (cause === 'panic' && test.state === 'ended' && test.failures === 0)) return []
  if (cause !== 'race') return [test.name]
  const named = stacks.flatMap(({ frames }) => frames.map((frame) => frame.function.split('.', 1)[0] ?? ''))
  const racing = new Set([topLevelOf(test.name), ...named.filter((name) => run.tests.has(name))])
  return racing.size > 1 ? [...racing].sort() : [test.name]
}
