// The files of GOCACHE. An action's file, `ID-a`, names its output, `ID-d`, whose ID is the digest of its bytes.
import fs from 'node:fs'
import path from 'node:path'
import { getOrAdd } from '../support/collections.js'
import { statOf } from '../support/files.js'
import { hasDigest } from './transfer.js'

const ACTION = /^v1 ([\da-f]{64}) ([\da-f]{64}) +(\d+) +\d+\n$/
const COMPILED = Buffer.from('!<arch>\n')
/** Go sets an action's time when it uses it, but only if that is over an hour old. It drops it after five days. */
const notYetUsed = (): Date => new Date(Date.now() - 2 * 3600 * 1000)

export interface BuildEntry {
  action: string
  output: string
  size: number
}

export const actionFile = (cache: string, id: string): string => path.join(cache, id.slice(0, 2), `${id}-a`)

export const outputFile = (cache: string, id: string): string => path.join(cache, id.slice(0, 2), `${id}-d`)

/** The actions in a cache, each with the time of its last use. */
export function* actionsIn(cache: string): Iterable<{ action: string; usedAt: number }> {
  for (let number = 0; number < 256; number++) {
    const folder = path.join(cache, number.toString(16).padStart(2, '0'))
    for (const name of fs.existsSync(folder) ? fs.readdirSync(folder) : []) {
      const usedAt = name.endsWith('-a') && statOf(path.join(folder, name))?.mtimeMs
      if (usedAt) yield { action: name.slice(0, -'-a'.length), usedAt }
    }
  }
}

/** Undefined if either file is missing or damaged, and for the programs of `go run`, which are folders. */
export function readEntry(cache: string, action: string): BuildEntry | undefined {
  try {
    const [, id, output = '', size] = ACTION.exec(fs.readFileSync(actionFile(cache, action), 'latin1')) ?? []
    const stat = id === action ? statOf(outputFile(cache, output)) : undefined
    return stat?.isFile() && stat.size === Number(size) ? { action, output, size: stat.size } : undefined
  } catch {
    return undefined
  }
}

/** The entries of these actions whose outputs have the right digest. Go checks only the size of a compiled package. */
export function soundEntries(cache: string, actions: string[]): BuildEntry[] {
  const isSound = new Map<string, boolean>()
  return actions
    .flatMap((action) => readEntry(cache, action) ?? [])
    .filter(({ output }) => getOrAdd(isSound, output, () => hasDigest(outputFile(cache, output), output)))
}

/** Moves entries to a cache on the same disk, where they count as not yet used. Files that it has stay as they are. */
export function moveEntries(entries: BuildEntry[], from: string, to: string): void {
  const folders = new Set<string>()
  const move = (fileOf: typeof actionFile, id: string, time: Date): void => {
    const target = fileOf(to, id)
    const folder = path.dirname(target)
    if (!folders.has(folder)) fs.mkdirSync(folder, { recursive: true })
    folders.add(folder)
    if (!fs.existsSync(target)) fs.renameSync(fileOf(from, id), target)
    // An archive keeps the old times, for which Go would drop the files.
    fs.utimesSync(target, time, time)
  }
  const [now, earlier] = [new Date(), notYetUsed()]
  for (const output of new Set(entries.map((entry) => entry.output))) move(outputFile, output, now)
  for (const { action } of entries) move(actionFile, action, earlier)
}

/** Sets recent times back, so that an action's time will tell whether the coming run has used it. */
export function markUnused(cache: string): void {
  const earlier = notYetUsed()
  for (const { action, usedAt } of actionsIn(cache)) {
    if (usedAt > earlier.getTime()) fs.utimesSync(actionFile(cache, action), earlier, earlier)
  }
}

/** An output's bytes, unless it is a compiled package. Those are most of a cache, and hold nothing that a test printed. */
export function unlessCompiled(cache: string, output: string): Buffer | undefined {
  const descriptor = fs.openSync(outputFile(cache, output), 'r')
  try {
    const start = Buffer.alloc(COMPILED.length)
    fs.readSync(descriptor, start, 0, start.length, 0)
    return start.equals(COMPILED) ? undefined : fs.readFileSync(descriptor)
  } finally {
    fs.closeSync(descriptor)
  }
}

/** What a package's tests printed ends in Go's line for it. */
export function isTestResult(bytes: Buffer | undefined): boolean {
  return bytes?.toString('latin1', bytes.lastIndexOf('\n', -2) + 1).startsWith('ok  \t') ?? false
}
