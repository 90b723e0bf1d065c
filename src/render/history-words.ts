// What the history says of a test, in the words that follow its name.
import type { HistoryFacts, TestId } from '../results/model.js'
import { plural } from '../support/text.js'

type Fact<List extends keyof HistoryFacts> = HistoryFacts[List] extends (infer Item)[] ? Item : never

export function pastFailures({ failedIn, of }: Fact<'failures'>): string | undefined {
  return failedIn > 0 ? `also failed in ${failedIn} of its last ${plural(of, 'run')}` : undefined
}

export const flakeRate = ({ flakyIn, of }: Fact<'flakiest'>): string => `flaky in ${flakyIn} of ${plural(of, 'run')}`

export const steadiness = ({ steadyFor }: Fact<'staleMarks'>): string => `has not flaked in ${steadyFor} runs`

/** For each of the history's lists, its tests with their words. After one run there is nothing to tell. */
export function historyInWords(history: HistoryFacts | undefined): (TestId & { words: string })[][] {
  if (!history || history.runs < 2) return []
  return [
    history.failures.map((fact) => ({ ...fact, words: pastFailures(fact) ?? 'is a new failure' })),
    history.flakiest.map((fact) => ({ ...fact, words: `was ${flakeRate(fact)}` })),
    history.newlySkipped.map((fact) => ({ ...fact, words: 'used to run and now skips' })),
    history.staleMarks.map((fact) => ({ ...fact, words: `${steadiness(fact)}, so its mark can go` })),
  ]
}
