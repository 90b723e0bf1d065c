import fs from 'node:fs'
import os from 'node:os'
import { savedLogsOf } from '../options/read.js'
import type { Options } from '../options/table.js'
import { sum } from '../support/collections.js'
import { statOf } from '../support/files.js'

const LOWER_BY = 10
/** Compiling is soon over, and after that a collector that waits its turn only costs memory. */
const MOST_BYTES = 256 * 2 ** 20

/**
 * On two cores, V8's compilers take a tenth of the time from the thread that they compile for. This makes them wait
 * their turn. It is for saved files only, as tests that run beside us would starve them.
 */
export function favourMainThread(options: Options): void {
  const bytes = sum(savedLogsOf(options), (log) => statOf(log)?.size ?? Infinity)
  // No other system has a priority for each thread.
  if (bytes === 0 || bytes > MOST_BYTES || process.platform !== 'linux') return
  try {
    const priority = Math.min(os.getPriority() + LOWER_BY, os.constants.priority.PRIORITY_LOW)
    for (const id of fs.readdirSync('/proc/self/task').map(Number)) if (id !== process.pid) os.setPriority(id, priority)
  } catch {
    // It only saves time.
  }
}
