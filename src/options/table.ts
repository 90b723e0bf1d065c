// Every option, once, in tasks/. action.yml, the command's flags and docs/reference.md all follow this table.
import type { OptionSpec } from './spec.js'
import { COVERAGE } from './tasks/coverage.js'
import { FILES } from './tasks/files.js'
import { FLAKY_TESTS } from './tasks/flaky-tests.js'
import { PULL_REQUESTS } from './tasks/pull-requests.js'
import { REPORTS } from './tasks/reports.js'
import { SKIPS } from './tasks/skips.js'
import { SPEED } from './tasks/speed.js'
import { WHAT_TO_TEST } from './tasks/what-to-test.js'

export const OPTIONS_BY_TASK = {
  'What to test': WHAT_TO_TEST,
  'Flaky tests': FLAKY_TESTS,
  Skips: SKIPS,
  Coverage: COVERAGE,
  'Pull requests': PULL_REQUESTS,
  Speed: SPEED,
  'The summary and the log': REPORTS,
  Files: FILES,
}

export const OPTIONS = {
  ...WHAT_TO_TEST,
  ...FLAKY_TESTS,
  ...SKIPS,
  ...COVERAGE,
  ...PULL_REQUESTS,
  ...SPEED,
  ...REPORTS,
  ...FILES,
}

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
  changeCoverage: "The share of the change's statements that ran, in percent, or empty.",
  logFile: 'The path of the raw log.',
  reportFile: 'The path of `report.json`.',
  artifactUrl: 'The address of the artifact, or empty.',
} as const
