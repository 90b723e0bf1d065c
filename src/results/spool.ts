import fs from 'node:fs'
import { sum } from '../support/collections.js'
import { writeFully } from '../support/files.js'
import type { PackageContents, TestResult } from './model.js'
import { isFailing, isNotable } from './tests.js'

const BATCH_TESTS = 500
const BATCH_OUTPUT = 2 ** 16
/** A run of ordinary size never touches the disk. */
const IN_MEMORY = 4 * 2 ** 20
const SELECTED_IN_MEMORY = 4 * 2 ** 20
const SELECTED_SIZE = 300
/** Past this much output for each test, a second copy with none is worth its room. */
const MUCH_OUTPUT = 2000

/** Bytes in the file, or the bytes themselves. */
type Span = { offset: number; length: number } | Buffer

/** Some of a package's tests: as they are, or else stored, perhaps among others. */
type Selection = { tests: TestResult[] } | { spans: Span[] }

const NO_TESTS: Selection = { tests: [] }

const sizeOf = (tests: TestResult[]): number => sum(tests, (test) => test.output?.length ?? 0)

/** Holds finished packages' tests in a temporary file, so that memory stays flat however many there are. */
export class Spool {
  private descriptor: number | undefined
  private size = 0
  private received = 0
  private selectedSize = 0
  private isFull = false
  private buffer = Buffer.alloc(0)

  constructor(private readonly file: string) {}

  keep(tests: TestResult[], output: string): PackageContents {
    const all = this.writeBatches(tests)
    // Every renderer goes through these, and most runs have few.
    const select = (matches: (test: TestResult) => boolean): Selection => {
      const selected = tests.filter(matches)
      if (selected.length === 0) return NO_TESTS
      const size = SELECTED_SIZE * selected.length + sizeOf(selected)
      if (this.selectedSize + size > SELECTED_IN_MEMORY) {
        return { spans: 2 * selected.length > tests.length ? all : this.writeBatches(selected) }
      }
      this.selectedSize += size
      return { tests: selected.slice() }
    }
    const hasMuchOutput = sizeOf(tests) > MUCH_OUTPUT * tests.length
    const outline = hasMuchOutput ? this.writeBatches(tests.map((test) => ({ ...test, output: undefined }))) : all
    const printed = output ? this.write(output) : undefined
    return new SpooledContents(this, all, outline, select(isFailing), select(isNotable), printed)
  }

  /** The bytes are valid until the next call. */
  read(span: Span): Buffer {
    if (Buffer.isBuffer(span)) return span
    const bytes = this.transit(span.length)
    fs.readSync(this.descriptor ?? -1, bytes, 0, span.length, span.offset)
    return bytes
  }

  close(): void {
    if (this.descriptor !== undefined) fs.closeSync(this.descriptor)
    this.descriptor = undefined
    fs.rmSync(this.file, { force: true })
  }

  private writeBatches(tests: TestResult[]): Span[] {
    const spans: Span[] = []
    for (let start = 0; start < tests.length;) {
      let end = start
      for (let size = 0; end < tests.length && end - start < BATCH_TESTS && size < BATCH_OUTPUT; end++) {
        size += tests[end]?.output?.length ?? 0
      }
      spans.push(this.write(JSON.stringify(tests.slice(start, end))))
      start = end
    }
    // An array that has grown keeps room for 16 more, and there is one for each package.
    return spans.slice()
  }

  private write(text: string): Span {
    const room = this.transit(3 * text.length)
    const length = room.write(text)
    const bytes = room.subarray(0, length)
    this.received += length
    if (this.isFull || this.received <= IN_MEMORY) return Buffer.from(bytes)
    try {
      this.descriptor ??= fs.openSync(this.file, 'w+')
      writeFully(this.descriptor, bytes)
    } catch {
      this.isFull = true
      return Buffer.from(bytes)
    }
    this.size += length
    return { offset: this.size - length, length }
  }

  /** One buffer serves all reads and writes: spent ones would pile up outside the heap until a full collection. */
  private transit(length: number): Buffer {
    if (this.buffer.length < length) this.buffer = Buffer.allocUnsafe(2 * length)
    return this.buffer.subarray(0, length)
  }
}

/** One package's. A class, as closures would take more memory than all else that is kept of a package. */
class SpooledContents implements PackageContents {
  constructor(
    private readonly spool: Spool,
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
      yield this.spool.read(span).subarray(1, -1)
    }
  }

  output(): string {
    return this.printed ? this.spool.read(this.printed).toString() : ''
  }

  private *parsed(spans: Span[], matches?: (test: TestResult) => boolean): Iterable<TestResult> {
    for (const span of spans) {
      const tests = JSON.parse(this.spool.read(span).toString()) as TestResult[]
      yield* matches ? tests.filter(matches) : tests
    }
  }
}
