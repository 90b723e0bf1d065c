import { type OptionSpecs, toggle } from '../spec.js'
import * as values from '../values.js'

export const SKIPS = {
  failOnSkip: {
    description: 'A skip whose reason matches fails the run.',
    read: values.optional(values.pattern),
    takes: 'PATTERN',
  },
  unskip: {
    description: 'A skip whose reason matches is ignored, and the test goes on.',
    read: values.optional(values.pattern),
    takes: 'PATTERN',
  },
  failOnNoTests: toggle('Fail when nothing ran or everything was skipped. Otherwise that is a warning.'),
} as const satisfies OptionSpecs
