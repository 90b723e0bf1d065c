// Go knows a file that a test read by its size, mode and time, and a fresh checkout gives every file a new time.
// One fixed time would miss an edit of equal length. A time that follows from the content changes with every edit.
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'

/** Go caches nothing that reads a young file, so the times lie between 2001 and 2020. */
const EARLIEST_SECONDS = 1_000_000_000
const SPAN_SECONDS = 600_000_000
const LARGEST_FILE = 256 * 2 ** 20
/** What is in these keeps its own time, so a test that reads it runs again. */
const NOT_ENTERED = new Set(['.git', 'node_modules'])

interface Stamp {
  file: string
  before: fs.BigIntStats
  /** The time that it was given, as the file system keeps it. */
  givenNs: bigint
  digest: string
}

/** Gives the files under a folder times from their content, for as long as some tests are running. */
export class ContentTimes {
  private holders = 0
  private stamps: Stamp[] = []
  /** A script may call go test many times. A file that nothing has touched in between is read once. */
  private readonly known = new Map<string, { state: string; digest: string }>()

  /** `leftAlone` are folders whose times mean something, such as Go's caches. */
  constructor(
    private readonly root: string,
    private readonly leftAlone: string[],
  ) {}

  async during<T>(work: () => Promise<T>): Promise<T> {
    if (this.holders++ === 0) this.stampTree(this.root, new Map())
    try {
      return await work()
    } finally {
      if (--this.holders === 0) this.putBack()
    }
  }

  /** What a test has written meanwhile keeps its new time. */
  putBack(): void {
    for (const { file, before, givenNs, digest } of this.stamps.splice(0)) {
      try {
        if (lstat(file).mtimeNs !== givenNs) continue
        fs.lutimesSync(file, secondsOf(before.atimeNs), secondsOf(before.mtimeNs))
        if (before.isFile()) this.known.set(file, { state: stateOf(lstat(file)), digest })
      } catch {
        // A test has removed it.
      }
    }
  }

  /** Returns the digest of a file or of all that a folder holds. `linked` has those of files with several names. */
  private stampTree(file: string, linked: Map<string, string>): string {
    try {
      const stat = lstat(file)
      const inode = stat.isFile() && stat.nlink > 1 ? `${stat.dev}:${stat.ino}` : undefined
      const seen = inode && linked.get(inode)
      if (seen) return seen
      const digest = this.digestOf(file, stat, linked)
      if (digest === undefined) return stateOf(stat)
      if (inode) linked.set(inode, digest)
      // A file that was written while it was read must keep that write's time.
      if (lstat(file).mtimeNs === stat.mtimeNs) this.stamp(file, stat, digest)
      return digest
    } catch {
      // It is gone, or is not ours to read or change. With the time that it has, its tests run again.
      return String(Math.random())
    }
  }

  private digestOf(file: string, stat: fs.BigIntStats, linked: Map<string, string>): string | undefined {
    // Go follows a link, and so sees the time of what it leads to.
    if (stat.isSymbolicLink()) return sha256(`link ${fs.readlinkSync(file)}`)
    if (stat.isFile()) {
      const known = this.known.get(file)
      if (known?.state === stateOf(stat)) return known.digest
      return stat.size <= LARGEST_FILE ? sha256(fs.readFileSync(file)) : undefined
    }
    if (!stat.isDirectory()) return undefined
    if (NOT_ENTERED.has(path.basename(file)) || this.leftAlone.includes(file)) return sha256('folder')
    const names = fs.readdirSync(file).sort()
    return sha256(names.map((name) => `${name}\0${this.stampTree(path.join(file, name), linked)}`).join('\0'))
  }

  private stamp(file: string, before: fs.BigIntStats, digest: string): void {
    const seconds = EARLIEST_SECONDS + (parseInt(digest.slice(0, 12), 16) % SPAN_SECONDS)
    const microseconds = parseInt(digest.slice(12, 20), 16) % 1e6
    fs.lutimesSync(file, secondsOf(before.atimeNs), seconds + microseconds / 1e6)
    this.stamps.push({ file, before, digest, givenNs: lstat(file).mtimeNs })
  }
}

const lstat = (file: string): fs.BigIntStats => fs.lstatSync(file, { bigint: true })

const stateOf = ({ size, mtimeNs, ctimeNs }: fs.BigIntStats): string => `${size} ${mtimeNs} ${ctimeNs}`

const sha256 = (data: string | Buffer): string => createHash('sha256').update(data).digest('hex')

/** Node cuts a time to microseconds. The half keeps rounding from taking one off. */
const secondsOf = (nanoseconds: bigint): number => (Number(nanoseconds / 1000n) + 0.5) / 1e6
