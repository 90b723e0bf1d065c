import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { commit, git, writeFiles } from '../helpers/pull-request.js'
import { checkout, posixTest, runCommand, until, useGithub } from '../helpers/runner.js'

const world = useGithub()
const ON_MAIN = { investigate: '10m', base: 'main' }
const WRONG_SUM = ['cart/total.go', 'item.Cents * item.Count', 'item.Cents + item.Count']
const INNOCENT = [
  ['price/price.go', '"EUR"', '"USD"'],
  ['cart/total.go', 'parcels++', 'parcels += 1'],
]

/** The fixture and `atBase` as the branch main. Each edit is `[file, old, new]`, or `[file, content]`. */
function changed(edits, atBase = {}, subfolder = '.') {
  const repository = checkout('investigate', subfolder)
  const workspace = path.join(repository.workspace, subfolder)
  git(workspace, 'init', '--quiet', '--initial-branch=main')
  commit(workspace, atBase)
  git(workspace, 'switch', '--quiet', '--create', 'topic')
  const read = (file) => fs.readFileSync(path.join(workspace, file), 'utf8')
  for (const [file, old, text] of edits)
    writeFiles(workspace, { [file]: text === undefined ? old : read(file).replace(old, text) })
  commit(workspace, {})
  return { ...repository, workspace }
}

const failureOf = ({ packages }, name) =>
  packages.flatMap(({ tests }) => tests).find((each) => each.name === name).failure
const placesOf = (failure) => failure.culprits?.map(({ file, line }) => (line ? `${file}:${line}` : file))

function stateOf(folder) {
  return fs.readdirSync(folder, { recursive: true }).map((name) => {
    const { size, mtimeMs } = fs.lstatSync(path.join(folder, name))
    return `${name} ${size} ${mtimeMs}`
  })
}

async function investigated(repository, testArguments, inputs = {}, more = {}) {
  return world.runAction(repository, { ...ON_MAIN, artifact: false, testArguments, ...inputs }, more)
}

