import fs from 'node:fs'
import path from 'node:path'
import type { Secrets } from '../events/secrets.js'
import { writePieces } from '../support/files.js'

const MOST_BYTES = 256 * 2 ** 20
const MOST_FILES = 2000

/** Copies what failed tests left for the reader, with secrets masked. Returns the files written, and how many were not. */
export function copyAttachments(
  attachments: Map<string, string>,
  folder: string,
  secrets: Secrets,
): { files: string[]; leftOut: number } {
  const files: string[] = []
  let [bytes, leftOut] = [0, 0]
  const copy = (from: string, to: string): void => {
    // A link may lead anywhere on the machine, so none is followed.
    const stat = fs.lstatSync(from, { throwIfNoEntry: false })
    if (stat?.isDirectory()) {
      // The artifact service refuses these characters.
      for (const name of fs.readdirSync(from))
        copy(path.join(from, name), path.join(to, secrets.mask(name).replace(/["*:<>?|\r\n]/g, '_')))
    } else if (stat?.isFile() && (bytes + stat.size > MOST_BYTES || files.length >= MOST_FILES)) leftOut++
    else if (stat?.isFile()) {
      bytes += stat.size
      writePieces(to, [secrets.maskBytes(fs.readFileSync(from))])
      files.push(to)
    }
  }
  for (const [name, from] of attachments) copy(from, path.join(folder, name))
  return { files, leftOut }
}
