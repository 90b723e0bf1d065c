import { type OptionSpecs, toggle } from '../spec.js'
import * as values from '../values.js'

export const REPORTS = {
  title: { description: "The summary's heading, in place of the module path.", read: values.text, takes: 'TEXT' },
  testNames: {
    description: '`go`, or `sentences` to show `TestParseHandlesEmptyInput` as "Parse handles empty input".',
    read: values.oneOf('go', 'sentences'),
    default: 'go',
    takes: 'STYLE',
  },
  omit: {
    description: 'Leave out of the summary: `untested`, `successful`, `pie`, `pkg-tests`, `pkg-output`, `stderr`.',
    read: (value: string): string[] => value.split(/[\s,]+/).filter(Boolean),
    takes: 'WORDS',
    isList: true,
  },
  omitUntestedPackages: toggle('The same as the word `untested` in `omit`.'),
  omitSuccessfulPackages: toggle('The same as the word `successful` in `omit`.'),
  omitPie: toggle('The same as the word `pie` in `omit`.'),
  template: {
    description: "A Liquid file that replaces the summary. Its variables are the report's.",
    read: values.text,
    takes: 'FILE',
  },
  annotations: { ...toggle('Annotate the lines that failed.', 'true'), only: 'action' },
  logFormat: {
    description: 'What the log shows: `packages`, `tests`, `failures` or `verbose`.',
    read: values.oneOf('packages', 'tests', 'failures', 'verbose'),
    default: 'packages',
    takes: 'FORMAT',
  },
  showOutput: {
    description: 'Lines of output that match appear in the log and the summary, even when their test passes.',
    read: values.optional(values.pattern),
    takes: 'PATTERN',
  },
} as const satisfies OptionSpecs
