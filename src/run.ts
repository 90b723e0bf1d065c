// The pipeline: options → gather → investigate → judge → publish. Each step has a folder of that name.
// The action and the command differ only in their host, and in where they publish.
import { gather } from './gather/gather.js'
import { loadHistory, saveHistory } from './history/store.js'
import { investigate } from './investigate/investigate.js'
import { judge } from './judge/judge.js'
import type { Configuration } from './options/read.js'
import { ReportWriter } from './publish/report-writer.js'
import type { Host } from './setup/host.js'
import { setUp } from './setup/setup.js'
import { messageOf, UsageError } from './support/errors.js'

export async function run<T>(
  configuration: Configuration,
  host: Host,
  publish: (writer: ReportWriter) => Promise<T>,
): Promise<T> {
  const setup = await setUp(configuration, host)
  const { log, files } = setup
  try {
    const earlierRuns = await loadHistory(host.history, log)
    const execution = await gather(setup)
    log.stop()
    const showSummarySoFar = async (): Promise<void> =>
      host.showSummary?.(new ReportWriter(setup, execution, (await judge(setup, execution)).report).summary())
    for (const [record, found] of await investigate(setup, execution, showSummarySoFar)) record.investigations = found
    const { report, history } = await judge(setup, execution, earlierRuns)
    const published = await publish(new ReportWriter(setup, execution, report))
    if (!host.cancel.aborted) await saveHistory(host.history, history, log)
    if (!host.cancel.aborted) await setup.caches?.save(setup.secrets)
    return published
  } catch (error) {
    if (error instanceof UsageError || files.rawLog.lines === 0 || !files.rawLog.file) throw error
    throw new Error(`${messageOf(error)}. The raw log is in ${files.rawLog.file}`)
  } finally {
    log.stop()
    files.close()
  }
}
