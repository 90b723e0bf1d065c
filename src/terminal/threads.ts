import fs from 'node:fs'
import os from 'node:os'
import { savedLogsOf } from '../options/read.js'
import type { Options } from '../options/table.js'
import { STANDARD_INPUT } from '../setup/paths.js'

const LOWER_BY = 10

/**
 * On two cores, V8's compilers take a tenth of the time from the thread that they compile for. This makes them wait
 * their turn. Only Linux has a priority for each thread.
 */
export function favourMainThread(options: Options): void {
  const logs = savedLogsOf(options)
  // Tests that run beside us would starve those threads.
  if (logs.length === 0 || logs.includes(STANDARD_INPUT) || process.platform !== 'linux') return
  try {
    const priority = Math.min(os.getPriority() + LOWER_BY, os.constants.priority.PRIORITY_LOW)
    for (const id of fs.readdirSync('/proc/self/task').map(Number)) if (id !== process.pid) os.setPriority(id, priority)
  } catch {
    // It only saves time.
  }
}
