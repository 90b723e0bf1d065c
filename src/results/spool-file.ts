import fs from 'node:fs'
import { writeFully } from '../support/files.js'

const PAGE = 2 ** 20
/** A run of ordinary size never touches the disk. */
const PAGES_IN_MEMORY = 4

/** Its bytes are in memory, or else in the file. */
interface Page {
  bytes: Buffer | undefined
  offset: number
}

export interface Span {
  page: Page
  start: number
  length: number
}

/** Holds bytes for later, a page at a time. What the disk refuses stays in memory. */
export class SpoolFile {
  private descriptor: number | undefined
  private size = 0
  private isFull = false
  private pages = 0
  /** Both serve again and again: spent buffers would pile up outside the heap until a full collection. */
  private room = Buffer.allocUnsafeSlow(PAGE)
  private transit = Buffer.alloc(0)
  private page: Page = { bytes: this.room, offset: 0 }
  private used = 0

  constructor(private readonly file: string) {}

  write(bytes: Buffer): Span {
    if (this.used + bytes.length > this.room.length) this.turnPage(bytes.length)
    const span = { page: this.page, start: this.used, length: bytes.length }
    this.room.set(bytes, this.used)
    this.used += span.length
    return span
  }

  /** The bytes are valid until the next call of either method. */
  read({ page, start, length }: Span): Buffer {
    if (page.bytes) return page.bytes.subarray(start, start + length)
    if (this.transit.length < length) this.transit = Buffer.allocUnsafe(2 * length)
    fs.readSync(this.descriptor ?? -1, this.transit, 0, length, page.offset + start)
    return this.transit.subarray(0, length)
  }

  close(): void {
    if (this.descriptor !== undefined) fs.closeSync(this.descriptor)
    this.descriptor = undefined
    fs.rmSync(this.file, { force: true })
  }

  private turnPage(least: number): void {
    const bytes = this.room.subarray(0, this.used)
    this.page.offset = this.size
    this.page.bytes = ++this.pages > PAGES_IN_MEMORY && this.append(bytes) ? undefined : Buffer.from(bytes)
    if (this.room.length < least) this.room = Buffer.allocUnsafeSlow(least)
    this.page = { bytes: this.room, offset: 0 }
    this.used = 0
  }

  private append(bytes: Buffer): boolean {
    try {
      if (!this.isFull) writeFully((this.descriptor ??= fs.openSync(this.file, 'w+')), bytes)
      this.size += bytes.length
    } catch {
      this.isFull = true
    }
    return !this.isFull
  }
}
