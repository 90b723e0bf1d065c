import * as core from '@actions/core'
import type { LogOutput } from '../setup/host.js'
import type { Annotation } from '../render/annotations.js'

/** Raises an annotation through our own log, where it keeps its order with the other lines. */
export function annotate(log: LogOutput, { level, message, title, file, line, endLine, column }: Annotation): void {
  // With properties that are all empty, the library writes `::error ::`.
  const properties = title || file ? { title, file, startLine: line, endLine, startColumn: column } : {}
  // @actions/core knows the escaping, and writes only to the stream.
  const { write } = process.stdout
  process.stdout.write = (text: unknown): boolean => {
    log.write(String(text))
    return true
  }
  try {
    // The runner drops an annotation whose message is blank.
    core[level](message.trim() ? message : title || 'No message', properties)
  } finally {
    process.stdout.write = write
  }
}
