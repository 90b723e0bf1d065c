import fs from 'node:fs'
import { writeFully } from '../support/files.js'
import type { PackageContents, TestResult } from './model.js'
import { isNotable } from './tests.js'

const BATCH_TESTS = 500
const BATCH_OUTPUT = 2 ** 20

/** Bytes in the file, or the bytes themselves if the disk would not take them. */
type Span = { offset: number; length: number } | Buffer

/** Holds finished packages' tests in a temporary file, so that memory stays flat however many there are. */
export class Spool {
  private descriptor: number | undefined
  private size = 0
  private isFull = false

  constructor(private readonly file: string) {}

  keep(tests: TestResult[], output: string): PackageContents {
    const all = this.writeBatches(tests)
    const notableTests = tests.filter(isNotable)
    const notable = notableTests.length === tests.length ? all : this.writeBatches(notableTests)
    return this.contents(all, notable, output ? this.write(output) : undefined)
  }

  close(): void {
    if (this.descriptor !== undefined) fs.closeSync(this.descriptor)
    this.descriptor = undefined
    fs.rmSync(this.file, { force: true })
  }

  // Apart from `keep`, so that these closures cannot hold on to its arguments.
  private contents(all: Span[], notable: Span[], output: Span | undefined): PackageContents {
    return {
      tests: () => this.readTests(all),
      notableTests: () => this.readTests(notable),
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

  private *readTests(spans: Span[]): Iterable<TestResult> {
    for (const span of spans) yield* JSON.parse(this.read(span).toString()) as TestResult[]
  }

  private *readJson(spans: Span[]): Iterable<string | Uint8Array> {
    for (const [index, span] of spans.entries()) {
      if (index > 0) yield ','
      yield this.read(span).subarray(1, -1)
    }
  }

  private write(text: string): Span {
    const bytes = Buffer.from(text)
    if (this.isFull) return bytes
    try {
      this.descriptor ??= fs.openSync(this.file, 'w+')
      writeFully(this.descriptor, bytes)
    } catch {
      this.isFull = true
      return bytes
    }
    this.size += bytes.length
    return { offset: this.size - bytes.length, length: bytes.length }
  }

  private read(span: Span): Buffer {
    if (Buffer.isBuffer(span)) return span
    const bytes = Buffer.allocUnsafe(span.length)
    fs.readSync(this.descriptor ?? -1, bytes, 0, span.length, span.offset)
    return bytes
  }
}
