// What the process can tell of where it runs.
import type { JobRecord } from '../results/run-record.js'

/** A cancelled job and Ctrl-C both arrive as signals. Handling them leaves time to stop the tests and report. */
export function cancellation(): AbortSignal {
  const controller = new AbortController()
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'] as const)
    process.on(signal, () => controller.abort())
  return controller.signal
}

export function jobOf(
  { GITHUB_RUN_ID, GITHUB_RUN_ATTEMPT, GITHUB_JOB }: NodeJS.ProcessEnv,
  leg: Pick<JobRecord, 'matrix' | 'total'>,
): JobRecord | undefined {
  return GITHUB_RUN_ID
    ? { runId: GITHUB_RUN_ID, attempt: Number(GITHUB_RUN_ATTEMPT) || 1, name: GITHUB_JOB ?? '', ...leg }
    : undefined
}
