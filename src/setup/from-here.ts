// The report's paths and commands start at the repository root. In a terminal they must start where the shell is, or
// they could be neither clicked nor pasted.
import path from 'node:path'
import { fromFolder, quoteWords } from '../go/shell-command.js'
import type { Repository } from '../source/repository.js'
import { realPath, withSlashes } from '../support/files.js'

interface FromHere {
  pathOf?(file: string): string
  commandOf?(command: string): string
}

export function fromHere(repository: Repository, currentFolder: string | undefined): FromHere {
  const here = currentFolder && realPath(currentFolder)
  if (!here || here === repository.root) return {}
  const shown = (file: string): string => withSlashes(path.relative(here, path.resolve(repository.root, file))) || '.'
  const shell = process.platform === 'win32' ? 'windows' : 'posix'
  const inside = repository.relative(here)
  const [root] = quoteWords([shown('.')], shell)
  const fromOutside = (command: string): string =>
    shell === 'posix' ? `(cd ${root} && ${command})` : `pushd ${root}\n${command}\npopd`
  return {
    pathOf: shown,
    commandOf: inside ? (command) => fromFolder(command, inside, repository, shell) : fromOutside,
  }
}
