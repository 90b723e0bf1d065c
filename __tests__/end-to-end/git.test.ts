// src/git against real repositories.
import { execFile } from 'node:child_process'
import fs from 'node:fs'
import http from 'node:http'
import type { AddressInfo } from 'node:net'
import os from 'node:os'
import path from 'node:path'
import { afterAll, describe, expect, test } from '@jest/globals'
import { ChangeFinder, type ChangeRequest } from '../../src/git/change-finder.js'
import { oldLineOf, undone } from '../../src/git/lines.js'
import { type Checkout, commit, git, PullRequest, writeFiles } from '../helpers/pull-request.js'

const top = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'git-test-')))
afterAll(() => fs.rmSync(top, { recursive: true, force: true }))
const newFolder = (): string => fs.mkdtempSync(path.join(top, 'f-'))
const lines = (...each: (string | number)[]): string => `${each.join('\n')}\n`

const SIDES = {
  base: { 'a.go': lines(1, 2, 3, 4, 5, 6), 'sub/b.go': lines('b') },
  topic: { 'a.go': lines(1, 2, 3, 4, 'five', 6), 'sub/b.go': lines('b', 'c') },
  main: { 'a.go': lines('top', 1, 2, 3, 4, 5, 6), 'theirs.go': lines('x') },
}
const pull = new PullRequest(newFolder(), SIDES)

function finderFor({ workspace, environment }: Checkout, request: Partial<ChangeRequest> = {}) {
  const said: string[] = []
  const finder = new ChangeFinder({
    base: 'auto',
    root: workspace,
    environment: { PATH: process.env.PATH, ...environment },
    cancel: new AbortController().signal,
    scratch: newFolder,
    say: (line) => said.push(line),
    ...request,
  })
  return { finder, said }
}

function stateOf(folder: string): string[] {
  return (fs.readdirSync(folder, { recursive: true }) as string[]).sort().map((name) => {
    const { size, mtimeMs } = fs.lstatSync(path.join(folder, name))
    return `${name} ${size} ${mtimeMs}`
  })
}

/** Also holds every call to leaving the checkout and its .git untouched. */
async function changeOf(checkout: Checkout, request: Partial<ChangeRequest> = {}) {
  const before = stateOf(checkout.workspace)
  const { finder, said } = finderFor(checkout, request)
  const change = await finder.find()
  expect(said).toEqual([])
  expect(stateOf(checkout.workspace)).toEqual(before)
  return { change: change!, finder, base: change?.base.commit, paths: change?.files.map((file) => file.path) }
}

const withEvent = (checkout: Checkout, variables: Record<string, string>): Checkout => ({
  ...checkout,
  environment: { ...checkout.environment, ...variables },
})

