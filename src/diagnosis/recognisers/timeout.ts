import type { Failure, StackFrame } from '../../results/model.js'
import { ancestorsOf, inTreeOrder, topLevelOf } from '../../results/tests.js'
import type { Trace } from '../../results/trace-watch.js'
import { groupBy, uniqueBy } from '../../support/collections.js'
import { runningTests } from '../running.js'
import type { PackageContext } from '../context.js'
import type { Blame } from '../failure.js'
import { Hangs, runsTest } from '../hang.js'
import { awaitsTests, type Goroutine, outerFunction, ownFrames, parseGoroutines } from '../stack.js'

const STARTS_SPEC = /\/ginkgo\/.{0,40}\.runNode$|\.\(\*suiteRunner\)\.forkCall$/

/** A test's goroutine that waits in the repository's code. */
interface Wait {
  goroutine: Goroutine
  /** The top-level test, where the stack tells. */
  topLevel?: string
  frames: StackFrame[]
}

/** Go's own alarm, or the go command's SIGQUIT for a binary that is too wedged to hear it. */
export function timeout({ lines }: Trace, context: PackageContext): Blame[] | undefined {
  const wedged = lines[0]?.startsWith('SIGQUIT')
    ? lines.findLast((line) => line.startsWith('*** Test killed'))
    : undefined
  const message = wedged?.slice('*** '.length) ?? /^panic: (test timed out after .*)/.exec(lines[0] ?? '')?.[1]
  if (!message) return undefined
  const hung = hungTests(lines, context)
  const goroutines = parseGoroutines(lines)
  const waits = waitsOf(goroutines, context)
  const hangs = new Hangs(goroutines, context.source)
  const failureAt = (wait: Wait | undefined): Failure => {
    const { words = [], ...place } = wait ? hangs.of(wait.goroutine) : {}
    return { cause: 'timeout', message: [message, ...words].join('\n'), ...place }
  }
  if (hung.length === 0) return [{ failure: failureAt(waits[0]) }]
  const byTopLevel = groupBy(waits, (wait) => wait.topLevel)
  return hung.map((test) => {
    const own = byTopLevel.get(topLevelOf(test)) ?? (hung.length === 1 ? waits : [])
    return { test, failure: failureAt(waitOfTest(test, own, context)) }
  })
}

/** From Go 1.20 the alarm lists them, with their parents. */
function hungTests(lines: string[], { run }: PackageContext): string[] {
  const listed = new Set<string>()
  for (const line of lines[1]?.trim() === 'running tests:' ? lines.slice(2) : []) {
    const name = /^\t+(\S+) \(/.exec(line)?.[1]
    if (!name) break
    listed.add(name)
  }
  if (listed.size === 0) return runningTests(run).map((test) => test.name)
  const tests = inTreeOrder(new Map(run.tests.all.map((test) => [test.name, test]))).filter((test) =>
    listed.has(test.name),
  )
  const parents = ancestorsOf(tests, () => true)
  return tests.filter((test) => !parents.has(test)).map((test) => test.name)
}

function waitsOf(goroutines: Goroutine[], { run, source }: PackageContext): Wait[] {
  const byId = new Map(goroutines.map((goroutine) => [goroutine.id, goroutine]))
  const topLevelOfGoroutine = (start: Goroutine): string | undefined => {
    let goroutine: Goroutine | undefined = start
    for (let depth = 0; goroutine && depth < 100; depth++) {
      const name = goroutine.frames.map(outerFunction).findLast((each) => run.tests.has(each))
      if (name) return name
      goroutine = byId.get(goroutine.parent ?? '')
    }
    return undefined
  }
  // Ginkgo and gocheck run each spec in a goroutine of its own, while the test's waits for the suite.
  const specs = goroutines.filter(({ createdBy }) => STARTS_SPEC.test(createdBy?.function ?? ''))
  const awaitsSpec = ({ frames }: Goroutine): boolean =>
    specs.length > 0 && frames.some((frame) => /\.(RunSpecs|TestingT)$/.test(frame.function))
  return [...specs, ...goroutines.filter((each) => runsTest(each) && !awaitsTests(each) && !awaitsSpec(each))]
    .map((goroutine) => ({
      goroutine,
      topLevel: topLevelOfGoroutine(goroutine),
      frames: ownFrames(goroutine.frames, source),
    }))
    .filter((wait) => wait.frames.length > 0)
}

/** Stacks do not name subtests. Of several waits, a subtest's is the one that starts nearest below its `t.Run`. */
function waitOfTest(test: string, waits: Wait[], { source }: PackageContext): Wait | undefined {
  const distinct = uniqueBy(waits, ({ frames }) => frames.map(({ file, line }) => `${file}:${line}`).join())
  if (uniqueBy(distinct, ({ frames }) => `${frames[0]?.file}:${frames[0]?.line}`).length <= 1) return waits[0]
  const { file, line = 0 } = source.placeOfTest(test)
  if (line === source.placeOfTest(topLevelOf(test)).line) return undefined
  const distance = ({ frames }: Wait): number => (frames.at(-1)?.file === file ? (frames.at(-1)?.line ?? 0) - line : -1)
  return distinct.filter((wait) => distance(wait) >= 0).sort((a, b) => distance(a) - distance(b))[0]
}
