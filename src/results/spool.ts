import { sum } from '../support/collections.js'
import { detached } from '../support/text.js'
import type { PackageContents, TestResult } from './model.js'
import { type Span, SpoolFile } from './spool-file.js'
import { testsJson } from './tests-json.js'
import { isFailing, isNotable } from './tests.js'

const BATCH_TESTS = 500
const BATCH_OUTPUT = 2 ** 16
const SELECTED_IN_MEMORY = 4 * 2 ** 20
const SELECTED_SIZE = 300
/** Past this much output for each test, a second copy with none is worth its room. */
const MUCH_OUTPUT = 2000

/** Some of a package's tests: as they are, or else stored, perhaps among others. */
type Selection = { tests: TestResult[] } | { spans: Span[] }

const NO_TESTS: Selection = { tests: [] }

const outputSize = (test: TestResult): number => test.output?.length ?? 0

/** Holds finished packages' tests in a temporary file, so that memory stays flat however many there are. */
export class Spool {
  private readonly file: SpoolFile
  private selectedSize = 0

  constructor(file: string) {
    this.file = new SpoolFile(file)
  }

  keep(tests: TestResult[], output: string): PackageContents {
    const all = this.writeBatches(tests)
    // Every renderer goes through these, and most runs have few.
    const [failing, notable]: [TestResult[], TestResult[]] = [[], []]
    let size = 0
    for (const test of tests) {
      if (isFailing(test)) failing.push(test)
      if (isNotable(test)) notable.push(test)
      size += outputSize(test)
    }
    const hasMuchOutput = size > MUCH_OUTPUT * tests.length
    return new SpooledContents(
      this.file,
      all,
      hasMuchOutput ? this.writeBatches(tests.map((test) => ({ ...test, output: undefined }))) : all,
      this.select(failing, tests, all),
      this.select(notable, tests, all),
      output ? this.file.write(Buffer.from(output)) : undefined,
    )
  }

  close(): void {
    this.file.close()
  }

  private select(selected: TestResult[], tests: TestResult[], all: Span[]): Selection {
    if (selected.length === 0) return NO_TESTS
    const size = SELECTED_SIZE * selected.length + sum(selected, outputSize)
    if (this.selectedSize + size > SELECTED_IN_MEMORY) {
      return { spans: 2 * selected.length > tests.length ? all : this.writeBatches(selected) }
    }
    this.selectedSize += size
    // The reader cuts names from a longer string, which they would keep alive.
    return { tests: selected.map((test) => ({ ...test, name: detached(test.name) })) }
  }

  private writeBatches(tests: TestResult[]): Span[] {
    const spans: Span[] = []
    for (let start = 0; start < tests.length;) {
      let end = start
      for (let size = 0; end < tests.length && end - start < BATCH_TESTS && size < BATCH_OUTPUT; end++) {
        size += outputSize(tests[end] as TestResult)
      }
      spans.push(this.file.write(testsJson(tests.slice(start, end))))
      start = end
    }
    // An array that has grown keeps room for 16 more, and there is one for each package.
    return spans.slice()
  }
}

/** One package's. A class, as closures would take more memory than all else that is kept of a package. */
class SpooledContents implements PackageContents {
  constructor(
    private readonly file: SpoolFile,
    private readonly all: Span[],
    private readonly outlined: Span[],
    private readonly failing: Selection,
    private readonly notable: Selection,
    private readonly printed: Span | undefined,
  ) {}

  tests(): Iterable<TestResult> {
    return this.parsed(this.all)
  }

  outline(): Iterable<TestResult> {
    return this.parsed(this.outlined)
  }

  failingTests(): Iterable<TestResult> {
    return 'tests' in this.failing ? this.failing.tests : this.parsed(this.failing.spans, isFailing)
  }

  notableTests(): Iterable<TestResult> {
    return 'tests' in this.notable ? this.notable.tests : this.parsed(this.notable.spans, isNotable)
  }

  *testsJson(): Iterable<string | Buffer> {
    for (const [index, span] of this.all.entries()) {
      if (index > 0) yield ','
      yield this.file.read(span).subarray(1, -1)
    }
  }

  output(): string {
    return this.printed ? this.file.read(this.printed).toString() : ''
  }

  private *parsed(spans: Span[], matches?: (test: TestResult) => boolean): Iterable<TestResult> {
    for (const span of spans) {
      const tests = JSON.parse(this.file.read(span).toString()) as TestResult[]
      yield* matches ? tests.filter(matches) : tests
    }
  }
}
