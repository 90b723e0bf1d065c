import { emptyHistory, formatHistory, type History, NewerHistory, parseHistory } from '../history/format.js'
import { updateHistory } from '../history/update.js'
import type { HistoryFacts, PackageResult } from '../results/model.js'
import { messageOf } from '../support/errors.js'
import type { Session } from './session.js'

/** The history around one run. It informs and never decides, so each of its faults costs one line in the log. */
export class Memory {
  private history: History | undefined

  constructor(private readonly session: Session) {}

  async load(): Promise<void> {
    const { host, log } = this.session
    let text: string | undefined
    try {
      if (!host.history) return
      text = await host.history.load()
      if (text === undefined) log.say('There is no history yet: it starts with this run.')
      this.history = text === undefined ? emptyHistory() : parseHistory(text)
    } catch (error) {
      // A damaged entry in the cache would otherwise be restored for ever.
      const startsAnew = text !== undefined && host.history?.keepsEarlier && !(error instanceof NewerHistory)
      const reason = error instanceof SyntaxError ? 'it is damaged' : messageOf(error)
      log.say(`The history cannot be read (${reason}), and ${startsAnew ? 'starts anew' : 'is left as it is'}.`)
      if (startsAnew) this.history = emptyHistory()
    }
  }

  add(packages: PackageResult[]): HistoryFacts | undefined {
    if (!this.history) return undefined
    try {
      const { history, facts } = updateHistory(this.history, packages)
      this.history = history
      return facts
    } catch (error) {
      this.session.log.say(`This run was not added to the history: ${messageOf(error)}`)
      return (this.history = undefined)
    }
  }

  async save(): Promise<void> {
    const { host, log } = this.session
    try {
      if (this.history && !host.cancel.aborted) await host.history?.save(formatHistory(this.history))
    } catch (error) {
      log.say(`The history was not saved: ${messageOf(error)}`)
    }
  }
}
