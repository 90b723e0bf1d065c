// The tests that the base has, and that are skipped by something that the change brings.
import path from 'node:path'
import type { Change } from '../../git/change.js'
import type { ChangedTest } from '../../results/change.js'
import type { PackageResult, Place, TestResult } from '../../results/model.js'
import { notableTestsOf, topLevelOf } from '../../results/tests.js'
import type { Setup } from '../../setup/setup.js'
import { callOfStatement } from '../../source/calls.js'
import type { Call, Declaration, GoFile } from '../../source/go-file.js'
import { loadParser } from '../../source/parser.js'
import { type SourceTest, type TestComparison, testsIn } from '../../source/test-changes.js'
import { getOrAdd, groupBy, uniqueBy } from '../../support/collections.js'
import { describeTest } from './changed-tests.js'
import { fileAtBase, fileNow, isGoSource, isTestFile } from './go-files.js'
import type { FileLister } from './listed-files.js'

type Declared = Pick<SourceTest, 'file' | 'declaration'>

const isSkip = ({ receiver, name }: Call): boolean => !!receiver && ['Skip', 'Skipf', 'SkipNow'].includes(name)
const keyOf = (test: ChangedTest): string => `${test.package} ${test.test}`

export async function findNewSkips(
  setup: Setup,
  change: Change,
  comparison: TestComparison,
  packages: PackageResult[],
  list: FileLister,
): Promise<ChangedTest[]> {
  const skips = [
    ...(await skippedInRun(setup, change, comparison, packages)),
    ...skippedOutright(setup, comparison),
    ...(await leftOutOfBuild(setup, change, comparison, list)),
  ]
  return uniqueBy(skips, keyOf)
}

/** The calls of a kind that a function has more of than it had. A skip whose reason is reworded is not new. */
function gainedCalls(before: Declared | undefined, after: Declared): Call[] {
  const byKind = (side: Declared | undefined): Map<string, Call[]> =>
    groupBy(side?.file.callsIn(side.declaration) ?? [], (call) => (isSkip(call) ? 'Skip' : call.name))
  const old = byKind(before)
  return [...byKind(after)].flatMap(([kind, calls]) => {
    const earlier = old.get(kind) ?? []
    const texts = new Set(earlier.map((call) => call.node.text))
    const fresh = calls.filter((call) => !texts.has(call.node.text))
    return calls.length <= earlier.length ? [] : fresh.length > 0 ? fresh : calls
  })
}

/** Whether or not this run selected them. */
function skippedOutright(setup: Setup, { edited }: TestComparison): ChangedTest[] {
  return edited.flatMap(({ before, after }) => {
    if (!after.declaration.outline.text.includes('Skip')) return []
    const skipOf = ({ file, declaration }: SourceTest): Call | undefined =>
      (file.syntaxOf(declaration).field('body')?.children ?? [])
        .flatMap((statement) => callOfStatement(statement) ?? [])
        .find(isSkip)
    const skip = skipOf(before) ? undefined : skipOf(after)
    const isOfTest = skip && (after.declaration.receiver || skip.receiver === parameterOf(after.declaration))
    return isOfTest ? [{ ...describeTest(setup, after), line: skip.line, reason: skip.literal }] : []
  })
}

const parameterOf = ({ outline }: Declaration): string | undefined =>
  outline.field('parameters')?.children[0]?.field('name')?.text

