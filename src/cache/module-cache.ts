// Carries the modules that go.sum names from one run to the next. Only their archives travel: Go unpacks those itself.
import { randomUUID } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { isFile } from '../support/files.js'
import {
  type CacheStore,
  digestOf,
  digestOfFile,
  hasDigest,
  linkInto,
  readManifest,
  withTransferFolder,
  writeManifest,
} from './transfer.js'

const PREFIX = 'go-test-verdict-modules-1-'
const MODULE_LINE = /^([\w.~+/-]{1,500}) (v[\w.+-]{1,200})(\/go\.mod)? h1:/gm

/** Each file's digest. */
type Manifest = Record<string, string>

export class ModuleCache {
  /** What the run will not have to download. */
  private present = new Set<string>()
  private readonly folder: string

  private constructor(
    private readonly store: CacheStore,
    modules: string,
    private readonly ownPrefix: string,
    /** From Go's folder of downloads. */
    private readonly files: string[],
  ) {
    this.folder = path.join(modules, 'cache', 'download')
  }

  /** `GOPRIVATE`'s modules are left out, as a fork can read the cache. Undefined if no module is left. */
  static async of(store: CacheStore, root: string, modules: string, GOPRIVATE = ''): Promise<ModuleCache | undefined> {
    const [{ default: picomatch }, { glob }] = await Promise.all([import('picomatch'), import('tinyglobby')])
    const ignore = ['**/{node_modules,testdata,vendor}/**', '**/pkg/mod/**']
    const sums = await glob(['**/go.sum', '**/go.work.sum'], { cwd: root, ignore, followSymbolicLinks: false })
    const text = sums
      .sort()
      .map((file) => fs.readFileSync(path.join(root, file), 'utf8'))
      .join('\n')
    const prefixes = GOPRIVATE.split(',').map((pattern) => pattern.replace(/\/$/, ''))
    const isPrivate = picomatch(prefixes.filter(Boolean).flatMap((prefix) => [prefix, `${prefix}/**`]))
    const files = [...text.matchAll(MODULE_LINE)].flatMap(([, module = '', version, isOnlyGoMod]) => {
      const stem = `${module}/@v/${version}`.replace(/[A-Z]/g, (capital) => `!${capital.toLowerCase()}`)
      if (isPrivate(module) || module.split('/').includes('..')) return []
      return (isOnlyGoMod ? ['mod', 'info'] : ['zip', 'ziphash']).map((ending) => `${stem}.${ending}`)
    })
    if (files.length === 0) return undefined
    return new ModuleCache(store, modules, `${PREFIX}${digestOf(text).slice(0, 16)}-`, [...new Set(files)])
  }

  find(): Promise<string | undefined> {
    this.present = new Set(this.downloaded())
    return this.store.find([this.ownPrefix, PREFIX])
  }

  /** Returns the modules that it brought, each as `path@version`. */
  async restore(key: string): Promise<string[]> {
    const restored: string[] = []
    await withTransferFolder(path.dirname(this.folder), async (transfer) => {
      await this.store.restore(key, transfer)
      const digests = readManifest<Manifest>(transfer)
      for (const file of this.files) {
        const [from, digest] = [path.join(transfer, file), digests[file]]
        if (this.present.has(file) || !digest || !hasDigest(from, digest)) continue
        linkInto(from, path.join(this.folder, file))
        this.present.add(file)
        if (file.endsWith('.zip')) restored.push(moduleOf(file))
      }
    })
    return restored
  }

  /** Saves only if the run had to download something. */
  async save(): Promise<void> {
    const files = this.downloaded()
    if (files.every((file) => this.present.has(file))) return
    await withTransferFolder(path.dirname(this.folder), async (transfer) => {
      const digests: Manifest = {}
      for (const file of files) {
        linkInto(path.join(this.folder, file), path.join(transfer, file))
        digests[file] = digestOfFile(path.join(transfer, file))
      }
      writeManifest(transfer, digests)
      await this.store.save(this.ownPrefix + randomUUID(), transfer)
    })
  }

  private downloaded(): string[] {
    return this.files.filter((file) => isFile(path.join(this.folder, file)))
  }
}

function moduleOf(zip: string): string {
  const escaped = zip.slice(0, -'.zip'.length).replace('/@v/', '@')
  return escaped.replace(/!([a-z])/g, (_, letter: string) => letter.toUpperCase())
}
