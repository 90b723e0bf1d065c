import { splitWords } from '../../go/words.js'
import { type OptionSpecs, toggle } from '../spec.js'
import * as values from '../values.js'

export const WHAT_TO_TEST = {
  moduleDirectory: {
    description: 'Where to run. Several: one a line, globs allowed. At a `go.work` root, `./...` covers every module.',
    read: values.lines,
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
  command: {
    description: "The project's own way to test, such as `make test`: a script, run as a `run:` step would run it.",
    read: values.text,
    takes: 'SCRIPT',
  },
  exclude: {
    description: 'Packages to leave out, one Go pattern a line: `./e2e/...`.',
    read: values.lines,
    takes: 'PATTERN',
    isList: true,
  },
  watch: { ...toggle('Keep running, and test again what each saved file affects.'), only: 'command' },
  fromJSONFile: {
    description: 'Report on this saved log, and run nothing.',
    read: values.lines,
    takes: 'FILE',
    isList: true,
  },
  fromJSONFiles: {
    description: 'Report on these saved logs, and run nothing. One path or glob a line.',
    read: values.lines,
    takes: 'GLOB',
    isList: true,
  },
  failStep: {
    description:
      'Whether a `failed` result fails the step: `true`, `false` or `auto`. `auto` is yes, except on saved logs with no `run.json` when no `failOn…`, `min…`, `expectedFailures` or `quarantine` is set.',
    read: values.oneOf('auto', 'true', 'false'),
    default: 'auto',
    only: 'action',
  },
} as const satisfies OptionSpecs
