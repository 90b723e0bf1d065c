import path from 'node:path'
import type { GoCaches } from '../cache/go-caches.js'
import { Secrets, secretsInEnvironment } from '../events/secrets.js'
import { ChangeFinder } from '../git/change-finder.js'
import type { Configuration } from '../options/read.js'
import type { SourceLinks } from '../render/source-links.js'
import { loadTemplate, type SummaryTemplate } from '../render/template.js'
import { Repository } from '../source/repository.js'
import { withSlashes } from '../support/files.js'
import { fromHere } from './from-here.js'
import { restoreGoCaches } from './go-caches.js'
import type { Host } from './host.js'
import { LiveLog } from './live-log.js'
import { forMaskedLogs } from './masked-rules.js'
import { findModuleFolders, findRoot } from './paths.js'
import { RunFiles } from './run-files.js'

/** The options, and what they come to on this machine. Every step is given this, and it holds no result. */
export interface Setup extends Readonly<Configuration> {
  readonly host: Host
  readonly moduleFolders: string[]
  readonly repository: Repository
  readonly links: SourceLinks
  readonly secrets: Secrets
  readonly template: SummaryTemplate | undefined
  readonly log: LiveLog
  readonly files: RunFiles
  readonly change: ChangeFinder
  readonly caches: GoCaches | undefined
}

export async function setUp(configuration: Configuration, host: Host): Promise<Setup> {
  const { options } = configuration
  const template = options.template
    ? await loadTemplate(path.resolve(host.workspace, options.template), options.template)
    : undefined
  const moduleFolders = await findModuleFolders(configuration, host)
  const repository = new Repository(findRoot(moduleFolders, host))
  const secrets = new Secrets([...options.redact, ...secretsOf(process.env, repository)])
  const surface = { ...host.surface, ...fromHere(repository, host.currentFolder) }
  const log = new LiveLog(host.log, { ...surface, format: options.logFormat, testNames: options.testNames })
  const files = new RunFiles(host)
  const say = (line: string): void => log.say(secrets.mask(line))
  const change = new ChangeFinder({
    base: options.base,
    root: repository.root,
    environment: host.environment,
    cancel: host.cancel,
    scratch: () => files.scratch('git'),
    say,
  })
  return {
    ...configuration,
    options: forMaskedLogs(options, secrets),
    host,
    moduleFolders,
    repository,
    links: (await host.sourceLinks?.(repository.root, moduleFolders)) ?? {},
    secrets,
    template,
    log,
    files,
    change,
    caches: await restoreGoCaches(host, repository.root, moduleFolders[0] ?? repository.root, say),
  }
}

export function secretsOf(environment: NodeJS.ProcessEnv, repository: Repository): string[] {
  // A test database's password is often the project's name. That is no secret, and package names must stay whole.
  const isPublic = (value: string): boolean => /^[a-z_./-]+$/.test(value) && repository.hasName(value)
  return secretsInEnvironment(environment).filter((value) => !isPublic(value))
}

/** A folder on this machine, as the report names it. */
export function fromRoot({ repository }: Pick<Setup, 'repository'>, folder: string): string {
  return withSlashes(path.relative(repository.root, folder)) || '.'
}
