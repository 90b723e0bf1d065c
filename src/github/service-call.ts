/** A cancelled job has ten seconds. Calls end before the last of them. */
const AFTER_CANCEL_MS = 8000

interface CallResult<T> {
  value: T
  /** What the library would have raised as warnings and errors. */
  complaints: string[]
}

/** Calls to GitHub's services: bounded in time, and silent. */
export class ServiceCaller {
  private readonly overdue: Promise<never>

  constructor(cancel: AbortSignal) {
    this.overdue = new Promise((_, reject) => {
      cancel.addEventListener('abort', () =>
        setTimeout(() => reject(new Error('the job was cancelled')), AFTER_CANCEL_MS),
      )
    })
    this.overdue.catch(() => undefined)
  }

  /** The libraries log at length and raise annotations of their own. They have no switch for that but the stream. */
  async call<T>(seconds: number, work: () => Promise<T>): Promise<CallResult<T>> {
    const complaints: string[] = []
    // Never restored: a call that timed out may still write. Our own log has the stream's real method.
    process.stdout.write = (chunk: unknown): boolean => {
      const complaint = /^::(?:warning|error)::(.*)/.exec(String(chunk))?.[1]
      if (complaint) complaints.push(complaint.split('%0A', 1)[0] ?? '')
      return true
    }
    let timer: NodeJS.Timeout | undefined
    const timeout = new Promise<never>((_, reject) => {
      timer = setTimeout(
        () => reject(new Error(`the service did not answer within ${Math.round(seconds)} seconds`)),
        seconds * 1000,
      )
    })
    try {
      return { value: await Promise.race([work(), timeout, this.overdue]), complaints }
    } finally {
      clearTimeout(timer)
    }
  }
}
