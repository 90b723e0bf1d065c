import { publish, publishRefusal } from './github/publish.js'
import { INPUTS, runnerHost } from './github/runner.js'
import { ServiceCaller } from './github/service-call.js'
import { readOptions } from './options/read.js'
import { run } from './run.js'
import { explain } from './support/errors.js'
import { keepHeapSmall } from './terminal/heap.js'
import { StandardOutput } from './terminal/output.js'
import { cancellation } from './terminal/surroundings.js'
import { favourMainThread } from './terminal/threads.js'

async function main(): Promise<void> {
  // Red until shown otherwise, however the process ends.
  process.exitCode = 1
  keepHeapSmall()
  const cancel = cancellation()
  const log = new StandardOutput(cancel)
  try {
    const configuration = await readOptions(INPUTS)
    favourMainThread(configuration.options)
    const caller = new ServiceCaller(cancel)
    const host = runnerHost(configuration.options, log, cancel, caller)
    const fails = await run(configuration, host, (writer) => publish(writer, configuration.options, host, caller))
    process.exitCode = fails ? 1 : 0
  } catch (error) {
    publishRefusal(log, explain(error))
  }
  await log.drained()
  // A request that never got its answer must not keep the step alive.
  process.exit()
}

void main()
