import type { EventSink } from './event.js'

const MOST_HELD = 2 ** 20
const GO_COMMAND_LINE = /^(go: |go \w+: |# \S+( \[\S+\])?$|g?make(\[\d+\])?: )/

/** Holds the lines before a package's first test. What follows them tells whether they are the package's. */
export class BetweenPackages {
  private lines: string[] = []
  private size = 0
  private inGoMessage = false

  constructor(private readonly sink: EventSink) {}

  get isEmpty(): boolean {
    return !this.inGoMessage && this.lines.length === 0
  }

  /** Whether they stop in a crash, before the line that would name its package. */
  get haveCrash(): boolean {
    return this.lines.some((line) => /^(panic|fatal error): /.test(line))
  }

  has(line: string): boolean {
    return this.lines.includes(line)
  }

  add(line: string): void {
    const continues = this.inGoMessage && /^\s|^\S+:\d+(:\d+)?: /.test(line)
    const isGo = continues || GO_COMMAND_LINE.test(line)
    if (isGo || this.size > MOST_HELD) this.areNotes()
    this.inGoMessage = isGo
    if (isGo) return this.sink.note(line)
    this.lines.push(line)
    this.size += line.length + 1
  }

  /** They turned out to be no package's. */
  areNotes(): void {
    if (!this.isEmpty) for (const line of this.take()) this.sink.note(line)
  }

  /** They turned out to be the next package's. */
  areOutput(output: (line: string) => void): void {
    for (const line of this.take()) {
      // The go command ends a failed run with a FAIL of its own.
      if (line === 'FAIL') this.sink.note(line)
      else output(line)
    }
  }

  private take(): string[] {
    const { lines } = this
    this.lines = []
    this.size = 0
    this.inGoMessage = false
    return lines
  }
}
