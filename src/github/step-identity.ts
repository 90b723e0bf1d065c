// What tells one step of a workflow from the others, in every run. Changing it would orphan the history that users have.
import { formatArguments, ONCE_ONLY, parseArguments, without } from '../go/arguments.js'
import type { Options } from '../options/table.js'

/** The same tests under other values of these are the same suite. */
const INCIDENTAL_FLAGS = [...ONCE_ONLY, 'v', 'json', 'timeout', 'shuffle', 'outputdir']
/** A workflow may put these in its inputs, and they differ from run to run. */
const INCIDENTAL_VARIABLES = ['RUNNER_TEMP', 'GITHUB_WORKSPACE', 'GITHUB_SHA']

export function stepOf({ matrix, moduleDirectory, shard, title }: Options, env: NodeJS.ProcessEnv): unknown[] {
  const { GITHUB_WORKFLOW, GITHUB_JOB, GITHUB_ACTION, RUNNER_OS, RUNNER_ARCH } = env
  return [
    GITHUB_WORKFLOW,
    GITHUB_JOB,
    GITHUB_ACTION,
    RUNNER_OS,
    RUNNER_ARCH,
    matrix.matrix,
    moduleDirectory,
    shard,
    title,
  ]
}

/** Two calls of a reusable workflow are the same step to the runner. Only what they test tells them apart. */
export function suiteOf(options: Options, env: NodeJS.ProcessEnv): string[][] {
  const { testArguments, command, exclude, fromJSONFile, fromJSONFiles } = options
  const goArguments = formatArguments(without(parseArguments(testArguments), INCIDENTAL_FLAGS))
  const steady = (word: string): string =>
    INCIDENTAL_VARIABLES.reduce((text, name) => (env[name] ? text.replaceAll(env[name], name) : text), word)
  return [goArguments, [command ?? ''], exclude, [...fromJSONFile, ...fromJSONFiles]].map((words) => words.map(steady))
}
