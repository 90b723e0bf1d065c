import path from 'node:path'
import type { Change } from '../../git/change.js'
import type { ChangedFile, Hunk } from '../../git/patch.js'
import type { ChangedTest } from '../../results/change.js'
import type { Setup } from '../../setup/setup.js'
import { loadParser } from '../../source/parser.js'
import { compareTests, type SourceTest, type TestComparison, testsIn } from '../../source/test-changes.js'
import { fileAtBase, fileNow, importPathOf, isGoSource, isTestFile } from './go-files.js'

const compared = new WeakMap<Change, Promise<TestComparison>>()

/** Of the whole repository, as a test may move from one module to another. */
export function changedTests(setup: Setup, change: Change): Promise<TestComparison> {
  const comparison = compared.get(change) ?? compare(setup, change)
  compared.set(change, comparison)
  return comparison
}

async function compare(setup: Setup, change: Change): Promise<TestComparison> {
  const holdsTests = (file: string | undefined): boolean => isGoSource(setup, file) && isTestFile(file)
  const isOnlyMoved = (file: ChangedFile): boolean =>
    file.hunks.length === 0 && holdsTests(file.path) === holdsTests(file.oldPath)
  const files = change.files.filter((file) => (holdsTests(file.path) || holdsTests(file.oldPath)) && !isOnlyMoved(file))
  if (files.length > 0) await loadParser()
  const before: SourceTest[][] = []
  const after: SourceTest[][] = []
  for (const file of files) {
    const now = fileNow(setup.repository, file)
    const old = holdsTests(file.oldPath) ? fileAtBase(file, now) : undefined
    const current = holdsTests(file.path) ? now : undefined
    if (old && current && file.hunks.every(isAboveFunctions(old.text, current.text))) continue
    if (old) before.push(testsIn(old))
    if (current) after.push(testsIn(current))
  }
  return compareTests(before.flat(), after.flat())
}

/** A new licence header or import path touches every file of a project, and no test. This spares parsing them. */
function isAboveFunctions(oldText: string, newText: string): (hunk: Hunk) => boolean {
  const linesAbove = (text: string): number => text.slice(0, text.indexOf('func')).split('\n').length
  const [oldEnd, newEnd] = [linesAbove(oldText), linesAbove(newText)]
  return (hunk) => hunk.oldStart + hunk.oldLines.length <= oldEnd && hunk.newStart + hunk.newLines.length <= newEnd
}

export function describeTest({ repository }: Setup, { name, file, declaration }: SourceTest): ChangedTest {
  const pkg = importPathOf(repository, path.posix.dirname(file.path))
  return { package: pkg, test: name, file: file.path, line: declaration.line }
}
