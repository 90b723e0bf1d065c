import type { TestRules } from '../results/result-store.js'
import type { TestResult } from '../results/model.js'
import type { Pattern } from '../support/pattern.js'
import { applyExpectedFailures, type ExpectedFailure } from './expected-failures.js'
import { forbiddenLine } from './left-early.js'
import { hasExpired, type Quarantined } from './quarantine.js'

interface Lists {
  expectedFailures: ExpectedFailure[]
  quarantine: Quarantined[]
  failOnSkip?: Pattern
}

/** Applies `expectedFailures`, `quarantine` and `failOnSkip` to each package as it ends. */
export class UserRules implements TestRules {
  private readonly unused: Set<ExpectedFailure>
  private readonly excusing: ExpectedFailure[]

  constructor(private readonly lists: Lists) {
    this.unused = new Set(lists.expectedFailures)
    // Quarantine comes first, so that a test in both lists may pass.
    this.excusing = [...lists.quarantine.filter((entry) => !hasExpired(entry)), ...lists.expectedFailures]
  }

  get unusedEntries(): string[] {
    return [...this.unused].map(({ entry }) => entry)
  }

  apply(packageName: string, tests: TestResult[]): void {
    const { failOnSkip } = this.lists
    for (const entry of applyExpectedFailures(this.excusing, packageName, tests)) this.unused.delete(entry)
    if (!failOnSkip) return
    for (const test of tests) {
      if (test.skipReason !== undefined && forbiddenLine(test.skipReason, failOnSkip) !== undefined)
        test.skipForbidden = true
    }
  }
}
