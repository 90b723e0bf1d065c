import { randomUUID } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { addAbortSignal } from 'node:stream'
import { decodeLog, readChunks } from '../../events/decode.js'
import { arrangeRuns } from '../../policy/shard-merge.js'
import { addCommand, parseRunFile, type RunRecord } from '../../results/run-record.js'
import { findLogs, STANDARD_INPUT } from '../../setup/paths.js'
import { FILE_NAMES } from '../../setup/run-files.js'
import { fromRoot, type Setup } from '../../setup/setup.js'
import { messageOf, UsageError } from '../../support/errors.js'
import { isDirectory, isFile, realPath, withSlashes } from '../../support/files.js'
import { firstLine, truncate } from '../../support/text.js'
import type { Execution } from '../execution.js'
import { maskedLines } from '../masked-lines.js'
import { readProfile } from '../read-profile.js'
import { Replay } from './replay.js'

interface SavedLog {
  file: string
  /** As the user would write it. */
  name: string
  runs: RunRecord[]
  hasRunFile: boolean
}

/** Reads the saved logs into the execution. */
export async function readSavedLogs(setup: Setup, execution: Execution): Promise<void> {
  const logs = (await findLogs(setup, setup.host)).map((file) => describe(setup, file))
  refuseToOverwrite(setup, logs)
  const { sets, gaps } = arrangeRuns(logs.flatMap((log) => log.runs))
  for (const gap of gaps) execution.gaps.add(gap)
  const labels = labelSets(sets, logs)
  for (const [run, label] of labels) run.label = sets.length > 1 ? setup.secrets.mask(label) : undefined
  const counted = new Set(labels.keys())
  for (const log of logs.filter(({ runs }) => runs.some((run) => counted.has(run)))) {
    try {
      await readLog(setup, execution, log, counted)
    } catch (error) {
      if (setup.host.cancel.aborted) break
      throw new UsageError(`Cannot read ${log.name}: ${messageOf(error)}.`)
    }
  }
  execution.isFromBareLogs = !logs.some((log) => log.hasRunFile)
}

function refuseToOverwrite({ options, host, files, spell }: Setup, logs: SavedLog[]): void {
  const read = new Set(logs.map(({ file }) => realPath(file)))
  for (const name of ['out', 'summary', 'report', 'html', 'junitFile'] as const) {
    const file = name === 'out' ? files.rawLog.file : options[name]
    if (file && read.has(realPath(path.resolve(host.workspace, file)))) {
      throw new UsageError(`${spell(name)} would overwrite a log that it reads: choose another place.`)
    }
  }
}

function describe(setup: Setup, file: string): SavedLog {
  const name = file === STANDARD_INPUT ? 'standard input' : withSlashes(path.relative(setup.host.workspace, file))
  const runs = file === STANDARD_INPUT ? undefined : readRunFile(setup, file, name)
  if (runs) return { file, name, runs, hasRunFile: true }
  const savedLog = setup.secrets.mask(name.startsWith('../') ? path.basename(file) : name)
  const run: RunRecord = { id: randomUUID(), savedLog, arguments: [], notRetried: [], commands: [] }
  addCommand(run, fromRoot(setup, setup.moduleFolders[0] ?? '.'), [])
  return { file, name, runs: [run], hasRunFile: false }
}

function readRunFile(setup: Setup, log: string, name: string): RunRecord[] | undefined {
  const beside = (other: string): string => path.join(path.dirname(log), other)
  // A run.json speaks of our own log only, which may have been packed.
  if (path.basename(log, '.gz') !== FILE_NAMES.log || !isFile(beside(FILE_NAMES.run))) return undefined
  try {
    return parseRunFile(fs.readFileSync(beside(FILE_NAMES.run), 'utf8'), setup.secrets.mask)
  } catch (error) {
    throw new UsageError(`Cannot read the ${FILE_NAMES.run} beside ${name}: ${messageOf(error)}.`)
  }
}

/** A label for each run that counts, shared within its set: what its log's path does not have in common with the others. */
function labelSets(sets: RunRecord[][], logs: SavedLog[]): Map<RunRecord, string> {
  const paths = logs.map(({ name }) => name.replace(/\/go-test\.jsonl(\.gz)?$/, '').split('/'))
  const shared =
    paths[0]?.findIndex((part, index) => paths.some((other) => other[index] !== part || other.length === index + 1)) ??
    0
  const ownLabels = new Map(
    logs.flatMap((log, index) => log.runs.map((run) => [run, paths[index]?.slice(shared).join('/') ?? ''] as const)),
  )
  // The history knows a result by its label, which a re-run must not change.
  const steadied = (label: string): string => label.replace(/-shard-\d+-of-\d+|-attempt-\d+/g, '')
  const firsts = sets.map(([first]) => first as RunRecord)
  const isOneJob = new Set(firsts.map((first) => steadied(ownLabels.get(first) ?? ''))).size === 1
  const needNoPath = logs.length === 1 || (isOneJob && firsts.filter((first) => first.script).length === 1)
  const labels = firsts.map((first) =>
    first.label && needNoPath ? first.label : [ownLabels.get(first), first.label].filter(Boolean).join(': '),
  )
  const steady = labels.map(steadied)
  const chosen = new Set(steady).size === new Set(labels).size ? steady : labels
  return new Map(sets.flatMap((set, index) => set.map((run) => [run, chosen[index] ?? ''] as const)))
}

async function readLog(setup: Setup, execution: Execution, log: SavedLog, counted: Set<RunRecord>): Promise<void> {
  const { host, secrets } = setup
  const beside = (name: string): string => path.join(path.dirname(log.file), name)
  const stderr =
    log.hasRunFile && isFile(beside(FILE_NAMES.stderr)) ? fs.readFileSync(beside(FILE_NAMES.stderr)) : Buffer.alloc(0)
  const replay = await Replay.of(setup, execution, log.runs, counted, secrets.maskBytes(stderr))
  const lines = maskedLines(secrets, (block) => replay.push(block))
  const chunks = log.file === STANDARD_INPUT ? addAbortSignal(host.cancel, process.stdin) : readChunks(log.file)
  const warn = (words: string): void => void execution.warnings.push(`${log.name} ${words}`)
  const read = async (afterChunk?: () => Promise<void>): Promise<void> => {
    for await (const chunk of decodeLog(chunks, () => replay.markCutShort(), warn)) {
      host.cancel.throwIfAborted()
      lines.push(chunk)
      await replay.catchUp()
      if (replay.isHopeless) break
      await afterChunk?.()
    }
    lines.end()
    await replay.catchUp()
  }
  try {
    await (log.file === STANDARD_INPUT ? read() : setup.files.rawLog.inBackground(read))
  } finally {
    await replay.end()
  }
  if (!log.hasRunFile) {
    if (!replay.isEmpty) return
    // A pipe's words, such as "go: command not found", are nowhere else to be read.
    const start = log.file === STANDARD_INPUT && truncate(firstLine(execution.stderr.toString()), 200)
    throw new UsageError(`it holds neither test output nor errors of the go command${start ? ` ("${start}")` : ''}`)
  }
  await readProfile(execution.coverage, secrets, beside(FILE_NAMES.coverage))
  const attachments = beside(FILE_NAMES.attachments)
  for (const entry of isDirectory(attachments) ? fs.readdirSync(attachments) : []) {
    execution.attachments.set(`${FILE_NAMES.attachments}/${entry}`, path.join(attachments, entry))
  }
}
