// The runner's commands. These are modules of @actions/core, whose index would also load an HTTP client.
import { issueCommand } from '@actions/core/command.js'
import { issueFileCommand, prepareKeyValueMessage } from '@actions/core/file-command.js'
import { toCommandProperties } from '@actions/core/utils.js'
import type { Annotation } from '../render/annotations.js'
import type { LogOutput } from '../setup/host.js'

export function annotate(log: LogOutput, { level, message, title, file, line, endLine, column }: Annotation): void {
  // With properties that are all empty, the library writes `::error ::`.
  const properties = title || file ? { title, file, startLine: line, endLine, startColumn: column } : {}
  // The runner drops an annotation whose message is blank.
  command(log, level, toCommandProperties(properties), message.trim() ? message : title || 'No message')
}

export function setOutput(log: LogOutput, name: string, value: string | number): void {
  if (process.env.GITHUB_OUTPUT) issueFileCommand('OUTPUT', prepareKeyValueMessage(name, value))
  else command(log, 'set-output', { name }, value)
}

/** Writes through our own log, where a command keeps its order with the other lines. */
function command(log: LogOutput, ...words: Parameters<typeof issueCommand>): void {
  // The library knows the escaping, and writes only to the stream.
  const { write } = process.stdout
  process.stdout.write = (text: unknown): boolean => {
    log.write(String(text))
    return true
  }
  try {
    issueCommand(...words)
  } finally {
    process.stdout.write = write
  }
}
