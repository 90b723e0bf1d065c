import fs from 'node:fs'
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

interface Kept {
  all: Span[]
  outline: Span[]
  failing: Selection
  notable: Selection
  output: Span | undefined
}

const sizeOf = (tests: TestResult[]): number => tests.reduce((size, test) => size + (test.output?.length ?? 0), 0)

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
      const size = SELECTED_SIZE * selected.length + sizeOf(selected)
      if (this.selectedSize + size > SELECTED_IN_MEMORY) {
        return { spans: 2 * selected.length > tests.length ? all : this.writeBatches(selected) }
      }
      this.selectedSize += size
      return { tests: selected }
    }
    const hasMuchOutput = sizeOf(tests) > MUCH_OUTPUT * tests.length
    return this.contents({
      all,
      outline: hasMuchOutput ? this.writeBatches(tests.map((test) => ({ ...test, output: undefined }))) : all,
      failing: select(isFailing),
      notable: select(isNotable),
      output: output ? this.write(output) : undefined,
    })
  }

  close(): void {
    if (this.descriptor !== undefined) fs.closeSync(this.descriptor)
    this.descriptor = undefined
    fs.rmSync(this.file, { force: true })
  }

  // Apart from `keep`, so that these closures cannot hold on to its arguments.
  private contents({ all, outline, failing, notable, output }: Kept): PackageContents {
    return {
      tests: () => this.readTests(all),
      outline: () => this.readTests(outline),
      failingTests: () => ('tests' in failing ? failing.tests : this.readTests(failing.spans, isFailing)),
      notableTests: () => ('tests' in notable ? notable.tests : this.readTests(notable.spans, isNotable)),
      testsJson: () => this.readJson(all),
      output: () => (output ? this.read(output).toString() : ''),
    }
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
    return spans
  }

  private *readTests(spans: Span[], matches?: (test: TestResult) => boolean): Iterable<TestResult> {
    for (const span of spans) {
      const tests = JSON.parse(this.read(span).toString()) as TestResult[]
      yield* matches ? tests.filter(matches) : tests
    }
  }

  private *readJson(spans: Span[]): Iterable<string | Buffer> {
    for (const [index, span] of spans.entries()) {
      if (index > 0) yield ','
      yield this.read(span).subarray(1, -1)
    }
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

  /** The bytes are valid until the next call. */
  private read(span: Span): Buffer {
    if (Buffer.isBuffer(span)) return span
    const bytes = this.transit(span.length)
    fs.readSync(this.descriptor ?? -1, bytes, 0, span.length, span.offset)
    return bytes
  }

  /** One buffer serves all reads and writes: spent ones would pile up outside the heap until a full collection. */
  private transit(length: number): Buffer {
    if (this.buffer.length < length) this.buffer = Buffer.allocUnsafe(2 * length)
    return this.buffer.subarray(0, length)
  }
}
