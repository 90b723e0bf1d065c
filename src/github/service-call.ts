/** A cancelled job has ten seconds. Calls end before the last of them. */
const AFTER_CANCEL_MS = 8000
/** Both libraries say this before they wait for another try. */
const RETRY = /^Attempt \d+ of \d+ failed with error: (.*)\. Retrying request in (\d+) ms/s
const STATUS = /^::debug::\[Response\] - (\d+)/
/** What the libraries make of an answer that is not JSON, such as a gateway's error page. */
const NOT_JSON = /Unexpected (?:token|end of JSON).*/s

interface CallResult<T> {
  value: T
  /** What the library would have raised as warnings and errors. */
  complaints: string[]
}

/** Hears why the library waits, and for how long. */
export type WaitListener = (reason: string, seconds: number) => void

/** Calls to GitHub's services: bounded in time, and silent. One at a time. */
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

  /**
   * The libraries log at length and raise annotations of their own. They have no switch for that but the stream.
   * With `onWait`, the `seconds` start anew after each wait between tries. Without it, they are all that there is.
   */
  async call<T>(seconds: number, work: () => Promise<T>, onWait?: WaitListener): Promise<CallResult<T>> {
    const complaints: string[] = []
    let status: string | undefined
    let lastError: string | undefined
    let timer: NodeJS.Timeout | undefined
    let allow: (ms: number) => void = () => undefined
    const timeout = new Promise<never>((_, reject) => {
      const late = (): Error =>
        new Error(lastError ?? `the service did not answer within ${Math.round(seconds)} seconds`)
      allow = (ms) => {
        clearTimeout(timer)
        timer = setTimeout(() => reject(late()), ms + seconds * 1000)
      }
    })
    const readable = (words: string): string => (status ? words.replace(NOT_JSON, `HTTP ${status}`) : words)
    let isOver = false

    // Never restored: a call that timed out may still write. Our own log has the stream's real method.
    process.stdout.write = (chunk: unknown): boolean => {
      const text = String(chunk)
      const complaint = /^::(?:warning|error)::(.*)/.exec(text)?.[1]
      if (complaint) complaints.push(readable(complaint.split('%0A', 1)[0] ?? ''))
      status = STATUS.exec(text)?.[1] ?? status
      if (status?.startsWith('2')) lastError = undefined
      const [, reason, wait] = RETRY.exec(text) ?? []
      if (reason) lastError = readable(reason)
      if (lastError && wait && onWait && !isOver) {
        allow(Number(wait))
        onWait(lastError, Number(wait) / 1000)
      }
      return true
    }
    allow(0)
    try {
      return { value: await Promise.race([work(), timeout, this.overdue]), complaints }
    } catch (error) {
      throw error instanceof Error ? new Error(readable(error.message), { cause: error }) : error
    } finally {
      isOver = true
      clearTimeout(timer)
    }
  }

  /** A wait that a cancelled job cuts short. */
  async wait(seconds: number): Promise<void> {
    await Promise.race([new Promise((resolve) => setTimeout(resolve, seconds * 1000)), this.overdue])
  }
}
