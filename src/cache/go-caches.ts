// `cache: true`. The caches only save time, so each of their faults costs one line in the log.
import type { Secrets } from '../events/secrets.js'
import { parseArguments } from '../go/arguments.js'
import type { Launch } from '../go/process.js'
import type { GoSettings } from '../go/toolchain.js'
import type { CacheFacts, PackageFacts } from '../results/model.js'
import type { RunRecord } from '../results/run-record.js'
import { sum } from '../support/collections.js'
import { messageOf } from '../support/errors.js'
import { realPath } from '../support/files.js'
import { BuildCache, MOST_BYTES, type Period, type Saved } from './build-cache.js'
import { markUnused } from './build-entries.js'
import { ContentTimes } from './content-times.js'
import { ModuleCache } from './module-cache.js'
import type { CacheStore } from './transfer.js'
import { whyUncacheable } from './uncacheable.js'
import { unpackingModules } from './unpack-modules.js'

/** A file's time comes from a coarser clock than ours. */
const CLOCK_MS = 2000

export interface CacheSurroundings {
  store: CacheStore
  launch: Launch
  settings: GoSettings
  /** The checkout's. */
  root: string
  tempFolder: string
  say(line: string): void
}

const megabytes = (bytes: number): string => `${Math.ceil(bytes / 2 ** 20)} MiB`

function savedInWords({ bytes, sent, leftOut }: Saved): string {
  const size = sent < bytes ? `${megabytes(sent)} more, for ${megabytes(bytes)} in all` : megabytes(bytes)
  return `Saved Go's cache: ${size}.${leftOut ? ` ${megabytes(leftOut)} did not fit in ${megabytes(MOST_BYTES)}.` : ''}`
}

export class GoCaches {
  readonly times: ContentTimes
  private readonly builds: BuildCache
  private modules: ModuleCache | undefined
  private isDown = false
  private readonly used: Period = { start: Date.now() - CLOCK_MS, end: Infinity }

  private constructor(
    private readonly around: CacheSurroundings,
    private readonly folder: string,
  ) {
    const { store, settings, root, tempFolder } = around
    const toolchain = [settings.GOOS, settings.GOARCH, store.system, settings.GOVERSION].filter(Boolean).join('-')
    this.builds = new BuildCache(store, folder, toolchain.replace(/[^\w.-]+/g, '_').slice(0, 200))
    this.times = new ContentTimes(root, [folder, settings.GOMODCACHE ?? folder, tempFolder].map(realPath))
  }

  static async restore(around: CacheSurroundings): Promise<GoCaches | undefined> {
    const { GOCACHE, GOCACHEPROG } = around.settings
    if (GOCACHEPROG) return void around.say("GOCACHEPROG keeps Go's cache, so the cache input does nothing.")
    // Go will say what is wrong.
    if (!GOCACHE || GOCACHE === 'off') return undefined
    const caches = new GoCaches(around, GOCACHE)
    await caches.restore()
    return caches
  }

  /** Call when the tests are over. Returns what the cache did for one run of them. */
  account(record: RunRecord, packages: PackageFacts[]): CacheFacts {
    this.used.end = Date.now() + CLOCK_MS
    const { seconds } = this.builds
    const tested = packages.filter(({ status }) => status !== 'untested')
    const cached = tested.filter((pkg) => pkg.cached)
    const secondsSaved = sum(cached, ({ name }) => seconds.get(name) ?? 0)
    for (const { name, status, cached, elapsed } of tested)
      if (status === 'passed' && !cached) seconds.set(name, elapsed)
    const words = record.commands.find((command) => command.arguments[0] === 'test')?.arguments.slice(1) ?? []
    const reasons = [record.arguments, words].map((each) =>
      whyUncacheable(parseArguments(each), this.around.settings.GOVERSION),
    )
    const preventedBy = cached.length === 0 && tested.length > 0 ? (reasons[0] ?? reasons[1]) : undefined
    return { packages: tested.length, cached: cached.length, secondsSaved, preventedBy }
  }

  async save(secrets: Secrets): Promise<void> {
    const { say } = this.around
    if (this.isDown) return
    try {
      const saved = await this.builds.save(this.used, secrets)
      say(saved ? savedInWords(saved) : "Go's cache has nothing new to save.")
      await this.modules?.save()
    } catch (error) {
      say(`Go's cache was not saved: ${messageOf(error)}`)
    }
  }

  private async restore(): Promise<void> {
    const { store, launch, settings, root, say } = this.around
    try {
      const builds = await this.builds.find()
      if (settings.GOMODCACHE) this.modules = await ModuleCache.of(store, root, settings.GOMODCACHE, settings.GOPRIVATE)
      const modules = await this.modules?.find()
      markUnused(this.folder)
      // What cannot be unpacked is saved anew, and so replaced.
      try {
        const zipped = modules ? await this.modules?.restore(modules) : undefined
        if (builds) await unpackingModules(launch, this.folder, zipped ?? [], () => this.builds.restore(builds))
        say(builds ? "Restored Go's cache." : 'There is no saved cache yet: it starts with this run.')
      } catch (error) {
        say(`Go's cache cannot be restored (${messageOf(error)}), and starts anew.`)
      }
    } catch (error) {
      this.isDown = true
      say(`Go's cache is neither restored nor saved: ${messageOf(error)}`)
    }
  }
}
