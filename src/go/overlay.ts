import fs from 'node:fs'
import path from 'node:path'
import { type GoArguments, valueOf } from './arguments.js'

/** What the user's `-overlay` puts in each file's place, by whole paths. An empty one deletes the file. */
export function readOverlay(args: GoArguments, cwd: string): Record<string, string> {
  const file = valueOf(args, 'overlay')
  const { Replace } = JSON.parse(file ? fs.readFileSync(path.resolve(cwd, file), 'utf8') : '{}') as {
    Replace?: Record<string, string>
  }
  const whole = (name: string): string => name && path.resolve(cwd, name)
  return Object.fromEntries(Object.entries(Replace ?? {}).map(([from, to]) => [whole(from), whole(to)]))
}
