// The entries here have Go's form. end-to-end/cache.test.ts has the real go command write them.
import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import { BuildCache } from '../../src/cache/build-cache.js'
import { actionFile, actionsIn, markUnused, outputFile } from '../../src/cache/build-entries.js'
import { ModuleCache } from '../../src/cache/module-cache.js'
import { digestOf } from '../../src/cache/transfer.js'
import { Secrets } from '../../src/events/secrets.js'
import { saved, tempFolder } from '../helpers/engine.js'

function service() {
  const entries = new Map()
  const store = {
    step: 'test',
    leg: '',
    find: async (prefixes) =>
      prefixes.map((prefix) => [...entries.keys()].findLast((key) => key.startsWith(prefix))).find(Boolean),
    restore: async (key, folder) => fs.cpSync(entries.get(key), folder, { recursive: true, preserveTimestamps: true }),
    save: async (key, folder) => fs.cpSync(folder, entries.set(key, tempFolder()).get(key), { recursive: true }),
  }
  return { entries, store }
}

const build = (name) => `!<arch>\n${name}`

/** A run on a new runner that uses these outputs. Returns those that it was given, and whether it saved. */
async function runUsing(store, outputs, { isEvicted = false } = {}) {
  const folder = tempFolder()
  const cache = new BuildCache(store, folder, 'linux')
  const key = await cache.find()
  markUnused(folder)
  if (isEvicted) await expect(cache.restore(key)).rejects.toThrow()
  else if (key) await cache.restore(key)
  const given = [...actionsIn(folder)].map(({ action }) => action)
  for (const text of outputs) {
    const id = digestOf(text)
    saved(`v1 ${id} ${id} ${text.length} 1\n`, path.relative(folder, actionFile(folder, id)), folder)
    saved(text, path.relative(folder, outputFile(folder, id)), folder)
  }
  const hasSaved = !!(await cache.save({ start: Date.now() - 60_000, end: Infinity }, new Secrets([])))
  return { has: (text) => given.includes(digestOf(text)), hasSaved }
}

test('what three saves in a row did not use is dropped, and a run with nothing new saves nothing', async () => {
  const { store } = service()
  const runs = []
  for (const name of ['old', 'a', 'b', 'c', 'c']) runs.push(await runUsing(store, [build('std'), build(name)]))
  expect(runs.map(({ has }) => has(build('old')))).toEqual([false, true, true, true, false])
  expect(runs.map(({ hasSaved }) => hasSaved)).toEqual([true, true, true, true, false])
  expect(runs.at(-1).has(build('std'))).toBe(true)
})

test("a job prefers its own cache, and takes another leg's builds but not its test results", async () => {
  const { store } = service()
  const result = 'PASS\nok  \texample.com/db\t0.1s\n'
  await runUsing(store, [build('db'), result])
  const other = await runUsing({ ...store, step: 'other', leg: '{"postgres":16}' }, [build('other')])
  expect([other.has(build('db')), other.has(result)]).toEqual([true, false])
  const own = await runUsing(store, [])
  expect([own.has(result), own.has(build('other'))]).toEqual([true, false])
})

test('a build whose bytes were changed is not restored', async () => {
  const { store, entries } = service()
  await runUsing(store, [build('one'), build('two')])
  fs.writeFileSync(outputFile([...entries.values()][0], digestOf(build('one'))), build('eno'))
  const { has } = await runUsing(store, [])
  expect([has(build('one')), has(build('two'))]).toEqual([false, true])
})

test('what is restored is too young for Go to drop, and old enough for Go to mark when it uses it', async () => {
  const { store, entries } = service()
  await runUsing(store, [build('one')])
  const filesIn = (cache) => [actionFile, outputFile].map((fileOf) => fileOf(cache, digestOf(build('one'))))
  for (const file of filesIn([...entries.values()][0])) fs.utimesSync(file, 1, 1)
  const folder = tempFolder()
  const cache = new BuildCache(store, folder, 'linux')
  await cache.restore(await cache.find())
  const hoursOld = filesIn(folder).map((file) => Math.round((Date.now() - fs.statSync(file).mtimeMs) / 3_600_000))
  expect(hoursOld.map(Math.abs)).toEqual([2, 0])
})

const STD = build('std'.repeat(1000))
const newestHolds = (entries, text) => fs.existsSync(outputFile([...entries.values()].at(-1), digestOf(text)))

test('a small change saves only what is new, and the next run gets all that is still in use', async () => {
  const { store, entries } = service()
  await runUsing(store, [STD, build('old')])
  for (const name of ['a', 'b', 'c']) {
    await runUsing(store, [STD, build(name)])
    expect([newestHolds(entries, STD), newestHolds(entries, build(name))]).toEqual([false, true])
  }
  const { has } = await runUsing({ ...store, step: 'another job' }, [])
  expect([STD, ...['old', 'a', 'b', 'c'].map(build)].map(has)).toEqual([true, false, true, true, true])
})

test('a large change is saved whole, and so is a cache whose base has gone out of use', async () => {
  const { store, entries } = service()
  const large = build('large'.repeat(1000))
  await runUsing(store, [STD])
  await runUsing(store, [STD, large])
  const areWhole = [newestHolds(entries, STD)]
  for (const name of ['a', 'b', 'c']) {
    await runUsing(store, [STD, build(name)])
    areWhole.push(newestHolds(entries, STD))
  }
  expect(areWhole).toEqual([true, false, false, true])
})

test.each([
  ['evicted', true, (entries, [key]) => entries.delete(key)],
  ['damaged', false, (_, [, folder]) => fs.writeFileSync(outputFile(folder, digestOf(STD)), STD.toUpperCase())],
])('a base that is %s costs one run its builds', async (_, isEvicted, harm) => {
  const { store, entries } = service()
  await runUsing(store, [STD])
  await runUsing(store, [STD, build('a')])
  harm(entries, [...entries][0])
  const first = await runUsing(store, [STD, build('a')], { isEvicted })
  expect([first.has(STD), first.has(build('a'))]).toEqual([false, true])
  expect((await runUsing(store, [])).has(STD)).toBe(true)
})

test("go.sum's modules travel, but for private ones, and are saved only after a download", async () => {
  const { store, entries } = service()
  const root = path.dirname(saved('example.org/Big v1.0.0 h1:a=\ncorp.example/x/y v1.0.0 h1:b=\n', 'go.sum'))
  const zips = ['example.org/!big', 'corp.example/x/y', 'example.org/unrelated'].map((name) => `${name}/@v/v1.0.0.zip`)
  const run = async () => {
    const modules = tempFolder()
    const downloads = path.join(modules, 'cache/download')
    const cache = await ModuleCache.of(store, root, modules, '*.example/x')
    const key = await cache.find()
    if (key) expect(await cache.restore(key)).toEqual(['example.org/Big@v1.0.0'])
    const restored = zips.filter((zip) => fs.existsSync(path.join(downloads, zip)))
    for (const zip of zips) saved(zip, zip, downloads)
    await cache.save()
    return restored
  }
  expect([await run(), await run(), entries.size]).toEqual([[], [zips[0]], 1])
})
