# Written by `npm run options` from src/options/table.ts.
name: go-test-verdict
description: Runs go test and tells what failed, where, why, whether it is flaky, and how to reproduce it.
branding:
  icon: check-circle
  color: green
inputs:
  moduleDirectory:
    description: 'Where to run. Several: one a line, globs allowed. At a `go.work` root, `./...` covers every module.'
    default: .
  testArguments:
    description: What follows `go test -json`. Spaces and newlines separate, quotes group, and there is no shell.
    default: ./...
  cover:
    description: Measure coverage, unless the arguments already do.
    default: 'false'
  fromJSONFile:
    description: Report on this saved log, and run nothing.
  fromJSONFiles:
    description: Report on these saved logs, and run nothing. One path or glob a line.
  omit:
    description: 'Leave out of the summary: `untested`, `successful`, `pie`, `pkg-tests`, `pkg-output`, `stderr`.'
  omitUntestedPackages:
    description: The same as the word `untested` in `omit`.
    default: 'false'
  omitSuccessfulPackages:
    description: The same as the word `successful` in `omit`.
    default: 'false'
  omitPie:
    description: The same as the word `pie` in `omit`.
    default: 'false'
  retries:
    description: Further attempts for a failed test.
    default: '0'
  retryOn:
    description: Retry only tests with a line of output that matches.
  retryMaxFailures:
    description: With more failed top-level tests than this, retry none.
    default: '10'
  failOnFlaky:
    description: Retry to learn that a test is flaky, and still fail.
    default: 'false'
  expectedFailures:
    description: 'Tests that may fail, one a line: `[package] Test[/sub] [# reason]`, with `*` as a wildcard.'
  failOnSkip:
    description: A skip whose reason matches fails the run.
  unskip:
    description: A skip whose reason matches is ignored, and the test goes on.
  failOnNoTests:
    description: Fail when nothing ran or everything was skipped. Otherwise that is a warning.
    default: 'false'
  minCoverage:
    description: The least total statement coverage, in percent. Implies `cover`.
  failStep:
    description: 'Whether a `failed` result fails the step: `true`, `false` or `auto`. `auto` is yes, except on saved logs with no `run.json` when no `failOn…`, `expectedFailures` or `minCoverage` is set.'
    default: auto
  title:
    description: The summary's heading, in place of the module path.
  testNames:
    description: '`go`, or `sentences` to show `TestParseHandlesEmptyInput` as "Parse handles empty input".'
    default: go
  logFormat:
    description: 'What the log shows: `packages`, `tests`, `failures` or `verbose`.'
    default: packages
  showOutput:
    description: Lines of output that match appear in the log and the summary, even when their test passes.
  template:
    description: A Liquid file that replaces the summary. Its variables are the report's.
  annotations:
    description: Annotate the lines that failed.
    default: 'true'
  junitFile:
    description: Also write JUnit XML there.
  artifact:
    description: Upload the raw log and the reports.
    default: 'true'
  artifactName:
    description: The artifact's name. The default starts with `go-test-`. A name that is taken gets a suffix.
  artifactRetentionDays:
    description: How long to keep the artifact, in place of the repository's setting.
  redact:
    description: Values, one a line, to replace by `***` in every file written. Those of variables named like secrets always are.
  history:
    description: Remember the last 50 runs in the Actions cache.
    default: 'false'
  shard:
    description: '`2/4` runs the second quarter of the tests.'
  shardTimings:
    description: An earlier run's `report.json`, to balance the shards by time.
  matrix:
    description: 'Tells the legs of a matrix apart, for artifacts and history. GitHub fills it in: leave it unset.'
    default: ${{ strategy.job-total }} ${{ toJSON(matrix) }}
outputs:
  result:
    description: '`passed` or `failed`.'
  total:
    description: The number of tests, subtests included.
  passed:
    description: How many passed.
  failed:
    description: How many failed.
  flaky:
    description: How many both failed and passed.
  skipped:
    description: How many were skipped.
  coverage:
    description: The total statement coverage in percent, or empty.
  logFile:
    description: The path of the raw log.
  reportFile:
    description: The path of `report.json`.
  artifactUrl:
    description: The address of the artifact, or empty.
runs:
  using: node24
  main: dist/action/index.js
