import { randomUUID } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { addAbortSignal } from 'node:stream'
import { decodeLog } from '../events/decode.js'
import { NEWLINE } from '../events/lines.js'
import { arrangeRuns } from '../policy/shard-merge.js'
import { parseRunFile, type RunRecord } from '../results/run-record.js'
import { messageOf, UsageError } from '../support/errors.js'
import { isDirectory, isFile, realPath, withSlashes } from '../support/files.js'
import { compilePattern } from '../support/pattern.js'
import { readProfile } from './coverage-files.js'
import { findLogs, STANDARD_INPUT } from './inputs.js'
import { Intake } from './intake.js'
import { FILE_NAMES, maskedLines } from './raw-file.js'
import type { Session } from './session.js'

const CHUNK = 1 << 18

interface SavedLog {
  file: string
  /** As the user would write it. */
  name: string
  runs: RunRecord[]
  hasRunFile: boolean
}

/** Reads the saved logs into the session. Returns whether any had a run.json. */
export async function readSavedLogs(session: Session): Promise<boolean> {
  const logs = (await findLogs(session.configuration, session.host)).map((file) => describe(session, file))
  if (logs.some(({ file }) => realPath(file) === realPath(session.rawLog.file ?? ''))) {
    throw new UsageError(
      `${session.configuration.spell('out')} would overwrite the log that it reads: choose another folder.`,
    )
  }
  const { sets, gaps } = arrangeRuns(logs.flatMap((log) => log.runs))
  for (const gap of gaps) session.gaps.add(gap)
  const labels = labelSets(sets, logs)
  for (const log of logs.filter(({ runs }) => runs.some((run) => labels.has(run)))) {
    try {
      await readLog(session, log, labels, sets.length > 1)
    } catch (error) {
      if (session.host.cancel.aborted) break
      throw new UsageError(`Cannot read ${log.name}: ${messageOf(error)}.`)
    }
  }
  return logs.some((log) => log.hasRunFile)
}

function describe(session: Session, file: string): SavedLog {
  const name = file === STANDARD_INPUT ? 'standard input' : withSlashes(path.relative(session.host.workspace, file))
  const runs = file === STANDARD_INPUT ? undefined : readRunFile(session, file, name)
  const none = { start: 0, count: 0 }
  const command = {
    attempt: 1,
    directory: session.fromRoot(session.moduleFolders[0] ?? '.'),
    arguments: [],
    stdout: none,
    stderr: none,
  }
  const savedLog = session.secrets.mask(name.startsWith('../') ? path.basename(file) : name)
  return {
    file,
    name,
    hasRunFile: !!runs,
    runs: runs ?? [{ id: randomUUID(), savedLog, arguments: [], notRetried: [], commands: [command] }],
  }
}

function readRunFile(session: Session, log: string, name: string): RunRecord[] | undefined {
  const beside = (other: string): string => path.join(path.dirname(log), other)
  // A run.json speaks of our own log. It may have been packed or renamed, but not while the original is still there.
  const isOurs = path.basename(log).startsWith(FILE_NAMES.log) || !isFile(beside(FILE_NAMES.log))
  try {
    const text = isOurs && isFile(beside(FILE_NAMES.run)) ? fs.readFileSync(beside(FILE_NAMES.run), 'utf8') : ''
    return parseRunFile(text, session.secrets.mask)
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
  const labels = new Map<RunRecord, string>()
  for (const set of sets) {
    const [first] = set as [RunRecord]
    const label =
      first.label && logs.length === 1 ? first.label : [ownLabels.get(first), first.label].filter(Boolean).join(': ')
    for (const run of set) labels.set(run, label)
  }
  return labels
}

async function readLog(
  session: Session,
  log: SavedLog,
  labels: Map<RunRecord, string>,
  isOneOfSeveral: boolean,
): Promise<void> {
  const beside = (name: string): string => path.join(path.dirname(log.file), name)
  const stderr =
    log.hasRunFile && isFile(beside(FILE_NAMES.stderr))
      ? session.secrets.maskBytes(fs.readFileSync(beside(FILE_NAMES.stderr)))
      : Buffer.alloc(0)
  const lastCommand = log.runs.flatMap((run) => run.commands).at(-1)
  let isCutShort = false
  const stdout = new LineSupply(blocksOf(session, log.file, () => (isCutShort = true)))
  const errors = new LineSupply([stderr][Symbol.iterator]())

  for (const run of log.runs) {
    const label = labels.get(run)
    if (label !== undefined)
      session.runs.push(Object.assign(run, { label: isOneOfSeveral ? session.secrets.mask(label) : undefined }))
    const retryOn = session.options.retryOn ?? (run.retryOn ? await compilePattern(run.retryOn) : undefined)
    for (const command of run.commands) {
      const wanted = { stdout: command.stdout.count, stderr: command.stderr.count }
      const context = [run.label, command.attempt > 1 && `attempt ${command.attempt}`].filter(Boolean).join(', ')
      const intake =
        label === undefined
          ? undefined
          : new Intake(session, { label: run.label ?? '', run, command }, { retryOn, context })
      for await (const { block } of errors.take(wanted.stderr)) intake?.stderr(block)
      try {
        // Lines past the last that run.json knows of are read too: they may hold a failure.
        for await (const { block, lines } of stdout.take(command === lastCommand ? Infinity : wanted.stdout)) {
          intake?.stdout(block, lines)
          await session.host.log.backlog()
        }
      } finally {
        if (intake && (isCutShort || intake.lines < wanted.stdout)) run.cutShort = true
        intake?.end()
      }
      if (intake && !log.hasRunFile && intake.isEmpty)
        throw new UsageError('it holds neither test output nor errors of the go command')
    }
  }
  if (!log.hasRunFile) return
  await readProfile(session, beside(FILE_NAMES.coverage))
  if (isDirectory(beside(FILE_NAMES.attachments))) {
    for (const entry of fs.readdirSync(beside(FILE_NAMES.attachments))) {
      session.attachments.set(`${FILE_NAMES.attachments}/${entry}`, path.join(beside(FILE_NAMES.attachments), entry))
    }
  }
}

async function* blocksOf(session: Session, file: string, onCutShort: () => void): AsyncGenerator<Buffer> {
  const stream = file === STANDARD_INPUT ? process.stdin : fs.createReadStream(file, { highWaterMark: CHUNK })
  const ready: Buffer[] = []
  const lines = maskedLines(session.secrets, (block) => ready.push(block))
  for await (const chunk of decodeLog(addAbortSignal(session.host.cancel, stream), onCutShort)) {
    lines.push(chunk)
    yield* ready.splice(0)
  }
  lines.end()
  yield* ready
}

/** Deals out a stream of blocks by number of lines. */
class LineSupply {
  private rest: Buffer = Buffer.alloc(0)

  constructor(private readonly blocks: AsyncIterator<Buffer> | Iterator<Buffer>) {}

  async *take(wanted: number): AsyncIterable<{ block: Buffer; lines: number }> {
    for (let left = wanted; left > 0;) {
      if (!this.rest.includes(NEWLINE)) {
        const next = await this.blocks.next()
        if (next.done) return
        this.rest = next.value
      }
      let [end, lines] = [0, 0]
      for (let at = this.rest.indexOf(NEWLINE); at >= 0 && lines < left; at = this.rest.indexOf(NEWLINE, end)) {
        end = at + 1
        lines++
      }
      const block = this.rest.subarray(0, end)
      this.rest = this.rest.subarray(end)
      left -= lines
      if (lines > 0) yield { block, lines }
    }
  }
}
