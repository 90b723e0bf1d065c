// What `minChangeCoverage` and `repeatChanged` have against a run.
import type { RepeatsRecord } from '../results/change.js'
import type { Results } from '../results/model.js'
import { isTopLevel, notableTestsOf } from '../results/tests.js'
import { sum } from '../support/collections.js'
import { listSome, plural, truncate } from '../support/text.js'

export const REPEAT_LIMITS = { tests: 100, seconds: 600 }

export interface ChangeFacts {
  /** Why the change is not known, though there is one. */
  problem?: string
  /** Unrounded. */
  coverage?: number
  /** It has statements, and nothing at all was measured. */
  lacksProfile?: boolean
  repeats: RepeatsRecord[]
}

export function changeWords(
  { packages, shard }: Results,
  { change, minChangeCoverage }: { change?: ChangeFacts; minChangeCoverage?: number },
): { problems: string[]; warnings: string[] } {
  if (!change) return { problems: [], warnings: [] }
  const least = shard ? undefined : minChangeCoverage
  const { coverage, repeats } = change
  const unjudged = {
    minChangeCoverage: least !== undefined && change.problem,
    repeatChanged: repeats.find(({ problem }) => problem)?.problem,
  }
  const gates = Object.entries(unjudged).filter(([, why]) => why)
  const flaky = [...notableTestsOf(repeats.length > 0 ? packages : [])]
    .filter(([, test]) => test.status === 'flaky' && test.repeats && isTopLevel(test.name))
    .map(([, test]) => truncate(test.name, 200))
  const problems = [
    flaky.length > 0 && `The change adds or edits ${plural(flaky.length, 'flaky test')}: ${listSome(flaky, 5)}`,
    gates.length > 0 &&
      `${gates.map(([name]) => name).join(' and ')} cannot be judged. ${String(gates[0]?.[1]).replace(/\.$/, '')}`,
    least !== undefined &&
      change.lacksProfile &&
      coverage === undefined &&
      `minChangeCoverage is ${least}%, and there is no coverage to measure`,
    // Rounded down, so that a figure just short of the limit never reads as equal to it.
    least !== undefined &&
      coverage !== undefined &&
      coverage + 1e-9 < least &&
      `The change's coverage is ${Math.floor(coverage * 100 + 1e-7) / 100}%, below minChangeCoverage (${least}%)`,
  ]
  const cutBy = (limit: string): number =>
    sum(
      repeats.flatMap(({ cut = [] }) => cut),
      ({ by, tests }) => (by === limit ? tests : 0),
    )
  const warnings = [
    cutBy('tests') > 0 &&
      `repeatChanged stopped after ${REPEAT_LIMITS.tests} tests, and left out ${plural(cutBy('tests'), 'other')}`,
    cutBy('time') > 0 &&
      `repeatChanged has ${REPEAT_LIMITS.seconds / 60} minutes, which was too little for all repeats of ${plural(cutBy('time'), 'test')}`,
  ]
  const said = (words: (string | false | undefined)[]): string[] => words.filter((each) => typeof each === 'string')
  return { problems: said(problems), warnings: said(warnings) }
}
