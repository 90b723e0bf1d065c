// What the rest of the report knows about a card's test: its attempts, its history, and what its crash hid.
import type { Report, RetryNote } from '../../results/model.js'
import { isCrash, isTopLevel, topLevelOf } from '../../results/tests.js'
import { plural } from '../../support/text.js'
import { pastFailures } from '../history-words.js'
import type { Naming } from '../view.js'
import type { Card, Member } from './grouping.js'
import { andMore, testSpan } from './members.js'
import { type CardContext, joined, line, type Part, type Span } from './parts.js'

const MOST_NAMED = 5
const MOST_ATTRIBUTES = 20
const UNSURE = 'This test was running, but the stack does not name it: another test may have started the goroutine.'

/** An attempt is the first run or a retry of ours. What `-count` repeats, or a log holds twice, is a run. */
export function attemptWords({ test }: Member): string | undefined {
  if (!test || test.attempts < 2) return undefined
  const { retries = 0, attempts: runs } = test
  if (test.failedRuns) return `failed in ${test.failedRuns} of ${runs} runs`
  if (test.passedOnRetry) return retries > 0 ? `passed on attempt ${retries + 1}` : 'passed when run again'
  if (test.status === 'flaky') return `both passed and failed in ${runs} runs`
  return retries > 0 ? `failed after ${retries + 1} attempts` : undefined
}

export function historyFact(report: Report | undefined, { pkg, test }: Member): Span[] | undefined {
  const past = report?.history?.failures.find(
    (each) => each.test === test?.name && each.package === pkg?.name && each.label === pkg.label,
  )
  if (!past || (report?.history?.runs ?? 0) < 2) return undefined
  const before = past.of > 0 ? `it passed its last ${plural(past.of, 'run')}` : 'the history has no result of it'
  const again = pastFailures(past)
  return again ? [again] : [{ strong: 'new failure' }, `: ${before}`]
}

/** What changes how the failure is to be taken. Annotations say these too. */
export function caveatParts(context: CardContext, card: Card): Part[] {
  const [{ failure, test }] = card.members
  const notes: (Span[] | false | undefined)[] = [
    test?.passedAlone && [
      'It passed alone, without the tests that it had failed among, so it may fail whenever they run. To confirm that it is a flake, retry the whole package: ',
      { code: 'retryScope: package' },
      '.',
    ],
    failure.ownerUnsure && card.count === 1 && [UNSURE],
    // While tests run, a retry may still reach them.
    context.report && neverRan(context, card),
  ]
  return notes.flatMap((spans) => (spans ? [line(...spans)] : []))
}

function neverRan(naming: Naming, { members: [{ failure, pkg, test }], output }: Card): Span[] | undefined {
  if (!pkg || !isCrash(failure)) return undefined
  if (pkg.stoppedEarly && !pkg.neverRan) return ['Any remaining tests of the package never ran.']
  if (pkg.stoppedEarly && pkg.neverRan?.length) {
    const names = pkg.neverRan.slice(0, MOST_NAMED).map((name) => [testSpan(naming, name)])
    return [
      "The package's remaining tests never ran: ",
      ...joined(names, ', '),
      ...andMore(pkg.neverRan.length - names.length),
      '.',
    ]
  }
  const endedSubtests =
    failure.cause === 'panic' && test && !isTopLevel(test.name) && /^(panic|fatal error): /m.test(output)
  return endedSubtests
    ? ['Any remaining subtests of ', testSpan(naming, topLevelOf(test.name)), ' never ran.']
    : undefined
}

export function noteParts({ report }: CardContext, { members }: Card): Part[] {
  const [{ test }] = members
  const codes = (texts: string[], separator: string): Span[] =>
    joined(
      texts.map((code) => [{ code }]),
      separator,
    )
  const attributes = Object.entries(test?.attributes ?? {}).slice(0, MOST_ATTRIBUTES)
  const isAbout = (note: RetryNote, { pkg, test }: Member): boolean =>
    !!pkg && note.package === pkg.name && (!note.test || note.test === topLevelOf(test?.name ?? ''))
  const refusals = test?.passedOnRetry ? [] : (report?.notRetried ?? [])
  const reasons = refusals.filter((note) => members.some((member) => isAbout(note, member))).map(({ reason }) => reason)
  const list = test?.listed?.isQuarantined ? 'quarantine' : 'expectedFailures'
  const notes: (Span[] | false | undefined)[] = [
    test?.listed && ['It is in ', { code: list }, ', which excuses only its own failures.'],
    !!test?.retryMatch && ['Matches ', { code: 'retryOn' }, ': ', { code: test.retryMatch }],
    attributes.length > 0 &&
      codes(
        attributes.map(([key, value]) => `${key}=${value}`),
        ' · ',
      ),
    test?.attachments && ['In the artifact: ', ...codes(test.attachments, ', ')],
    ...[...new Set(reasons)].map((reason) => [`Not retried: ${reason}`]),
  ]
  return notes.flatMap((spans) => (spans ? [line(...spans)] : []))
}
