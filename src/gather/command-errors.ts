// The failures of one go command that are no package's.
import { failureOf } from '../diagnosis/failure.js'
import type { GoErrors } from '../diagnosis/go-errors.js'
import type { Exit } from '../go/process.js'
import type { Failure } from '../results/model.js'
import { Transcript } from '../results/transcript.js'
import type { CommandFacts } from './command-context.js'

const UNEXPLAINED_FAIL = 'It said FAIL, and no package in the log did: part of the log is missing'

interface CommandEnd extends Exit {
  packages: number
  hasFailedPackage: boolean
  /** Whether the go command's closing FAIL came. */
  saidFail: boolean
  stderr: string[]
}

export function commandErrors(command: CommandFacts, goErrors: GoErrors, end: CommandEnd): Failure[] {
  if (end.exitCode === 0 || command.isCancelled()) return []
  const errors = goErrors.remaining(!command.isBareLog || end.packages === 0)
  if (command.isBareLog) {
    const isUnexplained = end.saidFail && errors.length === 0 && !end.hasFailedPackage && end.packages > 0
    return isUnexplained ? [{ cause: 'setup', message: UNEXPLAINED_FAIL }] : errors
  }
  const isExplained = errors.length > 0 || (end.hasFailedPackage && !end.signal)
  return (isExplained ? errors : [badExit(end)]).map((failure) => inModule(command.directory, failure))
}

function badExit({ exitCode, signal, stderr }: CommandEnd): Failure {
  const words = new Transcript()
  for (const line of stderr) words.add(line)
  const how = signal ? `was ended by ${signal}` : `exited with status ${exitCode}`
  return failureOf(signal ? 'killed' : 'setup', [{ message: `${words.toString().trim()}\ngo test ${how}`.trim() }])
}

/** Of several modules, Go's words do not say which one they are about. */
function inModule(directory: string, failure: Failure): Failure {
  if (directory === '.' || failure.file || failure.findings) return failure
  return { ...failure, message: `In ${directory}: ${failure.message}` }
}
