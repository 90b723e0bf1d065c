import type { Selecting } from '../diagnosis/suites/spec.js'
import { UNNAMED } from '../results/collector.js'
import type { Failure } from '../results/model.js'
import { isBenchmark } from '../results/tests.js'
import type { PackageSource } from '../source/package-source.js'
import { formatArguments, type GoArguments, isOn, ONCE_ONLY, valueOf, without } from './arguments.js'
import { inFolder, packageFolder, quoteWords, type Shell } from './shell-command.js'
import { exactPattern } from './test-filter.js'

/** Flags that have no bearing on whether a test fails. */
const BESIDE_THE_POINT =
  'C json v p a n x work buildvcs modcacherw cover covermode coverpkg outputdir artifacts failfast fullpath benchmem ' +
  'bench fuzz fuzztime fuzzminimizetime blockprofilerate memprofilerate mutexprofilefraction count shuffle'

interface Reproduction {
  args: GoArguments
  source: PackageSource
  /** Where the go command ran, unless the log does not say. */
  directory?: string
  /** Go shuffles all of a package's tests before `-run` picks some, so those keep their order under the same seed. */
  shuffleSeed?: string
  /** Go then shows them only with -v. */
  hidesFailures?: boolean
  shell?: Shell
}

/** Gives the command that runs one test again, or several top-level ones, or with none the package. */
export type Reproduce = (failure: Selecting<Failure>, tests: string[]) => string

/** Its commands start at the repository root. */
export function reproducer({
  args,
  source,
  directory,
  shuffleSeed,
  hidesFailures,
  shell = 'posix',
}: Reproduction): Reproduce {
  const module = source.directory === undefined ? undefined : source.repository.moduleAt(source.directory)
  const from = directory ?? module?.directory ?? '.'
  const folder = source.directory === undefined ? undefined : packageFolder(from, source.directory)
  const packages =
    source.name === 'command-line-arguments' ? args.packages : [folder ?? (source.name === UNNAMED ? '.' : source.name)]
  const kept = without({ ...args, packages }, [...ONCE_ONLY, ...BESIDE_THE_POINT.split(' ')])
  if (shuffleSeed) kept.flags.push({ name: 'shuffle', value: shuffleSeed })
  if (hidesFailures) kept.flags.push({ name: 'v' })
  const rounds = `-count=${Math.max(1, Number(valueOf(args, 'count')) || 1)}`
  const ofTest = without(kept, ['run'])

  return ({ cause, message, selector = [] }, tests) => {
    const [test] = tests
    // A saved log does not give its flags, but these two show in the failure.
    const limit =
      cause === 'timeout' && !valueOf(args, 'timeout') && /^test timed out after ([\w.]+)$/m.exec(message)?.[1]
    const shown = cause === 'race' && !isOn(args, 'race') ? ['-race'] : limit ? [`-timeout=${limit}`] : []
    const selection = test
      ? [...(isBenchmark(test) ? ['-run', '^$', '-bench'] : ['-run']), tests.map(exactPattern).join('|')]
      : []
    const rest = formatArguments(withSelector(test ? ofTest : kept, selector))
    return inFolder(from, quoteWords([rounds, ...shown, ...selection, ...rest], shell), shell)
  }
}

/** A suite's flags replace the user's of the same name, which would select more. So do its paths. */
function withSelector(args: GoArguments, selector: string[]): GoArguments {
  if (selector.length === 0) return args
  const nameOf = (word: string): string | undefined => /^--?([^=]+)/.exec(word)?.[1]
  const flags = selector.filter(nameOf)
  const paths = selector.filter((word) => !nameOf(word))
  const replaced = new Set(flags.map(nameOf))
  const others = (words: string[]): string[] =>
    words.filter((word, at) => {
      const before = words[at - 1] ?? '='
      if (nameOf(word)) return !replaced.has(nameOf(word))
      return nameOf(before) && !before.includes('=') ? !replaced.has(nameOf(before)) : paths.length === 0
    })
  return { ...args, unknown: [...others(args.unknown), ...flags], binary: [...others(args.binary), ...paths] }
}
