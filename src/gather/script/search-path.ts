import path from 'node:path'
import { IS_WINDOWS } from '../../go/process-tree.js'
import { statOf } from '../../support/files.js'

/** Windows spells it `Path`, and minds no case. */
const keyIn = (env: NodeJS.ProcessEnv): string =>
  (IS_WINDOWS && Object.keys(env).find((name) => name.toUpperCase() === 'PATH')) || 'PATH'

export const foldersOnPath = (env: NodeJS.ProcessEnv): string[] => env[keyIn(env)]?.split(path.delimiter) ?? []

export function withPath(env: NodeJS.ProcessEnv, folders: string[]): NodeJS.ProcessEnv {
  return { ...env, [keyIn(env)]: folders.join(path.delimiter) }
}

export function findOnPath(name: string, env: NodeJS.ProcessEnv): string | undefined {
  const names = IS_WINDOWS ? ['.exe', '.cmd', '.bat'].map((ending) => name + ending) : [name]
  const files = foldersOnPath(env).flatMap((folder) => (folder ? names.map((each) => path.resolve(folder, each)) : []))
  return files.find((file) => {
    const stat = statOf(file)
    return stat?.isFile() && (IS_WINDOWS || (stat.mode & 0o111) !== 0)
  })
}
