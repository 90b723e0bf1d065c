import type { LogOutput } from '../setup/host.js'

const CLEAR_LINE = '\r\x1b[K'
/** How much may wait for a slow reader before the tests' output is left waiting instead. */
const MOST_BACKLOG = 2 ** 20

/** Standard output as a log. Once its reader has gone, the run goes on without it. */
export class StandardOutput implements LogOutput {
  progress?: (text: string) => void
  // Bound now: while a library works, its own writes to the stream are diverted.
  private readonly send = process.stdout.write.bind(process.stdout)
  private isClosed = false
  private hasProgress = false
  private written: Promise<void> = Promise.resolve()
  private readonly cancelled: Promise<void>

  constructor(
    private readonly cancel: AbortSignal,
    isTerminal = false,
  ) {
    process.stdout.on('error', () => (this.isClosed = true))
    process.stderr.on('error', () => undefined)
    this.cancelled = new Promise((resolve) => cancel.addEventListener('abort', () => resolve()))
    if (isTerminal) this.progress = (text) => this.showProgress(text)
  }

  write(text: string): void {
    if (this.isClosed) return
    const whole = this.hasProgress ? CLEAR_LINE + text : text
    this.hasProgress = false
    this.written = new Promise((resolve) => {
      try {
        this.send(whole, () => resolve())
      } catch {
        // A file takes its writes at once, and so does its error come.
        this.isClosed = true
        resolve()
      }
    })
  }

  backlog(): Promise<void> | undefined {
    const isBehind = !this.isClosed && !this.cancel.aborted && process.stdout.writableLength > MOST_BACKLOG
    return isBehind ? Promise.race([this.written, this.cancelled]) : undefined
  }

  /** Settles when the reader has it all, or soon after a cancellation. */
  async drained(): Promise<void> {
    await Promise.race([this.written, this.cancelled.then(() => new Promise((resolve) => setTimeout(resolve, 500)))])
  }

  private showProgress(text: string): void {
    this.write(text.slice(0, (process.stdout.columns || 80) - 1))
    this.hasProgress = text !== ''
  }
}
