import { type OptionSpecs } from '../spec.js'
import * as values from '../values.js'

export const PULL_REQUESTS = {
  base: {
    description:
      'What the change is measured from: a git ref, `none`, or `auto` for the base of a pull request or merge queue.',
    read: values.gitRef,
    default: 'auto',
    takes: 'REF',
  },
  minChangeCoverage: {
    description: "The least share of the change's statements that must run, in percent. Implies `cover`.",
    read: values.optional(values.percentage),
    takes: 'PERCENT',
  },
  repeatChanged: {
    description: 'Run each test that the change adds or edits this many more times.',
    read: values.wholeNumber,
    default: '0',
    takes: 'N',
  },
  investigate: {
    description: 'Time to spend on finding why tests failed, as a Go duration: `2m`.',
    read: values.optional(values.seconds),
    takes: 'TIME',
  },
} as const satisfies OptionSpecs
