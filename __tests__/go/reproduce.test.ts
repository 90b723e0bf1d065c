import { describe, expect, test } from '@jest/globals'
import { parseArguments } from '../../src/go/arguments.js'
import { reproducer } from '../../src/go/reproduce.js'
import { fromFolder, withVariables } from '../../src/go/shell-command.js'
import { PackageSource } from '../../src/source/package-source.js'
import { Repository } from '../../src/source/repository.js'
import { ROOT } from '../helpers/engine.js'

const repository = new Repository(ROOT)
const source = new PackageSource(repository, 'example.com/suites/specs', 'fixtures/suites')

function commandFor(tests, { words = [], selector = undefined, ...rest } = {}) {
  const reproduce = reproducer({ args: parseArguments(words), source, ...rest })
  return reproduce({ cause: 'assertion', message: '', selector }, tests)
}

test('several tests run under the seed that ordered them', () => {
  expect(commandFor(['TestB', 'TestA'], { words: ['-shuffle=on'], shuffleSeed: '7' })).toBe(
    "(cd fixtures/suites && go test -count=1 -run '^TestB$|^TestA$' -shuffle=7 ./specs)",
  )
})

test("a suite's selector replaces the user's own, and leaves the other flags", () => {
  const words = ['./...', '-ginkgo.focus', 'all', '-env', 'ci', '-args', '--ginkgo.seed=1', '-ginkgo.v']
  expect(commandFor(['TestA'], { words, selector: ['-ginkgo.focus=one', '-ginkgo.seed=2'] })).toContain(
    ' ./specs -env ci -ginkgo.focus=one -ginkgo.seed=2 -args -ginkgo.v)',
  )
})

describe('on Windows', () => {
  test('a command has only what cmd and PowerShell share', () => {
    expect(commandFor(['TestA/b'], { shell: 'windows', words: ['-cpu=1,2'], selector: ['-ginkgo.seed=2'] })).toBe(
      'go test -C fixtures/suites -count=1 -run "^TestA$/^b$" "-cpu=1,2" ./specs "-ginkgo.seed=2"',
    )
    expect(commandFor([], { shell: 'windows-go1.19' })).toBe('pushd fixtures/suites\ngo test -count=1 ./specs\npopd')
  })

  test('a name has a code for each character that either would act on', () => {
    expect(commandFor(['TestA/$x_%OS%_"q"_`_\\'], { shell: 'windows' })).toContain(
      String.raw`-run "^TestA$/^\x{24}x_\x{25}OS\x{25}_\x{22}q\x{22}_\x{60}_\\$"`,
    )
  })
})

describe('from another folder', () => {
  const moved = (folder, options = {}) =>
    fromFolder(commandFor(["TestA/it's_./specs"], options), folder, repository, options.shell ?? 'posix')
  const run = String.raw`-count=1 -run '^TestA$/^it'\''s_\.$/^specs$'`

  test.each([
    ['.', `(cd fixtures/suites && go test ${run} ./specs)`],
    ['fixtures/suites', `go test ${run} ./specs`],
    ['fixtures/suites/specs', `go test ${run} .`],
    ['fixtures/suites/idle/early', `go test ${run} ../../specs`],
    ['fixtures/demo', `(cd ../suites && go test ${run} ./specs)`],
  ])('in %s', (folder, command) => expect(moved(folder)).toBe(command))

  test("a script's variables stay before go test", () => {
    const command = withVariables(commandFor([]), ['DB=pg'], 'posix')
    expect(fromFolder(command, 'fixtures', repository, 'posix')).toBe('(cd suites && DB=pg go test -count=1 ./specs)')
  })

  test('a flag that names a file keeps its folder', () => {
    expect(moved('fixtures/suites/specs', { words: ['-modfile=ci.mod'] })).toMatch(/^\(cd \.\. && .* \.\/specs\)$/)
  })

  test('on Windows', () => {
    expect(moved('fixtures', { shell: 'windows' })).toMatch(/^go test -C suites -count=1 -run ".*" \.\/specs$/)
    expect(moved('fixtures/suites/specs', { shell: 'windows-go1.19' })).toMatch(/^go test -count=1 -run ".*" \.$/)
  })
})
