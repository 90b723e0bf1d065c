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
  const launch = launchIn(moduleFolder, environment)
  // A script may have its go in a container. Otherwise the run itself says that there is none.
  const settings = await readSettings(launch).catch(() => ({}))
  return GoCaches.restore({ store, launch, settings, root, tempFolder, say })
}
