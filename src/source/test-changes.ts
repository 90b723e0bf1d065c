// Compares the tests of some files before and after a change, and tells a test that went from one that moved.
import path from 'node:path'
import { groupBy, sum } from '../support/collections.js'
import type { Declaration, GoFile } from './go-file.js'
import { isTestName, runnableNames } from './test-functions.js'

/** The share of their code that two tests must have in common to be one test, renamed or moved, and edited. */
const LEAST_LIKENESS = 0.7
/** Comparing is by pairs, so a removed test is held against no more added ones than this. */
const MOST_CANDIDATES = 200

export interface SourceTest {
  /** A method of a suite is `Suite.TestName`. */
  name: string
  file: GoFile
  declaration: Declaration
}

export interface TestComparison {
  added: SourceTest[]
  removed: SourceTest[]
  /** Those that were renamed are among them, and those that only moved are not. */
  edited: { before: SourceTest; after: SourceTest }[]
}

export function testsIn(file: GoFile): SourceTest[] {
  const runnable = new Set(runnableNames(file))
  return file.functions.flatMap((declaration) => {
    const { name, receiver, outline } = declaration
    if (!receiver) return runnable.has(name) ? [{ name, file, declaration }] : []
    // A mock's `TestConnection` returns something.
    const isOfSuite = name.startsWith('Test') && isTestName(name) && !outline.field('result')
    return isOfSuite ? [{ name: `${receiver}.${name}`, file, declaration }] : []
  })
}

const folderOf = ({ file }: SourceTest): string => path.posix.dirname(file.path)
const textOf = ({ declaration }: SourceTest): string => declaration.outline.text.replaceAll('\r', '')

/** Its body's lines, whatever it and the function that it is named after are called. */
function codeOf(test: SourceTest): string[] {
  const { name, outline } = test.declaration
  const subject = name.replace(/^(Test|Example|Fuzz)_?/, '') || name
  return (outline.field('body')?.text ?? '')
    .replaceAll(subject, '\0')
    .split('\n')
    .map((line) => line.trim())
}

export function compareTests(before: SourceTest[], after: SourceTest[]): TestComparison {
  const [removed, added] = [new Set(before), new Set(after)]
  const edited: TestComparison['edited'] = []
  /** Among the tests with one key, `choose` says which is the old one's successor. */
  const pair = (
    keyOf: (test: SourceTest) => string,
    choose = (_old: SourceTest, candidates: Set<SourceTest>): SourceTest | undefined =>
      candidates.values().next().value,
  ): void => {
    if (removed.size === 0) return
    const byKey = new Map([...groupBy(added, keyOf)].map(([key, tests]) => [key, new Set(tests)]))
    for (const old of removed) {
      const candidates = byKey.get(keyOf(old))
      const successor = candidates && choose(old, candidates)
      if (!successor) continue
      for (const set of [candidates, added]) set.delete(successor)
      removed.delete(old)
      if (textOf(old) !== textOf(successor)) edited.push({ before: old, after: successor })
    }
  }
  const mostAlike = likeliestSuccessor()
  // Files for two systems may each have a test of one name, and so may `p` and `p_test`.
  pair((test) => `${test.file.path} ${test.name}`)
  pair((test) => `${folderOf(test)} ${test.name}`)
  pair(textOf)
  pair((test) => `${folderOf(test)} ${codeOf(test).join('\n')}`)
  pair((test) => test.declaration.name, mostAlike)
  pair((test) => test.file.path, mostAlike)
  pair(folderOf, mostAlike)
  pair((test) => codeOf(test).join('\n'))
  return { added: [...added], removed: [...removed], edited }
}

function likeliestSuccessor(): (old: SourceTest, candidates: Set<SourceTest>) => SourceTest | undefined {
  const known = new Map<SourceTest, Set<string>>()
  const linesOf = (test: SourceTest): Set<string> =>
    known.get(test) ?? (known.set(test, new Set(codeOf(test))).get(test) as Set<string>)
  const size = (lines: Iterable<string>): number => sum(lines, ({ length }) => length)
  return (old, candidates) => {
    const own = linesOf(old)
    let [best, bestLikeness, seen] = [undefined as SourceTest | undefined, LEAST_LIKENESS, 0]
    for (const candidate of candidates) {
      if (seen++ === MOST_CANDIDATES) break
      const other = linesOf(candidate)
      const likeness = (2 * sum(own, (line) => (other.has(line) ? line.length : 0))) / (size(own) + size(other))
      if (likeness > bestLikeness) [best, bestLikeness] = [candidate, likeness]
    }
    return best
  }
}
