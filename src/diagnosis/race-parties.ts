// Go fails every test that is running when it meets a race. The race's stacks tell which of them took part.
import type { PackageRun } from '../results/package-run.js'
import { topLevelOf } from '../results/tests.js'
import type { Trace } from '../results/trace-watch.js'
import type { PackageSource } from '../source/package-source.js'
import { namesIn } from './code-at.js'
import type { PackageContext } from './context.js'
import { outerFunction, parseFrames } from './stack.js'

/** `(*Shop).TestTotal`, or `Shop.TestTotal.func1`. */
const SUITE_METHOD = /\.(?:\(\*)?(\w{1,200})(?:\[[^\]]{0,400}\])?\)?\.(Test\w{0,200})(?:\.|$)/

interface Parties {
  /** The top-level tests on its stacks, those that started its goroutines included. */
  topLevel: Set<string>
  methods: { suite: string; name: string }[]
}

const known = new WeakMap<Trace, Parties>()

export function partiesTo(trace: Trace, run: PackageRun): Parties {
  let parties = known.get(trace)
  if (parties) return parties
  const frames = parseFrames(trace.lines)
  const methods = frames.flatMap((frame) => {
    const [, suite, name] = SUITE_METHOD.exec(frame.function) ?? []
    return suite && name ? [{ suite, name }] : []
  })
  parties = { topLevel: new Set(frames.map(outerFunction).filter((name) => run.tests.has(name))), methods }
  known.set(trace, parties)
  return parties
}

export function tookPart(test: string, trace: Trace, { run, source }: PackageContext): boolean {
  const { topLevel, methods } = partiesTo(trace, run)
  const top = topLevelOf(test)
  // A suite's method has its subtest's name.
  const levels = test.split('/').slice(1)
  const own = methods.filter(({ name }) => levels.includes(name))
  if (topLevel.has(top))
    return own.length > 0 || methods.length === 0 || !levels.some((name) => name.startsWith('Test'))
  return own.some(({ suite, name }) => runsSuite(top, suite, name, source))
}

/** Where several suites have a method of one name, a test's own is the one that its function names. */
function runsSuite(test: string, suite: string, method: string, source: PackageSource): boolean {
  if (source.functionsNamed(method).filter(({ declaration }) => declaration.kind === 'method').length <= 1) return true
  const declared = source.testFunction(test)
  return !!declared && namesIn(declared.file.syntaxOf(declared.declaration)).has(suite)
}
