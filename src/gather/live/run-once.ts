// Runs go test once and gives back its results. Nothing here reaches a log or the report.
import type { Secrets } from '../../events/secrets.js'
import { formatArguments, type GoArguments } from '../../go/arguments.js'
import { type Exit, type Launch, runProcess } from '../../go/process.js'
import type { Failure } from '../../results/model.js'
import type { PackageOutcome } from '../../results/result-store.js'
import type { Setup } from '../../setup/setup.js'
import { maskedLines } from '../masked-lines.js'
import { OutputReader } from '../output-reader.js'
import { inForce, type Target } from './target.js'

export interface GoTestResult extends Exit {
  packages: PackageOutcome[]
  /** Failures of the go command that are no package's. */
  errors: Failure[]
}

interface BlockReader {
  stdout(block: Buffer): unknown
  stderr(block: Buffer): void
  backlog(): Promise<void> | undefined
}

export const goTestWords = (args: GoArguments): string[] => ['test', '-json', ...formatArguments(args)]

/** `cancel` stops the tests, which then count as unfinished. */
export async function runOnce(
  setup: Setup,
  target: Target,
  args: GoArguments,
  cancel: AbortSignal = setup.host.cancel,
): Promise<GoTestResult> {
  const packages: PackageOutcome[] = []
  const { directory, launch } = target
  const reader = new OutputReader(
    setup,
    { args: inForce(target, args), directory, attempt: 1, isBareLog: false, isCancelled: () => cancel.aborted },
    { packageEnded: (outcome) => packages.push(outcome) },
  )
  const exit = await runInto(reader, launch, goTestWords(args), setup.secrets, cancel)
  const { errors, faults } = await reader.end(exit)
  return { ...exit, packages, errors: [...errors, ...faults.map((message): Failure => ({ cause: 'setup', message }))] }
}

/** Runs a process, and gives its output to `reader` in blocks of whole lines, with secrets masked. */
export async function runInto(
  reader: BlockReader,
  launch: Launch,
  words: string[],
  secrets: Secrets,
  cancel: AbortSignal,
  unmasked?: Pick<BlockReader, 'stdout' | 'stderr'>,
): Promise<Exit> {
  const stdout = maskedLines(secrets, (block) => reader.stdout(block))
  const stderr = maskedLines(secrets, (block) => reader.stderr(block))
  const listener = {
    stdout: (chunk: Buffer): void => {
      unmasked?.stdout(chunk)
      stdout.push(chunk)
    },
    stderr: (chunk: Buffer): void => {
      unmasked?.stderr(chunk)
      stderr.push(chunk)
    },
    backlog: () => reader.backlog(),
  }
  const exit = await runProcess(launch, words, listener, cancel)
  stdout.end()
  stderr.end()
  return exit
}
