// Compares a commit with the files as they are now, which is what the tests ran on.
import fs from 'node:fs'
import path from 'node:path'
import { compareText } from '../support/text.js'
import type { Clone } from './clone.js'
import type { Settings } from './git.js'
import { type ChangedFile, parsePatch } from './patch.js'

const LARGEST_TEXT = 8 * 2 ** 20
/** Untracked files may be anything, such as downloaded logs. Past this many bytes, only Go files are read. */
const MOST_UNTRACKED = 16 * 2 ** 20
const SETTINGS: Settings = [
  ['core.quotePath', 'false'],
  ['core.bigFileThreshold', String(LARGEST_TEXT)],
  ['core.safecrlf', 'false'],
]
// With no context at all, git would place some hunks otherwise than the pull request shows them.
const DIFF = ['diff-index', '--patch', '--unified=1', '--find-renames', '--relative', '--ignore-submodules=dirty']

/** Of the files that git tracks. */
export async function diffFrom(clone: Clone, commit: string): Promise<ChangedFile[]> {
  const git = clone.checkout.with({}, SETTINGS)
  const files = parsePatch(await git.bytes([...DIFF, commit, '--']))
  const isHidden = (file: ChangedFile): boolean => file.kind === 'binary' && file.path.endsWith('.go')
  if (!files.some(isHidden)) return files
  // The attribute `-diff` hides a file's lines from reviewers. They are code all the same.
  const asText = parsePatch(await git.bytes([...DIFF, '--text', commit, '--', '*.go']))
  const byPath = new Map(asText.map((file) => [file.path, file]))
  return files.map((file) => (isHidden(file) && byPath.get(file.path)) || file)
}

/** Leaves out the files that only a workflow's earlier steps have touched. */
export async function committedDiffFrom(clone: Clone, commit: string): Promise<ChangedFile[]> {
  const [files, names] = await Promise.all([
    diffFrom(clone, commit),
    clone.checkout.list(['diff-tree', '-r', '-z', '--name-only', '--relative', commit, clone.head.id]),
  ])
  const committed = new Set(names)
  return files.filter((file) => committed.has(file.path))
}

/** With the files that git neither tracks nor ignores. */
export async function wholeDiffFrom(clone: Clone, commit: string, root: string): Promise<ChangedFile[]> {
  const git = clone.checkout
  const unread: ChangedFile[] = []
  const read: string[] = []
  let room = MOST_UNTRACKED
  for (const name of await git.list(['ls-files', '-z', '--others', '--exclude-standard'])) {
    const stat = fs.lstatSync(path.join(root, name), { throwIfNoEntry: false })
    // A folder in this list is a repository of its own.
    if (!stat || stat.isDirectory()) continue
    if (name.endsWith('.go') || stat.size <= Math.min(room, LARGEST_TEXT)) {
      read.push(name)
      room -= stat.size
    } else unread.push({ path: name, status: 'added', kind: 'binary', hunks: [] })
  }
  if (read.length > 0) {
    // An entry with no times makes git read the file. Unlike `git add`, this stores nothing.
    const [empty, prefix] = await Promise.all([
      git.text(['hash-object', '--stdin']),
      git.text(['rev-parse', '--show-prefix']),
    ])
    const input = read.map((name) => `100644 ${empty}\t${prefix}${name}\0`).join('')
    await git.bytes(['update-index', '-z', '--index-info'], { input })
  }
  const files = await diffFrom(clone, commit)
  return unread.length > 0 ? [...files, ...unread].sort((a, b) => compareText(a.path, b.path)) : files
}
