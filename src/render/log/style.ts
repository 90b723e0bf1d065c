import type { TextStyle } from '../cards/plain.js'
import type { Naming } from '../view.js'

/** What the place that shows the log can do. */
export interface LogSurface extends TextStyle {
  /** Makes text harmless to a CI system that reads the log for commands. */
  guard(text: string): string
  /** A folded section, from a title and a body that are guarded already. A terminal has none. */
  fold?(title: string, body: string): string
}

export interface LogStyle extends LogSurface, Naming {
  format: 'packages' | 'tests' | 'failures' | 'verbose'
}

export function indented(text: string, indent: string): string {
  return `${indent}${text.trimEnd().replaceAll('\n', `\n${indent}`)}\n`
}
