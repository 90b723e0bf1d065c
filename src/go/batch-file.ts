// On Windows a version manager puts a go.cmd on the PATH. Node starts only .exe files, so that one needs cmd.exe.
import path from 'node:path'
import { isFile } from '../support/files.js'

const CMD_SPECIAL = /[()%!^"<>&|]/g

interface Start {
  file: string
  args: string[]
  windowsVerbatimArguments?: boolean
}

/** How to start `program` on Windows. `exists` is for tests. */
export function startOnWindows(program: string, args: string[], env: NodeJS.ProcessEnv, exists = isFile): Start {
  const variable = (name: string): string | undefined =>
    Object.entries(env).find(([key]) => key.toUpperCase() === name)?.[1]
  const folders = /[\\/]/.test(program) ? [''] : (variable('PATH') ?? '').replaceAll('"', '').split(';').filter(Boolean)
  const endings = path.win32.extname(program) ? [''] : ['.com', '.exe', '.bat', '.cmd']
  const file = folders.flatMap((folder) => endings.map((end) => path.win32.join(folder, program + end))).find(exists)
  if (!file || !/\.(bat|cmd)$/i.test(file)) return { file: file ?? program, args }
  const line = [`"${file}"`, ...args.map(forBatchFile)].join(' ')
  return {
    file: variable('COMSPEC') ?? 'cmd.exe',
    args: ['/d', '/s', '/c', `"${line}"`],
    windowsVerbatimArguments: true,
  }
}

/**
 * cmd reads a word twice: on our line, which takes the carets off, and where the batch file passes it on. By then the
 * quotes protect it, unless it holds a quote itself.
 */
function forBatchFile(word: string): string {
  const escaped = (text: string): string => text.replace(CMD_SPECIAL, '^$&')
  const pieces = word.split('"').map((piece) => piece + '\\'.repeat(trailingBackslashes(piece)))
  const once = escaped(`"${pieces.join('\\"')}"`)
  return pieces.length > 1 ? escaped(once) : once
}

function trailingBackslashes(text: string): number {
  let end = text.length
  while (text[end - 1] === '\\') end--
  return text.length - end
}
