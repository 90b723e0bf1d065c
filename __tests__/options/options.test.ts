import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import { actionManifest, withOptionTables } from '../../scripts/option-texts.js'
import { parseCommandLine } from '../../src/options/flags.js'
import { helpText } from '../../src/options/help.js'
import { readOptions } from '../../src/options/read.js'
import { flagOf, optionsOf } from '../../src/options/table.js'
import { ROOT } from '../helpers/engine.js'

const fileText = (name) => fs.readFileSync(path.join(ROOT, name), 'utf8')
const read = (inputs) => readOptions({ get: (name) => inputs[name], spell: String })

test('action.yml and the reference follow the table: if not, run `npm run options`', async () => {
  expect(fileText('action.yml')).toBe(actionManifest())
  expect(fileText('docs/reference.md')).toBe(await withOptionTables(fileText('docs/reference.md')))
})

test("action.yml follows GitHub's schema", () => {
  const { validateAction } = createRequire(import.meta.url)('@action-validator/core')
  // The validator's copy of the schema is older than node24.
  expect(validateAction(fileText('action.yml').replace('using: node24', 'using: node20')).errors).toEqual([])
  expect(validateAction('name: only a name').errors).not.toEqual([])
})

test.each(optionsOf('command').map(([name, spec]) => [flagOf(name), name, spec]))(
  '%s is in the help, and sets its option',
  (flag, name, spec) => {
    expect(helpText()).toMatch(new RegExp(`^  ${flag} `, 'm'))
    expect([...parseCommandLine(spec.takes ? [flag, 'x'] : [flag]).values]).toEqual([[name, spec.takes ? 'x' : 'true']])
  },
)

test('lists repeat, switches take a value, and go test gets what follows --', () => {
  const { values, goArguments } = parseCommandLine(
    '--redact a --redact=b --cover=false --from-json-files x y -- -run A --help'.split(' '),
  )
  expect(Object.fromEntries(values)).toEqual({ redact: 'a\nb', cover: 'false', fromJSONFiles: 'x\ny' })
  expect(goArguments).toEqual(['-run', 'A', '--help'])
})

test.each([
  ['-race -run TestX ./cart', '-race -run TestX ./cart', {}],
  ['./cart --retries 2 -count=1 --cover', './cart -count=1', { retries: '2', cover: 'true' }],
  ['-cover --race --tags x ./a', '-cover --race --tags x ./a', {}],
  ['-run --cover ./a', '-run --cover ./a', {}],
  ['./a -update yes', './a -update yes', {}],
  ['./a -args --retries -- x', './a -args --retries -- x', {}],
  ['-race -- ./a --cover', '-race ./a --cover', {}],
  ['-race -run X', '-race -run=X ./...', {}],
  ['-fuzz FuzzX', '-fuzz FuzzX', {}],
  ['-update', '-update', {}],
  ['-- -race', '-race', {}],
  ['--test-arguments -race --title a=b', '', { testArguments: '-race', title: 'a=b' }],
  ['--title=a=b -', '', { title: 'a=b', fromJSONFiles: '-' }],
])('the call %s gives go test %j', (call, forGo, ours) => {
  const { values, goArguments } = parseCommandLine(call.split(' '))
  expect([goArguments.join(' '), Object.fromEntries(values)]).toEqual([forGo, ours])
})

test.each([
  ['--retires 2', 'Unknown flag --retires. Did you mean --retries?'],
  ['--retryOn=x', 'Did you mean --retry-on?'],
  ['--junit', 'Did you mean --junit-file?'],
  ['-watch', 'Did you mean --watch? If the tests define it, put it after --.'],
  ['--update', 'If the tests define it, write -update.'],
  ['--artifact', 'Unknown flag --artifact. Only the action has that option.'],
  ['--cover false', 'Write --cover=false'],
  ['package.json', 'use --from-json-files package.json'],
  ['- -race', 'with saved logs nothing runs'],
  ['--command make ./a', 'the script gives go test its arguments'],
  ['--test-arguments ./a -race', 'not both'],
  ['--retries', '--retries needs a value'],
  ['--summary --cover', '--summary needs a value'],
])('the call %s is refused', (call, words) => {
  expect(() => parseCommandLine(call.split(' '))).toThrow(words)
})

test.each([
  ['cover', 'yes', 'true or false'],
  ['retries', '-1', 'whole number'],
  ['retries', '1.5', 'whole number'],
  ['retryOn', '(?=x)', "Go's syntax"],
  ['minCoverage', '101', '0 to 100'],
  ['logFormat', 'dots', 'packages, tests, failures or verbose'],
  ['expectedFailures', 'a b TestC', '[package] Test[/sub]'],
  ['expectedFailures', 'example.com/pkg', '[package] Test[/sub]'],
  ['artifactName', 'a/b', 'without'],
  ['shard', '0/3', 'i/n'],
  ['shard', '4/3', 'i/n'],
  ['shard', 'x', 'i/n'],
])('%s: %s is refused in one line that says what is allowed', async (name, value, allowed) => {
  const { message } = await read({ [name]: value }).catch((error) => error)
  expect(message).toContain(`${name} cannot be "${value}": `)
  expect(message).toContain(allowed)
  expect(message).not.toContain('\n')
})

test.each([
  [{ fromJSONFiles: 'b' }, 'not both'],
  [{ retries: '1' }, 'retries needs to run tests'],
  [{ unskip: 'x' }, 'unskip needs to run tests'],
  [{ shard: '1/2' }, 'shard needs to run tests'],
])('a saved log with %j is refused', async (inputs, words) => {
  await expect(read({ fromJSONFile: 'a', ...inputs })).rejects.toThrow(words)
})

test('an unknown word in omit, and a value too short to redact, warn', async () => {
  const { warnings } = await read({ omit: 'pie cake', redact: 'ok' })
  expect(warnings).toEqual([
    expect.stringContaining('omit ignores "cake"'),
    expect.stringContaining('redact ignores a value'),
  ])
})
