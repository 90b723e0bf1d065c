import { NEWLINE } from '../../events/lines.js'
import { type CommandRecord, type RunRecord } from '../../results/run-record.js'
import { recordedPattern } from '../../setup/masked-rules.js'
import type { Setup } from '../../setup/setup.js'
import type { Pattern } from '../../support/pattern.js'
import { CommandRecorder } from '../command-recorder.js'
import type { Execution } from '../execution.js'

const MOST_LINES_BEFORE_TESTS = 2_000_000

interface Step {
  run: RunRecord
  command: CommandRecord
  /** False for a run that a later one has superseded. Its lines are passed over. */
  counts: boolean
  retryOn?: Pattern
}

/** Gives each line of a saved log to the command that wrote it. */
export class Replay {
  /** Whether it held neither test output nor errors of the go command. */
  isEmpty = true
  private index = -1
  private recorder: CommandRecorder | undefined
  /** How many more lines the current command wrote, as far as run.json says. */
  private due = 0
  /** What has come after the current command's last line. */
  private readonly held: Buffer[] = []

  private constructor(
    private readonly setup: Setup,
    private readonly execution: Execution,
    private readonly steps: Step[],
    private stderr: Buffer,
  ) {}

  static async of(
    setup: Setup,
    execution: Execution,
    runs: RunRecord[],
    counted: Set<RunRecord>,
    stderr: Buffer,
  ): Promise<Replay> {
    const steps: Step[] = []
    for (const run of runs) {
      if (counted.has(run)) execution.runs.push(run)
      const retryOn = setup.options.retryOn ?? (await recordedPattern(run.retryOn, setup.secrets))
      for (const command of run.commands) steps.push({ run, command, counts: counted.has(run), retryOn })
    }
    // A script's calls may overlap, and their commands stand in the order in which they ended.
    if (runs.some((run) => run.call)) steps.sort((a, b) => compareStarts(a.command, b.command))
    const replay = new Replay(setup, execution, steps, stderr)
    await replay.advance()
    return replay
  }

  /** Whether so many lines have come with no event among them that reading on is pointless. */
  get isHopeless(): boolean {
    return -this.due > MOST_LINES_BEFORE_TESTS && (this.recorder?.isEmpty ?? false)
  }

  /** Call `catchUp` before the block's bytes change. */
  push(block: Buffer): void {
    if (this.held.length > 0) return void this.held.push(block)
    // The last command takes any lines that run.json does not know of: they may hold a failure.
    if (this.index >= this.steps.length - 1) return void (this.due -= this.recorder?.stdout(block) ?? 0)
    const [head, lines] = firstLines(block, this.due)
    this.recorder?.stdout(head)
    this.due -= lines
    if (this.due === 0) this.held.push(block.subarray(head.length))
  }

  async catchUp(): Promise<void> {
    while (this.held.length > 0) {
      await this.advance()
      for (const block of this.held.splice(0)) this.push(block)
    }
    await this.recorder?.backlog()
  }

  markCutShort(): void {
    const step = this.steps[this.index]
    if (step) step.run.cutShort = true
  }

  async end(): Promise<void> {
    while (this.index < this.steps.length) await this.advance()
  }

  private async advance(): Promise<void> {
    if (this.due > 0) this.markCutShort()
    await this.recorder?.end()
    this.isEmpty &&= this.recorder?.isEmpty ?? true
    this.recorder = undefined
    const step = this.steps[++this.index]
    if (!step) return
    const { run, command, retryOn } = step
    const [stderr] = firstLines(this.stderr, command.stderr.count)
    this.stderr = this.stderr.subarray(stderr.length)
    this.due = command.stdout.count
    if (!step.counts) return
    this.recorder = new CommandRecorder(
      this.setup,
      this.execution,
      { label: run.label ?? '', run, command },
      { retryOn },
    )
    if (stderr.length > 0) this.recorder.stderr(stderr)
  }
}

function compareStarts(a: CommandRecord, b: CommandRecord): number {
  const [out, err] = [a.stdout.start - b.stdout.start, a.stderr.start - b.stderr.start]
  return out || err || a.stdout.count - b.stdout.count || a.stderr.count - b.stderr.count
}

/** Up to `most` whole lines from the start, and how many those are. */
function firstLines(bytes: Buffer, most: number): [Buffer, number] {
  let [end, lines] = [0, 0]
  for (let at = bytes.indexOf(NEWLINE); at >= 0 && lines < most; at = bytes.indexOf(NEWLINE, end)) {
    end = at + 1
    lines++
  }
  return [bytes.subarray(0, end), lines]
}
