import { once } from 'node:events'
import path from 'node:path'
import type { FSWatcher } from 'chokidar'
import { messageOf } from '../../support/errors.js'
import { pathInside } from '../../support/files.js'

/** An editor's save, a formatter's after it and a `git switch` are each many events. */
const QUIET_MS = 120
const NOT_WATCHED = /^\.|^(node_modules|vendor)$/

/** The files that were saved, added or removed. */
export class SavedFiles {
  private readonly watchers = new Map<string, FSWatcher>()
  private readonly files = new Set<string>()
  private readonly added = new Set<string>()
  private timer: NodeJS.Timeout | undefined
  private hasComplained = false

  constructor(
    private readonly onQuiet: () => void,
    private readonly complain: (words: string) => void,
  ) {}

  /** Settles once a save in any of these folders or files would be seen. */
  async watch(places: string[]): Promise<void> {
    const { watch } = await import('chokidar')
    for (const place of places.toSorted((a, b) => a.length - b.length)) {
      if ([...this.watchers.keys()].some((watched) => isWatchedFrom(watched, place))) continue
      const ignored = (file: string): boolean => !isWatchedFrom(place, file)
      const watcher = watch(place, {
        ignoreInitial: true,
        ignorePermissionErrors: true,
        followSymlinks: false,
        ignored,
      })
      this.watchers.set(place, watcher)
      watcher.on('all', (event, file) => this.note(event, path.resolve(file)))
      watcher.on('error', (error) => this.fail(error))
      await once(watcher, 'ready').catch(() => undefined)
    }
  }

  /** Those since the last call. None while more are arriving. */
  take(): string[] {
    if (this.timer) return []
    const files = [...this.files]
    this.files.clear()
    this.added.clear()
    return files
  }

  /** Those that wait to be taken. */
  peek(): string[] {
    return [...this.files]
  }

  async close(): Promise<void> {
    clearTimeout(this.timer)
    await Promise.all([...this.watchers.values()].map((watcher) => watcher.close()))
  }

  private note(event: string, file: string): void {
    if (event.endsWith('Dir')) return
    if (event === 'add' && !this.files.has(file)) this.added.add(file)
    // A temporary file came and went.
    if (event === 'unlink' && this.added.delete(file)) this.files.delete(file)
    else this.files.add(file)
    clearTimeout(this.timer)
    this.timer = setTimeout(() => {
      this.timer = undefined
      this.onQuiet()
    }, QUIET_MS)
  }

  private fail(error: unknown): void {
    if (!this.hasComplained) this.complain(`Some files are not watched: ${messageOf(error)}`)
    this.hasComplained = true
  }
}

function isWatchedFrom(place: string, file: string): boolean {
  const way = pathInside(place, file)
  return way === '.' || (!!way && !way.split('/').some((name) => NOT_WATCHED.test(name)))
}
