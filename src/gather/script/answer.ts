// Answers one call of the stand-in go.
import fs from 'node:fs'
import path from 'node:path'
import { type GoArguments, isOn, parseArguments, valueOf } from '../../go/arguments.js'
import { type Launch, runProcess } from '../../go/process.js'
import { flagsOfGoflags, launchIn, readSettings } from '../../go/toolchain.js'
import { CoverageProfile } from '../../results/coverage.js'
import type { Failure } from '../../results/model.js'
import type { RunRecord } from '../../results/run-record.js'
import { secretsOf, type Setup } from '../../setup/setup.js'
import { isDirectory, realPath } from '../../support/files.js'
import type { Execution } from '../execution.js'
import type { LiveRun } from '../live/run-recorded.js'
import { newRecord, runTargets } from '../live/run-targets.js'
import { targetOf } from '../live/target.js'
import { type CallLabels, variablesSet } from './call-label.js'
import type { Call } from './call-server.js'
import type { Ending } from './client.js'
import type { GivenResults } from './printed-tests.js'
import { Reply } from './reply.js'
import { foldersOnPath, withPath } from './search-path.js'

/** One run of `command`. */
export interface Script {
  setup: Setup
  execution: Execution
  record: RunRecord
  /** The real one. */
  go: string
  standInFolder: string
  labels: CallLabels
  given: GivenResults
  callFailed(call: Call): void
}

export async function answer(script: Script, call: Call): Promise<Ending> {
  const { words } = call
  const verb = /^--?C$/.test(words[0] ?? '') ? 2 : /^--?C=/.test(words[0] ?? '') ? 1 : 0
  if (words[verb] !== 'test') return { words: withinReach(call, verb) }
  const given = parseArguments(words.toSpliced(verb, 1))
  const folder = realPath(path.resolve(call.cwd, valueOf(given, 'C') ?? '.'))
  if (!isDirectory(folder) || isStartedByTest(call.pid)) return { words }

  const folders = foldersOnPath(call.env).filter((each) => realPath(each) !== realPath(script.standInFolder))
  const launch = { ...launchIn(folder, withPath(call.env, folders)), program: script.go }
  const inForce = { ...given, flags: [...flagsOfGoflags(await readSettings(launch)), ...given.flags] }
  const asksForHelp = given.unknown.some((word) => /^--?(h|help|\?)$/.test(word))
  if (asksForHelp || ['c', 'n', 'i'].some((name) => isOn(inForce, name))) return { words }
  if (valueOf(inForce, 'list')) return listTests(script, call, { ...launch, cwd: call.cwd })

  const status = await runTests(script, call, launch, given, inForce)
  if (status !== 0) script.callFailed(call)
  return { status }
}

/**
 * `go run` and `go tool` put the real go first on their program's PATH. Most such programs print go test's output, which
 * is read. gotestsum prints its own, so it gets the script's PATH back.
 */
function withinReach({ words, env }: Call, verb: number): string[] {
  const at = words.findIndex((word, index) => index > verb && /^(gotest\.tools\/)?gotestsum(@|$)/.test(word))
  if (at < 0 || env.PATH?.includes('"')) return words
  const program = (words[at] as string).replace(/^gotestsum$/, 'gotest.tools/gotestsum')
  const flags = words.slice(verb + 1, at)
  if (words[verb] === 'tool' && flags.includes('-n')) return words
  return [...words.slice(0, verb), 'run', `-exec=env "PATH=${env.PATH}"`, ...flags, program, ...words.slice(at + 1)]
}

/** `go test` gives its tests the real go. A test binary that the script runs itself has ours. Only Linux can tell. */
function isStartedByTest(pid: number): boolean {
  try {
    for (let at = pid; at > 1 && at !== process.pid;) {
      if (fs.readlinkSync(`/proc/${at}/exe`).endsWith('.test')) return true
      at = Number(/^PPid:\t(\d+)/m.exec(fs.readFileSync(`/proc/${at}/status`, 'utf8'))?.[1])
    }
  } catch {
    // There is no /proc, or the parent is another user's.
  }
  return false
}

/** `-list` runs no test, and still ends each package with an `ok`, which must not be read as a result. */
async function listTests({ setup, given }: Script, call: Call, launch: Launch): Promise<Ending> {
  const chunks: Buffer[] = []
  const listener = {
    stdout: (chunk: Buffer) => void chunks.push(chunk),
    stderr: (chunk: Buffer) => call.send('stderr', chunk),
    backlog: () => undefined,
  }
  const { exitCode } = await runProcess(
    launch,
    call.words,
    listener,
    AbortSignal.any([setup.host.cancel, call.stopped]),
  )
  const output = Buffer.concat(chunks)
  given.addText(output.toString())
  call.send('stdout', output)
  return { status: exitCode ?? 1 }
}

/** Returns the exit status for the script. */
async function runTests(
  script: Script,
  call: Call,
  launch: Launch,
  given: GoArguments,
  inForce: GoArguments,
): Promise<number> {
  const { options, host, secrets, repository } = script.setup
  secrets.add(secretsOf(call.env, repository))
  const cancel = AbortSignal.any([host.cancel, call.stopped])
  const setup = { ...script.setup, host: { ...host, cancel, environment: launch.env } }
  // A profile that the script asked for holds this call's coverage alone.
  const execution = { ...script.execution, coverage: new CoverageProfile() }
  const target = await targetOf(setup, launch, given)
  const environment = variablesSet(call.env, host.environment).filter((each) => secrets.mask(each) === each)
  const label = secrets.mask(script.labels.next(target.directory, environment, given))
  const facts = { script: script.record.id, environment }
  const record = { ...newRecord(setup), label, call: facts }
  execution.runs.push(record)

  const mayExcuse = options.retries + options.expectedFailures.length + options.quarantine.length > 0
  const isCaptured = call.stdout !== 'script' || call.stderr !== 'script'
  const reply = isCaptured ? new Reply(call, inForce, mayExcuse, script.given) : undefined
  const errors: Failure[] = []
  const run: LiveRun = {
    setup,
    execution,
    record,
    errors,
    follow: reply?.follow.bind(reply),
    isShown: call.stdout === 'reader',
  }
  await runTargets(run, [target])
  for (const line of execution.coverage.isEmpty ? [] : execution.coverage.lines())
    script.execution.coverage.addLine(line)
  if (cancel.aborted) Object.assign(record, { cancelled: true, call: { ...facts, wasStopped: !host.cancel.aborted } })

  const own = execution.results.packages().filter(({ origin }) => origin.run === record)
  const results = new Map(own.map(({ pkg }) => [pkg.name, pkg]))
  const isRed = own.some(({ pkg }) => pkg.status === 'failed' || pkg.status === 'unfinished')
  const hasFailed = isRed || errors.length > 0 || cancel.aborted
  reply?.end((name) => results.get(secrets.mask(name)), hasFailed)
  return hasFailed ? (record.commands.find(({ exitCode }) => exitCode)?.exitCode ?? 1) : 0
}
