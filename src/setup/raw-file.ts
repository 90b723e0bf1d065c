import fs from 'node:fs'
import path from 'node:path'
import { promisify } from 'node:util'
import { sum } from '../support/collections.js'
import { writeFully } from '../support/files.js'

const writev = promisify(fs.writev)

/** A file that takes a stream as it arrives. If the disk refuses, the run goes on and the error is kept. */
export class RawFile {
  /** Lines given so far. */
  lines = 0
  error: unknown
  private descriptor: number | undefined
  private queue: Buffer[] | undefined
  private writing: Promise<void> | undefined

  constructor(readonly file: string | undefined) {}

  write(bytes: Buffer): void {
    if (!this.file || this.error) return
    try {
      if (this.descriptor === undefined) fs.mkdirSync(path.dirname(this.file), { recursive: true })
      this.descriptor ??= fs.openSync(this.file, 'w')
      if (this.queue) this.queue.push(bytes)
      else writeFully(this.descriptor, bytes)
    } catch (error) {
      this.error = error
    }
  }

  /**
   * For a copy, which cannot lose anything: writes wait in a queue while `work` runs. Its `send` waits for the last
   * batch and starts the next in the background, so bytes must stay as they are until the second `send` after them.
   */
  async inBackground(work: (send: () => Promise<void>) => Promise<void>): Promise<void> {
    const queue: Buffer[] = (this.queue = [])
    const send = async (): Promise<void> => {
      await this.writing
      this.writing = this.writeBatch(queue.splice(0)).catch((error: unknown) => void (this.error = error))
    }
    try {
      await work(send)
    } finally {
      await send()
      await this.writing
      this.queue = undefined
    }
  }

  private async writeBatch(batch: Buffer[]): Promise<void> {
    if (this.descriptor === undefined || this.error || batch.length === 0) return
    const { bytesWritten } = await writev(this.descriptor, batch)
    // A full disk takes a part, and names its error at the next write.
    if (bytesWritten < sum(batch, ({ length }) => length))
      writeFully(this.descriptor, Buffer.concat(batch).subarray(bytesWritten))
  }

  close(): void {
    if (this.descriptor !== undefined) fs.closeSync(this.descriptor)
    this.descriptor = undefined
  }
}
