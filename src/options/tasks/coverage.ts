import { type OptionSpecs, toggle } from '../spec.js'
import * as values from '../values.js'

export const COVERAGE = {
  cover: toggle('Measure coverage, unless the arguments already do.'),
  minCoverage: {
    description: 'The least total statement coverage, in percent. Implies `cover`.',
    read: values.optional(values.percentage),
    takes: 'PERCENT',
  },
  coverExclude: {
    description:
      "Files to leave out of every coverage figure, one glob a line. `generated` means those with Go's marker.",
    read: values.lines,
    takes: 'GLOB',
    isList: true,
  },
  coverProfile: {
    description: 'Coverage profiles that something else wrote. One path or glob a line.',
    read: values.lines,
    takes: 'GLOB',
    isList: true,
  },
} as const satisfies OptionSpecs
