// Finds the folders and files that the options name.
import fs from 'node:fs'
import path from 'node:path'
import type { Configuration } from '../options/read.js'
import type { OptionName } from '../options/table.js'
import { UsageError } from '../support/errors.js'
import { findUpward, isDirectory, isFile, pathInside, realPath, withSlashes } from '../support/files.js'
import { compareText } from '../support/text.js'
import type { Host } from './host.js'

export const STANDARD_INPUT = '-'

/** The glob library is loaded only for a pattern that is no plain path. */
async function expand(pattern: string, workspace: string, kind: 'onlyFiles' | 'onlyDirectories'): Promise<string[]> {
  if (!/[*?[{]/.test(pattern)) return []
  const { glob } = await import('tinyglobby')
  const slashed = path.sep === '\\' ? withSlashes(pattern) : pattern
  // `**` also stands for no folder at all, which the library leaves out.
  const base = kind === 'onlyDirectories' ? /^(.*)\*\*\/?$/.exec(slashed)?.[1] : undefined
  const found = await glob(slashed, { cwd: workspace, absolute: true, expandDirectories: false, [kind]: true })
  if (base !== undefined && isDirectory(path.resolve(workspace, base))) found.push(path.resolve(workspace, base))
  return found.map((file) => path.resolve(file)).sort(compareText)
}

export async function findModuleFolders({ options, spell }: Configuration, { workspace }: Host): Promise<string[]> {
  const folders: string[] = []
  for (const pattern of options.moduleDirectory) {
    const plain = path.resolve(workspace, pattern)
    const matches = isDirectory(plain) ? [plain] : await expand(pattern, workspace, 'onlyDirectories')
    // `tools/*` means the modules there, and not the folder of scripts beside them.
    const isModule = (folder: string): boolean => ['go.mod', 'go.work'].some((name) => isFile(path.join(folder, name)))
    const modules =
      matches[0] === plain
        ? matches
        : matches.filter(
            (folder) =>
              isModule(folder) && !/\/(testdata|vendor)\//.test(withSlashes(path.relative(workspace, folder))),
          )
    if (modules.length === 0) {
      const reason = matches.length > 0 ? 'no folder that it matches has a go.mod' : 'there is no such folder'
      throw new UsageError(`${spell('moduleDirectory')} cannot be "${pattern}": ${reason}.`)
    }
    folders.push(...modules.map(realPath))
  }
  return [...new Set(folders)]
}

export async function findLogs({ options, spell }: Configuration, { workspace }: Host): Promise<string[]> {
  const name: OptionName = options.fromJSONFile.length > 0 ? 'fromJSONFile' : 'fromJSONFiles'
  const logs: string[] = []
  for (const pattern of options[name]) {
    const plain = pattern === STANDARD_INPUT ? pattern : path.resolve(workspace, pattern)
    if (isDirectory(plain))
      throw new UsageError(`${spell(name)} cannot be "${pattern}": it is a folder. Name the log in it.`)
    const matches =
      plain === STANDARD_INPUT || fs.existsSync(plain) ? [plain] : await expand(pattern, workspace, 'onlyFiles')
    if (matches.length === 0) throw new UsageError(`${spell(name)} cannot be "${pattern}": no file matches it.`)
    logs.push(...matches)
  }
  return [...new Set(logs)]
}

export async function findFiles(pattern: string, { workspace }: Host): Promise<string[]> {
  const plain = path.resolve(workspace, pattern)
  return isFile(plain) ? [plain] : expand(pattern, workspace, 'onlyFiles')
}

/** Paths in the report start here. A checkout may be in a subfolder of the workspace, or have no .git at all. */
export function findRoot(folders: string[], host: Host): string {
  const workspace = realPath(host.workspace)
  const first = folders[0] ?? workspace
  const holdsAll = (root: string | undefined): root is string =>
    !!root && folders.every((folder) => pathInside(root, folder))
  const isAllowed = (root: string | undefined): boolean =>
    host.isInsideCheckout || !holdsAll(workspace) || !!pathInside(workspace, root ?? '')
  const module = findUpward(first, 'go.work') ?? findUpward(first, 'go.mod')
  const candidates = [
    fs.existsSync(path.join(workspace, '.git')) ? workspace : undefined,
    findUpward(first, '.git'),
    module && pathInside(module, workspace) ? module : undefined,
    workspace,
    module,
  ]
  return candidates.find((root) => holdsAll(root) && isAllowed(root)) ?? first
}
