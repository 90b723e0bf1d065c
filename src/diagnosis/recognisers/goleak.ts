import type { Failure } from '../../results/model.js'
import type { PackageSource } from '../../source/package-source.js'
import { groupBy } from '../../support/collections.js'
import { plural } from '../../support/text.js'
import { failureOf } from '../failure.js'
import { ownFrames, parseGoroutines, placedAt, wholeStack } from '../stack.js'

const VERDICT = 'goleak: Errors on successful test run: found unexpected goroutines:'
/** goleak's own heading for a stack. Before 1.3, Go's follows it. */
const LEAKED = /^[[ ]Goroutine (\d+) in state .*/

/** `goleak.VerifyTestMain` lists the goroutines that outlived the tests. Each is placed where it waits. */
export function leakedGoroutines(output: string, source: PackageSource): Failure | undefined {
  if (!output.includes(VERDICT)) return undefined
  const lines = output.split('\n').map((line) => line.replace(LEAKED, 'goroutine $1 [leaked]:'))
  const stacks = parseGoroutines(lines)
    .filter(({ frames }) => frames.length > 0)
    .map((goroutine) => ownFrames(wholeStack(goroutine), source))
  // One that a library started has no line to show, and goleak's own words say more.
  if (stacks.length === 0 || stacks.some((frames) => frames.length === 0)) return undefined
  const findings = [...groupBy(stacks, ([top]) => `${top?.file}:${top?.line}`).values()].map((alike) => {
    const top = alike[0]?.[0]
    const message = `goleak: ${plural(alike.length, 'goroutine')} leaked in ${top?.function}`
    return { message, file: top?.file, line: top?.line }
  })
  return { ...failureOf('exit', findings), ...placedAt(stacks[0] ?? []) }
}
