// Reads what one experiment says of one failure.
import type { GoTestResult } from '../gather/live/run-once.js'
import type { Failure, Finding, TestResult } from '../results/model.js'
import { findingsOf, isBuildFailure, isFailing, isInside, topLevelOf } from '../results/tests.js'
import { steadyWords } from '../support/text.js'
import { isHang, type Subject } from './subjects.js'

/** `unclear` is all that proves nothing: no build, a skip, another test's crash, or a time limit of our own. */
export type Outcome = 'passes' | 'fails' | 'fails-otherwise' | 'absent' | 'unclear'

export const FAILS_OTHERWISE = 'When run again, it did not fail in the same way.'

export class Observation {
  /** Empty if the package was built. */
  readonly buildErrors: Finding[]
  private readonly facts: GoTestResult['packages'][number]['facts'] | undefined
  private readonly tests: Map<string, TestResult>

  /** `isLimitOurs` says that the timeout was shorter than the user's. */
  constructor(
    { packages: [outcome], errors }: GoTestResult,
    readonly isLimitOurs: boolean,
    private readonly asInCheckout: (text: string) => string,
  ) {
    this.facts = outcome?.facts
    const failure = outcome?.facts.failure
    this.buildErrors = (isBuildFailure(failure) ? [failure] : outcome ? [] : errors).flatMap(findingsOf)
    // Of two tests with one name, the one that did worse comes last.
    this.tests = new Map(outcome?.tests.map((test) => [test.name, test]))
  }

  get seconds(): number {
    return this.facts?.elapsed ?? 0
  }

  outcomeOf(subject: Subject): Outcome {
    const { facts } = this
    const { watched, failure } = subject
    if (!facts || this.buildErrors.length > 0) return 'unclear'
    const failures = this.failuresOf(subject)
    if (failures.some((other) => isSameFailure(failure, other))) return 'fails'
    if (failures.length > 0) return this.isLimitOurs && failures.some(isHang) ? 'unclear' : 'fails-otherwise'
    if (!watched) return facts.status === 'passed' && facts.leftEarly === undefined ? 'passes' : 'unclear'
    const status = this.tests.get(watched)?.status
    if (status) return status === 'passed' && this.keptOrder(subject) ? 'passes' : 'unclear'
    const parent = this.tests.get(topLevelOf(watched))
    return (parent ? parent.status === 'passed' : !facts.failure && !facts.stoppedEarly) ? 'absent' : 'unclear'
  }

  /** Of the watched test and its subtests, or else of the package. */
  failuresOf(subject: Subject): Failure[] {
    const moved = <T extends Finding>(finding: T): T => ({ ...finding, message: this.asInCheckout(finding.message) })
    return this.asPrinted(subject).map((failure) => ({ ...moved(failure), findings: failure.findings?.map(moved) }))
  }

  private asPrinted({ watched }: Subject): Failure[] {
    if (!watched) return this.facts?.failure ? [this.facts.failure] : []
    const own = this.tests.get(watched)
    if (!own || !isFailing(own)) return []
    const inside = [...this.tests.values()].filter(({ name }) => isInside(name, watched))
    return [own, ...inside].flatMap((test) => (isFailing(test) && test.failure) || [])
  }

  /** A seed gives another order once a test is added or removed, and a pass in that order shows nothing. */
  private keptOrder({ within, watched = '', found }: Subject): boolean {
    if (!found.after || !within.pkg.shuffleSeed) return true
    const wanted = new Set([...found.after, watched].map(topLevelOf))
    const orderIn = (names: Iterable<string>): string =>
      [...names].filter((name) => wanted.has(name) && this.tests.has(name)).join()
    return orderIn(this.tests.keys()) === orderIn(within.times.keys())
  }
}

const gistOf = ({ message }: Finding): string => steadyWords(message)

export function saysTheSame(a: Failure, b: Failure): boolean {
  const gists = new Set(findingsOf(a).map(gistOf))
  // Where a race is noticed and where a timeout strikes are chance.
  return (
    a.cause === b.cause && (a.cause === 'race' || isHang(a) || findingsOf(b).some((each) => gists.has(gistOf(each))))
  )
}

function isSameFailure(a: Failure, b: Failure): boolean {
  const isAtSamePlace = a.cause === b.cause && a.line !== undefined && a.line === b.line && a.file === b.file
  return isAtSamePlace || saysTheSame(a, b)
}