/** A skip that has a condition, or is a helper's, is known by the run. */
async function skippedInRun(
  setup: Setup,
  change: Change,
  { added, edited }: TestComparison,
  packages: PackageResult[],
): Promise<ChangedTest[]> {
  const { repository } = setup
  const newTests = new Set(added.map((test) => keyOf(describeTest(setup, test))))
  const edits = new Map(edited.map((edit) => [keyOf(describeTest(setup, edit.after)), edit]))
  const newDeclarations = new Set(added.map(({ file, declaration }) => `${file.path}:${declaration.line}`))
  const gains = new Map<string, Call[]>()
  const gainedIn = (before: () => Declared | undefined, after: Declared): Call[] =>
    getOrAdd(gains, `${after.file.path}:${after.declaration.line}`, () => gainedCalls(before(), after))
  const declaredAt = ({ file = '', line = 0 }: Place): Declared | undefined => {
    const source = repository.goFile(file)
    const declaration = source?.declarationAt(line)
    return source && declaration && { file: source, declaration }
  }
  const atBase = ({ file, declaration: { name, receiver } }: Declared): Declared | undefined => {
    const changed = change.file(file.path)
    const old = changed && fileAtBase(changed, file)
    const declaration = old?.declarationsNamed(name).find((each) => each.receiver === receiver)
    return old && declaration && { file: old, declaration }
  }

  const skips: ChangedTest[] = []
  for (const [pkg, test] of notableTestsOf(packages)) {
    const key = `${pkg.name} ${topLevelOf(test.name)}`
    const places = test.status === 'skipped' && !newTests.has(key) ? placesOfSkip(test) : []
    const edit = edits.get(key)
    if (places.length === 0 || !(edit || places.some(({ file }) => change.file(file)))) continue
    await loadParser()
    const ofTest = edit ? gainedIn(() => edit.before, edit.after) : []
    const isNew = places.some((place) => {
      const around = declaredAt(place)
      if (!around || newDeclarations.has(`${place.file}:${around.declaration.line}`)) return false
      if (ofTest.some(({ name }) => name === around.declaration.name)) return true
      const isInTest = edit?.after.file.path === place.file && edit.after.declaration.line === around.declaration.line
      // A function that the base lacks may only have moved here.
      const old = isInTest || !change.file(place.file) ? undefined : atBase(around)
      const calls = isInTest ? ofTest : old ? gainedIn(() => old, around) : []
      return calls.some(({ line }) => line === place.line)
    })
    const [{ file, line }] = places as [Required<Place>]
    if (isNew) skips.push({ package: pkg.name, test: test.name, file, line, reason: test.skipReason || undefined })
  }
  return skips
}

function placesOfSkip({ skipPlace, skipSource = '' }: TestResult): { file: string; line: number }[] {
  const colon = skipSource.lastIndexOf(':')
  const worded = { file: skipSource.slice(0, colon), line: Number(skipSource.slice(colon + 1)) }
  return [skipPlace, worded].flatMap((place) =>
    place?.file && place.line ? { file: place.file, line: place.line } : [],
  )
}

/** A file that gains a build constraint which this run does not meet. */
async function leftOutOfBuild(
  setup: Setup,
  change: Change,
  { added }: TestComparison,
  list: FileLister,
): Promise<ChangedTest[]> {
  const isConstraint = (line: string): boolean => line.startsWith('//go:build ')
  const constrained = change.files.flatMap((file) => {
    if (file.oldPath === undefined || !isTestFile(file.path) || !isGoSource(setup, file.path)) return []
    const reason = file.hunks.flatMap(({ newLines }) => newLines).find(isConstraint)
    const now = reason ? fileNow(setup.repository, file) : undefined
    const hadOne = now && fileAtBase(file, now)?.text.split('\n').some(isConstraint)
    return now && !hadOne ? [{ now, reason: reason?.trim() }] : []
  })
  if (constrained.length === 0) return []
  await loadParser()
  const listed = await list(constrained.map(({ now }) => path.posix.dirname(now.path)))
  const newTests = new Set(added.map(({ file, name }) => `${file.path} ${name}`))
  const oldTestsIn = (file: GoFile): SourceTest[] =>
    testsIn(file).filter(({ name }) => !newTests.has(`${file.path} ${name}`))
  return constrained
    .filter(({ now }) => listed.get(now.path) === 'ignored')
    .flatMap(({ now, reason }) => oldTestsIn(now).map((test) => ({ ...describeTest(setup, test), reason })))
}
