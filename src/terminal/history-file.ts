import fs from 'node:fs'
import type { HistoryStore } from '../history/store.js'
import { realPath, writePieces } from '../support/files.js'

export function historyFile(file: string): HistoryStore {
  return {
    keepsEarlier: false,
    load: async () => (fs.existsSync(file) && fs.readFileSync(file, 'utf8')) || undefined,
    save: async (text) => {
      // A rename is all or nothing, so a full disk cannot leave half a history.
      const partial = `${realPath(file)}.${process.pid}.partial`
      try {
        writePieces(partial, [text])
        fs.renameSync(partial, realPath(file))
      } finally {
        fs.rmSync(partial, { force: true })
      }
    },
  }
}
