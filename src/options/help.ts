import type { OptionSpec } from './spec.js'
import { flagOf, type OptionName, OPTIONS_BY_TASK } from './table.js'

const INDENT = 33

export function helpText(): string {
  const tasks = Object.entries(OPTIONS_BY_TASK).map(([task, options]) => {
    const flags = (Object.entries(options) as [OptionName, OptionSpec][]).filter(([, { only }]) => only !== 'action')
    return `${task}:\n${flags.map(([name, spec]) => flagHelp(name, spec)).join('\n')}\n`
  })
  return `Runs go test, and tells what failed, where, why, and how to reproduce it.

Usage:
  go-test-verdict [--flags] [go test's flags and packages]
  go test -json ./... | go-test-verdict [--flags] -
  go-test-verdict --from-json-files LOG... [--flags]

Examples:
  go-test-verdict                           test ./...
  go-test-verdict -race -run TestX ./cart   one dash is Go's
  go-test-verdict --retries 2 --watch       two dashes are ours

${tasks.join('\n')}
Also --help and --version. All that follows -- goes to go test as it is.
Patterns have Go's syntax. NO_COLOR turns colour off.
Exit status: 0 passed, 1 failed, 2 could not do as asked, 130 interrupted.
`
}

function flagHelp(name: OptionName, { description, takes, default: byDefault }: OptionSpec): string {
  const words = description
    .replace(/`([a-z][A-Za-z]*)`/g, (quoted, word: string) =>
      /[A-Z]/.test(word) ? flagOf(word as OptionName) : quoted,
    )
    .replaceAll('`', '')
    .replace(/one( \w+| path or glob| Go pattern)? a line/i, (found) => found.replace('line', 'flag'))
  const lines = `${words}${takes && byDefault ? ` Default: ${byDefault}` : ''}`.match(/\S.{0,65}(?=\s|$)/g) ?? []
  return `  ${[flagOf(name), takes].filter(Boolean).join(' ')} `.padEnd(INDENT) + lines.join(`\n${' '.repeat(INDENT)}`)
}