describe('the base', () => {
  test.each([
    ['the default checkout', {}, pull.main],
    ['a full clone', { depth: 0 }, pull.main],
    ['a clone without blobs', { flags: ['--filter=blob:none'] }, pull.main],
    ['the head', { at: pull.head }, pull.forkedAt],
    ['the head in a full clone', { at: pull.head, depth: 0 }, pull.forkedAt],
  ])('of %s leaves out what others merged', async (_, how, base) => {
    expect(await changeOf(pull.checkOut(how))).toMatchObject({ base, paths: ['a.go', 'sub/b.go'] })
  })

  test('of a long branch that has merged main is the commit that it merged', async () => {
    const long = new PullRequest(newFolder(), SIDES)
    git(long.origin, 'switch', '--quiet', 'topic')
    git(long.origin, 'merge', '--quiet', '--no-edit', 'main')
    for (let count = 0; count < 25; count++) git(long.origin, 'commit', '--quiet', '--allow-empty', '--message', 'more')
    const head = git(long.origin, 'rev-parse', 'HEAD')
    expect(await changeOf(long.checkOut({ at: head, head }))).toMatchObject({ base: long.main })
  })

  test('of a head that has been merged since is where it forked', async () => {
    const merged = new PullRequest(newFolder(), SIDES)
    git(merged.origin, 'update-ref', 'refs/heads/main', merged.merge)
    expect(await changeOf(merged.checkOut({ at: merged.head }))).toMatchObject({ base: merged.forkedAt })
  })

  test('holds when a step has committed on top, and touched other files', async () => {
    const checkout = pull.checkOut()
    commit(checkout.workspace, {})
    writeFiles(checkout.workspace, { 'theirs.go': 'generated', 'downloaded/log': 'x' })
    expect(await changeOf(checkout)).toMatchObject({ base: pull.main, paths: ['a.go', 'sub/b.go'] })
  })

  test('of a merge queue is the commit before its entry', async () => {
    const checkout = withEvent(pull.checkOut(), { GITHUB_EVENT_NAME: 'merge_group' })
    const group = { base_ref: 'refs/heads/main', base_sha: pull.main, head_sha: pull.merge }
    fs.writeFileSync(checkout.environment.GITHUB_EVENT_PATH!, JSON.stringify({ merge_group: group }))
    const { change, finder } = await changeOf(checkout)
    expect(change.base).toEqual({ name: 'main', commit: pull.main })
    expect(await finder.sinceBranch()).toBeUndefined()
  })

  test.each([
    ['main', pull.main],
    ['origin/main', pull.main],
    ['HEAD~2', pull.forkedAt],
    [pull.forkedAt, pull.forkedAt],
  ])('may be the ref %s, which a shallow clone lacks', async (ref, base) => {
    expect(await changeOf(pull.checkOut(), { base: ref })).toMatchObject({ base })
  })

  test('is nothing on a push, with none, or where the pull request is not checked out', async () => {
    const checkout = pull.checkOut({ at: pull.main })
    const target = { GITHUB_EVENT_NAME: 'pull_request_target', GITHUB_SHA: pull.main }
    expect((await changeOf(withEvent(checkout, { GITHUB_EVENT_NAME: 'push' }))).change).toBeUndefined()
    expect((await changeOf(withEvent(checkout, target))).change).toBeUndefined()
    expect((await changeOf(checkout, { base: 'none' })).change).toBeUndefined()
    expect((await changeOf(checkout, { base: '0'.repeat(40) })).change).toBeUndefined()
  })

  test('needs no remote with fetch-depth: 2, and names that when it is out of reach', async () => {
    const [deep, shallow] = [pull.checkOut({ depth: 2 }), pull.checkOut()]
    for (const { workspace } of [deep, shallow]) git(workspace, 'remote', 'set-url', 'origin', path.join(top, 'gone'))
    expect(await changeOf(deep)).toMatchObject({ base: pull.main })
    const { finder, said } = finderFor(shallow)
    expect([await finder.find(), await finder.find(), await finder.sinceBranch()].filter(Boolean)).toEqual([])
    expect(said).toEqual([finder.problem])
    expect(finder.problem).toMatch(/^The base, main, is out of reach: git fetch failed .*`fetch-depth: 2`/)
  })

  test('that does not exist is named', async () => {
    const { finder } = finderFor(pull.checkOut(), { base: 'mian' })
    await finder.find()
    expect(finder.problem).toContain("couldn't find remote ref mian")
  })
})

describe('a remote over HTTP', () => {
  async function served(handle: http.RequestListener, use: (checkout: Checkout) => Promise<void>): Promise<void> {
    const server = http.createServer(handle)
    await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
    const checkout = pull.checkOut()
    git(checkout.workspace, 'remote', 'set-url', 'origin', `http://127.0.0.1:${(server.address() as AddressInfo).port}`)
    await use(checkout).finally(() => server.close().closeAllConnections())
  }

  test("gets the checkout's token, which actions/checkout includes by the path of its .git", () =>
    served(
      (request, response) => {
        if (request.headers.authorization !== "basic it's-me") return void response.writeHead(401).end()
        const isGreeting = request.method === 'GET'
        const args = ['upload-pack', '--stateless-rpc', ...(isGreeting ? ['--advertise-refs'] : []), pull.origin]
        const env = { PATH: process.env.PATH, GIT_PROTOCOL: 'version=2' }
        const type = `application/x-git-upload-pack-${isGreeting ? 'advertisement' : 'result'}`
        const child = execFile('git', args, { env, encoding: 'buffer' }, (_, output) =>
          response.writeHead(200, { 'content-type': type }).end(output),
        )
        request.pipe(child.stdin!)
      },
      async (checkout) => {
        expect(await finderFor(checkout).finder.find()).toBeUndefined()
        const file = path.join(newFolder(), 'credentials')
        git(top, 'config', '--file', file, 'http.extraheader', "AUTHORIZATION: basic it's-me")
        git(checkout.workspace, 'config', `includeIf.gitdir:${checkout.workspace}/.git.path`, file)
        expect(await changeOf(checkout)).toMatchObject({ base: pull.main })
      },
    ))

  test('that never answers is given up', () =>
    served(
      () => {},
      async (checkout) => {
        const { finder } = finderFor(checkout, { fetchLimitMs: 300 })
        await finder.find()
        expect(finder.problem).toContain('git fetch took too long')
      },
    ))
})

