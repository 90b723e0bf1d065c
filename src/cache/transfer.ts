// Files on their way between one of Go's caches and the Actions cache. They pass through a folder of their own, so
// that only chosen files are saved, and a damaged archive never reaches Go.
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { readPieces } from '../support/files.js'

const MANIFEST = 'manifest.json'

export interface CacheStore {
  /** What tells this step from the others: the same in each of its runs. */
  step: string
  /** The values of its matrix, which may choose the servers that tests talk to. */
  leg: string
  /** The runner's image. */
  system: string
  /** The key of the newest entry with one of these prefixes, the first of them preferred. */
  find(prefixes: string[]): Promise<string | undefined>
  /** These two unpack into, and pack, a folder that is named `TRANSFER_FOLDER`. */
  restore(key: string, folder: string): Promise<void>
  save(key: string, folder: string): Promise<void>
}

export const TRANSFER_FOLDER = 'go-test-verdict-cache'

export const digestOf = (data: string | Buffer): string => createHash('sha256').update(data).digest('hex')

/** `home` is the cache that the files come from or go to: within it they can be linked, and need no copy. */
export async function withTransferFolder<T>(home: string, work: (folder: string) => Promise<T>): Promise<T> {
  fs.mkdirSync(home, { recursive: true })
  const parent = fs.mkdtempSync(path.join(home, 'transfer-'))
  try {
    return await work(path.join(parent, TRANSFER_FOLDER))
  } finally {
    await fs.promises.rm(parent, { recursive: true, force: true }).catch(() => undefined)
  }
}

/** Gives a file a second name, unless a file of that name is there. */
export function linkInto(from: string, to: string): void {
  if (fs.existsSync(to)) return
  fs.mkdirSync(path.dirname(to), { recursive: true })
  try {
    fs.linkSync(from, to)
  } catch {
    // A rename is all or nothing, so a full disk cannot leave Go half a file.
    fs.copyFileSync(from, `${to}.partial`)
    fs.renameSync(`${to}.partial`, to)
  }
}

/** One buffer serves every file: fresh ones would take longer to get and to collect than the hashing does. */
const buffer = Buffer.allocUnsafeSlow(256 * 1024)

export function digestOfFile(file: string): string {
  const hash = createHash('sha256')
  for (const piece of readPieces(file, buffer)) hash.update(piece)
  return hash.digest('hex')
}

export function hasDigest(file: string, digest: string): boolean {
  try {
    return digestOfFile(file) === digest
  } catch {
    return false
  }
}

export function readManifest<T>(folder: string): T {
  return JSON.parse(fs.readFileSync(path.join(folder, MANIFEST), 'utf8')) as T
}

export function writeManifest(folder: string, manifest: unknown): void {
  fs.mkdirSync(folder, { recursive: true })
  fs.writeFileSync(path.join(folder, MANIFEST), JSON.stringify(manifest))
}
