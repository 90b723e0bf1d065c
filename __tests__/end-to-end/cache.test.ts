import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import { strToU8, zipSync } from 'fflate'
import { unpackingModules } from '../../src/cache/unpack-modules.js'
import { launchIn } from '../../src/go/toolchain.js'
import { saved, tempFolder } from '../helpers/engine.js'
import { checkout, posixTest, until, useGithub } from '../helpers/runner.js'

const world = useGithub()
const SERVICE_TOKEN = 'tok-4f9a1c77e2'

/** Runs the action as on a new runner: no build cache, and files that were checked out a moment ago. */
async function onNewRunner(repository, inputs = {}, env = {}) {
  const now = new Date()
  for (const name of ['.', ...fs.readdirSync(repository.workspace, { recursive: true })])
    fs.lutimesSync(path.join(repository.workspace, name), now, now)
  const { GOCACHE = tempFolder() } = env
  const given = { cache: true, artifact: false, testArguments: '-vet=off ./...', ...inputs }
  const step = await world.runAction(repository, given, { env: { GOCACHE, SERVICE_TOKEN, ...env } })
  const cached = Object.keys(step.packages).filter((name) => step.packages[name].cached)
  return { ...step, cached, GOCACHE, checkedOutAt: now.getTime() }
}

// One test, as its first run compiles the standard library.
posixTest('a new runner reuses the results that hold no secret, and sees every edit', async () => {
  const repository = checkout('cached')
  const { workspace } = repository
  saved('one\n', 'elsewhere/linked', workspace)
  fs.symlinkSync('../../elsewhere/linked', path.join(workspace, 'reads/testdata/link.txt'))
  const first = await onNewRunner(repository)
  expect([first.status, first.cached]).toEqual([0, []])
  expect(fs.statSync(path.join(workspace, 'reads/testdata/word.txt')).mtimeMs).toBeCloseTo(first.checkedOutAt, 0)

  const second = await onNewRunner(repository)
  expect(second.cached).toEqual(['plain', 'reads'])
  expect(second.page.unfolded).toMatch(/2 of 3 packages came from the cache, which saved about \d+s/)
  for (const entry of fs.readdirSync(second.GOCACHE, { recursive: true, withFileTypes: true })) {
    if (entry.isFile())
      expect(fs.readFileSync(path.join(entry.parentPath, entry.name)).includes(SERVICE_TOKEN)).toBe(false)
  }

  const inScript = await onNewRunner(repository, { testArguments: '', command: 'go test -vet=off ./plain ./reads' })
  expect([inScript.status, inScript.cached]).toEqual([0, ['plain', 'reads']])

  const counted = await onNewRunner(repository, { testArguments: '-vet=off -count=1 ./reads' })
  expect(counted.page.unfolded).toContain('Go caches no test result with -count. The builds are still cached.')

  // The docs' way to run everything.
  const GOCACHE = tempFolder()
  execFileSync('go', ['clean', '-testcache'], { env: { ...process.env, GOCACHE } })
  expect((await onNewRunner(repository, {}, { GOCACHE })).cached).toEqual([])

  saved('two\n', 'elsewhere/linked', workspace)
  saved('package plain\n\nconst Answer = 24\n', 'plain/plain.go', workspace)
  const edited = await onNewRunner(repository)
  expect([edited.outputs.failed, edited.cached]).toEqual(['2', []])
})

test('Go unpacks a restored module while the builds are restored, and a missing one does no harm', async () => {
  const [GOMODCACHE, home] = [tempFolder(), tempFolder()]
  const goMod = 'module example.org/Big\n'
  const zip = zipSync({ 'example.org/Big@v1.0.0/go.mod': strToU8(goMod) })
  for (const [ending, contents] of Object.entries({ zip, mod: goMod, info: '{"Version":"v1.0.0"}' }))
    saved(contents, `cache/download/example.org/!big/@v/v1.0.0.${ending}`, GOMODCACHE)
  const launch = launchIn(home, { ...process.env, GOMODCACHE, GOFLAGS: '-modcacherw' })
  const unpacked = path.join(GOMODCACHE, 'example.org/!big@v1.0.0/go.mod')
  const isOver = () => fs.readdirSync(home).length === 0
  await unpackingModules(launch, home, ['example.org/Big@v1.0.0'], () => until(isOver))
  expect(fs.readFileSync(unpacked, 'utf8')).toBe(goMod)

  const broken = () => Promise.reject(new Error('damaged'))
  await expect(unpackingModules(launch, home, ['example.org/gone@v1.0.0'], broken)).rejects.toThrow('damaged')
  expect(isOver()).toBe(true)
})

test('a cache that refuses costs one line', async () => {
  world.github.mode = 'refusing'
  const inputs = { cache: true, artifact: false, testArguments: './reads' }
  const { status, log, warnings } = await world.runAction(checkout('cached'), inputs)
  expect([status, warnings, log.match(/Go's cache.*/g)]).toEqual([0, [], [expect.stringContaining('quota')]])
})

test('it stands aside for a GOCACHEPROG', async () => {
  const inputs = { cache: true, artifact: false, command: 'true' }
  const { log } = await world.runAction(checkout('cached'), inputs, { env: { GOCACHEPROG: 'unused' } })
  expect(log.match(/.*Go's cache.*/g)).toEqual(["GOCACHEPROG keeps Go's cache, so the cache input does nothing."])
})
