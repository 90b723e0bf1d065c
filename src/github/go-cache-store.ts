import path from 'node:path'
import { type CacheStore, TRANSFER_FOLDER } from '../cache/transfer.js'
import type { Options } from '../options/table.js'
import { fromFolder, withCache } from './actions-cache.js'
import type { ServiceCaller } from './service-call.js'
import { stepOf, suiteOf } from './step-identity.js'

const LOOKUP_SECONDS = 15
const TRANSFER_SECONDS = 180

export function goCacheStore(caller: ServiceCaller, options: Options): CacheStore {
  const { env } = process
  const paths = (): string[] => [TRANSFER_FOLDER]
  return {
    step: JSON.stringify([stepOf(options, env), suiteOf(options, env)]),
    leg: options.matrix.matrix,
    system: env.ImageOS ?? '',
    find: (prefixes) =>
      withCache(caller, LOOKUP_SECONDS, (cache) =>
        cache.restoreCache(paths(), prefixes[0] ?? '', prefixes, { lookupOnly: true }),
      ),
    // Outside the call, so that one that never ends does not leave the process in that folder.
    restore: async (key, folder) => {
      const found = await fromFolder(path.dirname(folder), () =>
        withCache(caller, TRANSFER_SECONDS, (cache) => cache.restoreCache(paths(), key, [key])),
      )
      if (!found) throw new Error('it has just been evicted')
    },
    save: async (key, folder) => {
      const id = await fromFolder(path.dirname(folder), () =>
        withCache(caller, TRANSFER_SECONDS, (cache) => cache.saveCache(paths(), key)),
      )
      if (id < 0) throw new Error('the cache did not take it')
    },
  }
}
