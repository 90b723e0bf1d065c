import path from 'node:path'
import { UNNAMED } from '../results/collector.js'
import type { Failure } from '../results/model.js'
import { isBenchmark } from '../results/tests.js'
import type { PackageSource } from '../source/package-source.js'
import { formatArguments, type GoArguments, isOn, ONCE_ONLY, valueOf, without } from './arguments.js'
import { exactPattern } from './test-filter.js'
import { quoteForShell } from './words.js'

/** Flags that have no bearing on whether a test fails. */
const BESIDE_THE_POINT =
  'C json v p a n x work buildvcs modcacherw cover covermode coverpkg outputdir artifacts failfast fullpath benchmem ' +
  'bench fuzz fuzztime fuzzminimizetime blockprofilerate memprofilerate mutexprofilefraction count shuffle'

interface Reproduction {
  args: GoArguments
  source: PackageSource
  /** Where the go command ran, unless the log does not say. */
  directory?: string
  shuffleSeed?: string
  /** Go then shows them only with -v. */
  hidesFailures?: boolean
}

/** Returns what gives the command, for a POSIX shell at the repository root, that runs a test or the package again. */
export function reproducer({
  args,
  source,
  directory,
  shuffleSeed,
  hidesFailures,
}: Reproduction): (failure: Failure, tests: string[]) => string {
  const module = source.directory === undefined ? undefined : source.repository.moduleAt(source.directory)
  const from = directory ?? module?.directory ?? '.'
  const relative = source.directory === undefined ? undefined : path.posix.relative(`/${from}`, `/${source.directory}`)
  const folder = relative === '' ? '.' : relative?.startsWith('..') ? relative : relative && `./${relative}`
  const packages =
    source.name === 'command-line-arguments' ? args.packages : [folder ?? (source.name === UNNAMED ? '.' : source.name)]
  const kept = without({ ...args, packages }, [...ONCE_ONLY, ...BESIDE_THE_POINT.split(' ')])
  if (shuffleSeed) kept.flags.push({ name: 'shuffle', value: shuffleSeed })
  if (hidesFailures) kept.flags.push({ name: 'v' })
  const goTest = `go test -count=${Math.max(1, Number(valueOf(args, 'count')) || 1)}`
  const [ofPackage, ofTest] = [kept, without(kept, ['run'])].map((each) =>
    formatArguments(each).map(quoteForShell).join(' '),
  )

  return ({ cause, message }, tests) => {
    const [test] = tests
    // A saved log does not give its flags, but these two show in the failure.
    const limit =
      cause === 'timeout' && !valueOf(args, 'timeout') && /^test timed out after ([\w.]+)$/m.exec(message)?.[1]
    const start = goTest + (cause === 'race' && !isOn(args, 'race') ? ' -race' : limit ? ` -timeout=${limit}` : '')
    const selection = test && isBenchmark(test) ? "-run '^$' -bench" : '-run'
    const command = test
      ? `${start} ${selection} ${quoteForShell(tests.map(exactPattern).join('|'))} ${ofTest}`
      : `${start} ${ofPackage}`
    return from === '.' ? command : `(cd ${quoteForShell(from.startsWith('-') ? `./${from}` : from)} && ${command})`
  }
}
