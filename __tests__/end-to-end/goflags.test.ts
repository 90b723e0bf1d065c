import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import { listPackages, launchIn, readSettings, expandWorkspace } from '../../src/go/toolchain.js'
import { parseArguments } from '../../src/go/arguments.js'
import { ROOT, saved } from '../helpers/engine.js'
import { GO_MINOR } from '../helpers/runner.js'

const WORKSPACE = path.join(ROOT, 'fixtures', 'workspace')

async function answers(env) {
  const launch = launchIn(WORKSPACE, { ...process.env, GOFLAGS: '', ...env })
  const { GOFLAGS, ...settings } = await readSettings(launch)
  const patterns = await expandWorkspace(launch, settings, ['./...'])
  return { GOFLAGS, rest: { settings, patterns, packages: await listPackages(launch, parseArguments(patterns)) } }
}

test.each(['-json', '-m -u', '-deps -test', '-f={{.Name}} -export', ...(GO_MINOR >= 23 ? ['-changed'] : [])])(
  'GOFLAGS=%s changes no answer of go env or go list, from the environment or from its file',
  async (GOFLAGS) => {
    const { rest } = await answers({})
    expect(rest.packages.length).toBeGreaterThan(1)
    expect(await answers({ GOFLAGS })).toEqual({ GOFLAGS, rest })
    const GOENV = saved(`GOFLAGS=${GOFLAGS}\n`)
    expect(await answers({ GOENV })).toEqual({ GOFLAGS, rest })
    expect(fs.readFileSync(GOENV, 'utf8')).toBe(`GOFLAGS=${GOFLAGS}\n`)
  },
)

test('the tags in GOFLAGS still select files', async () => {
  const folder = path.dirname(saved('module example.com/tagged\n', 'go.mod'))
  const file = saved('//go:build slow\n\npackage tagged\n', 'a_test.go', folder)
  const launch = launchIn(folder, { ...process.env, GOFLAGS: "-json '-tags=other slow'" })
  const [{ testFiles }] = await listPackages(launch, parseArguments(['.']))
  expect(testFiles).toEqual([file])
})
