import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import { recorded, ROOT, saved } from '../helpers/engine.js'
import { checkout, GO_MINOR, posixTest, useGithub } from '../helpers/runner.js'

const world = useGithub()
const { runAction } = world

test('a red run in a subfolder: the status, outputs, annotations, summary and artifact', async () => {
  const repository = checkout('demo', 'services/shop')
  const { status, outputs, errors, page, summary, log } = await runAction(repository, {
    moduleDirectory: 'services/shop',
    cover: true,
  })
  expect(status).toBe(1)
  expect(outputs).toMatchObject({
    result: 'failed',
    total: '8',
    passed: '3',
    failed: '3',
    flaky: '0',
    skipped: '2',
    coverage: '100',
  })
  expect(errors.map(({ file, line }) => `${file}:${line}`)).toEqual([
    'services/shop/cart/cart_test.go:18',
    'services/shop/receipt/receipt_test.go:5',
  ])
  expect(page.unfolded).toContain('Total() = 350, want 1050')
  expect(summary).toContain('https://github.com/example/shop/blob/abc123/services/shop/cart/cart_test.go#L18')
  expect(outputs.artifactUrl).toBe('https://github.com/example/shop/actions/runs/7/artifacts/1')
  expect(summary).toContain(outputs.artifactUrl)
  expect(log).not.toContain('"Action"')
  const files = world.filesOf('go-test-test')
  expect(Object.keys(files).sort()).toEqual(['cover.out', 'go-test.jsonl', 'report.html', 'report.json', 'run.json'])
  expect(files['go-test.jsonl']).toBe(fs.readFileSync(outputs.logFile, 'utf8'))
})

posixTest("each command reproduces its failure from the repository's root", async () => {
  const repository = checkout('failures', 'a folder')
  const { report } = await runAction(repository, {
    moduleDirectory: 'a folder',
    testArguments: '-shuffle=on -cpuprofile=cpu.out ./assertions',
    artifact: false,
  })
  const failed = report.packages[0].tests.filter(({ failure }) => failure)
  expect(failed).toHaveLength(10)
  for (const { name, failure } of failed) {
    expect(failure.reproduce).toMatch(/^(?!.*profile).* -shuffle=\d+ /)
    expect(
      spawnSync('sh', ['-c', failure.reproduce], { cwd: repository.workspace, encoding: 'utf8' }).stdout,
    ).toContain(`--- FAIL: ${name} `)
  }
})

test("a green run uses Go's test cache, whatever -v, -json and -C the user adds, and leaves the checkout clean", async () => {
  const repository = checkout('green', 'sub')
  const listing = () => fs.readdirSync(repository.workspace, { recursive: true }).sort()
  const before = listing()
  const inputs = { testArguments: '-C sub -v -json ./... -v=false', title: 'Unit tests' }
  await runAction(repository, inputs)
  const { status, packages, tests, page, errors } = await runAction(repository, inputs)
  expect([status, packages.calc.cached, tests.TestNoFinalNewline.status, errors]).toEqual([0, true, 'passed', []])
  expect(page.unfolded).toMatch(/^✅ Unit tests: \d+ passed, 5 skipped/)
  expect(listing()).toEqual(before)
  expect([...world.github.artifacts.keys()]).toEqual(['go-test-test', expect.stringMatching(/^go-test-test-\w{6}$/)])
})

test("an artifact's name tells the matrix leg and the attempt", async () => {
  const inputs = { matrix: '{\n  "os": "ubuntu-latest",\n  "go": "1.26"\n}', testArguments: './skips' }
  await runAction(checkout('green'), inputs, { env: { GITHUB_RUN_ATTEMPT: '2' } })
  expect([...world.github.artifacts.keys()]).toEqual(['go-test-test-ubuntu-latest-1.26-attempt-2'])
})

test("a go command that refuses has its own words as the report, in the artifact's replay too", async () => {
  const repository = checkout('green')
  const { status, page, report } = await runAction(repository, { testArguments: '-count=many ./...' })
  expect([status, report.totals.total]).toEqual([1, 0])
  expect(page.unfolded).toContain('invalid value "many"')
  world.download(repository)
  expect((await runAction(repository, { fromJSONFiles: 'downloaded/*/go-test.jsonl' })).report).toEqual(report)
})

test.each([
  [{ annotations: 'perhaps' }, {}, 'annotations cannot be "perhaps"'],
  [{ moduleDirectory: 'nowhere' }, {}, 'moduleDirectory cannot be "nowhere"'],
  [{ template: 'absent.liquid' }, {}, 'absent.liquid'],
  [{}, { PATH: '', Path: '' }, 'actions/setup-go'],
])('%j with %j fails in one line', async (inputs, env, words) => {
  const { status, log, stderr, outputs } = await runAction(checkout('green'), inputs, { env })
  expect([status, stderr, outputs.result]).toEqual([1, '', 'failed'])
  expect(log.trim().split('\n')).toEqual([expect.stringContaining(words)])
})

