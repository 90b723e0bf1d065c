// run.json: what a raw log cannot say about the run that wrote it. docs/reports.md describes the format.
import { UsageError } from '../support/errors.js'
import type { ChangeRecord, RepeatsRecord } from './change.js'
import type { InvestigationRecord } from './investigation.js'
import type { CacheFacts, RetryNote } from './model.js'

const RUN_FILE_VERSION = 1
const TOOL = 'go-test-verdict'

/** Lines of one file, counted from 0. Unlike offsets, these survive a change of encoding or line ending. */
export interface LineRange {
  start: number
  count: number
}

export interface RetryRecord {
  /** The top-level tests that had failed or not run. The others only ran along. */
  tests: string[]
  /** It left out some of the tests that those had run among. */
  isPartial: boolean
}

export interface CommandRecord {
  /** 1, or more for a retry. */
  attempt: number
  /** It ran a package without its expected failures, only for TestMain's verdict and the coverage. */
  isCheck?: boolean
  /** With `isCheck`: it ran only this test, without its excused subtests, for a failure of the test's own. */
  parent?: string
  /** What a retry was for. Without this, every test in it was retried. */
  retry?: RetryRecord
  /** The changed test that it ran once more, for `repeatChanged`. */
  repeat?: string
  /** Where it ran, from the repository root. */
  directory: string
  arguments: string[]
  stdout: LineRange
  stderr: LineRange
  /** Absent for a saved log, and when a signal ended the command. */
  exitCode?: number
  signal?: string
  /** For each package that stopped early, the top-level tests that still have to run. */
  neverRan?: Record<string, string[]>
  /** The packages that `-failfast` kept from starting. */
  unreached?: string[]
  /** In a script's own output: the packages, counted from 0, that are no results, or that repeat those of its calls. */
  ignored?: number[]
}

/** A run of `command`. Its one command, if it has any, holds what it printed of a `go test` that was out of reach. */
export interface ScriptRecord {
  /** Its first words. */
  name: string
  /** Where it ran, from the repository root. */
  directory: string
  exitCode?: number
  signal?: string
  /** Kept only if it failed. */
  lastWords?: string
  /** A failed `go test` is all that its last words are about. */
  isExplained?: boolean
}

/** A `go test` that a script started. */
export interface CallRecord {
  /** The id of the script's run. */
  script: string
  /** The plain variables that the script set for it, as `NAME=value`. */
  environment: string[]
  /** The script stopped it, and the job was not cancelled. */
  wasStopped?: boolean
}

export interface JobRecord {
  runId: string
  attempt: number
  name: string
  /** Its values as JSON, or nothing outside a matrix. */
  matrix: string
  /** How many jobs the matrix has. */
  total?: number
}

export interface RunRecord {
  /** Random. A merge's own artifact holds its runs again, and they must count once. */
  id: string
  /** The name of the saved log that this was read from, if it had no run.json. */
  savedLog?: string
  label?: string
  title?: string
  /** The user's arguments, after the test flags of GOFLAGS. */
  arguments: string[]
  /** `linux/amd64 go1.26.0` */
  platform?: string
  /** The machine itself, whatever GOOS says. Its shells decide how `reproduce` is written. */
  isOnWindows?: boolean
  job?: JobRecord
  /** `plan` is a digest of what every shard runs. */
  shard?: { index: number; count: number; plan: string }
  script?: ScriptRecord
  call?: CallRecord
  /** For each pattern of `exclude`, the packages that it left out. */
  excluded?: Record<string, string[]>
  coverExclude?: string[]
  retryOn?: string
  unskip?: string
  cancelled?: boolean
  cutShort?: boolean
  cache?: CacheFacts
  notRetried: RetryNote[]
  commands: CommandRecord[]
  change?: ChangeRecord
  repeats?: RepeatsRecord
  investigations?: InvestigationRecord[]
}

/** Adds a command that has written nothing yet. */
export function addCommand(run: RunRecord, directory: string, words: string[], attempt = 1): CommandRecord {
  const none: LineRange = { start: 0, count: 0 }
  const command = { attempt, directory, arguments: words, stdout: none, stderr: none }
  run.commands.push(command)
  return command
}

/** Why a command ran, unless it was the first. */
export function purposeOf({ isCheck, attempt, repeat }: CommandRecord): string | undefined {
  if (repeat) return 'repeated'
  if (isCheck) return 'without its excused failures'
  return attempt > 1 ? `attempt ${attempt}` : undefined
}

/** Several runs share a file when saved logs were reported together. */
export function formatRunFile(runs: RunRecord[], mask: (text: string) => string): string {
  return `${JSON.stringify({ version: RUN_FILE_VERSION, tool: TOOL, runs }, masking(mask), 2)}\n`
}

function masking(mask: (text: string) => string): (key: string, value: unknown) => unknown {
  return (key, value) => (typeof value === 'string' && key !== 'tool' ? mask(value) : value)
}

export function parseRunFile(text: string, mask: (text: string) => string): RunRecord[] {
  const { version, runs } = JSON.parse(text.replace(/^\ufeff/, ''), masking(mask)) as {
    version?: unknown
    runs?: unknown
  }
  if (typeof version === 'number' && version > RUN_FILE_VERSION) {
    throw new UsageError(`it has version ${version}, and this release reads ${RUN_FILE_VERSION}: upgrade`)
  }
  if (!Array.isArray(runs) || runs.length === 0 || !runs.every(isRunRecord)) throw new UsageError('it is damaged')
  return runs
}

function isRunRecord(value: unknown): value is RunRecord {
  const run = value as Partial<RunRecord> | null
  const hasLists = [run?.arguments, run?.notRetried, run?.commands].every((list) => Array.isArray(list))
  return hasLists && (run?.commands ?? []).every(isCommandRecord)
}

function isCommandRecord(command: Partial<CommandRecord> | null): boolean {
  const numbers = [command?.attempt, command?.stdout?.count, command?.stderr?.count]
  return numbers.every((number) => Number.isInteger(number)) && typeof command?.directory === 'string'
}
