// `command`: the project's own script, with a stand-in go that hands each `go test` to us.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import type { ScriptRecord } from '../../results/run-record.js'
import { fromRoot, type Setup } from '../../setup/setup.js'
import { messageOf } from '../../support/errors.js'
import { firstLine, truncate } from '../../support/text.js'
import type { Execution } from '../execution.js'
import { newRecord } from '../live/run-targets.js'
import { answer, type Script } from './answer.js'
import { CallLabels } from './call-label.js'
import { type Call, CallServer } from './call-server.js'
import type { Ending } from './client.js'
import { GivenResults, readPrintedTests } from './printed-tests.js'
import { ScriptOutput } from './script-output.js'
import { findOnPath, foldersOnPath, withPath } from './search-path.js'
import { Shell } from './shell.js'
import { installStandIn } from './stand-in.js'

/** A socket's path has room for 103 bytes on macOS. */
const LONGEST_TEMP_FOLDER = 70

/** Runs it in each module's folder. One failure does not stop the others. */
export async function runScripts(setup: Setup, execution: Execution, command: string): Promise<void> {
  const { tempFolder, cancel } = setup.host
  const shortFolder = [tempFolder, os.tmpdir()].find((each) => Buffer.byteLength(each) <= LONGEST_TEMP_FOLDER)
  const parent = process.platform === 'win32' ? tempFolder : (shortFolder ?? '/tmp')
  const labels = new CallLabels()
  for (const [index, cwd] of setup.moduleFolders.entries()) {
    if (index > 0 && cancel.aborted) return
    const folder = makePrivateFolder(parent)
    try {
      await runScript(setup, execution, { command, cwd, folder, labels })
    } finally {
      // On Windows, a program that the script left running may hold a file.
      await fs.promises.rm(folder, { recursive: true, force: true }).catch(() => undefined)
    }
  }
}

/**
 * Its name is the same in every run, unless that is taken. It shows in the script's PATH and in `which go`, and Go's
 * test cache misses when a variable that a test read has changed.
 */
function makePrivateFolder(parent: string): string {
  for (let number = 1; ; number++) {
    const folder = path.resolve(parent, `go-test-verdict-${number}`)
    try {
      fs.mkdirSync(folder, { mode: 0o700 })
      return folder
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error
    }
  }
}

interface ScriptRun {
  command: string
  cwd: string
  /** A private one, for the stand-in and its socket. */
  folder: string
  labels: CallLabels
}

async function runScript(
  setup: Setup,
  execution: Execution,
  { command, cwd, folder, labels }: ScriptRun,
): Promise<void> {
  const { options, host, secrets } = setup
  const name = truncate(secrets.mask(command.includes('\n') ? `${firstLine(command)} …` : command), 80)
  const facts: ScriptRecord = { name, directory: fromRoot(setup, cwd) }
  const record = {
    ...newRecord(setup),
    script: facts,
    label: 'printed by the script',
    savedLog: "The script's output",
    // The merge then misses a shard even if its script started no go test.
    shard: options.shard && { ...options.shard, plan: `script in ${facts.directory}` },
  }
  execution.runs.push(record)

  const shell = new Shell(folder)
  const output = new ScriptOutput(setup, path.join(folder, 'printed'))
  const given = new GivenResults(secrets)
  let failedCall: Call | undefined
  const callFailed = (call: Call): void => {
    failedCall = call
    output.hasOwnWords = false
  }
  const server = new CallServer(folder, (call) => answerOrFail(script, call))
  // With no go here, the script may still have one in a container.
  const go = findOnPath('go', host.environment) ?? ''
  const settings = { address: server.address, go, output: shell.outputId }
  const standInFolder = go && (await installStandIn(folder, settings, host.environment))
  const script: Script = { setup, execution, record, go, standInFolder, labels, given, callFailed }
  const env = withPath(host.environment, [...(go ? [standInFolder] : []), ...foldersOnPath(host.environment)])
  if (host.cancel.aborted) return

  await server.listen()
  host.prepare?.()
  try {
    Object.assign(facts, await shell.run(command, { cwd, env: { ...env, PWD: cwd } }, output, host.cancel))
  } finally {
    await server.close()
    output.end()
  }
  if (output.copy.error) execution.gaps.add(`Cannot keep the script's output: ${messageOf(output.copy.error)}`)
  const hasPrintedFailure = await readPrintedTests(setup, execution, record, output.copy.file as string, given)
  if (facts.exitCode === 0) return
  facts.lastWords = output.lastWords
  // What follows a failed call whose output the script took is that output.
  facts.isExplained = hasPrintedFailure || (!!failedCall && (failedCall.stdout !== 'script' || !output.hasOwnWords))
}

async function answerOrFail(script: Script, call: Call): Promise<Ending> {
  try {
    return await answer(script, call)
  } catch (error) {
    script.execution.gaps.add(`A go test of the script's could not be run: ${messageOf(error)}`)
    script.record.cutShort = true
    call.send('stderr', `go-test-verdict: ${messageOf(error)}\n`)
    return { status: 2 }
  }
}
