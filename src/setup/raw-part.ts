import fs from 'node:fs'
import type { LineRange } from '../results/run-record.js'
import { readPieces } from '../support/files.js'
import type { RawFile } from './raw-file.js'

const COPY_SIZE = 2 ** 20

/** One command's lines in a raw file. Given a `waiting` file, they stay there until the command ends. */
export class RawPart {
  /** Only what the raw file holds so far. */
  readonly range: LineRange

  constructor(
    private readonly whole: RawFile,
    private readonly waiting?: RawFile,
  ) {
    this.range = { start: whole.lines, count: 0 }
  }

  write(block: Buffer): void {
    ;(this.waiting ?? this.whole).write(block)
  }

  addLines(lines: number): void {
    ;(this.waiting ?? this.whole).lines += lines
    if (!this.waiting) this.range.count += lines
  }

  end(): void {
    const { whole, waiting } = this
    if (!waiting) return
    waiting.close()
    Object.assign(this.range, { start: whole.lines, count: waiting.lines })
    whole.lines += waiting.lines
    whole.error ??= waiting.error
    try {
      if (waiting.file && waiting.lines > 0) moveInto(whole, waiting.file)
    } catch (error) {
      whole.error ??= error
    }
  }
}

function moveInto(whole: RawFile, file: string): void {
  for (const piece of readPieces(file, Buffer.allocUnsafe(COPY_SIZE))) whole.write(piece)
  fs.rmSync(file)
}
