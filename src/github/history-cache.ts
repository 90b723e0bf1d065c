import { createHash, randomUUID } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import type { HistoryStore } from '../history/store.js'
import type { Options } from '../options/table.js'
import { writePieces } from '../support/files.js'
import { fromFolder, withCache } from './actions-cache.js'
import type { ServiceCaller } from './service-call.js'
import { stepOf, suiteOf } from './step-identity.js'

const SECONDS = 20
// Changing this name, or what a key is made of, would orphan the history that users have.
const NAME = 'go-test-verdict-history.json'

/** Entries are immutable, so each run saves a new one, and restores the newest that has its prefix. */
export function historyCache(caller: ServiceCaller, options: Options, tempFolder: string): HistoryStore {
  const step = stepOf(options, process.env)
  const prefix = prefixOf([...step, suiteOf(options, process.env)])
  const file = path.join(tempFolder, NAME)
  // The first release kept it under the file's whole path, and by the step alone.
  const firstPrefix = prefixOf(step)
  return {
    keepsEarlier: true,
    load: async () => {
      fs.rmSync(file, { force: true })
      const found =
        (await withCache(caller, SECONDS, (cache) =>
          fromFolder(tempFolder, () => cache.restoreCache([NAME], prefix, [prefix])),
        )) ?? (await withCache(caller, SECONDS, (cache) => cache.restoreCache([file], firstPrefix, [firstPrefix])))
      return found ? fs.readFileSync(file, 'utf8') : undefined
    },
    save: async (text) => {
      // With an entry of its own, a pull request would stop reading its base's, and its own breakage would seem old.
      if (process.env.GITHUB_EVENT_NAME?.startsWith('pull_request')) return
      writePieces(file, [text])
      const id = await withCache(caller, SECONDS, (cache) =>
        fromFolder(tempFolder, () => cache.saveCache([NAME], prefix + randomUUID())),
      )
      if (id < 0) throw new Error('the cache did not take it')
    },
  }
}

function prefixOf(parts: unknown[]): string {
  return `go-test-verdict-history-${createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 16)}-`
}
