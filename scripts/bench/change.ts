// What knowing a large or odd change adds to a run: the same saved log and profile, with `--base none` and without.
// Usage: npx tsx scripts/bench/change.ts [SHAPE…]
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { type Files, PullRequest } from '../../__tests__/helpers/pull-request.js'

const CLI = path.resolve('dist/cli/index.js')
const MODULE = { 'go.mod': 'module example.com/large\n\ngo 1.19\n' }
const FUNCTIONS = [0, 1, 2, 3, 4]

const code = (id: number, step = 1): string =>
  `package p\n\n${FUNCTIONS.map(
    (n) =>
      `// F${id}x${n} counts up.\nfunc F${id}x${n}(n int) int {\n\tif n < 0 {\n\t\treturn 0\n\t}\n\tn += ${n ? 1 : step}\n\treturn n\n}\n`,
  ).join('\n')}`

const tests = (id: number, step = 1): string =>
  `package p\n\nimport "testing"\n\nfunc TestF${id}(t *testing.T) {\n${FUNCTIONS.map(
    (n) => `\tif F${id}x${n}(0) != ${n ? 1 : step} {\n\t\tt.Error("wrong")\n\t}\n`,
  ).join('')}}\n`

function many(count: number, filesOf: (id: number, stem: string) => Files): Files {
  const each = Array.from({ length: count }, (_, id) => Object.entries(filesOf(id, `p${id % 10}/f${id}`)))
  return { ...MODULE, ...Object.fromEntries(each.flat()) }
}

const goFiles = (step: number, header = ''): Files =>
  many(2500, (id, stem) => ({
    [`${stem}.go`]: header + code(id, step),
    [`${stem}_test.go`]: header + tests(id, step),
  }))

const oddFiles = (step: number): Files =>
  many(100, (id, stem) => ({
    [`${stem} é.go`]: code(id, step).replaceAll('\n', '\r\n'),
    [`${stem}_test.go`]: tests(id, step).replaceAll('\n', '\r\n'),
    [`data/"${id}"\n\t<b>.txt`]: `${step}\n`,
    [`data/${id}.bin`]: Buffer.alloc(2 ** 20, Buffer.from([0, id, step])),
  }))

const SHAPES: Record<string, () => { base: Files; topic: Files }> = {
  added: () => ({ base: MODULE, topic: goFiles(1) }),
  edited: () => ({ base: goFiles(2), topic: goFiles(1) }),
  headers: () => ({ base: goFiles(1), topic: goFiles(1, '// Licensed under MIT.\n\n') }),
  odd: () => ({ base: oddFiles(2), topic: oddFiles(1) }),
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SHAPES)
for (const name of chosen) {
  const sides = SHAPES[name]?.()
  if (!sides) throw new Error(`There is no shape ${name}. There are ${Object.keys(SHAPES).join(', ')}.`)
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'bench-change-'))
  const { workspace: cwd, environment } = new PullRequest(folder, sides).checkOut()
  const [log = '', profile = '', out = ''] = ['log', 'profile', 'out'].map((each) => path.join(folder, each))
  const words = ['test', '-json', '-vet=off', '-trimpath', `-coverprofile=${profile}`, './...']
  spawnSync('go', words, { cwd, stdio: ['ignore', fs.openSync(log, 'w'), 'inherit'] })
  const seconds = (base: string): number => {
    const args = [CLI, '--from-json-file', log, '--cover-profile', profile, '--base', base, '--out', out]
    const startedAt = performance.now()
    const { status } = spawnSync(process.execPath, args, { cwd, env: { ...process.env, ...environment } })
    if (status !== 0) throw new Error(`The command exited with ${status}. Its files are in ${folder}`)
    return (performance.now() - startedAt) / 1000
  }
  const [without, added] = [seconds('none'), seconds('auto')]
  const { change } = JSON.parse(fs.readFileSync(path.join(out, 'report.json'), 'utf8')) as {
    change: { covered: number; statements: number }
  }
  console.log(
    `${name}: adds ${(added - without).toFixed(1)}s, ${change.covered} of ${change.statements} statements ran`,
  )
  fs.rmSync(folder, { recursive: true })
}
