import { randomUUID } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import type { Secrets } from '../../events/secrets.js'
import { type GoArguments, parseArguments, valueOf, without } from '../../go/arguments.js'
import { readOverlay } from '../../go/overlay.js'
import type { Launch } from '../../go/process.js'
import type { TestFilter } from '../../go/test-filter.js'
import {
  expandWorkspace,
  flagsOfGoflags,
  type GoSettings,
  launchIn,
  type ListedPackage,
  readSettings,
} from '../../go/toolchain.js'
import { type Invocation, withUnskip } from '../../go/unskip.js'
import { fromRoot, type Setup } from '../../setup/setup.js'
import { GoFile } from '../../source/go-file.js'
import { loadParser } from '../../source/parser.js'
import { runnableNames } from '../../source/test-functions.js'
import { UsageError } from '../../support/errors.js'
import { isDirectory, realPath } from '../../support/files.js'

/** One folder to run go test in, with all that is settled before the first test. */
export interface Target extends Invocation {
  /** From the repository root. */
  directory: string
  settings: GoSettings
  /** The flags of GOFLAGS. */
  defaults: GoArguments['flags']
  /** The user's arguments after those, for finding what is in force. */
  effective: GoArguments
}

export async function prepareTarget(setup: Setup, moduleFolder: string): Promise<Target> {
  const { options, host, spell } = setup
  const given = parseArguments(options.testArguments)
  // Starting go in that folder does what -C does, on Go 1.19 too, and paths in the report start from the right place.
  const folder = realPath(path.resolve(moduleFolder, valueOf(given, 'C') ?? '.'))
  if (!isDirectory(folder)) {
    throw new UsageError(`${spell('testArguments')} cannot have -C ${valueOf(given, 'C')}: there is no such folder.`)
  }
  const launch = launchIn(folder, host.environment)
  const packages = await expandWorkspace(launch, await readSettings(launch), given.packages)
  return targetOf(setup, launch, { ...given, packages })
}

/** `launch` is in the folder that any -C names. */
export async function targetOf(setup: Setup, launch: Launch, given: GoArguments): Promise<Target> {
  const { options, files } = setup
  const settings = await readSettings(launch)
  // A -v after -json would turn off the marks that tell Go's own lines from a test's.
  const args = without(given, ['C', 'v', 'json'])
  const defaults = flagsOfGoflags(settings)
  const effective = { ...args, flags: [...defaults, ...args.flags] }
  const invocation = options.unskip
    ? await withUnskip(
        { launch, args },
        effective,
        settings,
        options.unskip.source,
        files.scratch(`unskip-${randomUUID()}`),
      )
    : { launch, args }
  return { ...invocation, directory: fromRoot(setup, launch.cwd), settings, defaults, effective }
}

/** A command's arguments after the flags of GOFLAGS. */
export function inForce({ defaults }: Target, args: GoArguments): GoArguments {
  return { ...args, flags: [...defaults, ...args.flags] }
}

/** How to name a package to the go command. One that the user gave as files has no name of its own. */
export function patternsFor({ args }: Target, name: string): string[] {
  return name === 'command-line-arguments' ? args.packages : [name]
}

/** The same for a name from the log, where a part of it may be masked. */
export function patternsForLogged(target: Target, name: string, secrets: Secrets): string[] {
  return secrets.realNames(name).flatMap((real) => patternsFor(target, real))
}

/**
 * The top-level tests that the user's arguments select in a package, or undefined if its source cannot be read.
 * A name that `p` and `p_test` both declare comes twice.
 */
export async function selectedTests(
  target: Target,
  { testFiles }: ListedPackage,
  filter: TestFilter,
): Promise<string[] | undefined> {
  await loadParser()
  try {
    const overlay = readOverlay(target.effective, target.launch.cwd)
    const names = testFiles.flatMap((file) =>
      runnableNames(new GoFile(file, fs.readFileSync(overlay[file] ?? file, 'utf8'))),
    )
    return names.filter((name) => filter.selects(name))
  } catch {
    return undefined
  }
}
