import { parseExpectedFailures } from '../../policy/expected-failures.js'
import { parseQuarantine } from '../../policy/quarantine.js'
import { type OptionSpecs, outputPath, toggle } from '../spec.js'
import * as values from '../values.js'

export const FLAKY_TESTS = {
  retries: { description: 'Further attempts for a failed test.', read: values.wholeNumber, default: '0', takes: 'N' },
  retryScope: {
    description:
      'What a retry runs. `package`: all that ran with the failed test. `tests`: only the failed ones. `auto`: `package`, unless that took over a minute.',
    read: values.oneOf('auto', 'package', 'tests'),
    default: 'auto',
    takes: 'SCOPE',
  },
  retryOn: {
    description: 'Retry only tests with a line of output that matches.',
    read: values.optional(values.pattern),
    takes: 'PATTERN',
  },
  retryMaxFailures: {
    description: 'With more failed top-level tests than this, retry none.',
    read: values.wholeNumber,
    default: '10',
    takes: 'N',
  },
  failOnFlaky: toggle('Retry to learn that a test is flaky, and still fail.'),
  quarantine: {
    description: 'Tests that may pass or fail, one a line: `[package] Test[/sub] [until YYYY-MM-DD] [# reason]`.',
    read: (value: string) => parseQuarantine(values.lines(value)),
    takes: 'ENTRY',
    isList: true,
  },
  expectedFailures: {
    description: 'Tests that may fail, one a line: `[package] Test[/sub] [# reason]`, with `*` as a wildcard.',
    read: (value: string) => parseExpectedFailures(values.lines(value)),
    takes: 'ENTRY',
    isList: true,
  },
  history: { ...toggle('Remember the last 50 runs in the Actions cache.'), only: 'action' },
  historyFile: outputPath('FILE', 'Remember the last 50 runs in this file.'),
} as const satisfies OptionSpecs
