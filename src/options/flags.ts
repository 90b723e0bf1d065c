import { parseArgs } from 'node:util'
import { UsageError } from '../support/errors.js'
import { flagOf, type OptionName, optionsOf } from './table.js'

export interface CommandLine {
  wants?: 'help' | 'version'
  values: Map<OptionName, string>
  /** What follows `--`. The shell has split it already. */
  goArguments: string[]
}

const BY_FLAG = new Map(optionsOf('command').map(([name, spec]) => [flagOf(name).slice(2), { name, spec }]))

export function parseCommandLine(argv: string[]): CommandLine {
  const dashes = argv.includes('--') ? argv.indexOf('--') : argv.length
  const options = Object.fromEntries(
    [...BY_FLAG].map(([flag, { spec }]) => [flag, { type: spec.takes ? 'string' : 'boolean' } as const]),
  )
  // Not strict, so that a switch may take `=false`, and the errors can be in our words.
  const { tokens } = parseArgs({ args: argv.slice(0, dashes), options, strict: false, tokens: true })
  const line: CommandLine = { values: new Map(), goArguments: argv.slice(dashes + 1) }
  const add = (name: OptionName, value: string, isList = true): unknown =>
    line.values.set(name, isList && line.values.has(name) ? `${line.values.get(name)}\n${value}` : value)

  let previous: OptionName | undefined
  for (const token of tokens) {
    const word = argv[token.index] ?? ''
    const option = token.kind === 'option' ? BY_FLAG.get(token.name) : undefined
    if (word === '--help' || word === '-h') return { ...line, wants: 'help' }
    if (word === '--version') return { ...line, wants: 'version' }
    // A glob that the shell expanded arrives as several words.
    if (token.kind === 'positional' && (word === '-' || previous === 'fromJSONFiles')) add('fromJSONFiles', word)
    else if (token.kind !== 'option' || !option) {
      const what = word.startsWith('-') ? 'flag' : 'argument'
      throw new UsageError(`Unknown ${what} ${word}. Put go test's arguments after --, or see --help.`)
    } else if (
      option.spec.takes &&
      (token.value === undefined || (!token.inlineValue && token.value.startsWith('--')))
    ) {
      throw new UsageError(`${word} needs a value: ${word} ${option.spec.takes}.`)
    } else {
      add(option.name, token.value ?? 'true', option.spec.isList ?? false)
      previous = option.name
    }
  }
  if (line.goArguments.length > 0 && line.values.has('testArguments')) {
    throw new UsageError(`Give go test's arguments after -- or in ${flagOf('testArguments')}, not both.`)
  }
  return line
}

export function helpText(): string {
  const flags = optionsOf('command').map(([name, spec]) => {
    const byDefault = spec.takes && spec.default ? ` Default: ${spec.default}` : ''
    const words = spec.description
      .replaceAll('`', '')
      .replace(/one( path or glob)? a line/i, (found) => found.replace('line', 'flag'))
    return `  ${[flagOf(name), spec.takes].filter(Boolean).join(' ').padEnd(28)}${wrap(words + byDefault)}`
  })
  return `Runs go test, and tells what failed, where, why, and how to reproduce it.

Usage:
  go-test-verdict [flags] [-- go test's arguments]
  go test -json ./... | go-test-verdict [flags] -
  go-test-verdict --from-json-files LOG... [flags]

Flags:
${flags.join('\n')}
  --help, --version

Patterns have Go's syntax. NO_COLOR turns colour off.
Exit status: 0 passed, 1 failed, 2 could not do as asked, 130 interrupted.
`
}

const wrap = (text: string): string => (text.match(/\S.{0,68}(?=\s|$)/g) ?? []).join(`\n${' '.repeat(30)}`)
