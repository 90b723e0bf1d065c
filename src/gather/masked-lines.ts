import { LineBlocks } from '../events/lines.js'
import { Redactor } from '../events/redactor.js'
import type { Secrets } from '../events/secrets.js'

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