describe('a part of the change', () => {
  test('is named for every failure that it causes, and nothing else changes', async () => {
    const repository = changed([WRONG_SUM, ...INNOCENT])
    const before = stateOf(repository.workspace)
    const plain = await world.runAction(repository, { testArguments: './cart', artifact: false })
    const run = await world.runAction(repository, { ...ON_MAIN, testArguments: './cart' })
    for (const name of ['TestTotal', 'TestDiscount/a_tenth', 'TestDiscount/half']) {
      expect(failureOf(run.report, name)).toMatchObject({
        onBase: 'passes',
        culprits: [{ file: 'cart/total.go', line: 19 }],
      })
    }
    expect(run.summary).toContain('-     sum += item.Cents * item.Count\n+     sum += item.Cents + item.Count')
    expect(run.summary.match(/Undoing /g)).toHaveLength(1)
    expect(run.errors[0]).toMatchObject({ file: 'cart/total.go', line: '19' })
    expect(run.log).toContain('Undoing cart/total.go:19')
    expect(run.report.totals).toEqual(plain.report.totals)
    expect(stateOf(repository.workspace)).toEqual(before)

    const files = world.filesOf([...world.github.artifacts.keys()][0])
    expect(files['go-test.jsonl'].match(/"Action":"run".*"TestTotal"/g)).toHaveLength(1)
    world.download(repository)
    const replay = await world.runAction(repository, { fromJSONFiles: 'downloaded/*/go-test.jsonl', artifact: false })
    expect(replay.report.packages).toEqual(run.report.packages)
  })

  test('comes with the import that it needs, from another package, among hunks that compile only together', async () => {
    const repository = changed([
      ['price/price.go', 'package price\n', 'package price\n\nimport "math"\n'],
      ['price/price.go', 'cents*percent/100', 'int(math.Sqrt(float64(percent)))'],
      ['cart/total.go', 'Parcels(count int)', 'Parcels(count, size int)'],
      ['cart/total.go', 'count -= 10', 'count -= size'],
      ['cart/total_test.go', 'Parcels(15)', 'Parcels(15, 10)'],
      ['cart/total.go', 'sum := 0', 'var sum int'],
    ])
    const { culprits } = failureOf(
      (await investigated(repository, '-run Discount/half ./cart')).report,
      'TestDiscount/half',
    )
    expect(culprits.map(({ file, line, goesAlong }) => [file, line, goesAlong])).toEqual([
      ['price/price.go', 9, undefined],
      ['price/price.go', 3, true],
    ])
  })

  test.each([
    ['a file that the code reads', [['tax/rate.txt', '7\n']], ['tax/rate.txt:1']],
    ['an embedded file', [['tax/name.txt', 'GST\n']], ['tax/name.txt:1']],
    ['a deleted file', [['tax/rate.txt', null]], ['tax/rate.txt']],
    [
      'a rename',
      [
        ['tax/rate.txt', null],
        ['tax/rates/de.txt', '19\n'],
      ],
      ['tax/rates/de.txt'],
    ],
    ['an added file', [['tax/init.go', 'package tax\n\nfunc init() { name = "" }\n']], ['tax/init.go:1']],
    ['the expectation', [['tax/testdata/line.golden', 'VAT 7\n']], ['tax/testdata/line.golden:1']],
    [
      'two faults',
      [
        ['tax/name.txt', 'GST\n'],
        ['tax/rate.txt', '7\n'],
      ],
      ['tax/name.txt:1', 'tax/rate.txt:1'],
    ],
  ])('may be %s', async (_, edits, places) => {
    const { report } = await investigated(changed([...edits, ...INNOCENT]), './tax')
    expect(placesOf(failureOf(report, 'TestLine'))).toEqual(places)
  })

  test('is the code, where undoing the expectation would do as well', async () => {
    const atBase = {
      'pick/a_test.go':
        'package pick\n\nimport "testing"\n\nfunc TestRoom(t *testing.T) {\n\tif Room < 5 {\n\t\tt.Error("no room")\n\t}\n}\n',
      'pick/z.go': 'package pick\n\nvar Room = 9\n',
    }
    const { report } = await investigated(
      changed(
        [
          ['pick/a_test.go', '5', '8'],
          ['pick/z.go', '9', '6'],
        ],
        atBase,
      ),
      './pick',
    )
    expect(placesOf(failureOf(report, 'TestRoom'))).toEqual(['pick/z.go:3'])
  })

  test('may be in go.mod, which points to folders beside the checkout', async () => {
    const atBase = {
      'go.mod':
        'module example.com/shop\n\ngo 1.19\n\nrequire example.com/lib v0.0.0\n\nreplace example.com/lib => ../old\n',
      'use/use_test.go':
        'package use\n\nimport (\n\t"testing"\n\n\t"example.com/lib"\n)\n\nfunc TestLib(t *testing.T) {\n\tif lib.Name != "old" {\n\t\tt.Error(lib.Name)\n\t}\n}\n',
    }
    const repository = changed([['go.mod', '../old', '../new'], ...INNOCENT], atBase, 'shop')
    for (const name of ['old', 'new']) {
      const files = { 'go.mod': 'module example.com/lib\n', 'lib.go': `package lib\n\nconst Name = "${name}"\n` }
      writeFiles(path.join(repository.workspace, '..', name), files)
    }
    expect(placesOf(failureOf((await investigated(repository, './use')).report, 'TestLib'))).toEqual(['go.mod:7'])
  })

  test('may be in vendor', async () => {
    const atBase = {
      'go.mod': 'module example.com/shop\n\ngo 1.19\n\nrequire example.com/lib v1.0.0\n',
      'vendor/modules.txt': '# example.com/lib v1.0.0\n## explicit\nexample.com/lib\n',
      'vendor/example.com/lib/lib.go': 'package lib\n\nconst Name = "old"\n',
      'use/use_test.go':
        'package use\n\nimport (\n\t"testing"\n\n\t"example.com/lib"\n)\n\nfunc TestLib(t *testing.T) {\n\tif lib.Name != "old" {\n\t\tt.Error(lib.Name)\n\t}\n}\n',
    }
    const upgrade = ['go.mod', 'vendor/modules.txt'].map((file) => [file, 'v1.0.0', 'v1.1.0'])
    const repository = changed([...upgrade, ['vendor/example.com/lib/lib.go', 'old', 'new']], atBase)
    const { report } = await investigated(repository, '-mod=vendor ./use')
    expect(placesOf(failureOf(report, 'TestLib'))).toEqual(['vendor/example.com/lib/lib.go:3'])
  })

  test('is found for a panic before any test, from a module of a workspace', async () => {
    const atBase = {
      'go.work': 'go 1.19\n\nuse (\n\t.\n\t./price\n)\n',
      'price/go.mod': 'module example.com/shop/price\n\ngo 1.19\n',
    }
    const repository = changed(
      [['price/price.go', '// Less', 'func init() { panic("no rates") }\n\n// Less'], INNOCENT[1]],
      atBase,
    )
    const { report } = await investigated(repository, './cart', {}, { env: { GOFLAGS: '' } })
    expect(placesOf(report.packages[0].failure)).toEqual(['price/price.go:5'])
  })

  test('is found for a hang', async () => {
    const repository = changed([['cart/total.go', 'count -= 10', 'count -= 0'], ...INNOCENT])
    const { report } = await investigated(repository, '-timeout 1s -run Parcels ./cart')
    expect(failureOf(report, 'TestParcels')).toMatchObject({
      cause: 'timeout',
      onBase: 'passes',
      culprits: [{ line: 31 }],
    })
  })

  posixTest('is found under a script, and by the command in files that are not committed', async () => {
    const repository = changed(INNOCENT)
    const file = path.join(repository.workspace, WRONG_SUM[0])
    fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace(WRONG_SUM[1], WRONG_SUM[2]))
    const script = 'cd cart && go test -run TestTotal'
    const { log, status } = await runCommand(repository, [
      '--investigate',
      '10m',
      '--base',
      'main',
      '--command',
      script,
    ])
    expect(log).toContain('Passes on main. Undoing cart/total.go:19 makes it pass.')
    expect(status).toBe(1)
  })

  test('reaches the merge of shards', async () => {
    const repository = changed([WRONG_SUM, ...INNOCENT])
    for (const shard of ['1/2', '2/2'])
      await world.runAction(repository, { ...ON_MAIN, shard, testArguments: '-run TestTotal|TestLabel ./cart' })
    world.download(repository)
    const { report } = await world.runAction(repository, {
      fromJSONFiles: 'downloaded/*/go-test.jsonl',
      artifact: false,
    })
    expect(placesOf(failureOf(report, 'TestTotal'))).toEqual(['cart/total.go:19'])
  })
})

