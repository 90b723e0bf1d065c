// The pipeline: the action and the command differ only in their host, and in how they publish.
import path from 'node:path'
import { type Configuration, savedLogsOf } from './options/read.js'
import { conclude } from './pipeline/conclude.js'
import type { Host } from './pipeline/host.js'
import { findModuleFolders } from './pipeline/inputs.js'
import { runTests } from './pipeline/live/run-tests.js'
import { Memory } from './pipeline/memory.js'
import { Outputs } from './pipeline/outputs.js'
import { readSavedLogs } from './pipeline/saved/saved-logs.js'
import { Session } from './pipeline/session.js'
import { loadTemplate } from './render/template.js'
import { messageOf, UsageError } from './support/errors.js'

export interface Finished {
  outputs: Outputs
  /** The results come from saved logs that have no run.json. */
  isFromBareLogs: boolean
}

export async function run<T>(
  configuration: Configuration,
  host: Host,
  publish: (finished: Finished) => Promise<T>,
): Promise<T> {
  const { options } = configuration
  const template = options.template
    ? await loadTemplate(path.resolve(host.workspace, options.template), options.template)
    : undefined
  const session = new Session(configuration, host, await findModuleFolders(configuration, host))
  try {
    const memory = new Memory(session)
    await memory.load()

    let isFromBareLogs = false
    if (savedLogsOf(options).length > 0) isFromBareLogs = !(await readSavedLogs(session))
    else await runTests(session)
    session.log.stop()

    const report = await conclude(session, memory)
    const published = await publish({ outputs: new Outputs(session, report, template), isFromBareLogs })
    await memory.save()
    return published
  } catch (error) {
    if (error instanceof UsageError || session.rawLog.lines === 0 || !session.rawLog.file) throw error
    throw new Error(`${messageOf(error)}. The raw log is in ${session.rawLog.file}`)
  } finally {
    session.close()
  }
}
