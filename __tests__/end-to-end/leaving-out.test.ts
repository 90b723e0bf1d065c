import { execFileSync } from 'node:child_process'
import { expect, test } from '@jest/globals'
import { saved } from '../helpers/engine.js'
import { checkout, useGithub } from '../helpers/runner.js'

const world = useGithub()
const { runAction } = world
const testArguments = './calc ./e2e/...'

test.each(['./e2e/...', './e2e/deep/', 'example.com/script/e2e/...', '.../deep'])('exclude: %s', async (exclude) => {
  const { report, page } = await runAction(checkout('script'), { testArguments, exclude })
  expect(report).toMatchObject({ result: 'passed', excluded: ['example.com/script/e2e/deep'], warnings: [] })
  expect(page.unfolded).toContain('e2e/deep')
})

test('a pattern that matches nothing warns, and excluding everything runs nothing', async () => {
  const repository = checkout('script')
  const { report } = await runAction(repository, { moduleDirectory: 'bad', exclude: './...\n./e2\ncalc' })
  expect(report.totals.total).toBe(0)
  expect(report.warnings).toEqual([
    'The exclude pattern "./e2" matches none of the packages to test',
    'The exclude pattern "calc" matches none of the packages to test. A folder is written ./calc',
    'No tests ran',
  ])
})

test('a module is excluded by its folder in the workspace', async () => {
  const { report } = await runAction(checkout('workspace'), {
    moduleDirectory: 'app\ntools/gen',
    exclude: './tools/...',
  })
  expect([report.packages.length, report.excluded.length]).toEqual([1, 1])
})

test.each([
  ['generated', 50, 'names'],
  ['debug.go', 33.3, 'debug'],
  ['generated\ncalc/debug.go', 100, 'debug names'],
  ['example.com/script/calc/{names,debug}.go', 100, 'debug names'],
  ['calc/', null, 'calc debug names'],
])('coverExclude: %s', async (coverExclude, coverage, names) => {
  const repository = checkout('script', 'sub')
  const { report, page } = await runAction(repository, {
    moduleDirectory: 'sub',
    testArguments: '-cover ./calc',
    coverExclude,
  })
  expect([report.coverage, report.packages[0].coverage, report.warnings]).toEqual([coverage, coverage, []])
  expect(report.coverExcluded).toEqual(names.split(' ').map((name) => `example.com/script/calc/${name}.go`))
  expect(page.unfolded).toContain(`Excluded from coverage: ${report.coverExcluded.join(', ')}`)
  world.download(repository)
  expect((await runAction(repository, { fromJSONFiles: 'downloaded/*/go-test.jsonl' })).report).toEqual(report)
})

test('coverProfile gives a saved log its total, and must name a profile', async () => {
  const repository = checkout('script')
  const { workspace } = repository
  saved(execFileSync('go', ['test', '-json', '-coverprofile=c.out', './calc'], { cwd: workspace }), 'log', workspace)
  const read = (more) => runAction(repository, { fromJSONFile: 'log', ...more })
  const { report } = await read({ coverProfile: '*.out', coverExclude: 'mocks' })
  expect([report.coverage, report.warnings]).toEqual([25, [expect.stringContaining('"mocks" matches no file')]])
  expect((await read({ coverProfile: 'd.out' })).errors[0].data).toContain('no file matches it')
  expect((await read({ coverProfile: 'log' })).errors[0].data).toContain('is no coverage profile')
  expect((await read({ coverExclude: 'generated' })).report.warnings[0]).toContain('needs a coverage profile')
})
