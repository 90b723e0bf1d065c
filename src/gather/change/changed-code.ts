// The statements that the change adds or edits. Whether they ran is for the judge to say, who has every shard's profile.
import path from 'node:path'
import type { ChangedFile, Hunk } from '../../git/patch.js'
import { type ChangedCode, formatLines, formatStatements } from '../../results/change.js'
import type { CoverageProfile } from '../../results/coverage.js'
import type { PackageResult } from '../../results/model.js'
import type { Setup } from '../../setup/setup.js'
import { loadParser } from '../../source/parser.js'
import { changedStatements, type Edits } from '../../source/statements.js'
import { withSlashes } from '../../support/files.js'
import { fileNow, importPathOf, isGoSource, isTestFile } from './go-files.js'
import type { FileLister } from './listed-files.js'

const { posix } = path

export async function findChangedCode(
  setup: Setup,
  files: ChangedFile[],
  profile: CoverageProfile,
  packages: PackageResult[],
  list: FileLister,
): Promise<ChangedCode[]> {
  const { repository, secrets } = setup
  const inProfile = new Map(profile.fileNames.map((name) => [withSlashes(name), name]))
  const code: ChangedCode[] = []
  for (const changed of files) {
    const { path: file, hunks } = changed
    const source = hunks.length > 0 && !isTestFile(file) && isGoSource(setup, file) && fileNow(repository, changed)
    if (!source) continue
    const edits = editsOf(hunks)
    if (isAboveFunctions(source.text, edits)) continue
    await loadParser()
    const statements = source.isGenerated ? [] : changedStatements(source, edits).map(formatStatements)
    if (statements.length === 0) continue
    // A package that was given as files has whole paths in the profile.
    const name =
      inProfile.get(withSlashes(path.resolve(repository.root, file))) ??
      secrets.mask(posix.join(importPathOf(repository, posix.dirname(file)), posix.basename(file)))
    code.push({ file, name, lines: formatLines(edits.ranges), statements })
  }

  // A package whose profile lacks only this file was built without it.
  const profiled = new Set([...inProfile.keys()].map(posix.dirname))
  const untested = new Set(packages.filter(({ status }) => status === 'untested').map(({ name }) => name))
  const absent = code.filter(({ name }) => untested.has(posix.dirname(name)) && !profiled.has(posix.dirname(name)))
  const listed = await list(absent.map(({ file }) => posix.dirname(file)))
  for (const each of absent) each.isUntested = (listed.get(each.file) ?? 'measured') === 'measured' || undefined
  return code
}

function editsOf(hunks: Hunk[]): Edits {
  const isCode = (line: string): boolean => line.trim() !== '' && !line.trimStart().startsWith('//')
  return {
    ranges: hunks.flatMap(({ newStart, newLines: { length } }) =>
      length > 0 ? [{ line: newStart, endLine: newStart + length - 1 }] : [],
    ),
    cuts: hunks.flatMap((hunk) => (hunk.newLines.length === 0 && hunk.oldLines.some(isCode) ? [hunk.newStart] : [])),
  }
}

/** A new licence header or import path touches every file of a project, and no statement. This spares parsing them. */
function isAboveFunctions(text: string, { ranges, cuts }: Edits): boolean {
  const first = text.indexOf('func')
  return first < 0 || Math.max(ranges.at(-1)?.endLine ?? 0, cuts.at(-1) ?? 0) < text.slice(0, first).split('\n').length
}
