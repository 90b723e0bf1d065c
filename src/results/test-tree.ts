import type { TestIndex } from './test-index.js'
import type { TestRun } from './test-run.js'
import { childrenAfterParents, isInside, parentByName } from './tests.js'

/**
 * Finds the test that runs each subtest. Its name alone does not tell: `t.Run("users/list")` reads as a subtest of its
 * sibling `t.Run("users")`. But a subtest starts while its parent is at work, and ends before it.
 */
export class TestTree {
  /** Those with a slash in their own part of the name. */
  private readonly doubtful: TestRun[] = []
  private isInOrder = true

  constructor(private readonly byName: TestIndex) {}

  /** Takes a test before the index does. */
  add(test: TestRun, isStart: boolean): void {
    if (test.isTopLevel) return
    let above = this.byName.all.at(-1)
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
    const { all } = this.byName
    return this.isInOrder ? all : childrenAfterParents(all, (test) => test.within)
  }
}
