// go test's command line, read the way the go command reads it.
import { parseDuration } from '../support/duration.js'

const names = (list: string): Set<string> => new Set(list.split(' '))

const BUILD_VALUES = names(
  'C p asmflags buildmode compiler gccgoflags gcflags installsuffix ldflags mod modfile overlay pgo pkgdir tags ' +
    'toolexec covermode coverpkg debug-actiongraph debug-runtime-trace debug-trace o exec vet',
)
const BUILD_SWITCHES = names('a n x race msan asan cover buildvcs linkshared modcacherw trimpath work c json i')
/** These two sets may also be spelt `-test.NAME`. */
const TEST_VALUES = names(
  'bench benchtime blockprofile blockprofilerate count coverprofile cpu cpuprofile fuzz fuzzminimizetime fuzztime ' +
    'list memprofile memprofilerate mutexprofile mutexprofilefraction outputdir parallel run shuffle skip timeout trace',
)
const TEST_SWITCHES = names('artifacts benchmem failfast fullpath short v')

/** Flags that write a file, or that run no tests. A rerun must not repeat them. */
export const ONCE_ONLY = names(
  'list o c blockprofile coverprofile cpuprofile memprofile mutexprofile trace ' +
    'debug-actiongraph debug-runtime-trace debug-trace',
)

export interface Flag {
  name: string
  /** Absent for a switch that stands alone. */
  value?: string
  /** For a `-test.NAME` that follows `-args`: how many words of `binary` come before it. */
  afterArgs?: number
}

export interface GoArguments {
  flags: Flag[]
  packages: string[]
  /** Flags that this list does not know, with their values. Go passes them to the test binary, or knows them. */
  unknown: string[]
  /** What follows `-args`, but for Go's own test flags. */
  binary: string[]
}

export function parseArguments(words: string[]): GoArguments {
  const parsed: GoArguments = { flags: [], packages: [], unknown: [], binary: [] }
  // The packages are the first unbroken run of bare words.
  let arePackagesOver = false
  let mayBeValue = false
  for (let at = 0; at < words.length; at++) {
    const word = words[at] as string
    const isFlag = isFlagWord(word)
    if (word === '-args' || word === '--args') return withBinary(parsed, words.slice(at + 1))
    if (word === '--' || (!isFlag && arePackagesOver && !mayBeValue)) return withBinary(parsed, words.slice(at))
    if (!isFlag) {
      ;(mayBeValue ? parsed.unknown : parsed.packages).push(word)
      mayBeValue = false
      continue
    }
    const flag = readFlag(word)
    const takesValue = BUILD_VALUES.has(flag.name) || TEST_VALUES.has(flag.name)
    const lacksValue = takesValue && flag.value === undefined && at + 1 === words.length
    // A flag that lacks its value stays last, so that Go refuses it in its own words.
    const isKnown = (takesValue && !lacksValue) || BUILD_SWITCHES.has(flag.name) || TEST_SWITCHES.has(flag.name)
    if (isKnown) parsed.flags.push(takesValue ? { name: flag.name, value: flag.value ?? words[++at] } : flag)
    else parsed.unknown.push(word)
    arePackagesOver ||= !isKnown || parsed.packages.length > 0
    mayBeValue = !isKnown && flag.value === undefined
  }
  return parsed
}

const isFlagWord = (word: string): boolean => /^--?[^-=]/.test(word)

/** Whether a word is one of go test's own flags, and if so, whether the next word is its value. */
export function goFlagIn(word: string): { takesNext: boolean } | undefined {
  const { name, value } = readFlag(word)
  if (BUILD_VALUES.has(name) || TEST_VALUES.has(name)) return { takesNext: value === undefined }
  return BUILD_SWITCHES.has(name) || TEST_SWITCHES.has(name) ? { takesNext: false } : undefined
}

function readFlag(word: string): Flag {
  const equals = word.indexOf('=')
  const spelt = word.slice(word.startsWith('--') ? 2 : 1, equals < 0 ? undefined : equals)
  const short = spelt.replace(/^test\./, '')
  const name = TEST_VALUES.has(short) || TEST_SWITCHES.has(short) ? short : spelt
  return equals < 0 ? { name } : { name, value: word.slice(equals + 1) }
}

/**
 * Go's test flags count there too, and a `-test.run` would beat a retry's own `-run`, so they are listed with the others.
 * They keep their place: go itself would treat them differently, and refuse `-cpuprofile` for several packages.
 */
function withBinary(parsed: GoArguments, words: string[]): GoArguments {
  // The test binary reads flags up to `--`, or to a word that is no flag's value.
  let areFlagsOver = false
  let mayBeValue = false
  for (let at = 0; at < words.length; at++) {
    const word = words[at] as string
    const isFlag = isFlagWord(word)
    areFlagsOver ||= word === '--' || (!isFlag && !mayBeValue)
    const flag = !areFlagsOver && /^--?test\./.test(word) ? readFlag(word) : undefined
    const value = flag && TEST_VALUES.has(flag.name) ? (flag.value ?? words[at + 1]) : undefined
    const afterArgs = parsed.binary.length
    mayBeValue = false
    if (flag && TEST_SWITCHES.has(flag.name)) parsed.flags.push({ ...flag, afterArgs })
    else if (flag && value !== undefined) {
      parsed.flags.push({ name: flag.name, value, afterArgs })
      if (flag.value === undefined) at++
    } else {
      parsed.binary.push(word)
      mayBeValue = isFlag && !word.includes('=')
    }
  }
  return parsed
}

export function formatArguments({ flags, packages, unknown, binary }: GoArguments): string[] {
  const spell = ({ name, value }: Flag, prefix = '-'): string =>
    prefix + name + (value === undefined ? '' : `=${value}`)
  const words: string[] = []
  const forBinary = [...binary]
  for (const flag of flags.toReversed()) {
    if (flag.afterArgs === undefined) words.unshift(spell(flag))
    else forBinary.splice(flag.afterArgs, 0, spell(flag, '-test.'))
  }
  return [...words, ...packages, ...unknown, ...(forBinary.length > 0 ? ['-args', ...forBinary] : [])]
}

/** Of repeated flags the last wins. */
export function valueOf({ flags }: GoArguments, name: string): string | undefined {
  return flags.findLast((flag) => flag.name === name)?.value
}

export function isOn({ flags }: GoArguments, name: string): boolean {
  const flag = flags.findLast((each) => each.name === name)
  return flag !== undefined && !/^(0|f|false)$/i.test(flag.value ?? '')
}

/** How often each test runs. */
export function roundsOf(args: GoArguments): number {
  const cpus = (valueOf(args, 'cpu') ?? '').split(',').filter((each) => each.trim())
  return (Number(valueOf(args, 'count')) || 1) * Math.max(1, cpus.length)
}

/** The seconds after which a test binary gives up. */
export function timeoutOf(args: GoArguments): number {
  return parseDuration(valueOf(args, 'timeout') ?? '10m') || Infinity
}

/** Whether they ask for benchmarks or fuzzing, which Go starts only once every test has passed. */
export function runsAfterTests(args: GoArguments): boolean {
  return !!valueOf(args, 'bench') || !!valueOf(args, 'fuzz')
}

export function without(args: GoArguments, dropped: Iterable<string>): GoArguments {
  const set = new Set(dropped)
  return { ...args, flags: args.flags.filter((flag) => !set.has(flag.name)) }
}

export function withFlag(args: GoArguments, name: string, value: string): GoArguments {
  return { ...args, flags: [...without(args, [name]).flags, { name, value }] }
}
