// Whatever git would write goes to a scratch repository, which borrows the clone's objects. A fetch into the clone
// itself would change its depth.
import fs from 'node:fs'
import path from 'node:path'
import { isFile } from '../support/files.js'
import { type Git, GitError, type Settings } from './git.js'

/** For all fetches together. */
const FETCH_LIMIT_MS = 30_000
/** How the clone reaches its remote. actions/checkout keeps its token in `http.*.extraheader`. */
const FOR_FETCHING = /^(http|credential|url|remote|protocol|ssh)\.|^core\.(sshcommand|askpass|gitproxy)$/

export interface Commit {
  id: string
  /** As the commit names them, though the clone may lack them. */
  parents: string[]
}

/** The checkout's repository, and the commits fetched beside it. Nothing here writes to its `.git`. */
export class Clone {
  /** Has the checkout's files, refs and settings. Objects and the index are the scratch repository's. */
  readonly checkout: Git
  /** Has the fetched history, and none of the clone's refs. */
  readonly history: Git
  private fetchTimeLeftMs: number

  private constructor(
    private readonly original: Git,
    readonly folder: string,
    readonly head: Commit,
    readonly isShallow: boolean,
    fetchLimitMs: number,
  ) {
    const apart: Settings = [
      ['core.hooksPath', path.join(folder, 'hooks')],
      ['core.fsmonitor', ''],
      ['core.splitIndex', 'false'],
      ['lfs.storage', path.join(folder, 'lfs')],
      ['gc.auto', '0'],
      ['maintenance.auto', 'false'],
    ]
    const scratch = { GIT_OBJECT_DIRECTORY: path.join(folder, 'objects'), GIT_INDEX_FILE: path.join(folder, 'index') }
    this.checkout = original.with(scratch, apart)
    this.history = original.with({ GIT_DIR: folder }, apart)
    this.fetchTimeLeftMs = fetchLimitMs
  }

  static async open(git: Git, folder: string, fetchLimitMs = FETCH_LIMIT_MS): Promise<Clone> {
    const asked = ['objects', 'shallow', 'index'].flatMap((name) => ['--git-path', name])
    const [top = '', prefix = '', ...answers] = (
      await git.text(['rev-parse', '--show-toplevel', '--show-prefix', ...asked, 'HEAD'])
    ).split('\n')
    const [objects = '', shallow = '', index = ''] = answers.map((answer) => path.resolve(top, prefix, answer))
    const id = answers[3] ?? ''
    const header = (await git.text(['cat-file', 'commit', id])).split('\n\n', 1)[0] ?? ''
    const parents = header.split('\n').flatMap((line) => (line.startsWith('parent ') ? [line.slice(7)] : []))

    const format = id.length > 40 ? '[core]\nrepositoryformatversion = 1\n[extensions]\nobjectformat = sha256\n' : ''
    const contents = {
      HEAD: 'ref: refs/heads/tested\n',
      // Tells the remote what it need not send.
      'refs/heads/tested': `${id}\n`,
      'objects/info/alternates': `${objects}\n`,
      config: `${format}[core]\nbare = true\n`,
    }
    for (const [name, text] of Object.entries(contents)) {
      fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true })
      fs.writeFileSync(path.join(folder, name), text)
    }
    // Git distrusts entries that are as new as the index, so the copy keeps its time.
    for (const file of [shallow, index].filter(isFile))
      fs.cpSync(file, path.join(folder, file === index ? 'index' : 'shallow'), { preserveTimestamps: true })
    return new Clone(git, folder, { id, parents }, isFile(shallow), fetchLimitMs)
  }

  /** The commit that a name means in the clone, if the clone has it. */
  resolve(name: string): Promise<string | undefined> {
    return this.checkout.with({ GIT_NO_LAZY_FETCH: '1' }).ask(['rev-parse', '--quiet', '--verify', `${name}^{commit}`])
  }

  /** Fetches the commit, without its ancestors, unless it is here. */
  async need(id: string): Promise<void> {
    if ((await this.history.ask(['cat-file', '-e', id])) === undefined) await this.fetch([id], 1)
  }

  /** Fetches a branch, a tag or a commit by the name that it has at the remote. */
  async fetchTip(name: string): Promise<string> {
    await this.fetch([`+${name}:refs/fetched`], 1)
    return this.history.text(['rev-parse', '--verify', 'refs/fetched^{commit}'])
  }

  /** A full clone lacks only what is newer than it, so `depth` is for shallow ones. */
  async fetch(wanted: string[], depth: number): Promise<void> {
    const [remote, settings] = await Promise.all([this.remote(), this.fetchSettings()])
    if (!remote) throw new GitError('the clone has no remote to fetch from')
    const flags = ['--quiet', '--no-tags', '--no-recurse-submodules', '--refmap=']
    if (this.isShallow) flags.push(`--depth=${depth}`)
    const startedAt = Date.now()
    try {
      const timeLimitMs = Math.max(this.fetchTimeLeftMs, 0)
      await this.history.with({}, settings).bytes(['fetch', ...flags, '--', remote, ...wanted], { timeLimitMs })
    } finally {
      this.fetchTimeLeftMs -= Date.now() - startedAt
    }
  }

  async remote(): Promise<string | undefined> {
    const remotes = await this.original.list(['remote'])
    return remotes.includes('origin') ? 'origin' : remotes[0]
  }

  /** The commits whose parents have not been fetched. */
  boundary(): Set<string> {
    const file = path.join(this.folder, 'shallow')
    return new Set(isFile(file) ? fs.readFileSync(file, 'utf8').split('\n').filter(Boolean) : [])
  }

  /** What the clone sees and the scratch repository does not: its own settings, and those included for its path. */
  private async fetchSettings(): Promise<Settings> {
    const list = ['config', '--list', '-z']
    const [all, shared] = await Promise.all([this.original.list(list), this.history.list(list)])
    // A header that is set twice is sent twice, which GitHub refuses.
    const known = new Set(shared)
    return all.flatMap((entry): Settings => {
      const [key = '', ...value] = entry.split('\n')
      return FOR_FETCHING.test(key) && !known.has(entry) ? [[key, value.length > 0 ? value.join('\n') : 'true']] : []
    })
  }
}
