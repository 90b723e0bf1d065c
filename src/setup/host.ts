import type { CacheStore } from '../cache/transfer.js'
import type { HistoryStore } from '../history/store.js'
import type { LogSurface } from '../render/log/style.js'
import type { SourceLinks } from '../render/source-links.js'
import type { JobRecord } from '../results/run-record.js'

export interface LogOutput {
  write(text: string): void
  /** A promise, if the reader is behind and no more should be made until it settles. */
  backlog(): Promise<void> | undefined
  /** Shows a line that the next write replaces. Only a terminal can. */
  progress?(text: string): void
}

/** What the pipeline needs from the action or the command around it. */
export interface Host {
  /** Paths in options start here. */
  workspace: string
  /** Whether the repository's root may lie above the workspace. */
  isInsideCheckout: boolean
  /** Where the log's paths and commands start, if not at the repository's root. */
  currentFolder?: string
  /** Where the raw log and the reports go, if anywhere. */
  outFolder?: string
  tempFolder: string
  /** For the tests. */
  environment: NodeJS.ProcessEnv
  log: LogOutput
  surface: LogSurface
  cancel: AbortSignal
  job?: JobRecord
  /** For the repository's root, and the folders of the modules in it. */
  sourceLinks?(root: string, moduleFolders: string[]): Promise<SourceLinks>
  history?: HistoryStore
  cacheStore?: CacheStore
  /** Sets the step's summary, in place of the one set before. The last one counts, however the step ends. May throw. */
  showSummary?(markdown: string): void
  /** Called while go works, when there is time to load what publishing will need. */
  prepare?(): void
}
