// What tells one of a script's calls from another, in the report and from run to run in the history.
import { formatArguments, type GoArguments } from '../../go/arguments.js'
import { truncate } from '../../support/text.js'

/** Other flags say little of what is tested, and often hold a version or a temporary file. */
const TELLING_FLAGS = new Set('tags race msan asan short run skip count cpu bench fuzz gcflags modfile'.split(' '))
const MOST_PATTERNS = 3
const MOST_VARIABLES = 6
const LONGEST_LABEL = 100

/** The shell's, make's and Go's own, which say nothing of the tests. */
const AUTOMATIC = /^(_.*|\w*MAKE\w*|MFLAGS|SHLVL|PWD|OLDPWD|PROMPT|GOROOT|GOTOOLCHAIN|GOVERSION|GOTESTSUM\w*)$/
const OF_GO = /^(CGO_ENABLED|GOOS|GOARCH|GOAMD64|GOARM|GODEBUG|GOEXPERIMENT|GOFIPS140|GOMAXPROCS|GORACE|GOWORK)$/

/** The variables that the script set. Only a short plain value is kept, as any other may be a secret. */
export function variablesSet(env: NodeJS.ProcessEnv, before: NodeJS.ProcessEnv): string[] {
  const changed = Object.entries(env).filter(([name, value]) => value !== before[name] && /^[A-Za-z]\w*$/.test(name))
  const ofGo = changed.filter(([name, value = '']) => OF_GO.test(name) && /^[\w.,=-]*$/.test(value))
  const others = changed.filter(
    ([name, value = '']) => !OF_GO.test(name) && !AUTOMATIC.test(name) && /^[\w./-]{1,12}$/.test(value),
  )
  // A Makefile that exports all its variables would bury those that matter.
  return [...ofGo, ...(others.length > MOST_VARIABLES ? [] : others)].map(([name, value]) => `${name}=${value}`).sort()
}

export class CallLabels {
  private readonly counts = new Map<string, number>()

  /** No two calls in one folder get the same. */
  next(directory: string, variables: string[], args: GoArguments): string {
    const flags = args.flags.filter(({ name }) => TELLING_FLAGS.has(name))
    const packages = args.packages.length > MOST_PATTERNS ? [] : args.packages
    const words = formatArguments({ flags, packages, unknown: args.unknown, binary: args.binary })
    const label = truncate([...variables, 'go test', ...words].join(' '), LONGEST_LABEL)
    const key = JSON.stringify([directory, label])
    const count = (this.counts.get(key) ?? 0) + 1
    this.counts.set(key, count)
    return count > 1 ? `${label}, call ${count}` : label
  }
}
