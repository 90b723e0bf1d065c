import { GoCaches } from '../cache/go-caches.js'
import { launchIn, readSettings } from '../go/toolchain.js'
import type { Host } from './host.js'

/** With `cache: true`, brings Go's caches back. */
export async function restoreGoCaches(
  { cacheStore: store, environment, tempFolder }: Host,
  root: string,
  moduleFolder: string,
  say: (line: string) => void,
): Promise<GoCaches | undefined> {
  if (!store) return undefined
  // A script may have its go in a container. Otherwise the run itself says that there is none.
  const settings = await readSettings(launchIn(moduleFolder, environment)).catch(() => ({}))
  return GoCaches.restore({ store, settings, root, tempFolder, say })
}
