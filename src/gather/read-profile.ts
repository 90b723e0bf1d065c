import fs from 'node:fs'
import type { Secrets } from '../events/secrets.js'
import type { CoverageProfile } from '../results/coverage.js'
import { statOf } from '../support/files.js'
import { maskedLines } from './masked-lines.js'

/** Adds a profile to `coverage`, unless it is missing or is still the file that `before` describes. */
export async function readProfile(
  coverage: CoverageProfile,
  secrets: Secrets,
  file: string,
  before?: fs.Stats,
): Promise<void> {
  const stat = statOf(file)
  if (!stat?.isFile() || stat.mtimeMs === before?.mtimeMs) return
  const lines = maskedLines(secrets, (block) => {
    for (const line of block.toString().split('\n')) coverage.addLine(line)
  })
  for await (const chunk of fs.createReadStream(file)) lines.push(chunk as Buffer)
  lines.end()
}
