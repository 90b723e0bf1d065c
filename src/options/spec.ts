import * as values from './values.js'

export interface OptionSpec<T = unknown> {
  description: string
  read: values.Reader<T>
  default?: string
  /** What the flag takes, for its help. A switch has none. */
  takes?: string
  /** One value a line, or for the command one a flag. */
  isList?: boolean
  only?: 'action' | 'command'
}

export type OptionSpecs = Record<string, OptionSpec>

export const toggle = (description: string, byDefault = 'false'): OptionSpec<boolean> => ({
  description,
  read: values.boolean,
  default: byDefault,
})

export const outputPath = (takes: string, description: string): OptionSpec<string | undefined> => ({
  description,
  read: values.optional(values.outputPath),
  takes,
  only: 'command',
})
