import fs from 'node:fs'
import { writeFully } from '../support/files.js'

/** Our part of the step's summary. What a test or a script adds to the same file stays, above ours. */
export class SummaryFile {
  private ours = Buffer.alloc(0)

  constructor(private readonly file: string | undefined) {}

  replace(text: string): void {
    if (!this.file) throw new Error('GITHUB_STEP_SUMMARY is not set')
    const descriptor = fs.openSync(this.file, fs.constants.O_RDWR | fs.constants.O_CREAT)
    try {
      const isPlainFile = fs.fstatSync(descriptor).isFile()
      const before = isPlainFile ? fs.readFileSync(this.file) : Buffer.alloc(0)
      const at = before.lastIndexOf(this.ours)
      const theirs = at < 0 ? [before] : [before.subarray(0, at), before.subarray(at + this.ours.length)]
      const ours = Buffer.from(text)
      const whole = Buffer.concat([...theirs, ours])
      // In place, and cut afterwards: others may hold the file open, and a kill must not find it empty.
      writeFully(descriptor, whole)
      if (isPlainFile) fs.ftruncateSync(descriptor, whole.length)
      this.ours = ours
    } finally {
      fs.closeSync(descriptor)
    }
  }
}
