// What the diagnosis of a package needs to know of the go command that ran it.
import path from 'node:path'
import type { CommandContext } from '../diagnosis/context.js'
import type { GoErrors } from '../diagnosis/go-errors.js'
import { type GoArguments, isOn, runsAfterTests } from '../go/arguments.js'
import { reproducer } from '../go/reproduce.js'
import { withVariables } from '../go/shell-command.js'
import { hasFlag } from '../go/test-filter.js'
import type { PackageRun } from '../results/package-run.js'
import { FILE_NAMES } from '../setup/run-files.js'
import type { Setup } from '../setup/setup.js'
import { PackageSource } from '../source/package-source.js'
import { withSlashes } from '../support/files.js'
import type { Pattern } from '../support/pattern.js'

export interface CommandFacts {
  /** The user's own, after the flags of GOFLAGS. */
  args: GoArguments
  /** Where it ran, from the repository root. */
  directory: string
  attempt: number
  /** Its output is a saved log with no run.json, so the facts above are not known. */
  isBareLog: boolean
  /** Where it ran. The default is this machine. */
  isOnWindows?: boolean
  /** Those that a script set for it, as `NAME=value`. */
  variables?: string[]
  retryOn?: Pattern
  /** The packages to pass over, by the order in which they end. */
  ignored?: Set<number>
  isCancelled(): boolean
  /** Takes a file that a failed test left, by its path in the artifact. Paths in a saved log are not to be trusted. */
  keepFile?(name: string, file: string): void
}

export function contextOf(
  { repository, secrets }: Setup,
  command: CommandFacts,
  goErrors: GoErrors,
  { name, shuffleSeed, hidesFailures, isText, hasStartEvent }: PackageRun,
): CommandContext {
  const { args, isBareLog, isOnWindows = process.platform === 'win32' } = command
  const shell = !isOnWindows ? 'posix' : isText || hasStartEvent ? 'windows' : 'windows-go1.19'
  const ownFolder = name === 'command-line-arguments' ? folderOfFiles(command) : undefined
  const source = new PackageSource(repository, name, command.directory, ownFolder)
  const directory = isBareLog ? undefined : command.directory
  let reproduce: CommandContext['reproduce'] | undefined
  return {
    source,
    goErrors,
    mask: secrets.mask,
    stopsAtFailure: isOn(args, 'failfast') || runsAfterTests(args),
    isCancelled: command.isCancelled(),
    hasFlag: (flag) => hasFlag(args, flag),
    reproduce: (...failed) => {
      reproduce ??= reproducer({ args, source, directory, shuffleSeed, hidesFailures, shell })
      return withVariables(reproduce(...failed), command.variables ?? [], shell)
    },
    attach: (test, kind, file) => {
      if (isBareLog) return undefined
      const inArtifact = attachmentName(name, kind === 'fuzz' ? file : `${test}/attempt-${command.attempt}`)
      const folder = kind === 'fuzz' ? source.directory : command.directory
      if (folder !== undefined) command.keepFile?.(inArtifact, path.resolve(repository.root, folder, file))
      return inArtifact
    },
  }
}

function folderOfFiles({ directory, args }: CommandFacts): string {
  return path.posix.join(directory, path.posix.dirname(withSlashes(args.packages[0] ?? '.')))
}

/** A path in the artifact, made only of characters that every system takes. */
function attachmentName(packageName: string, within: string): string {
  const safe = (part: string): string => part.replace(/[^\w.@+=#-]|^\.+$/g, '_').slice(0, 100) || '_'
  return `${FILE_NAMES.attachments}/${packageName}/${within}`.split('/').map(safe).join('/')
}
