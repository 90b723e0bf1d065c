import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import { ContentTimes } from '../../src/cache/content-times.js'
import { saved, tempFolder } from '../helpers/engine.js'

const FILES = { 'a/x.txt': 'one', 'a/y.txt': 'two', 'b/z.txt': 'six', 'gocache/00/entry': '', '.git/HEAD': '' }

function tree(changes = {}) {
  const root = tempFolder()
  for (const [name, text] of Object.entries({ ...FILES, ...changes })) saved(text, name, root)
  fs.linkSync(path.join(root, 'a/y.txt'), path.join(root, 'a/hard.txt'))
  if (process.platform !== 'win32') fs.symlinkSync('x.txt', path.join(root, 'a/soft.txt'))
  const names = () => ['.', ...fs.readdirSync(root, { recursive: true })].map((name) => name.replaceAll('\\', '/'))
  const microsecondsOf = (name) => fs.lstatSync(path.join(root, name), { bigint: true }).mtimeNs / 1000n
  const read = () => Object.fromEntries(names().map((name) => [name, microsecondsOf(name)]))
  const times = new ContentTimes(root, [path.join(root, 'gocache')])
  return { root, read, times, stamped: () => times.during(async () => read()) }
}

const differing = (a, b) => Object.keys(b).filter((name) => a[name] !== b[name] && !/^(\.git|gocache)\//.test(name))

test('two checkouts get the same times, but for what differs and the folders above it', async () => {
  const first = await tree().stamped()
  expect(differing(first, await tree().stamped())).toEqual([])
  expect(differing(first, await tree({ 'a/x.txt': 'ten' }).stamped()).sort()).toEqual(['.', 'a', 'a/x.txt'])
  expect(differing(first, await tree({ 'b/new.txt': '' }).stamped()).sort()).toEqual(['.', 'b', 'b/new.txt'])
})

test("git's files and Go's caches keep their times throughout, and the others get theirs back", async () => {
  const { read, stamped } = tree()
  const before = read()
  const during = await stamped()
  for (const name of ['.git/HEAD', 'gocache/00/entry']) expect(during[name]).toBe(before[name])
  expect(during['a/x.txt']).toBeLessThan(before['a/x.txt'])
  expect(read()).toEqual(before)
})

test('a file that a test writes keeps its new time, and the next call sees its new content', async () => {
  const { root, read, times, stamped } = tree()
  const first = await stamped()
  const written = await times.during(async () => {
    saved('ten', 'a/x.txt', root)
    return read()['a/x.txt']
  })
  expect(read()['a/x.txt']).toBe(written)
  expect(differing(first, await stamped())).toContain('a/x.txt')
})

test('calls that overlap share the times until the last has ended', async () => {
  const { read, times, stamped } = tree()
  const before = read()
  await times.during(async () => expect(await stamped()).toEqual(read()))
  expect(read()).toEqual(before)
})
