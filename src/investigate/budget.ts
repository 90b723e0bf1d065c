/** Thrown in place of an experiment that cannot end in time, or that was stopped. */
export class OutOfTime extends Error {}

/** The time that `investigate` may take, in seconds. */
export class Budget {
  private readonly startedAt: number
  /** What each run of go has taken beyond its tests: compiling and linking. */
  private readonly overheads: number[] = []

  constructor(
    readonly total: number,
    private readonly cancel: AbortSignal,
    private readonly now: () => number = () => performance.now() / 1000,
  ) {
    this.startedAt = now()
  }

  get spent(): number {
    return this.now() - this.startedAt
  }

  get left(): number {
    return this.cancel.aborted ? 0 : Math.max(0, this.total - this.spent)
  }

  get runs(): number {
    return this.overheads.length
  }

  /**
   * Throws unless tests that take `seconds` can end in time, and leave enough for `runsAfter` more such runs.
   * Returns what stops the run if it takes longer after all.
   */
  start(seconds = 0, runsAfter = 0): AbortSignal {
    const quickest = this.overheads.reduce((a, b) => Math.min(a, b), this.overheads[0] ?? 0)
    const room = this.left - runsAfter * (seconds + (this.overheads.at(-1) ?? 0))
    if (room <= seconds + quickest) throw new OutOfTime()
    return AbortSignal.any([this.cancel, AbortSignal.timeout(Math.min(Math.ceil(room * 1000), 2 ** 31 - 1))])
  }

  noteRun(overhead: number): void {
    this.overheads.push(Math.max(0, overhead))
  }

  /** For work that cannot be stopped, and is only no longer waited for. */
  async within<T>(work: Promise<T>): Promise<T> {
    work.catch(() => {})
    const stop = this.start()
    return Promise.race([
      work,
      new Promise<never>((_, reject) => stop.addEventListener('abort', () => reject(new OutOfTime()))),
    ])
  }
}
