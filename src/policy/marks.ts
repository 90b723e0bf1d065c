import type { Marks } from '../results/ledger.js'
import type { TestResult } from '../results/model.js'
import type { Pattern } from '../support/pattern.js'
import { applyExpectedFailures, type ExpectedFailure } from './expected-failures.js'

/** Applies `expectedFailures` and `failOnSkip` to each package as it ends. */
export class UserMarks implements Marks {
  private readonly unused: Set<ExpectedFailure>

  constructor(
    private readonly expectedFailures: ExpectedFailure[],
    private readonly failOnSkip: Pattern | undefined,
  ) {
    this.unused = new Set(expectedFailures)
  }

  get unusedEntries(): string[] {
    return [...this.unused].map(({ entry }) => entry)
  }

  apply(packageName: string, tests: TestResult[]): void {
    for (const entry of applyExpectedFailures(this.expectedFailures, packageName, tests)) this.unused.delete(entry)
    if (!this.failOnSkip) return
    for (const test of tests) {
      if (test.skipReason !== undefined && this.failOnSkip.test(test.skipReason)) test.skipForbidden = true
    }
  }
}
