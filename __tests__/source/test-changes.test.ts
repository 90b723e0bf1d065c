import { beforeAll, expect, test } from '@jest/globals'
import { GoFile } from '../../src/source/go-file.js'
import { loadParser } from '../../src/source/parser.js'
import { compareTests, type SourceTest, testsIn } from '../../src/source/test-changes.js'

beforeAll(loadParser)

const fn = (name: string, ...lines: string[]): string => `func ${name}(t *testing.T) {\n${lines.join('\n')}\n}\n`
const LONG = ['a := setUp(t)', 'b := a.Open("file")', 'defer b.Close()', 'c := b.Read()', 'check(t, c)']

function compare(before: Record<string, string>, after: Record<string, string>) {
  const tests = (files: Record<string, string>): SourceTest[] =>
    Object.entries(files).flatMap(([file, text]) => testsIn(new GoFile(file, `package p\n${text}`)))
  const { added, removed, edited } = compareTests(tests(before), tests(after))
  return [
    ...added.map(({ name }) => `+${name}`),
    ...removed.map(({ name }) => `-${name}`),
    ...edited.map(({ before, after }) => `${before.name}>${after.name}`),
  ]
}

test('a test that moves, within its package or to another, is no news', () => {
  const before = { 'a_test.go': fn('TestA', 'a()') + fn('TestB', 'b()') }
  expect(compare(before, { 'x_test.go': fn('TestA', 'a()'), 'q/b_test.go': fn('TestB', 'b()') })).toEqual([])
})

test('a renamed test is edited, also with its subject or with a line of its own', () => {
  const before = { 'a_test.go': fn('TestSum', 'use(Sum())') + fn('TestRead', ...LONG) }
  const after = { 'a_test.go': fn('TestAdd', 'use(Add())') + fn('TestLoads', ...LONG, 't.Log(c)') }
  expect(compare(before, after)).toEqual(['TestSum>TestAdd', 'TestRead>TestLoads'])
})

test('another test is no successor, whatever its name or place', () => {
  const before = { 'a_test.go': fn('TestNew', 'if New() == nil {', 't.Fatal("nil")', '}') }
  const after = {
    'a_test.go': fn('TestParse', 'if _, err := Parse(""); err != nil {', 't.Fatal("nil")', '}'),
    'q/a_test.go': fn('TestNew', ...LONG),
  }
  expect(compare(before, after)).toEqual(['+TestParse', '+TestNew', '-TestNew'])
})

test('one successor stands for one test', () => {
  const before = { 'a_test.go': fn('TestA', 'same()') + fn('TestB', 'same()') }
  expect(compare(before, { 'a_test.go': fn('TestC', 'same()') })).toEqual(['-TestB', 'TestA>TestC'])
})

test('a test that Go no longer runs is removed', () => {
  const before = { 'a_test.go': `${fn('TestA')}func ExampleB() {\n// Output: b\n}\n` }
  expect(compare(before, { 'a_test.go': `${fn('xTestA')}func ExampleB() {\n}\n` })).toEqual(['-TestA', '-ExampleB'])
})

test("a suite's methods are tests, and a mock's are not", () => {
  const before = { 'a_test.go': 'func (s *S) TestA() {}\nfunc (m mock) TestConnection() error { return nil }\n' }
  expect(compare(before, {})).toEqual(['-S.TestA'])
})
