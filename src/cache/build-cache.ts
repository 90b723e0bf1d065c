// Carries Go's build and test cache from one run to the next.
import { randomUUID } from 'node:crypto'
import fs from 'node:fs'
import type { Secrets } from '../events/secrets.js'
import { getOrAdd } from '../support/collections.js'
import {
  actionFile,
  actionsIn,
  type BuildEntry,
  isTestResult,
  outputFile,
  readEntry,
  unlessCompiled,
} from './build-entries.js'
import {
  type CacheStore,
  digestOf,
  hasDigest,
  linkInto,
  readManifest,
  withTransferFolder,
  writeManifest,
} from './transfer.js'

/** A run that fails to build, or a revert, should not cost the builds before it. */
const MOST_IDLE_SAVES = 2
export const MOST_BYTES = 2 * 2 ** 30

interface Manifest {
  leg: string
  /** For each action, in how many saves in a row it had not been used. */
  idle: Record<string, number>
  /** What each package's tests took when they last ran. */
  seconds: Record<string, number>
}

export interface Period {
  start: number
  end: number
}

export class BuildCache {
  seconds = new Map<string, number>()
  private readonly sharedPrefix: string
  private readonly ownPrefix: string
  private readonly restored = new Map<string, { output: string; idle: number }>()
  private wasDamaged = false

  /** `toolchain` names the system and the Go, as builds of others are of no use. */
  constructor(
    private readonly store: CacheStore,
    private readonly folder: string,
    toolchain: string,
  ) {
    this.sharedPrefix = `go-test-verdict-builds-1-${toolchain}-`
    this.ownPrefix = `${this.sharedPrefix}${digestOf(store.step).slice(0, 16)}-`
  }

  /** In one look-up, another job's entry on a pull request's branch would beat this job's on the base. */
  async find(): Promise<string | undefined> {
    return (await this.store.find([this.ownPrefix])) ?? (await this.store.find([this.sharedPrefix]))
  }

  async restore(key: string): Promise<void> {
    this.wasDamaged = true
    await withTransferFolder(this.folder, async (transfer) => {
      await this.store.restore(key, transfer)
      const { leg, idle, seconds } = readManifest<Manifest>(transfer)
      // Go does not see servers, and those may be all that tells one leg of a matrix from another.
      const takesResults = leg === digestOf(this.store.leg)
      const sound = new Map<string, boolean>()
      for (const [action, saves] of Object.entries(idle)) {
        const { output } = readEntry(transfer, action) ?? {}
        // Go checks only the size of a compiled package.
        if (!output || !getOrAdd(sound, output, () => hasDigest(outputFile(transfer, output), output))) continue
        if (!takesResults && isTestResult(unlessCompiled(transfer, output))) continue
        linkInto(outputFile(transfer, output), outputFile(this.folder, output))
        linkInto(actionFile(transfer, action), actionFile(this.folder, action))
        // Go drops what is five days old, and the archive keeps the old times.
        const now = new Date()
        for (const file of [outputFile(this.folder, output), actionFile(this.folder, action)])
          fs.utimesSync(file, now, now)
        this.restored.set(action, { output, idle: key.startsWith(this.ownPrefix) ? saves : MOST_IDLE_SAVES })
      }
      this.seconds = new Map(Object.entries(seconds))
    })
    this.wasDamaged = false
  }

  /** Saves what Go used in that period and in recent runs, if any of it is new. Returns the bytes kept and left out. */
  async save(used: Period, secrets: Secrets): Promise<{ bytes: number; leftOut: number } | undefined> {
    const candidates = this.recentEntries(used).filter((entry) => !this.dropIfSecret(entry, secrets))
    // Test results are small and save the most, so the largest builds go first.
    candidates.sort((a, b) => a.idle - b.idle || a.size - b.size)
    const outputs = new Set<string>()
    let [bytes, leftOut] = [0, 0]
    const kept = candidates.filter(({ output, size, idle }) => {
      if (outputs.has(output)) return true
      if (bytes + size > MOST_BYTES) leftOut += idle === 0 ? size : 0
      else bytes += outputs.add(output) && size
      return outputs.has(output)
    })
    const hasNews = kept.some(({ action, output }) => this.restored.get(action)?.output !== output)
    if (!hasNews && !this.wasDamaged) return undefined

    await withTransferFolder(this.folder, async (transfer) => {
      for (const { action, output } of kept) {
        linkInto(outputFile(this.folder, output), outputFile(transfer, output))
        linkInto(actionFile(this.folder, action), actionFile(transfer, action))
      }
      writeManifest(transfer, {
        leg: digestOf(this.store.leg),
        idle: Object.fromEntries(kept.map(({ action, idle }) => [action, idle])),
        seconds: Object.fromEntries(this.seconds),
      } satisfies Manifest)
      await this.store.save(this.ownPrefix + randomUUID(), transfer)
    })
    return { bytes, leftOut }
  }

  private recentEntries({ start, end }: Period): (BuildEntry & { idle: number })[] {
    return [...actionsIn(this.folder)].flatMap(({ action, usedAt }) => {
      const idle = usedAt >= start && usedAt <= end ? 0 : (this.restored.get(action)?.idle ?? Infinity) + 1
      const entry = idle <= MOST_IDLE_SAVES && readEntry(this.folder, action)
      return entry ? { ...entry, idle } : []
    })
  }

  /** Go stores what passed tests printed, and a fork can read it. It leaves GOCACHE too, which setup-go may save. */
  private dropIfSecret({ output }: BuildEntry, secrets: Secrets): boolean {
    if (secrets.isEmpty) return false
    if (!fs.existsSync(outputFile(this.folder, output))) return true
    const bytes = unlessCompiled(this.folder, output)
    if (!bytes || !secrets.occursIn(bytes)) return false
    fs.rmSync(outputFile(this.folder, output))
    return true
  }
}