test.each([
  [{}, 0],
  [{ failStep: true }, 1],
  [{ failOnFlaky: true }, 1],
  [{ failOnFlaky: true, failStep: false }, 0],
])('a failed saved log with %j exits with %i, and needs no Go', async (inputs, expected) => {
  const step = await runAction(
    checkout('demo'),
    { fromJSONFile: saved(recorded('demo.jsonl')), artifact: false, ...inputs },
    { env: { PATH: '' } },
  )
  expect([step.status, step.outputs.result]).toEqual([expected, 'failed'])
})

test('** takes in the root module, and a failure of the go command names its module', async () => {
  const repository = checkout('demo')
  saved('module example.com/tools\n', 'tools/go.mod', repository.workspace)
  const { report } = await runAction(repository, { moduleDirectory: '**', artifact: false })
  expect([report.title, report.totals.failed]).toEqual(['example.com', 3])
  expect(report.errors).toMatchObject([{ message: expect.stringMatching(/^In tools: /) }])
})

test.each(['.', 'app\ntools/*'])('the modules of %j make one summary with the right paths', async (moduleDirectory) => {
  const { errors } = await runAction(checkout('workspace'), { moduleDirectory, artifact: false })
  expect(errors.map(({ file }) => file)).toEqual(['app/app_test.go', 'tools/gen/gen_test.go'])
})

test('modules that share a coverage profile all end up in it', async () => {
  const repository = checkout('green', 'one')
  fs.cpSync(path.join(ROOT, 'fixtures/demo'), path.join(repository.workspace, 'two'), { recursive: true })
  const profile = path.join(repository.tally, 'all.out')
  const testArguments = `'-coverprofile=${profile}' ./...`
  await runAction(repository, { moduleDirectory: 'one\ntwo', testArguments, artifact: false })
  expect(fs.readFileSync(profile, 'utf8')).toMatch(/^mode: set\n[^]*calc\.go[^]*cart\.go/)
})

test('a checkout in a subfolder of the workspace is the root', async () => {
  const repository = checkout('demo', 'clone')
  fs.mkdirSync(path.join(repository.workspace, 'clone/.git'))
  expect((await runAction(repository, { moduleDirectory: 'clone', artifact: false })).errors[0].file).toBe(
    'cart/cart_test.go',
  )
})

test('minCoverage judges the total of the profile', async () => {
  const { report, packages } = await runAction(checkout('green'), {
    minCoverage: 30,
    testArguments: '-coverpkg=./calc ./calc ./skips',
    artifact: false,
  })
  expect([report.problems, packages.calc.coverage]).toEqual([['Coverage is 25%, below minCoverage (30%)'], 25])
})

test("the fuzzer's input goes into the artifact", async () => {
  const { tests } = await runAction(checkout('fuzz'), { testArguments: '-fuzz=FuzzShort -fuzztime=100s .' })
  expect(world.filesOf('go-test-test')[tests.FuzzShort.attachments[0]]).toMatch(/^go test fuzz v1\n/)
})

const fromGo126 = GO_MINOR >= 26 ? test : test.skip
fromGo126('so does what a failed test wrote to t.ArtifactDir', async () => {
  await runAction(checkout('faults'), { testArguments: '-artifacts ./artifacts' })
  expect(Object.entries(world.filesOf('go-test-test')).filter(([name]) => name.startsWith('files/'))).toEqual([
    ['files/example.com/faults/artifacts/TestFails/attempt-1/screen.txt', 'what the user saw'],
  ])
})

test('behind a proxy, for which the bundle loads undici late, the upload still works', async () => {
  const env = { https_proxy: world.github.environment.ACTIONS_RESULTS_URL }
  const { warnings } = await runAction(checkout('demo'), { fromJSONFile: saved(recorded('green.jsonl')) }, { env })
  expect([warnings, world.github.artifacts.size]).toEqual([[], 1])
})

test('a saved log of several chunks is copied whole', async () => {
  const log = recorded('green.jsonl').repeat(Math.ceil(5e6 / recorded('green.jsonl').length))
  const copied = await runAction(checkout('demo'), { fromJSONFile: saved(log), artifact: false })
  expect(fs.readFileSync(copied.outputs.logFile, 'utf8') === log).toBe(true)
})

test("under cover, a compiler's column is not past the end of its line", async () => {
  const repository = checkout('green')
  const line = 'func Wrong() int { return "x" }'
  saved(`package calc\n\n${line}\n`, 'calc/wrong.go', repository.workspace)
  const { failure } = (await runAction(repository, { testArguments: './calc', cover: true, artifact: false })).packages
    .calc
  expect(failure).toMatchObject({ file: 'calc/wrong.go', line: 3 })
  expect(failure.column ?? 0).toBeLessThan(line.length)
})
