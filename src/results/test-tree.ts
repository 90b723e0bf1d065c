import type { TestRun } from './test-run.js'
import { childrenAfterParents, isInside, parentByName } from './tests.js'

/**
 * Finds the test that runs each subtest. Its name alone does not tell: `t.Run("users/list")` reads as a subtest of its
 * sibling `t.Run("users")`. But a subtest starts while its parent is at work, and ends before it.
 */
export class TestTree {
  /** In the order of their first event. */
  private readonly tests: TestRun[] = []
  /** Those with a slash in their own part of the name. */
  private readonly doubtful: TestRun[] = []
  private isInOrder = true

  constructor(private readonly byName: Map<string, TestRun>) {}

  add(test: TestRun, isStart: boolean): void {
    let above = test.isTopLevel ? undefined : this.tests.at(-1)
    this.tests.push(test)
    if (test.isTopLevel) return
    // Nearly always it is the previous test or one around that, and no look-up is needed.
    while (above && !isInside(test.name, above.name)) above = above.within
    const mayRun = (other: TestRun): boolean => !isStart || other.isTopLevel || other.state === 'running'
    if (above && !test.name.includes('/', above.name.length + 1) && mayRun(above)) return void (test.within = above)
    let parent = parentByName(test.name, this.byName)
    while (parent && !mayRun(parent)) parent = parent.within
    test.within = parent
    this.doubtful.push(test)
    while (above && above !== parent) above = above.within
    this.isInOrder &&= above === parent
  }

  /** Takes a subtest's result. Text gives the parent's first, and names the parent by its indent. */
  ended(test: TestRun, parentName: string | undefined): void {
    const isWrong = (parent: TestRun): boolean =>
      parentName === undefined ? parent.state === 'ended' : parent.name.length > parentName.length
    let parent = test.within
    while (parent?.within && isWrong(parent)) parent = parent.within
    if (parent === test.within) return
    test.within = parent
    this.doubtful.push(test)
    this.isInOrder = false
  }

  /** Once the package has ended: names the parent of each test whose name points at another. */
  close(): void {
    for (const test of this.doubtful) {
      const byName = parentByName(test.name, this.byName)
      if (byName === test.within) continue
      if (test.within) (test.extras ??= {}).parent = test.within.name
      else [test.within, this.isInOrder] = [byName, false]
    }
  }

  /** Each parent comes just before its subtests. */
  inOrder(): readonly TestRun[] {
    return this.isInOrder ? this.tests : childrenAfterParents(this.tests, (test) => test.within)
  }
}
