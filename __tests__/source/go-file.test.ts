import { expect, test } from '@jest/globals'
import { GoFile } from '../../src/source/go-file.js'
import { loadParser } from '../../src/source/parser.js'
import { runnableNames } from '../../src/source/test-functions.js'

await loadParser()

test('the runnable names are those that Go would run', () => {
  const source = [
    'func TestA(t *testing.T) {}; func TestÉ(t *testing.T) {}',
    'func /* odd */ Test_b(',
    '\tt *testing.T) {}',
    'func Test(t *testing.T) {}',
    'func Testify() {}',
    'func TestMain(m *testing.M) {}',
    'func (s *Suite) TestMethod() {}',
    '// func TestCommented(t *testing.T) {}',
    'var text = `',
    'func TestQuoted(t *testing.T) {}`',
    "var quote = '\"'",
    'func ExampleRuns() {\n\t// Output: 1\n}',
    'func ExampleUnordered() {\n\t/*\n\tunordered output: 1 */\n}',
    'func ExampleOnlyCompiles() {\n\tprint("output:") // Possible output: 1\n}',
    'func FuzzA(f *testing.F) {}',
    'func BenchmarkA(b *testing.B) {}',
  ]
  expect(runnableNames(new GoFile('a_test.go', source.join('\n')))).toEqual([
    'TestA',
    'TestÉ',
    'Test_b',
    'Test',
    'ExampleRuns',
    'ExampleUnordered',
    'FuzzA',
  ])
})
