import fs from 'node:fs'
import path from 'node:path'
import { LineBlocks } from '../events/lines.js'
import { Redactor } from '../events/redactor.js'
import type { Secrets } from '../events/secrets.js'
import { writeFully } from '../support/files.js'

export const FILE_NAMES = {
  log: 'go-test.jsonl',
  stderr: 'stderr.txt',
  coverage: 'cover.out',
  run: 'run.json',
  report: 'report.json',
  html: 'report.html',
  attachments: 'files',
} as const

/** A file that takes a stream as it arrives. If the disk refuses, the run goes on and the error is kept. */
export class RawFile {
  /** Lines given so far. */
  lines = 0
  error: unknown
  private descriptor: number | undefined

  constructor(readonly file: string | undefined) {}

  write(bytes: Buffer): void {
    if (!this.file || this.error) return
    try {
      if (this.descriptor === undefined) fs.mkdirSync(path.dirname(this.file), { recursive: true })
      this.descriptor ??= fs.openSync(this.file, 'w')
      writeFully(this.descriptor, bytes)
    } catch (error) {
      this.error = error
    }
  }

  close(): void {
    if (this.descriptor !== undefined) fs.closeSync(this.descriptor)
    this.descriptor = undefined
  }
}

interface ChunkSink {
  push(chunk: Buffer): void
  end(): void
}

/** The way in for every byte: into blocks of whole lines, with secrets masked. */
export function maskedLines(secrets: Secrets, emit: (block: Buffer) => void): ChunkSink {
  const redactor = new Redactor(secrets, emit)
  const blocks = new LineBlocks((block) => redactor.push(block))
  return {
    push: (chunk) => blocks.push(chunk),
    end: () => {
      blocks.end()
      redactor.end()
    },
  }
}
