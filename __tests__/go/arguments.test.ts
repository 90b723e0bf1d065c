import { execFileSync } from 'node:child_process'
import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { formatArguments, parseArguments, withFlag } from '../../src/go/arguments.js'
import { TestFilter } from '../../src/go/test-filter.js'
import { quoteForShell, splitWords } from '../../src/go/words.js'
import { posixTest } from '../helpers/runner.js'

test('quotes group, and backslashes and dollars are literal', () => {
  expect(splitWords(`-run '^A B\\d$'\n  -tags="x y" "" it"'"s`)).toEqual(['-run', '^A B\\d$', '-tags=x y', '', "it's"])
  expect(() => splitWords("-run 'A")).toThrow('quote')
})

test.each([
  ['--tags x -race ./a ./b -test.run=A', '-tags=x -race -run=A ./a ./b'],
  ['./a -short ./b -race', '-short ./a -args ./b -race'],
  ['./a -update yes -race', '-race ./a -update yes'],
  ['-future ./... -count 2', '-count=2 -future ./...'],
  ['./a -args -v -test.run A -x', './a -args -v -test.run=A -x'],
  ['./a -args -test.short -test.cpuprofile=p', './a -args -test.short -test.cpuprofile=p'],
  ['./a -- -test.run A', './a -args -- -test.run A'],
  ['./a -run', './a -run'],
])('%s means %s', (given, meant) => {
  expect(formatArguments(parseArguments(given.split(' '))).join(' ')).toBe(meant)
})

test("a retry's own flag replaces one after -args, unless the test binary would not read that as a flag", () => {
  const retried = (given) => formatArguments(withFlag(parseArguments(given.split(' ')), 'run', 'B')).join(' ')
  expect(retried('./a -args -file x -test.run A -test.short')).toBe('-run=B ./a -args -file x -test.short')
  expect(retried('./a -args x -test.run A')).toBe('-run=B ./a -args x -test.run A')
})

const filterOf = (words) => TestFilter.of(parseArguments(words))

test("a narrowed filter keeps the user's subtests, in each alternative that matches", async () => {
  const filter = await filterOf(['-run', 'A/x|(A|B)/[/|]y', '-skip', 'TestAB$|TestB/z'])
  expect(['TestA', 'TestB', 'TestAB', 'TestC'].filter((name) => filter.selects(name))).toEqual(['TestA', 'TestB'])
  expect(filter.narrowedTo(['TestA', 'TestB'])).toEqual(['^(TestA)$/x|^(TestA|TestB)$/[/|]y'])
})

test('a long list of tests is cut to fit a command line, and none is lost', async () => {
  const names = Array.from({ length: 5000 }, (_, index) => `TestWithALongName${index}`)
  const patterns = (await filterOf([])).narrowedTo(names)
  expect(Math.max(...patterns.map((pattern) => pattern.length))).toBeLessThan(21_000)
  expect(patterns.flatMap((pattern) => pattern.slice(2, -2).split('|'))).toEqual(names)
})

posixTest('a quoted word survives the shell', () => {
  const words = fc.sample(fc.string({ unit: fc.constantFrom(...'a \'"$`\\!*?~#;&|()<>{}\né') }), {
    seed: 1,
    numRuns: 200,
  })
  const printed = execFileSync('sh', ['-c', `printf '%s\\0' ${words.map(quoteForShell).join(' ')}`], {
    encoding: 'utf8',
  })
  expect(printed.split('\0').slice(0, -1)).toEqual(words)
})
