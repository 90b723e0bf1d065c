// Carries Go's build and test cache from one run to the next. Most commits change little of it, so an entry is either
// whole, or a layer with what a whole one lacks.
import { randomUUID } from 'node:crypto'
import fs from 'node:fs'
import type { Secrets } from '../events/secrets.js'
import { sum } from '../support/collections.js'
import {
  actionFile,
  actionsIn,
  type BuildEntry,
  isTestResult,
  moveEntries,
  outputFile,
  readEntry,
  soundEntries,
  unlessCompiled,
} from './build-entries.js'
import { type CacheStore, digestOf, linkInto, readManifest, withTransferFolder, writeManifest } from './transfer.js'

/** A run that fails to build, or a revert, should not cost the builds before it. */
const MOST_IDLE_SAVES = 2
export const MOST_BYTES = 2 * 2 ** 30
/** Of the cache's size: the most that a layer may hold, and that its base may hold to no use. */
const LAYER_SHARE = 0.25

interface Manifest {
  leg: string
  /** For each action, in how many saves in a row it had not been used. */
  idle: Record<string, number>
  /** What each package's tests took when they last ran. */
  seconds: Record<string, number>
  /** Of the outputs in this entry itself. */
  bytes?: number
  /** In a layer, the key of the whole entry that has the rest of its actions. */
  base?: string
}

/** This step's whole entry, with each action's output as far as it was restored. */
interface Base {
  key: string
  bytes: number
  outputs: Map<string, string>
}

export interface Saved {
  bytes: number
  /** Fewer, if it was a layer. */
  sent: number
  leftOut: number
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
  private base: Base | undefined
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
    const manifest = await this.unpack(key)
    this.seconds = new Map(Object.entries(manifest.seconds))
    if (manifest.base) await this.unpack(manifest.base, manifest)
    this.wasDamaged = false
  }

  /** Saves what Go used in that period and in recent runs, if any of it is new. */
  async save(used: Period, secrets: Secrets): Promise<Saved | undefined> {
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

    const layer = this.layerOf(kept, bytes)
    const sent = layer ? bytesOf(layer) : bytes
    await withTransferFolder(this.folder, async (transfer) => {
      for (const { action, output } of layer ?? kept) {
        linkInto(outputFile(this.folder, output), outputFile(transfer, output))
        linkInto(actionFile(this.folder, action), actionFile(transfer, action))
      }
      writeManifest(transfer, {
        leg: digestOf(this.store.leg),
        idle: Object.fromEntries(kept.map(({ action, idle }) => [action, idle])),
        seconds: Object.fromEntries(this.seconds),
        bytes: sent,
        base: layer && this.base?.key,
      } satisfies Manifest)
      await this.store.save(this.ownPrefix + randomUUID(), transfer)
    })
    return { bytes, sent, leftOut }
  }

  /** Takes from one entry the actions that it lists, or those that its `layer` lists and lacks. */
  private unpack(key: string, layer?: Manifest): Promise<Manifest> {
    return withTransferFolder(this.folder, async (transfer) => {
      await this.store.restore(key, transfer)
      const manifest = readManifest<Manifest>(transfer)
      const isOwn = key.startsWith(this.ownPrefix)
      // Go does not see servers, and those may be all that tells one leg of a matrix from another.
      const takesResults = manifest.leg === digestOf(this.store.leg)
      const { idle } = layer ?? manifest
      const wanted = Object.keys(idle).filter((action) => !this.restored.has(action))
      const entries = soundEntries(transfer, wanted).filter(
        ({ output }) => takesResults || !isTestResult(unlessCompiled(transfer, output)),
      )
      moveEntries(entries, transfer, this.folder)
      for (const { action, output } of entries)
        this.restored.set(action, { output, idle: isOwn ? (idle[action] ?? 0) : MOST_IDLE_SAVES })
      const outputs = new Map(entries.map(({ action, output }) => [action, output]))
      if (isOwn && !manifest.base) this.base = { key, bytes: manifest.bytes ?? Infinity, outputs }
      return manifest
    })
  }

  /** What the base lacks of the entries to keep, unless it is time for a new base. */
  private layerOf(kept: BuildEntry[], bytes: number): BuildEntry[] | undefined {
    const { base } = this
    if (!base) return undefined
    const layer = kept.filter(({ action, output }) => base.outputs.get(action) !== output)
    const unused = base.bytes - (bytes - bytesOf(layer))
    return Math.max(bytesOf(layer), unused) <= LAYER_SHARE * bytes ? layer : undefined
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

function bytesOf(entries: BuildEntry[]): number {
  return sum(new Map(entries.map(({ output, size }) => [output, size])).values(), Number)
}
