// A CI system names the commit that started the run. What is checked out may be another, or another repository's.
import fs from 'node:fs'
import path from 'node:path'
import { Git } from '../git/git.js'
import type { SourceLinks } from '../render/source-links.js'
import { findUpward, pathInside } from '../support/files.js'

/** Past this many, a checkout is found only as a submodule or by a module that is tested. */
const MOST_FOLDERS = 1000

interface Project {
  /** `https://github.com/owner/name` */
  url: string
  commit: string
  blob: string
}

export async function findSourceLinks(
  root: string,
  moduleFolders: string[],
  environment: NodeJS.ProcessEnv,
  cancel: AbortSignal,
): Promise<SourceLinks> {
  const project = projectOf(environment)
  if (!project) return {}
  const urlOf = async (folder: string): Promise<string | undefined> => {
    // In a container job the checkout is another user's.
    const git = Git.at(folder, environment, cancel).with({}, [['safe.directory', '*']])
    const ask = (...args: string[]): Promise<string | undefined> => git.ask(args).catch(() => undefined)
    const commit = isCheckout(folder) ? await ask('rev-parse', '--verify', '--quiet', 'HEAD') : undefined
    const isStarted = commit === project.commit || (folder === root && !commit)
    if (isStarted) return project.url + project.blob + project.commit
    const origin = commit && webAddress((await ask('config', 'remote.origin.url')) ?? '', project)
    // The workflow's own repository may have been fetched through a mirror.
    const url = origin ?? (folder === root ? project.url + project.blob : undefined)
    return url && commit && url + commit
  }
  const nested = nestedCheckouts(root, moduleFolders).sort((a, b) => b.length - a.length)
  const [sourceUrl, ...urls] = await Promise.all([root, ...nested].map(urlOf))
  const nestedSources = nested.map((folder, index) => ({ folder: pathInside(root, folder) ?? '', url: urls[index] }))
  return { sourceUrl, nestedSources }
}

function projectOf(environment: NodeJS.ProcessEnv): Project | undefined {
  const { GITHUB_SERVER_URL, GITHUB_REPOSITORY, GITHUB_SHA, CI_PROJECT_URL, CI_COMMIT_SHA } = environment
  if (GITHUB_SERVER_URL && GITHUB_REPOSITORY && GITHUB_SHA)
    return { url: `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}`, commit: GITHUB_SHA, blob: '/blob/' }
  return CI_PROJECT_URL && CI_COMMIT_SHA ? { url: CI_PROJECT_URL, commit: CI_COMMIT_SHA, blob: '/-/blob/' } : undefined
}

/** What a commit follows on the remote's site, if that is one whose links we know. Its user and token are dropped. */
function webAddress(remote: string, project: Project): string | undefined {
  const asUrl = remote.includes('://') ? remote : `ssh://${remote.replace(':', '/')}`
  if (!URL.canParse(asUrl) || !URL.canParse(project.url)) return undefined
  const [{ hostname, pathname }, server] = [new URL(asUrl), new URL(project.url)]
  const name = pathname.replace(/(\.git)?\/?$/, '')
  if (hostname === server.hostname) return server.origin + name + project.blob
  if (hostname === 'github.com') return `https://github.com${name}/blob/`
  return hostname === 'gitlab.com' ? `https://gitlab.com${name}/-/blob/` : undefined
}

const isCheckout = (folder: string): boolean => fs.existsSync(path.join(folder, '.git'))

function nestedCheckouts(root: string, moduleFolders: string[]): string[] {
  const found = new Set([root, ...moduleFolders.map((folder) => findUpward(folder, '.git') ?? root)])
  const folders = [root]
  for (const folder of folders) {
    for (const entry of orNone(() => fs.readdirSync(folder, { withFileTypes: true }))) {
      if (entry.name === '.git') found.add(folder)
      else if (entry.isDirectory() && entry.name !== 'node_modules' && folders.length < MOST_FOLDERS)
        folders.push(path.join(folder, entry.name))
    }
  }
  for (const folder of found) {
    const lines = orNone(() => fs.readFileSync(path.join(folder, '.gitmodules'), 'utf8').split('\n'))
    const paths = lines.flatMap((line) => /^path ?=(.+)/.exec(line.trim())?.[1]?.trim() ?? [])
    for (const submodule of paths.map((each) => path.resolve(folder, each)))
      if (isCheckout(submodule)) found.add(submodule)
  }
  return [...found].filter((folder) => folder !== root && pathInside(root, folder))
}

function orNone<T>(read: () => T[]): T[] {
  try {
    return read()
  } catch {
    return []
  }
}
