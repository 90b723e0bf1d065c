import { isOrdinary } from '../events/secrets.js'
import { OMISSIONS } from '../render/view.js'
import { UsageError } from '../support/errors.js'
import { oneLine, truncate } from '../support/text.js'
import type { OptionSpec } from './spec.js'
import { type OptionName, OPTIONS, type Options } from './table.js'

/** Where the options come from: the action's inputs, or the command's flags. */
export interface OptionSource {
  /** The text that the user gave, if any. */
  get(name: OptionName): string | undefined
  /** The name as the user writes it. */
  spell(name: OptionName): string
}

export interface Configuration {
  options: Options
  warnings: string[]
  spell(name: OptionName): string
}

/** Reads and checks every option, so that a mistake stops the run before any test starts. */
export async function readOptions({ get, spell }: OptionSource): Promise<Configuration> {
  const read: Record<string, unknown> = {}
  for (const [name, spec] of Object.entries(OPTIONS) as [OptionName, OptionSpec][]) {
    // An expression is for the runner to fill in.
    const value = get(name)?.trim() || (spec.default?.startsWith('${{') ? '' : (spec.default ?? ''))
    try {
      read[name] = await spec.read(value)
    } catch (error) {
      if (!(error instanceof UsageError)) throw error
      throw new UsageError(`${spell(name)} cannot be "${truncate(oneLine(value), 200)}": ${error.message}.`)
    }
  }
  const options = read as Options
  checkCombinations(options, spell)
  const unknownWords = options.omit.filter((word) => !OMISSIONS.some((known) => known === word))
  const warnings = unknownWords.map((word) => `${spell('omit')} ignores "${word}": it knows ${OMISSIONS.join(', ')}`)
  if (options.redact.some(isOrdinary)) {
    warnings.push(
      `${spell('redact')} ignores a value that is under 4 characters or a common word: replacing it would damage the log`,
    )
  }
  return { options, warnings, spell }
}

function checkCombinations(options: Options, spell: OptionSource['spell']): void {
  if (options.fromJSONFile.length > 0 && options.fromJSONFiles.length > 0) {
    throw new UsageError(`Set ${spell('fromJSONFile')} or ${spell('fromJSONFiles')}, not both.`)
  }
  if (options.command && options.testArguments.join(' ') !== OPTIONS.testArguments.default) {
    throw new UsageError(
      `Set ${spell('command')} or ${spell('testArguments')}, not both: the script gives go test its arguments.`,
    )
  }
  const needsRun = (
    ['command', 'exclude', 'retries', 'unskip', 'shard', 'repeatChanged', 'investigate', 'cache', 'watch'] as const
  ).find((name) => (name === 'exclude' ? options.exclude.length > 0 : options[name]))
  if (needsRun && savedLogsOf(options).length > 0) {
    throw new UsageError(
      `${spell(needsRun)} needs to run tests, and with saved logs nothing runs: set it where the tests run.`,
    )
  }
}

export const savedLogsOf = (options: Options): string[] => [...options.fromJSONFile, ...options.fromJSONFiles]
