// Copies the checkout, so that code and tests find around the copy what they found around it.
import fs from 'node:fs'
import path from 'node:path'
import { isDirectory, pathInside } from '../support/files.js'

/** So many folders above the checkout are imitated, for a go.work there and for `replace ../sibling`. */
const LEVELS_ABOVE = 3
const MOST_NEIGHBOURS = 2000
/** Enough for a test that asks git for the root, the files or the commit. The settings may hold a token. */
const OF_GIT = ['HEAD', 'refs', 'packed-refs', 'index', 'shallow']

interface CopyRules {
  /** A folder that is only linked to, or left out. */
  treat(folder: string): 'copy' | 'link' | 'skip'
  stop: AbortSignal
}

/** The outermost folder that is imitated. */
export const topAbove = (root: string): string => path.resolve(root, '../'.repeat(LEVELS_ABOVE))

/** Fills `folder` as `topAbove(root)`, and returns the root of the copy. */
export async function copyCheckout(root: string, folder: string, rules: CopyRules): Promise<string> {
  const top = topAbove(root)
  const copyOf = (file: string): string => path.join(folder, path.relative(top, file))
  const copyEntry = async (from: string, entry: fs.Dirent): Promise<void> => {
    if (entry.isFile()) return fs.promises.copyFile(from, copyOf(from), fs.constants.COPYFILE_FICLONE)
    if (!entry.isSymbolicLink()) return
    const target = fs.readlinkSync(from)
    link(path.isAbsolute(target) && pathInside(root, target) ? copyOf(target) : target, copyOf(from), isDirectory(from))
  }
  const copyFolder = async (from: string): Promise<void> => {
    rules.stop.throwIfAborted()
    fs.mkdirSync(copyOf(from), { recursive: true })
    // What cannot be read, such as a database's volume, was of no use to the tests either.
    const entries = (await fs.promises.readdir(from, { withFileTypes: true }).catch(ifUnreadable([]))).filter(
      ({ name }) => name !== '.git',
    )
    await Promise.all(
      entries.map((entry) => copyEntry(path.join(from, entry.name), entry).catch(ifUnreadable(undefined))),
    )
    for (const inner of entries.filter((entry) => entry.isDirectory()).map(({ name }) => path.join(from, name))) {
      const treatment = rules.treat(inner)
      if (treatment === 'copy') await copyFolder(inner)
      else if (treatment === 'link') link(inner, copyOf(inner), true)
    }
  }
  await copyFolder(root)
  borrowGit(path.join(root, '.git'), path.join(copyOf(root), '.git'))
  for (let inner = root; inner !== top; inner = path.dirname(inner)) linkNeighbours(inner, copyOf)
  return copyOf(root)
}

function ifUnreadable<T>(fallback: T): (error: NodeJS.ErrnoException) => T {
  return (error) => {
    if (error.code === 'EACCES' || error.code === 'EPERM' || error.code === 'ENOENT') return fallback
    throw error
  }
}

/** Windows lets anyone make a junction, and few a link. */
function link(target: string, file: string, isFolder: boolean): void {
  fs.symlinkSync(target, file, isFolder ? 'junction' : 'file')
}

function linkNeighbours(folder: string, copyOf: (file: string) => string): void {
  const parent = path.dirname(folder)
  try {
    for (const name of fs.readdirSync(parent).slice(0, MOST_NEIGHBOURS)) {
      const file = path.join(parent, name)
      if (file === folder || name === '.git') continue
      // Go may add to these.
      if (/^go\.(work|mod|sum|work\.sum)$/.test(name)) fs.copyFileSync(file, copyOf(file))
      else if (process.platform !== 'win32' || isDirectory(file)) link(file, copyOf(file), true)
    }
  } catch {
    // A test that needs them fails otherwise in the copy, and that is noticed.
  }
}

function borrowGit(from: string, to: string): void {
  if (!isDirectory(from)) return
  fs.mkdirSync(path.join(to, 'objects', 'info'), { recursive: true })
  fs.writeFileSync(path.join(to, 'objects', 'info', 'alternates'), `${path.join(from, 'objects')}\n`)
  for (const name of OF_GIT.filter((each) => fs.existsSync(path.join(from, each)))) {
    fs.cpSync(path.join(from, name), path.join(to, name), { recursive: true, dereference: true })
  }
}
