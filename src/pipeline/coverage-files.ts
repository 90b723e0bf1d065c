import fs from 'node:fs'
import { statOf } from '../support/files.js'
import { maskedLines } from './raw-file.js'
import type { Session } from './session.js'

/** Adds a profile to the session's, unless it is missing or is still the file that `before` describes. */
export async function readProfile(session: Session, file: string, before?: fs.Stats): Promise<void> {
  const stat = statOf(file)
  if (!stat?.isFile() || stat.mtimeMs === before?.mtimeMs) return
  const lines = maskedLines(session.secrets, (block) => {
    for (const line of block.toString().split('\n')) session.coverage.addLine(line)
  })
  for await (const chunk of fs.createReadStream(file)) lines.push(chunk as Buffer)
  lines.end()
}
