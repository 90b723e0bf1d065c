// godog's `pretty` and `progress` formats end with a list of the steps that failed, by their lines in feature files.
import type { Failure } from '../../results/model.js'
import type { TestRun } from '../../results/test-run.js'
import type { PackageSource } from '../../source/package-source.js'
import { groupBy } from '../../support/collections.js'
import { recoveredStack } from '../stack.js'
import { type FailedSpec, placeOf, suiteFailure } from './spec.js'

const LIST = '--- Failed steps:\n'
const STEP = /^ {2}[^\s:][^\n:]{0,40}: (.{0,1000}) # (.{1,1000}:\d+)\n {4}(.{1,2000}) # (.{1,1000}:\d+)\n {6}Error: /m
const TOTALS = /^\d+ scenarios \(/m
const MOST_SELECTED = 10

/** A suite that runs as one test, or in TestMain. */
export function godog(output: string, source: PackageSource): Failure | undefined {
  const steps = failedSteps(output, source)
  // Only the suite's own code can pass paths on to godog.
  if (steps.length === 0 || !readsArguments(source)) return suiteFailure(steps.map(withoutSelector))
  const all = [...new Set(steps.flatMap(({ selector = [] }) => selector))]
  return suiteFailure(steps, all.length <= MOST_SELECTED ? all : undefined)
}

/**
 * With `TestingT`, each scenario is a subtest that has its name. Go files the list under whichever of them ran last.
 * `tests` is in tree order.
 */
export function godogSubtests(tests: TestRun[], source: PackageSource): Map<TestRun, FailedSpec> {
  const found = new Map<TestRun, FailedSpec>()
  const lists = tests.filter(({ output }) => output.includes(LIST))
  if (lists.length === 0) return found
  const failed = groupBy(
    tests.filter(({ failures }) => failures > 0),
    ({ name }) => name.replace(/#\d\d+$/, ''),
  )
  for (const { name, output } of lists) {
    const parents = name.split('/').map((_, depth, levels) => levels.slice(0, levels.length - depth).join('/'))
    for (const step of failedSteps(output, source)) {
      const subtest = (step.spec ?? '').replace(/\s/g, '_')
      const test = parents
        .map((parent) => failed.get(`${parent}/${subtest}`))
        .find(Boolean)
        ?.shift()
      if (test) found.set(test, { ...withoutSelector(step), spec: undefined })
    }
  }
  return found
}

/** The error that godog's manual has the test add, which says only that some scenario failed. */
export function onlyRelaysStatus({ findings, message }: Failure): boolean {
  return !findings && /non-zero status|failed to run feature tests/i.test(message)
}

const withoutSelector = (step: FailedSpec): FailedSpec => ({ ...step, selector: undefined })

function failedSteps(output: string, source: PackageSource): FailedSpec[] {
  const steps: FailedSpec[] = []
  for (const list of output.split(LIST).slice(1)) {
    const [, ...parts] = (list.split(TOTALS, 1)[0] ?? '').split(STEP)
    for (let at = 0; at + 4 < parts.length; at += 5) {
      const [spec, scenario = '', step, stepAt = '', error = ''] = parts.slice(at, at + 5)
      const stack = recoveredStack(error, source)
      const [frame] = stack?.frames ?? []
      const inFeature = placeOf(withOneLine(stepAt), source)
      const place = frame
        ? { file: frame.file, line: frame.line, row: inFeature.file ? inFeature : undefined }
        : inFeature
      const message = `${stack ? `panic: ${stack.words}` : error.trim()}\nIn the step: ${step}`
      steps.push({ cause: stack ? 'panic' : 'assertion', message, ...place, spec, selector: [withOneLine(scenario)] })
    }
  }
  return steps
}

/** A feature that was selected by a line keeps that in its path. */
const withOneLine = (printed: string): string => printed.replace(/:\d{1,9}(:\d{1,9})$/, '$1')

function readsArguments(source: PackageSource): boolean {
  return source
    .files()
    .some((file) =>
      file.allCalls(['flag.Args']).some(({ receiver = '', name }) => name === 'Args' && /^p?flag$/.test(receiver)),
    )
}
