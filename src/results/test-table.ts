import { detached } from '../support/text.js'
import { Bundler, namesIn } from './bundle.js'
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
  private bundled = 0
  private first: string | undefined
  private latest: TestRun | undefined
  private lastEnded: TestRun | undefined
  private bundler: Bundler | undefined

  constructor(private mayBundle: boolean) {}

  /** With the bundled tests. */
  get size(): number {
    return this.byName.size + this.bundled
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
    // Under -count the names come again, and each must find its earlier run.
    if (test.starts > 0) this.stopBundling()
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

  /** The latest test was a quiet pass, so more may follow. */
  startBundle(): void {
    if (this.mayBundle && this.latest) this.bundler = new Bundler(this.latest)
  }

  /** Takes a quiet pass into the open bundle, if it belongs there. */
  bundles(name: string): boolean {
    // Under -count a round of tests starts with the first again, and a round of fuzz targets with any of those.
    const isTaken = name !== this.first && name.startsWith('Test') && (this.bundler?.take(name) ?? false)
    if (isTaken) this.bundled++
    return isTaken
  }

  closeBundle(): void {
    const last = this.bundler?.close()
    this.bundler = undefined
    if (last === undefined) return
    this.bundled--
    this.start(last)
    this.end(last, 'pass')
  }

  /** Gives every bundled test an entry of its own, in its place. */
  stopBundling(): void {
    if (!this.mayBundle) return
    this.mayBundle = false
    this.bundled = 0
    const tests = [...this.byName.values()]
    this.byName.clear()
    for (const test of tests) {
      this.byName.set(test.name, test)
      const passed = { state: 'ended', starts: 1, passes: 1, sequence: test.sequence }
      for (const name of namesIn(test.bundle)) this.byName.set(name, Object.assign(new TestRun(name), passed))
      test.bundle = undefined
    }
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
