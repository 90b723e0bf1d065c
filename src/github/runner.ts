// The action's side of the runner: its inputs, its folders and its environment.
import { randomUUID } from 'node:crypto'
import os from 'node:os'
import path from 'node:path'
import type { OptionSource } from '../options/read.js'
import { type Options, optionsOf } from '../options/table.js'
import type { Host, LogOutput } from '../setup/host.js'
import { findSourceLinks } from '../terminal/source-links.js'
import { githubSurface } from '../terminal/surfaces.js'
import { jobOf } from '../terminal/surroundings.js'
import { environmentForTests } from './environment.js'
import { goCacheStore } from './go-cache-store.js'
import { historyCache } from './history-cache.js'
import type { ServiceCaller } from './service-call.js'
import { SummaryFile } from './summary-file.js'

const INPUT_NAMES = optionsOf('action').map(([name]) => name)

const variableOf = (input: string): string => `INPUT_${input.toUpperCase()}`

export const INPUTS: OptionSource = {
  get: (name) => (INPUT_NAMES.includes(name) ? process.env[variableOf(name)] : undefined),
  spell: (name) => name,
}

export function runnerHost(options: Options, log: LogOutput, cancel: AbortSignal, caller: ServiceCaller): Host {
  const { env } = process
  const tempFolder = env.RUNNER_TEMP || os.tmpdir()
  const summary = new SummaryFile(env.GITHUB_STEP_SUMMARY)
  return {
    workspace: env.GITHUB_WORKSPACE || process.cwd(),
    isInsideCheckout: false,
    outFolder: path.join(tempFolder, `go-test-verdict-${randomUUID().slice(0, 8)}`),
    tempFolder,
    environment: environmentForTests(env, new Set(INPUT_NAMES.map(variableOf)), options.command),
    log,
    surface: githubSurface(env),
    cancel,
    job: jobOf(env, options.matrix),
    sourceLinks: (root, folders) => findSourceLinks(root, folders, env, cancel),
    history: options.history ? historyCache(caller, options, tempFolder) : undefined,
    cacheStore: options.cache ? goCacheStore(caller, options) : undefined,
    showSummary: (markdown) => summary.replace(markdown),
    // The upload loads it again, and reports a failure.
    prepare: options.artifact ? () => void import('@actions/artifact').catch(() => undefined) : undefined,
  }
}
