import { truncate } from '../support/text.js'
import { isBenchmark } from './tests.js'
import { Transcript } from './transcript.js'

const MOST_ERRORS = 100
const LONGEST_ERROR = 32 * 1024
const MOST_SHOWN = 100
const LONGEST_MATCH = 1000
export const MORE_SHOWN = '… more matching lines are in the raw log …'

/** What only a few tests have. It is kept apart, as one package may hold half a million tests. */
interface TestExtras {
  /** The messages that Go 1.27 marks as errors, as printed. */
  errors?: string[]
  /** What it printed in a run that it skipped, if it has started again since. */
  skipOutput?: string
  retryMatch?: string
  shown?: string[]
  attributes?: Map<string, string>
  artifactFolder?: string
}

/** One test within one process. With `-count` or `-cpu` it runs there several times. */
export class TestRun {
  state: 'running' | 'paused' | 'ended' = 'running'
  isParallel = false
  starts = 0
  passes = 0
  failures = 0
  skips = 0
  elapsed = 0
  /** The place of its latest start or result among the package's. */
  sequence = 0
  transcript: Transcript | undefined
  extras: TestExtras | undefined

  constructor(readonly name: string) {}

  get output(): string {
    return this.transcript?.toString() ?? ''
  }

  get isBenchmark(): boolean {
    return isBenchmark(this.name)
  }

  start(): void {
    if (this.skips > 0) (this.extras ??= {}).skipOutput ??= this.output
    this.starts++
    this.state = 'running'
    if (this.failures === 0) this.transcript = undefined
  }

  addLine(line: string, outputType: string | undefined): void {
    // Of repeated runs, the first to fail is the one to read.
    if (this.failures > 0 && this.starts > this.passes + 1) return
    this.transcript ??= new Transcript()
    this.transcript.add(line)
    if (outputType === 'error' || outputType === 'error-continue') this.addError(line, outputType === 'error')
  }

  markForRetry(line: string): void {
    ;(this.extras ??= {}).retryMatch ??= matchedLine(line)
  }

  show(line: string): void {
    const shown = ((this.extras ??= {}).shown ??= [])
    addShown(shown, line)
  }

  private addError(line: string, isStart: boolean): void {
    const errors = ((this.extras ??= {}).errors ??= [])
    const last = errors.at(-1)
    if (errors.length > MOST_ERRORS) return
    if (isStart || last === undefined) errors.push(line)
    else if (last.length < LONGEST_ERROR) errors[errors.length - 1] = `${last}\n${line}`
  }
}

export const matchedLine = (line: string): string => truncate(line.trim(), LONGEST_MATCH)

export function addShown(shown: string[], line: string): void {
  if (shown.length < MOST_SHOWN) shown.push(matchedLine(line))
  else if (shown.length === MOST_SHOWN) shown.push(MORE_SHOWN)
}
