import { detached } from '../support/text.js'
import { TestIndex } from './test-index.js'
import { TestRun } from './test-run.js'
import { TestTree } from './test-tree.js'

/** Characters of output that one package's ended tests may hold, before each further test keeps only a little. */
const OUTPUT_ROOM = { passed: 16 * 2 ** 20, skipped: 16 * 2 ** 20, failed: 32 * 2 ** 20 }
const LITTLE = { passed: 120, skipped: 600, failed: 600 }

/** The tests of one package's run, in bounded memory for each. */
export class TestTable {
  readonly byName = new TestIndex()
  readonly tree = new TestTree(this.byName)
  /** Whether several top-level tests have started, so that one may have left a goroutine behind for another. */
  hasSeveral = false
  /** Whether some name has started more than once. */
  hasRepeats = false
  /** How many top-level tests are at work. */
  running = 0
  private readonly held = { passed: 0, skipped: 0, failed: 0 }
  private sequence = 0
  private lastTopLevel: TestRun | undefined
  private lastEnded: TestRun | undefined
  private lastResult = ''

  get size(): number {
    return this.byName.size
  }

  get hasStarts(): boolean {
    return this.lastTopLevel !== undefined
  }

  /** The top-level test that is at work, unless tests run in parallel. */
  get sequential(): TestRun | undefined {
    return this.lastTopLevel?.isAtWork && !this.lastTopLevel.isParallel ? this.lastTopLevel : undefined
  }

  get(name: string, hash?: number): TestRun | undefined {
    return this.byName.get(name, hash)
  }

  named(name: string, hash?: number, isStart = false): TestRun {
    let test = this.byName.get(name, hash)
    if (!test) {
      this.tree.add((test = new TestRun(name)), isStart)
      this.byName.add(test, hash)
    }
    return test
  }

  start(name: string, hash?: number): void {
    const test = this.named(name, hash, true)
    if (test.isTopLevel) {
      this.hasSeveral ||= this.lastTopLevel !== undefined && this.lastTopLevel !== test
      this.lastTopLevel = test
    }
    this.hasRepeats ||= test.starts > 0
    this.count(test, -1)
    test.start()
    this.count(test, 1)
    test.sequence = ++this.sequence
  }

  setPaused(test: TestRun, isPaused: boolean): void {
    this.count(test, -1)
    test.setPaused(isPaused)
    this.count(test, 1)
  }

  /** Whether the test has just had its result. Another one shows that the first was only printed, by the test itself. */
  hasJustEnded(test: TestRun): boolean {
    return test === this.lastEnded && test.starts > 0 && test.state === 'ended' && !test.isBenchmark
  }

  end(test: TestRun, result: string, elapsed = 0): void {
    if (this.hasJustEnded(test)) test.tally(this.lastResult, -1)
    this.count(test, -1)
    test.end(result, elapsed)
    this.count(test, 1)
    test.sequence = ++this.sequence
    // Output may follow a result, so a test's is only weighed once the next test ends.
    if (this.lastEnded !== test) this.weighOutput(this.lastEnded)
    this.lastEnded = test
    this.lastResult = result
  }

  private count(test: TestRun, change: number): void {
    if (test.isTopLevel && test.isAtWork) this.running += change
  }

  private weighOutput(test: TestRun | undefined): void {
    if (!test?.transcript || test.starts > 1) return
    const kind = test.failures > 0 ? 'failed' : test.skips > 0 ? 'skipped' : 'passed'
    this.held[kind] += test.transcript.size
    if (this.held[kind] <= OUTPUT_ROOM[kind]) return
    test.transcript.shrink(LITTLE[kind])
    if (test.extras?.errors) test.extras.errors = [detached(test.extras.errors.join('\n').slice(0, LITTLE[kind]))]
  }
}
