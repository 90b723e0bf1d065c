// The command line. Two dashes start a flag of ours, and all else is go test's.
import { closest, distance } from 'fastest-levenshtein'
import { formatArguments, goFlagIn, ONCE_ONLY, parseArguments } from '../go/arguments.js'
import { UsageError } from '../support/errors.js'
import { isFile } from '../support/files.js'
import { flagOf, type OptionName, optionsOf } from './table.js'

export interface CommandLine {
  wants?: 'help' | 'version'
  values: Map<OptionName, string>
  /** The shell has split them already. */
  goArguments: string[]
}

const BY_FLAG = new Map(optionsOf('command').map(([name, spec]) => [flagOf(name), { name, spec }]))
const ALL_FLAGS = [...BY_FLAG.keys(), '--help', '--version']

export function parseCommandLine(argv: string[]): CommandLine {
  const values = new Map<OptionName, string>()
  const add = (name: OptionName, value: string, isList = true): unknown =>
    values.set(name, isList && values.has(name) ? `${values.get(name)}\n${value}` : value)
  const rest = [...argv]
  const forGo: string[] = []
  let previous: OptionName | undefined
  let word: string | undefined
  while ((word = rest.shift()) !== undefined && word !== '--') {
    const [flag = '', ...inline] = word.split('=')
    const option = BY_FLAG.get(flag)
    if (/^(-h|--?help)$/.test(word)) return { values, goArguments: [], wants: 'help' }
    if (word === '--version') return { values, goArguments: [], wants: 'version' }
    if (option) {
      const { name, spec } = option
      const [next = '--'] = rest
      if (inline.length === 0 && spec.takes && next.startsWith('--'))
        throw new UsageError(`${word} needs a value: ${word} ${spec.takes}.`)
      if (inline.length === 0 && !spec.takes && /^(true|false)$/.test(next))
        throw new UsageError(`Write ${word}=${next}, with no space.`)
      add(name, inline.length > 0 ? inline.join('=') : spec.takes ? (rest.shift() as string) : 'true', !!spec.isList)
      previous = name
    } else if (word === '-' || (previous === 'fromJSONFiles' && !word.startsWith('-'))) {
      // A glob that the shell expanded arrives as several words.
      add('fromJSONFiles', word)
    } else {
      previous = undefined
      forGo.push(word, ...rest.splice(0, wordsTakenBy(word, flag)))
    }
  }
  const goArguments = word === '--' ? [...forGo, ...rest] : withPackages(forGo)
  checkGoArguments(values, forGo, goArguments)
  return { values, goArguments }
}

/** How many of the next words belong to one of go test's. */
function wordsTakenBy(word: string, flag: string): number {
  if (!word.startsWith('-')) return 0
  if (/^--?args$/.test(word)) return Infinity
  const known = goFlagIn(word)
  if (known) return Number(known.takesNext)
  // A flag that the tests define has one dash.
  if (!word.startsWith('--') && !ALL_FLAGS.includes(`-${flag}`)) return 0
  throw new UsageError(`Unknown flag ${flag}. ${suggestionFor(flag)}`)
}

function suggestionFor(flag: string): string {
  const bare = flag.replace(/^-+/, '')
  const meant = `--${bare
    .replace('JSON', 'Json')
    .replace(/(?<=[a-z])[A-Z]/g, '-$&')
    .toLowerCase()}`
  if (optionsOf('action').some(([name, spec]) => spec.only && flagOf(name) === meant && !BY_FLAG.has(meant)))
    return 'Only the action has that option.'
  const nearest = closest(meant, ALL_FLAGS)
  const longer = bare.length > 2 ? ALL_FLAGS.filter((each) => each.startsWith(meant)) : []
  const isNear = distance(meant, nearest) <= Math.max(1, Math.round(bare.length / 3))
  const guesses = meant === nearest ? [nearest] : [...new Set([...(isNear ? [nearest] : []), ...longer])]
  if (guesses.length === 0) return `See --help. If the tests define it, write -${bare}.`
  return `Did you mean ${guesses.join(' or ')}?${flag.startsWith('--') ? '' : ' If the tests define it, put it after --.'}`
}

/**
 * Adding `-race` must not narrow the run from `./...` to one folder unnoticed. Go's own default stays for the flags that
 * are meant for one package.
 */
function withPackages(words: string[]): string[] {
  const args = parseArguments(words)
  const isForOne = args.flags.some(
    ({ name }) => name === 'fuzz' || (ONCE_ONLY.has(name) && !/^(coverprofile|list)$/.test(name)),
  )
  const isSettled =
    words.length === 0 || args.packages.length + args.unknown.length + args.binary.length > 0 || isForOne
  return isSettled ? words : formatArguments({ ...args, packages: ['./...'] })
}

function checkGoArguments(values: CommandLine['values'], forGo: string[], goArguments: string[]): void {
  const log = parseArguments(forGo).packages.find((word) => !word.endsWith('.go') && isFile(word))
  if (log)
    throw new UsageError(`${log} is no package. To report on a saved log, use ${flagOf('fromJSONFiles')} ${log}.`)
  if (forGo.length > 0 && (values.has('fromJSONFile') || values.has('fromJSONFiles')))
    throw new UsageError(`${forGo[0]} is for go test, and with saved logs nothing runs.`)
  if (goArguments.length > 0 && values.has('testArguments'))
    throw new UsageError(`Give go test's arguments as they are or in ${flagOf('testArguments')}, not both.`)
  if (goArguments.length > 0 && values.has('command'))
    throw new UsageError(
      `With ${flagOf('command')}, the script gives go test its arguments: leave out ${goArguments[0]}.`,
    )
}
