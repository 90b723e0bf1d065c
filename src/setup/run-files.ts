import { randomUUID } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { Spool } from '../results/spool.js'
import type { Host } from './host.js'
import { RawFile } from './raw-file.js'
import { RawPart } from './raw-part.js'

/** What the artifact holds. */
export const FILE_NAMES = {
  log: 'go-test.jsonl',
  stderr: 'stderr.txt',
  coverage: 'cover.out',
  run: 'run.json',
  report: 'report.json',
  html: 'report.html',
  attachments: 'files',
} as const

/** The files that stay open while a run lasts, and its scratch folder. */
export class RunFiles {
  readonly rawLog: RawFile
  readonly rawStderr: RawFile
  readonly spool: Spool
  private readonly outFolder: string | undefined
  private readonly scratchFolder: string

  constructor({ outFolder, tempFolder }: Host) {
    this.outFolder = outFolder
    this.scratchFolder = path.join(tempFolder, `go-test-verdict-scratch-${randomUUID()}`)
    this.spool = new Spool(this.scratch('tests'))
    this.rawLog = new RawFile(this.out(FILE_NAMES.log))
    this.rawStderr = new RawFile(this.out(FILE_NAMES.stderr))
  }

  /** `mayOverlap` says that another command may write while this one does. */
  partOf(whole: RawFile, mayOverlap: boolean): RawPart {
    return new RawPart(whole, mayOverlap ? new RawFile(whole.file && this.scratch(randomUUID())) : undefined)
  }

  /** A path in the artifact's folder, if there is such a folder. */
  out(name: string): string | undefined {
    return this.outFolder && path.join(this.outFolder, name)
  }

  /** A path for a file or folder that goes when the run ends. */
  scratch(name: string): string {
    try {
      fs.mkdirSync(this.scratchFolder, { recursive: true, mode: 0o700 })
    } catch {
      // Whoever uses the file meets the same fault, and knows what it costs.
    }
    return path.join(this.scratchFolder, name)
  }

  /** After this the report's tests can no longer be read. */
  close(): void {
    this.rawLog.close()
    this.rawStderr.close()
    try {
      this.spool.close()
      fs.rmSync(this.scratchFolder, { recursive: true, force: true })
    } catch {
      // A temporary folder that stays behind is not worth a word.
    }
  }
}
