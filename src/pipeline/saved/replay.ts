import { NEWLINE } from '../../events/lines.js'
import { type CommandRecord, purposeOf, type RunRecord } from '../../results/run-record.js'
import type { Pattern } from '../../support/pattern.js'
import { Intake } from '../intake.js'
import { recordedPattern } from '../masked-rules.js'
import type { Session } from '../session.js'

const MOST_LINES_BEFORE_TESTS = 2_000_000

interface Step {
  run: RunRecord
  command: CommandRecord
  /** False for a run that a later one has superseded. Its lines are passed over. */
  counts: boolean
  retryOn?: Pattern
}

/** Deals a saved log's lines out to the commands that wrote them. */
export class Replay {
  /** Whether it held neither test output nor errors of the go command. */
  isEmpty = true
  private index = -1
  private intake: Intake | undefined
  /** How many more lines the current command wrote, as far as run.json says. */
  private due = 0

  private constructor(
    private readonly session: Session,
    private readonly steps: Step[],
    private stderr: Buffer,
  ) {}

  static async of(session: Session, runs: RunRecord[], counted: Set<RunRecord>, stderr: Buffer): Promise<Replay> {
    const steps: Step[] = []
    for (const run of runs) {
      if (counted.has(run)) session.runs.push(run)
      const retryOn = session.options.retryOn ?? (await recordedPattern(run.retryOn, session.secrets))
      for (const command of run.commands) steps.push({ run, command, counts: counted.has(run), retryOn })
    }
    const replay = new Replay(session, steps, stderr)
    replay.advance()
    return replay
  }

  /** Whether so many lines have come with no event among them that reading on is pointless. */
  get isHopeless(): boolean {
    return -this.due > MOST_LINES_BEFORE_TESTS && (this.intake?.isEmpty ?? false)
  }

  push(block: Buffer): void {
    // The last command takes any lines that run.json does not know of: they may hold a failure.
    while (this.index < this.steps.length - 1) {
      const [head, lines] = firstLines(block, this.due)
      this.intake?.stdout(head)
      this.due -= lines
      if (this.due > 0) return
      block = block.subarray(head.length)
      this.advance()
    }
    this.due -= this.intake?.stdout(block) ?? 0
  }

  markCutShort(): void {
    const step = this.steps[this.index]
    if (step) step.run.cutShort = true
  }

  end(): void {
    while (this.index < this.steps.length) this.advance()
  }

  private advance(): void {
    if (this.due > 0) this.markCutShort()
    this.intake?.end()
    this.isEmpty &&= this.intake?.isEmpty ?? true
    this.intake = undefined
    const step = this.steps[++this.index]
    if (!step) return
    const { run, command, retryOn } = step
    const [stderr] = firstLines(this.stderr, command.stderr.count)
    this.stderr = this.stderr.subarray(stderr.length)
    this.due = command.stdout.count
    if (!step.counts) return
    const context = [run.label, purposeOf(command)].filter(Boolean).join(', ')
    this.intake = new Intake(this.session, { label: run.label ?? '', run, command }, { retryOn, context })
    if (stderr.length > 0) this.intake.stderr(stderr)
  }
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