describe('no part of the change', () => {
  test('is blamed for a test that fails on the base, passes when run again, or is flaky', async () => {
    // One at a time, as they count their runs.
    const runs = []
    for (const name of ['Expired', 'Once', 'Fickle'])
      runs.push(await investigated(changed(INNOCENT), `-run ${name} ./odd`))
    const [expired, ...others] = runs.map(({ report }) => report.packages[0].tests.at(-1).failure)
    expect(expired.onBase).toBe('fails')
    expect(runs[0].page.text).toContain('Also fails on main.')
    expect(others.map(({ investigation, onBase }) => [investigation, onBase])).toEqual([
      [{ rerun: 'passes' }, undefined],
      [{ rerun: 'varies' }, undefined],
    ])
    expect(JSON.stringify(runs.map(({ report }) => report))).not.toContain('culprits')
  })

  test('is blamed for a new test or a new row that is simply wrong', async () => {
    const repository = changed([
      ['cart/new_test.go', 'package cart\n\nimport "testing"\n\nfunc TestNew(t *testing.T) { t.Error("not yet") }\n'],
      ['cart/total_test.go', '{"half", 50, 300},', '{"half", 50, 300},\n\t\t{"all", 100, 1},'],
      INNOCENT[0],
    ])
    const { report } = await investigated(repository, './cart')
    for (const name of ['TestNew', 'TestDiscount/all']) {
      expect([failureOf(report, name).onBase, failureOf(report, name).culprits]).toEqual(['absent', undefined])
    }
  })
})

describe('other tests', () => {
  posixTest('are named, as few as it takes, and its command runs them', async () => {
    const repository = checkout('investigate')
    const { report } = await investigated(repository, './state', { base: 'none' })
    const afters = { TestDefaults: ['TestSetsLocale', 'TestSetsZone'], 'TestShared/counts': ['TestShared/buys'] }
    for (const [name, after] of Object.entries(afters)) {
      expect(failureOf(report, name).after).toEqual(after)
      const command = `${failureOf(report, name).reproduce} || true`
      expect(execFileSync('sh', ['-c', command], { cwd: repository.workspace, encoding: 'utf8' })).toContain(
        `--- FAIL: ${name} `,
      )
    }
  })

  test('are found under the seed, and the change that made one harmful is too', async () => {
    const atBase = {
      'seed/a_test.go':
        'package seed\n\nimport "testing"\n\nvar limit = 1\n\nfunc TestVictim(t *testing.T) {\n\tif limit != 1 {\n\t\tt.Error(limit)\n\t}\n}\n\nfunc TestOther(t *testing.T) {}\n\nfunc TestSets(t *testing.T) { limit = 1 }\n',
    }
    const repository = changed([['seed/a_test.go', '{ limit = 1 }', '{ limit = 2 }'], ...INNOCENT], atBase)
    const failure = failureOf((await investigated(repository, '-shuffle=2 ./seed')).report, 'TestVictim')
    expect(failure).toMatchObject({ after: ['TestSets'], onBase: 'passes', culprits: [{ line: 15 }] })
    expect(failure.reproduce).toContain('-shuffle=2')
  })
})

describe('time', () => {
  test('is not spent on a test that cannot end within it', async () => {
    const repository = changed(INNOCENT)
    const { report, page } = await investigated(repository, '-run Slow ./odd', { investigate: '1500ms' })
    expect(repository.runsOf('TestSlow')).toBe(1)
    expect(failureOf(report, 'TestSlow').investigation).toEqual({ outOfTime: true })
    expect(page.text).toContain('Time ran out')
  })

  posixTest.each(['SIGINT', 'SIGKILL'])('may end with %s, and the summary has the failure', async (signal) => {
    const repository = changed(INNOCENT)
    const during = (child) => until(() => repository.runsOf('TestWaits') === 2).then(() => child.kill(signal))
    const { summary } = await investigated(repository, '-run Waits ./odd', {}, { during })
    expect(summary).toContain('gave up')
  })
})
