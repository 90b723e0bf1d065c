import { groupBy } from '../support/collections.js'
import type { TestResult } from './model.js'

/**
 * A subtest named after a port or a temporary folder has a new name in each attempt. If its parent passed, and for each
 * one that went missing a new one passed whose name differs only in words with digits, those are the same subtests.
 * They keep their old names.
 */
export function followRenamedSubtests(
  merged: Map<string, TestResult>,
  ran: Map<string, TestResult>,
  newcomers: Set<TestResult>,
  afterPass: (old: TestResult) => TestResult,
): void {
  if (newcomers.size === 0) return
  const shapeOf = (test: TestResult): string => {
    const steady = steadyAncestor(test)?.name ?? test.name
    return steady + test.name.slice(steady.length).replace(/[a-z\d]+/gi, (word) => (/\d/.test(word) ? '0' : word))
  }
  const steadyAncestor = ({ name }: TestResult): TestResult | undefined => {
    for (let at = name.lastIndexOf('/'); at > 0; at = name.lastIndexOf('/', at - 1)) {
      const ancestor = ran.get(name.slice(0, at))
      if (ancestor && !newcomers.has(ancestor)) return ancestor
    }
    return undefined
  }
  const arrived = groupBy(newcomers, shapeOf)
  const missing = [...merged.values()].filter(
    (test) => !test.namesake && !ran.has(test.name) && test.status !== 'skipped',
  )
  for (const [shape, oldTests] of groupBy(missing, shapeOf)) {
    const parent = oldTests[0] && steadyAncestor(oldTests[0])
    if (parent?.status !== 'passed') continue
    const newTests = arrived.get(shape) ?? []
    // Each earlier attempt left its own set of names behind.
    const earlierAttempts = Math.max(1, (merged.get(parent.name)?.attempts ?? 0) - 1)
    if (newTests.filter((test) => test.status === 'passed').length * earlierAttempts < oldTests.length) continue
    for (const old of oldTests) merged.set(old.name, afterPass(old))
    for (const test of newTests) if (test.status === 'passed') merged.delete(test.name)
  }
}
