// A `go test` command as text to paste.
import path from 'node:path'
import type { Repository } from '../source/repository.js'
import { parseArguments } from './arguments.js'
import { patternForWindows, quoteForShell, quoteForWindows } from './words.js'

/** A command for `windows` works in both cmd and PowerShell. So does one for `windows-go1.19`, which lacks `-C`. */
export type Shell = 'posix' | 'windows' | 'windows-go1.19'

const TAKES_PATTERN = /^--?(?:run|skip|bench|check\.f|testify\.m|ginkgo\.(?:focus|skip))(?:=|$)/
/** Their values are paths from where go runs. */
const TAKES_PATH = new Set(['modfile', 'overlay', 'pgo', 'pkgdir', 'exec', 'toolexec'])
const QUOTED_WORD = /(?:'[^']*'|"[^"]*"|\\'|[^ '"])+/y

export function quoteWords(words: string[], shell: Shell): string[] {
  if (shell === 'posix') return words.map(quoteForShell)
  return words.map((word, at) => {
    const before = words[at - 1] ?? ''
    const isPattern = TAKES_PATTERN.test(word) || (TAKES_PATTERN.test(before) && !before.includes('='))
    return quoteForWindows(isPattern ? patternForWindows(word) : word)
  })
}

/** `go test` with quoted words, run in a folder. It leaves the shell where it was. */
export function inFolder(folder: string, quoted: string[], shell: Shell): string {
  const words = quoted.join(' ')
  if (folder === '.') return `go test ${words}`
  const [target] = quoteWords([folder.startsWith('-') ? `./${folder}` : folder], shell)
  if (shell === 'posix') return `(cd ${target} && go test ${words})`
  // Windows PowerShell has no `&&`, and cmd no `;`.
  return shell === 'windows' ? `go test -C ${target} ${words}` : `pushd ${target}\ngo test ${words}\npopd`
}

/** Puts `NAME=value` words, which need no quotes, before `go test`. Windows has no such form. */
export function withVariables(command: string, variables: string[], shell: Shell): string {
  if (shell !== 'posix' || variables.length === 0) return command
  return command.replace(/(^| && )go test /, (_, before: string) => `${before}${variables.join(' ')} go test `)
}

const relative = (from: string, to: string): string => path.posix.relative(`/${from}`, `/${to}`) || '.'

/** A package's folder as go takes it: with a dot first, lest it read as an import path. */
export function packageFolder(from: string, to: string): string {
  const folder = relative(from, to)
  return /^\.\.?(\/|$)/.test(folder) ? folder : `./${folder}`
}

/** A `reproduce` command of the report, for someone whose shell is in `current`, a folder of the repository. */
export function fromFolder(command: string, current: string, repository: Repository, shell: Shell): string {
  const variables = /(?:^| && )(\w+=\S* (?:\w+=\S* )*)go test /.exec(command)?.[1]
  if (variables) {
    const moved = fromFolder(command.replace(`${variables}go test `, 'go test '), current, repository, shell)
    return withVariables(moved, [variables.trimEnd()], 'posix')
  }
  const parsed = current === '.' ? undefined : parseCommand(command, shell)
  if (!parsed) return command
  const { folder, quoted } = parsed
  const words = quoted.map(unquoted)
  const { flags, packages } = parseArguments(words)
  const [pkg = ''] = packages
  const moduleOf = (directory: string): string | undefined => repository.moduleAt(directory)?.directory
  const isInModule = moduleOf(current) !== undefined && moduleOf(current) === moduleOf(folder)
  const namesPaths = flags.some(({ name }) => TAKES_PATH.has(name)) || pkg.endsWith('.go')
  if (!isInModule || namesPaths || !pkg.startsWith('.'))
    return inFolder(relative(current, folder), quoted, parsed.shell)
  const moved = quoteWords([packageFolder(current, path.posix.join(folder, pkg))], parsed.shell)
  return inFolder('.', quoted.toSpliced(words.indexOf(pkg), 1, ...moved), parsed.shell)
}

/** The reverse of `inFolder`. The command's own form tells its shell, where it has a folder. */
function parseCommand(command: string, shell: Shell): { folder: string; quoted: string[]; shell: Shell } | undefined {
  const forms: [start: string, middle: string, end: string, shell: Shell][] = [
    ['(cd ', ' && go test ', ')', 'posix'],
    ['pushd ', '\ngo test ', '\npopd', 'windows-go1.19'],
    ['go test -C ', ' ', '', 'windows'],
  ]
  for (const [start, middle, end, own] of forms) {
    if (!command.startsWith(start)) continue
    const inner = command.slice(start.length, command.length - end.length)
    const [folder = '.', ...quoted] = splitQuoted(inner.replace(middle, ' '))
    return { folder: unquoted(folder), quoted, shell: own }
  }
  return command.startsWith('go test ') ? { folder: '.', quoted: splitQuoted(command).slice(2), shell } : undefined
}

function splitQuoted(text: string): string[] {
  const words: string[] = []
  QUOTED_WORD.lastIndex = 0
  for (let match = QUOTED_WORD.exec(text); match; match = QUOTED_WORD.exec(text)) {
    words.push(match[0])
    QUOTED_WORD.lastIndex++
  }
  return words
}

function unquoted(word: string): string {
  if (word.startsWith("'")) return word.slice(1, -1).replaceAll(`'\\''`, "'")
  return word.startsWith('"') ? word.slice(1, -1).replaceAll('""', '"') : word
}
