import { detached } from '../support/text.js'
import { TestRun } from './test-run.js'
import { isTopLevel } from './tests.js'

/** Characters of output that one package's ended tests may hold, before each further test keeps only a little. */
const OUTPUT_ROOM = { passed: 16 * 2 ** 20, skipped: 16 * 2 ** 20, failed: 32 * 2 ** 20 }
const LITTLE = { passed: 120, skipped: 600, failed: 600 }

/** The tests of one package's run, in bounded memory for each. */
export class TestTable {
  readonly byName = new Map<string, TestRun>()
  /** Whether several top-level tests have started, so that one may have left a goroutine behind for another. */
  hasSeveral = false
  private readonly held = { passed: 0, skipped: 0, failed: 0 }
  private sequence = 0
  private first: string | undefined
  private latest: TestRun | undefined
  private lastEnded: TestRun | undefined

  get size(): number {
    return this.byName.size
  }

  named(name: string): TestRun {
    if (this.latest?.name === name) return this.latest
    // Copied before the look-up, so that a new name is hashed once.
    const own = detached(name)
    let test = this.byName.get(own)
    if (!test) this.byName.set(own, (test = new TestRun(own)))
    return (this.latest = test)
  }

  start(name: string): void {
    const test = this.named(name)
    this.first ??= test.name
    this.hasSeveral ||= test.name !== this.first && isTopLevel(test.name)
    test.start()
    test.sequence = ++this.sequence
  }

  end(name: string, action: string, elapsed = 0): void {
    const test = this.named(name)
    if (action === 'pass') test.passes++
    if (action === 'fail') test.failures++
    if (action === 'skip') test.skips++
    test.state = 'ended'
    test.elapsed += elapsed
    test.sequence = ++this.sequence
    // Output may follow a result, so a test's is only weighed once the next test ends.
    if (this.lastEnded !== test) this.weighOutput(this.lastEnded)
    this.lastEnded = test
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
