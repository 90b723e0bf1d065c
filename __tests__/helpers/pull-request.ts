// Real git repositories, checked out in the ways that actions/checkout does it.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { pathToFileURL } from 'node:url'

/** `null` deletes a file. */
export type Files = Record<string, string | Buffer | null>

export const GIT_ENVIRONMENT = {
  GIT_CONFIG_GLOBAL: os.devNull,
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'test',
  GIT_AUTHOR_EMAIL: 'test@example.com',
  GIT_COMMITTER_NAME: 'test',
  GIT_COMMITTER_EMAIL: 'test@example.com',
}

export function git(folder: string, ...args: string[]): string {
  const env = { ...process.env, ...GIT_ENVIRONMENT }
  return execFileSync('git', args, { cwd: folder, env, encoding: 'utf8', stdio: 'pipe', maxBuffer: 2 ** 28 }).trim()
}

export function writeFiles(folder: string, files: Files): void {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name)
    fs.mkdirSync(path.dirname(file), { recursive: true })
    if (content === null) fs.rmSync(file)
    else fs.writeFileSync(file, content)
  }
}

export function commit(folder: string, files: Files): string {
  writeFiles(folder, files)
  git(folder, 'add', '--all')
  git(folder, 'commit', '--quiet', '--allow-empty', '--message', 'change')
  return git(folder, 'rev-parse', 'HEAD')
}

export interface Checkout {
  workspace: string
  environment: Record<string, string>
}

/** The branch `topic` forks from `main`, and `main` moves on. */
export class PullRequest {
  readonly origin: string
  readonly forkedAt: string
  readonly head: string
  readonly main: string
  readonly merge: string

  constructor(
    private readonly folder: string,
    sides: { base: Files; topic: Files; main?: Files },
  ) {
    const origin = (this.origin = path.join(folder, 'origin'))
    git(folder, 'init', '--quiet', '--initial-branch=main', origin)
    git(origin, 'config', 'uploadpack.allowAnySHA1InWant', 'true')
    git(origin, 'config', 'uploadpack.allowFilter', 'true')
    this.forkedAt = commit(origin, sides.base)
    git(origin, 'switch', '--quiet', '--create', 'topic')
    this.head = commit(origin, sides.topic)
    git(origin, 'switch', '--quiet', 'main')
    this.main = commit(origin, sides.main ?? {})
    git(origin, 'switch', '--quiet', '--detach')
    git(origin, 'merge', '--quiet', '--no-ff', '--no-edit', 'topic')
    this.merge = git(origin, 'rev-parse', 'HEAD')
    git(origin, 'update-ref', 'refs/pull/1/merge', this.merge)
  }

  /** `depth` is the input `fetch-depth`. */
  checkOut({ at = this.merge, depth = 1, head = this.head, flags = [] as string[] } = {}): Checkout {
    const workspace = fs.mkdtempSync(path.join(this.folder, 'checkout-'))
    git(workspace, 'init', '--quiet')
    git(workspace, 'remote', 'add', 'origin', pathToFileURL(this.origin).href)
    const extent = depth > 0 ? [`--depth=${depth}`, 'origin'] : ['origin', '+refs/heads/*:refs/remotes/origin/*']
    git(workspace, 'fetch', '--quiet', ...flags, ...extent, `+${at}:refs/remotes/pull/1/merge`)
    git(workspace, 'checkout', '--quiet', '--detach', at)
    const sides = { base: { ref: 'main', sha: this.forkedAt }, head: { ref: 'topic', sha: head } }
    fs.writeFileSync(`${workspace}.json`, JSON.stringify({ pull_request: sides }))
    const environment = {
      ...GIT_ENVIRONMENT,
      GITHUB_EVENT_NAME: 'pull_request',
      GITHUB_EVENT_PATH: `${workspace}.json`,
      GITHUB_REF: 'refs/pull/1/merge',
      GITHUB_BASE_REF: 'main',
      GITHUB_SHA: this.merge,
    }
    return { workspace, environment }
  }
}

export function filesIn(folder: string): Files {
  const names = fs.readdirSync(folder, { recursive: true }) as string[]
  const files = names.filter((name) => fs.statSync(path.join(folder, name)).isFile())
  return Object.fromEntries(files.map((name) => [name.replaceAll('\\', '/'), fs.readFileSync(path.join(folder, name))]))
}
