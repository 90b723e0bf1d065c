#!/usr/bin/env node
import os from 'node:os'
import path from 'node:path'
import manifest from '../package.json' with { type: 'json' }
import { type CommandLine, parseCommandLine } from './options/flags.js'
import { helpText } from './options/help.js'
import { type Configuration, readOptions } from './options/read.js'
import { flagOf } from './options/table.js'
import type { Report } from './results/model.js'
import { run } from './run.js'
import type { Host } from './setup/host.js'
import { explain } from './support/errors.js'
import { keepHeapSmall } from './terminal/heap.js'
import { historyFile } from './terminal/history-file.js'
import { StandardOutput } from './terminal/output.js'
import { findSourceLinks } from './terminal/source-links.js'
import { commandSurface } from './terminal/surfaces.js'
import { cancellation, jobOf } from './terminal/surroundings.js'
import { favourMainThread } from './terminal/threads.js'
import { Watch } from './terminal/watch/watch.js'

const EXIT = { passed: 0, failed: 1, unable: 2, interrupted: 130 }

const { env } = process
const cancel = cancellation()
const isTerminal = !!process.stdout.isTTY && env.TERM !== 'dumb'
const log = new StandardOutput(cancel, isTerminal)
const complain = (message: string): unknown => process.stderr.write(`go-test-verdict: ${message}\n`)

async function obey({ wants, values, goArguments }: CommandLine): Promise<number> {
  if (wants) {
    log.write(wants === 'help' ? helpText() : `${manifest.version}\n`)
    return EXIT.passed
  }
  const configuration = await readOptions({ get: (name) => values.get(name), spell: flagOf })
  const { options } = configuration
  if (goArguments.length > 0) options.testArguments = goArguments
  favourMainThread(options)
  const host: Host = {
    workspace: process.cwd(),
    isInsideCheckout: true,
    // Whoever reads a CI log has a checkout of their own.
    currentFolder: isTerminal || !env.CI ? process.cwd() : undefined,
    outFolder: options.out && path.resolve(options.out),
    tempFolder: os.tmpdir(),
    environment: env,
    log,
    surface: commandSurface(env, isTerminal),
    cancel,
    job: jobOf(env, options.matrix),
    sourceLinks: (root, folders) => findSourceLinks(root, folders, env, cancel),
    history: options.historyFile ? historyFile(options.historyFile) : undefined,
  }
  if (!options.watch) return runOnce(configuration, host)
  return EXIT[await new Watch(configuration, host, runOnce).run()]
}

function runOnce(configuration: Configuration, host: Host, inspect?: (report: Report) => void): Promise<number> {
  const { options } = configuration
  return run(configuration, host, async (writer) => {
    inspect?.(writer.report)
    writer.closingLog()
    writer.writeRequested()
    writer.writeFolder(true)
    writer.writeExtras(true)
    await log.drained()
    for (const { message } of writer.faults) complain(message)
    if (options.summary && !writer.faults.some((fault) => fault.wasRequested))
      log.write(`The summary is in ${options.summary}\n`)
    if (writer.report.result === 'failed') return EXIT.failed
    return writer.faults.some((fault) => fault.wasRequested) ? EXIT.unable : EXIT.passed
  })
}

async function main(): Promise<void> {
  process.exitCode = EXIT.unable
  keepHeapSmall()
  try {
    const status = await obey(parseCommandLine(process.argv.slice(2)))
    process.exitCode = cancel.aborted ? EXIT.interrupted : status
  } catch (error) {
    complain(explain(error))
  }
  await log.drained()
  process.exit()
}

void main()
