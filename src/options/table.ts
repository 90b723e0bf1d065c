// Every option, once. action.yml, the command's flags and docs/reference.md all follow this table.
import { splitWords } from '../go/words.js'
import { parseExpectedFailures } from '../policy/expected-failures.js'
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

const { lines, optional, pattern, text } = values

const toggle = (description: string, byDefault = 'false'): OptionSpec<boolean> => ({
  description,
  read: values.boolean,
  default: byDefault,
})

const outputPath = (takes: string, description: string): OptionSpec<string | undefined> => ({
  description,
  read: optional(values.outputPath),
  takes,
  only: 'command',
})

export const OPTIONS = {
  moduleDirectory: {
    description: 'Where to run. Several: one a line, globs allowed. At a `go.work` root, `./...` covers every module.',
    read: lines,
    default: '.',
    takes: 'DIR',
    isList: true,
  },
  testArguments: {
    description: 'What follows `go test -json`. Spaces and newlines separate, quotes group, and there is no shell.',
    read: splitWords,
    default: './...',
    takes: 'WORDS',
  },
  cover: toggle('Measure coverage, unless the arguments already do.'),
  fromJSONFile: { description: 'Report on this saved log, and run nothing.', read: lines, takes: 'FILE', isList: true },
  fromJSONFiles: {
    description: 'Report on these saved logs, and run nothing. One path or glob a line.',
    read: lines,
    takes: 'GLOB',
    isList: true,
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
  retries: { description: 'Further attempts for a failed test.', read: values.wholeNumber, default: '0', takes: 'N' },
  retryOn: {
    description: 'Retry only tests with a line of output that matches.',
    read: optional(pattern),
    takes: 'PATTERN',
  },
  retryMaxFailures: {
    description: 'With more failed top-level tests than this, retry none.',
    read: values.wholeNumber,
    default: '10',
    takes: 'N',
  },
  failOnFlaky: toggle('Retry to learn that a test is flaky, and still fail.'),
  expectedFailures: {
    description: 'Tests that may fail, one a line: `[package] Test[/sub] [# reason]`, with `*` as a wildcard.',
    read: (value: string) => parseExpectedFailures(lines(value)),
    takes: 'ENTRY',
    isList: true,
  },
  failOnSkip: { description: 'A skip whose reason matches fails the run.', read: optional(pattern), takes: 'PATTERN' },
  unskip: {
    description: 'A skip whose reason matches is ignored, and the test goes on.',
    read: optional(pattern),
    takes: 'PATTERN',
  },
  failOnNoTests: toggle('Fail when nothing ran or everything was skipped. Otherwise that is a warning.'),
  minCoverage: {
    description: 'The least total statement coverage, in percent. Implies `cover`.',
    read: optional(values.percentage),
    takes: 'PERCENT',
  },
  failStep: {
    description:
      'Whether a `failed` result fails the step: `true`, `false` or `auto`. `auto` is yes, except on saved logs with no `run.json` when no `failOn…`, `expectedFailures` or `minCoverage` is set.',
    read: values.oneOf('auto', 'true', 'false'),
    default: 'auto',
    only: 'action',
  },
  title: { description: "The summary's heading, in place of the module path.", read: text, takes: 'TEXT' },
  testNames: {
    description: '`go`, or `sentences` to show `TestParseHandlesEmptyInput` as "Parse handles empty input".',
    read: values.oneOf('go', 'sentences'),
    default: 'go',
    takes: 'STYLE',
  },
  logFormat: {
    description: 'What the log shows: `packages`, `tests`, `failures` or `verbose`.',
    read: values.oneOf('packages', 'tests', 'failures', 'verbose'),
    default: 'packages',
    takes: 'FORMAT',
  },
  showOutput: {
    description: 'Lines of output that match appear in the log and the summary, even when their test passes.',
    read: optional(pattern),
    takes: 'PATTERN',
  },
  template: {
    description: "A Liquid file that replaces the summary. Its variables are the report's.",
    read: text,
    takes: 'FILE',
  },
  annotations: { ...toggle('Annotate the lines that failed.', 'true'), only: 'action' },
  junitFile: { description: 'Also write JUnit XML there.', read: optional(values.outputPath), takes: 'FILE' },
  artifact: { ...toggle('Upload the raw log and the reports.', 'true'), only: 'action' },
  artifactName: {
    description: "The artifact's name. The default starts with `go-test-`. A name that is taken gets a suffix.",
    read: optional(values.artifactName),
    only: 'action',
  },
  artifactRetentionDays: {
    description: "How long to keep the artifact, in place of the repository's setting.",
    read: optional(values.wholeNumber),
    only: 'action',
  },
  redact: {
    description:
      'Values, one a line, to replace by `***` in every file written. Those of variables named like secrets always are.',
    read: lines,
    takes: 'VALUE',
    isList: true,
  },
  history: { ...toggle('Remember the last 50 runs in the Actions cache.'), only: 'action' },
  shard: { description: '`2/4` runs the second quarter of the tests.', read: optional(values.shard), takes: 'I/N' },
  shardTimings: {
    description: "An earlier run's `report.json`, to balance the shards by time.",
    read: text,
    takes: 'FILE',
  },
  matrix: {
    description: 'Tells the legs of a matrix apart, for artifacts and history. GitHub fills it in: leave it unset.',
    read: values.matrix,
    default: '${{ strategy.job-total }} ${{ toJSON(matrix) }}',
    only: 'action',
  },
  summary: outputPath('FILE', 'Write the summary there, as Markdown.'),
  report: outputPath('FILE', 'Write `report.json` there.'),
  html: outputPath('FILE', 'Write the HTML report there.'),
  out: outputPath('DIR', "Write there what the action's artifact would hold."),
  historyFile: outputPath('FILE', 'Remember the last 50 runs in this file.'),
} as const satisfies Record<string, OptionSpec>

export type OptionName = keyof typeof OPTIONS

export type Options = { [Name in OptionName]: Awaited<ReturnType<(typeof OPTIONS)[Name]['read']>> }

export function optionsOf(surface: 'action' | 'command'): [OptionName, OptionSpec][] {
  const all = Object.entries(OPTIONS) as [OptionName, OptionSpec][]
  return all.filter(([, spec]) => (spec.only ?? surface) === surface)
}

export function flagOf(name: OptionName): string {
  if (name === 'historyFile') return '--history'
  return `--${name.replace('JSON', 'Json').replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`
}

export const OUTPUTS = {
  result: '`passed` or `failed`.',
  total: 'The number of tests, subtests included.',
  passed: 'How many passed.',
  failed: 'How many failed.',
  flaky: 'How many both failed and passed.',
  skipped: 'How many were skipped.',
  coverage: 'The total statement coverage in percent, or empty.',
  logFile: 'The path of the raw log.',
  reportFile: 'The path of `report.json`.',
  artifactUrl: 'The address of the artifact, or empty.',
} as const
