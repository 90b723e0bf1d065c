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
  command:
    description: "The project's own way to test, such as `make test`: a script, run as a `run:` step would run it."
  exclude:
    description: 'Packages to leave out, one Go pattern a line: `./e2e/...`.'
  fromJSONFile:
    description: Report on this saved log, and run nothing.
  fromJSONFiles:
    description: Report on these saved logs, and run nothing. One path or glob a line.
  failStep:
    description: 'Whether a `failed` result fails the step: `true`, `false` or `auto`. `auto` is yes, except on saved logs with no `run.json` when no `failOn…`, `min…`, `expectedFailures` or `quarantine` is set.'
    default: auto
  retries:
    description: Further attempts for a failed test.
    default: '0'
  retryScope:
    description: 'What a retry runs. `package`: all that ran with the failed test. `tests`: only the failed ones. `auto`: `package`, unless that took over a minute.'
    default: auto
  retryOn:
    description: Retry only tests with a line of output that matches.
  retryMaxFailures:
    description: With more failed top-level tests than this, retry none.
    default: '10'
  failOnFlaky:
    description: Retry to learn that a test is flaky, and still fail.
    default: 'false'
  quarantine:
    description: 'Tests that may pass or fail, one a line: `[package] Test[/sub] [until YYYY-MM-DD] [# reason]`.'
  expectedFailures:
    description: 'Tests that may fail, one a line: `[package] Test[/sub] [# reason]`, with `*` as a wildcard.'
  history:
    description: Remember the last 50 runs in the Actions cache.
    default: 'false'
  failOnSkip:
    description: A skip whose reason matches fails the run.
  unskip:
    description: A skip whose reason matches is ignored, and the test goes on.
  failOnNoTests:
    description: Fail when nothing ran or everything was skipped. Otherwise that is a warning.
    default: 'false'
  cover:
    description: Measure coverage, unless the arguments already do.
    default: 'false'
  minCoverage:
    description: The least total statement coverage, in percent. Implies `cover`.
  coverExclude:
    description: Files to leave out of every coverage figure, one glob a line. `generated` means those with Go's marker.
  coverProfile:
    description: Coverage profiles that something else wrote. One path or glob a line.
  base:
    description: 'What the change is measured from: a git ref, `none`, or `auto` for the base of a pull request or merge queue.'
    default: auto
  minChangeCoverage:
    description: The least share of the change's statements that must run, in percent. Implies `cover`.
  repeatChanged:
    description: Run each test that the change adds or edits this many more times.
    default: '0'
  investigate:
    description: 'Time to spend on finding why tests failed, as a Go duration: `2m`.'
  cache:
    description: Keep Go's build and test caches from run to run, in the Actions cache.
    default: 'false'
  shard:
    description: '`2/4` runs the second quarter of the tests.'
  shardTimings:
    description: An earlier run's `report.json`, to balance the shards by time.
  matrix:
    description: 'Tells the legs of a matrix apart, for artifacts and history. GitHub fills it in: leave it unset.'
    default: ${{ strategy.job-total }} ${{ toJSON(matrix) }}
  title:
    description: The summary's heading, in place of the module path.
  testNames:
    description: '`go`, or `sentences` to show `TestParseHandlesEmptyInput` as "Parse handles empty input".'
    default: go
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
  template:
    description: A Liquid file that replaces the summary. Its variables are the report's.
  annotations:
    description: Annotate the lines that failed.
    default: 'true'
  logFormat:
    description: 'What the log shows: `packages`, `tests`, `failures` or `verbose`.'
    default: packages
  showOutput:
    description: Lines of output that match appear in the log and the summary, even when their test passes.
  artifact:
    description: Upload the raw log and the reports.
    default: 'true'
  artifactName:
    description: The artifact's name. The default starts with `go-test-`. A name that is taken gets a suffix.
  artifactRetentionDays:
    description: How long to keep the artifact, in place of the repository's setting.
  redact:
    description: Values, one a line, to replace by `***` in every file written. Those of variables named like secrets always are.
  junitFile:
    description: Also write JUnit XML there.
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
  changeCoverage:
    description: The share of the change's statements that ran, in percent, or empty.
  logFile:
    description: The path of the raw log.
  reportFile:
    description: The path of `report.json`.
  artifactUrl:
    description: The address of the artifact, or empty.
runs:
  using: node24
  main: dist/action/index.js
