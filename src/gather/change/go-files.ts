// The change's files as Go sees them.
import path from 'node:path'
import { undone } from '../../git/lines.js'
import type { ChangedFile } from '../../git/patch.js'
import type { Setup } from '../../setup/setup.js'
import { GoFile } from '../../source/go-file.js'
import type { Repository } from '../../source/repository.js'

const { posix } = path

export const isTestFile = (file: string): boolean => file.endsWith('_test.go')

/** Whether the go command would take it for a part of one of the project's packages. */
export function isGoSource({ repository }: Pick<Setup, 'repository'>, file: string | undefined): file is string {
  if (!file?.endsWith('.go')) return false
  const module = repository.moduleAt(posix.dirname(file))
  const isIgnored = (part: string): boolean => /^([._]|(testdata|vendor)$)/.test(part)
  return !posix
    .relative(`/${module?.directory ?? ''}`, `/${file}`)
    .split('/')
    .some(isIgnored)
}

export function importPathOf(repository: Repository, folder: string): string {
  const module = repository.moduleAt(folder)
  if (!module) return folder
  // The standard library's import paths leave out its module's name.
  const within = posix.relative(`/${module.directory}`, `/${folder}`)
  return posix.join(module.path === 'std' ? '' : module.path, within)
}

/** Not through the repository's cache: a large change would push out of it all that the failures need. */
export function fileNow(repository: Repository, { path: file, status, kind }: ChangedFile): GoFile | undefined {
  const text = status === 'deleted' || kind !== 'text' ? undefined : repository.text(file)
  return text === undefined ? undefined : new GoFile(file, text)
}

/** Made from the hunks, which takes no further call of git. */
export function fileAtBase({ oldPath, status, hunks }: ChangedFile, now: GoFile | undefined): GoFile | undefined {
  const text = status === 'deleted' ? '' : now?.text
  return oldPath === undefined || text === undefined ? undefined : new GoFile(oldPath, undone(text, hunks))
}
