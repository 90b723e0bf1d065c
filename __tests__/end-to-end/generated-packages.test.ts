// Small packages made from the parts that have fooled retries, held against plain go test.
// GENERATED_PACKAGES and GENERATED_SEED make a longer or another run.
import { spawnSync } from 'node:child_process'
import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { saved, tempFolder } from '../helpers/engine.js'
import { checkout, useGithub } from '../helpers/runner.js'

const PACKAGES = Number(process.env.GENERATED_PACKAGES ?? 12)
const SEED = Number(process.env.GENERATED_SEED ?? 11)

const world = useGithub()

const once = (key, failure) => `if tally.Next("${key}") == 1 { ${failure} }`

/** A test's body. `key` is the test's own, across packages. */
const BODIES = {
  passes: () => '',
  waitsForOthers: () => 't.Parallel()',
  pollutes: () => 'state.Polluted = true',
  failsIfPolluted: () => 'if state.Polluted { t.Error("polluted") }',
  panicsIfPolluted: () => 'if state.Polluted { panic("polluted") }',
  subtestFailsIfPolluted: () => 't.Run("a", func(t *testing.T) { if state.Polluted { t.Error("polluted") } })',
  exitsIfPolluted: () => 'if state.Polluted { os.Exit(3) }',
  leavesGoroutine: () => 'state.Waiting++; go func() { <-state.Wake; panic("late") }()',
  leavesReporter: () => 'state.Waiting++; go func() { <-state.Wake; t.Error("late") }()',
  wakesGoroutine: () => 'if state.Waiting > 0 { state.Wake <- true; time.Sleep(time.Minute) }',
  failsInSecondRound: (key) => `if state.Seen["${key}"] { t.Error("again") }; state.Seen["${key}"] = true`,
  flakes: (key) => once(key, 't.Error("once")'),
  subtestFlakes: (key) => `t.Run("a", func(t *testing.T) { ${once(key, 't.Fatal("once")')} })`,
  flakesByPanic: (key) => once(key, 'panic("once")'),
  flakesByExit: (key) => once(key, 'os.Exit(3)'),
}

const MAINS = {
  none: '',
  plain: 'os.Exit(m.Run())',
  checksAlways: 'code := m.Run(); if state.Polluted { code = 1 }; os.Exit(code)',
  checksAfterPass: 'code := m.Run(); if code == 0 && state.Polluted { code = 1 }; os.Exit(code)',
}

const STATE = `package state

var Polluted bool
var Waiting int
var Wake = make(chan bool)
var Seen = map[string]bool{}
`

const body = fc.constantFrom(...Object.keys(BODIES))
const tests = (minLength, maxLength) => fc.array(body, { minLength, maxLength, size: 'max' })
const shape = fc.record({
  inner: tests(2, 5),
  // The external tests repeat the names of the internal ones.
  outer: tests(0, 2),
  main: fc.constantFrom('none', ...Object.keys(MAINS)),
})

function sourceOf(clause, bodies, main) {
  const functions = bodies.map((name, at) => `func Test${at}(t *testing.T) { ${BODIES[name](`${clause}-${at}`)} }`)
  return `package ${clause}

import ("os"; "testing"; "time"; "example.com/retries/state"; "example.com/retries/tally")

var _, _, _, _, _ = os.Exit, testing.Short, time.Sleep, state.Waiting, tally.Next

${main ? `func TestMain(m *testing.M) { ${main} }` : ''}
${functions.join('\n')}
`
}

/** For each package, the first run in a row in which plain go test passes it, once its flakes have had their turns. */
function firstPasses(cwd, shapes, flags) {
  const env = { ...process.env, TALLY: tempFolder(), GOPROXY: 'off' }
  const flakesIn = ({ inner, outer }) => [...inner, ...outer].filter((name) => /flakes/i.test(name)).length
  const passedIn = {}
  for (let run = 1; ; run++) {
    const due = Object.keys(shapes).filter((name) => !passedIn[name] && run <= 1 + flakesIn(shapes[name]))
    if (due.length === 0) return passedIn
    const packages = due.map((name) => `./generated/${name}`)
    const { stdout } = spawnSync('go', ['test', ...flags, ...packages], { cwd, env, encoding: 'utf8' })
    expect(stdout).not.toMatch(/\[(build|setup) failed\]/)
    for (const [, name] of stdout.matchAll(/^ok +\t\S+\/(\w+)\t/gm)) passedIn[name] = run
  }
}

test.each([
  ['-count=1', 0],
  ['-count=2', 1],
])(
  'with %s and two retries, a package is red if go test always fails it, and green if go test soon passes it',
  async (count, half) => {
    const repository = checkout('retries')
    const sample = fc.sample(shape, { seed: SEED + half, numRuns: PACKAGES / 2 })
    const shapes = Object.fromEntries(sample.map((each, index) => [`p${index}`, each]))
    saved(STATE, 'state/state.go', repository.workspace)
    for (const [name, { inner, outer, main }] of Object.entries(shapes)) {
      saved(sourceOf(name, inner, MAINS[main]), `generated/${name}/a_test.go`, repository.workspace)
      saved(sourceOf(`${name}_test`, outer), `generated/${name}/b_test.go`, repository.workspace)
    }
    const passedIn = firstPasses(repository.workspace, shapes, [count, '-vet=off'])
    const { packages } = await world.runAction(repository, {
      testArguments: `${count} -vet=off ./generated/...`,
      retries: 2,
      retryMaxFailures: 100_000,
      artifact: false,
    })

    const due = Object.keys(shapes).filter((name) => !(passedIn[name] > 3))
    const expected = (name) => (passedIn[name] ? 'passed' : 'failed')
    const wrong = due.filter((name) => packages[name].status !== expected(name))
    expect(wrong.map((name) => ({ name, expected: expected(name), ...shapes[name] }))).toEqual([])
    expect(new Set(due.map(expected))).toEqual(new Set(['passed', 'failed']))
    if (process.env.GENERATED_PACKAGES) {
      const amount = (matches) => due.filter((name) => matches(passedIn[name])).length
      console.log(
        `${amount((run) => !run)} always fail, ${amount((run) => run === 1)} pass, ${amount((run) => run > 1)} flake`,
      )
    }
  },
  240_000 + PACKAGES * 10_000,
)
