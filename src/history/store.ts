// The history informs and never decides, so each of its faults costs one line in the log.
import type { HistoryFacts, PackageResult } from '../results/model.js'
import { messageOf } from '../support/errors.js'
import { emptyHistory, formatHistory, type History, NewerHistory, parseHistory } from './format.js'
import { updateHistory } from './update.js'

export interface HistoryStore {
  /** Undefined if there is none yet. */
  load(): Promise<string | undefined>
  save(text: string): Promise<void>
  /** Whether a save leaves the earlier history in place, as the cache does. */
  keepsEarlier: boolean
}

interface Log {
  say(words: string): void
}

export async function loadHistory(store: HistoryStore | undefined, log: Log): Promise<History | undefined> {
  if (!store) return undefined
  let text: string | undefined
  try {
    text = await store.load()
    if (text === undefined) log.say('There is no history yet: it starts with this run.')
    return text === undefined ? emptyHistory() : parseHistory(text)
  } catch (error) {
    // A damaged entry in the cache would otherwise be restored for ever.
    const startsAnew = text !== undefined && store.keepsEarlier && !(error instanceof NewerHistory)
    const reason = error instanceof SyntaxError ? 'it is damaged' : messageOf(error)
    log.say(`The history cannot be read (${reason}), and ${startsAnew ? 'starts anew' : 'is left as it is'}.`)
    return startsAnew ? emptyHistory() : undefined
  }
}

/** The history with this run in it, and what it tells of this run. */
export function addToHistory(
  history: History | undefined,
  packages: PackageResult[],
  log: Log,
): { history?: History; facts?: HistoryFacts } {
  try {
    return history ? updateHistory(history, packages) : {}
  } catch (error) {
    log.say(`This run was not added to the history: ${messageOf(error)}`)
    return {}
  }
}

export async function saveHistory(
  store: HistoryStore | undefined,
  history: History | undefined,
  log: Log,
): Promise<void> {
  try {
    if (history) await store?.save(formatHistory(history))
  } catch (error) {
    log.say(`The history was not saved: ${messageOf(error)}`)
  }
}