describe('the files', () => {
  test('have hunks in the lines of the tested commit, which lead back to the base and to the branch', async () => {
    const { change, finder } = await changeOf(pull.checkOut())
    const { hunks } = change.file('a.go')!
    expect(hunks).toEqual([{ oldStart: 6, oldLines: ['5'], newStart: 6, newLines: ['five'] }])
    expect(undone(lines('top', 1, 2, 3, 4, 'five', 6), hunks)).toBe(SIDES.main['a.go'])
    const sinceBranch = (await finder.sinceBranch())!.find((file) => file.path === 'a.go')!
    expect([1, 2, 6].map((line) => oldLineOf(sinceBranch.hunks, line))).toEqual([undefined, 1, 5])
  })

  test('may be renamed, binary, oddly named, or end their lines with CRLF', async () => {
    const body = lines(...Array.from({ length: 20 }, (_, index) => `line ${index}`))
    const odd = ['with space.go', 'qu"ote\ttab.go', 'new\nline.go', 'ünï b/cödé.go', '-dash.go', ':(top)*.go']
    const base = {
      ...Object.fromEntries(odd.map((name) => [name, lines(name, '-- old')])),
      '.gitattributes': '*.bat eol=crlf\nhidden.go -diff\n',
      'old name.go': body,
      'gone.go': lines('gone'),
      'image.png': Buffer.from([0, 1]),
      'dos.go': 'a\r\nb\r\n',
      'run.bat': 'a\nb\n',
      'hidden.go': 'a\n',
    }
    const topic = {
      ...Object.fromEntries(odd.map((name) => [name, lines(name, '++ new')])),
      'old name.go': null,
      'new "name".go': `${body}diff --git a/x b/x`,
      'gone.go': null,
      'image.png': Buffer.from([0, 2]),
      'dos.go': 'a\r\nc\r\n',
      'run.bat': 'a\nc\n',
      'hidden.go': 'b\n',
      'empty.go': '',
    }
    const { change, paths } = await changeOf(new PullRequest(newFolder(), { base, topic }).checkOut())
    expect(paths).toHaveLength(odd.length + 7)
    for (const name of odd)
      expect(change.file(name)?.hunks).toMatchObject([{ oldLines: ['-- old'], newLines: ['++ new'] }])
    expect(change.file('new "name".go')).toMatchObject({
      status: 'renamed',
      oldPath: 'old name.go',
      hunks: [{ oldStart: 21, oldLines: [], newStart: 21, newLines: ['diff --git a/x b/x'] }],
    })
    expect(change.file('gone.go')).toMatchObject({ status: 'deleted', hunks: [{ newStart: 1, oldLines: ['gone'] }] })
    expect(change.file('empty.go')).toMatchObject({ status: 'added', oldPath: undefined, hunks: [] })
    expect(change.file('image.png')).toMatchObject({ kind: 'binary', hunks: [] })
    for (const name of ['dos.go', 'run.bat', 'hidden.go']) expect(change.file(name)?.hunks).toHaveLength(1)

    const folder = newFolder()
    await change.checkOutBase(change.files, folder)
    expect(fs.readFileSync(path.join(folder, 'image.png'))).toEqual(base['image.png'])
    expect(fs.readFileSync(path.join(folder, 'run.bat'), 'utf8')).toBe('a\r\nb\r\n')
    for (const name of [...odd, 'old name.go', 'gone.go', 'dos.go'] as (keyof typeof base)[])
      expect(fs.readFileSync(path.join(folder, name), 'utf8')).toBe(base[name])
  })

  test('from a ref reach to the working tree, also below the top of the repository', async () => {
    const checkout = pull.checkOut({ at: pull.head, depth: 0 })
    writeFiles(checkout.workspace, { '.gitignore': '*.out', 'sub/c.out': 'x', 'sub/new.go': lines('n'), 'sub/e': '' })
    fs.utimesSync(path.join(checkout.workspace, 'a.go'), 1, 1)
    const { change, base, paths } = await changeOf(checkout, {
      base: 'main',
      root: path.join(checkout.workspace, 'sub'),
    })
    expect({ base, paths }).toEqual({ base: pull.forkedAt, paths: ['b.go', 'e', 'new.go'] })
    expect(change.file('new.go')).toMatchObject({ status: 'added', hunks: [{ newLines: ['n'] }] })
    const folder = newFolder()
    await change.checkOutBase(change.files, folder)
    expect(fs.readdirSync(folder)).toEqual(['b.go'])
    expect((await changeOf(checkout, { base: 'HEAD' })).paths).toEqual(['.gitignore', 'sub/e', 'sub/new.go'])
  })

  test('may become links', async () => {
    const checkout = pull.checkOut()
    fs.rmSync(path.join(checkout.workspace, 'a.go'))
    for (const name of ['a.go', 'link']) fs.symlinkSync('theirs.go', path.join(checkout.workspace, name))
    expect((await changeOf(checkout, { base: 'HEAD' })).change.files).toMatchObject([
      { path: 'a.go', status: 'modified', kind: 'binary', hunks: [] },
      { path: 'link', status: 'added', kind: 'symlink', hunks: [] },
    ])
  })
})
