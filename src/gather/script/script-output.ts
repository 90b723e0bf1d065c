import { LineBlocks } from '../../events/lines.js'
import { Redactor } from '../../events/redactor.js'
import { RawFile } from '../../setup/raw-file.js'
import type { Setup } from '../../setup/setup.js'
import { printable, truncate } from '../../support/text.js'
import type { OutputSink } from './shell.js'

const LAST_LINES = 20
const LONGEST_LINE = 500
const ADD_MASK = '::add-mask::'
/** What make, task, mage and `go run` add when a program of theirs has failed. */
const ECHO_OF_A_FAILURE = /^(\w*make(\[\d+\])?: |task: |exit status |Error: running |error: [Rr]ecipe )/

/** What a script prints: masked, shown in the step's log as it comes, and kept in a file. */
export class ScriptOutput implements OutputSink {
  readonly copy: RawFile
  /** Whether it has printed more than make's complaint since this was last cleared. */
  hasOwnWords = false
  private last: string[] = []
  private readonly ends: (() => void)[] = []

  constructor(
    private readonly setup: Setup,
    file: string,
  ) {
    this.copy = new RawFile(file)
  }

  get lastWords(): string {
    return this.last.join('\n')
  }

  stream(): (chunk: Buffer) => void {
    const redactor = new Redactor(this.setup.secrets, (block) => this.take(block))
    const blocks = new LineBlocks((block) => {
      if (block.includes(ADD_MASK)) this.learnSecrets(block)
      redactor.push(block)
    })
    this.ends.push(() => {
      blocks.end()
      redactor.end()
    })
    return (chunk) => blocks.push(chunk)
  }

  backlog(): Promise<void> | undefined {
    return this.setup.log.caughtUp()
  }

  end(): void {
    for (const end of this.ends) end()
    this.copy.close()
    this.setup.log.flush()
  }

  /** No workflow command reaches the runner, as any line may be a test's. This one would then show what it was to hide. */
  private learnSecrets(block: Buffer): void {
    const lines = block.toString().split('\n')
    const values = lines.flatMap((line) => (line.trim().startsWith(ADD_MASK) ? line.trim().slice(ADD_MASK.length) : []))
    const parts = values.flatMap((value) => value.split(/%0[AD]/).map((part) => part.replaceAll('%25', '%').trim()))
    this.setup.secrets.add(parts)
  }

  private take(block: Buffer): void {
    this.copy.write(block)
    const text = printable(block.toString())
    this.setup.log.scriptSaid(text)
    const lines = text.split('\n').filter((line) => line.trim())
    this.hasOwnWords ||= lines.some((line) => !ECHO_OF_A_FAILURE.test(line))
    const fresh = lines.slice(-LAST_LINES).map((line) => truncate(line, LONGEST_LINE))
    this.last = [...this.last, ...fresh].slice(-LAST_LINES)
  }
}
