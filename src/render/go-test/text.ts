// One package's events as the text that `go test` prints without -json.
import type { TestEvent } from '../../events/event.js'
import { loggedAt, parseFrame } from '../../events/go-lines.js'
import { isBenchmark } from '../../results/tests.js'

/** `list` is plain `go test` with packages named, which prints one line for a package that passes. `local` names none. */
export type TextForm = 'verbose' | 'local' | 'list'

const INDENT = '    '

interface Line {
  test: string
  text: string
}

/** Returns lines without their newlines. */
export function goTestText(events: TestEvent[], form: TextForm): string[] {
  const lines = linesOf(events)
  if (form === 'list' && ['pass', 'skip'].includes(events.at(-1)?.Action ?? '')) return lines.slice(-1).map(textOf)
  const printer = new Printer(form === 'verbose')
  for (const line of lines) printer.add(line)
  return printer.lines
}

const textOf = ({ text }: Line): string => text

/** Go cuts a long line into several events. */
function linesOf(events: TestEvent[]): Line[] {
  const lines: Line[] = []
  let unfinished: Line | undefined
  for (const { Test: test = '', Output: output } of events) {
    if (!output) continue
    const isApart = unfinished && /^(=== |--- )/.test(output) && parseFrame(output.trimEnd())
    if (unfinished && isApart) lines.push(unfinished)
    const texts = ((isApart ? '' : (unfinished?.text ?? '')) + output).split('\n')
    const rest = texts.pop()
    for (const text of texts) lines.push({ test, text })
    unfinished = rest ? { test, text: rest } : undefined
  }
  return unfinished ? [...lines, unfinished] : lines
}

/** In events a subtest's result comes at once. In text it waits for its parent's, and without -v so does all that is logged. */
class Printer {
  readonly lines: string[] = []
  /** For each running test, the lines that will follow its result. */
  private readonly beneath = new Map<string, string[]>()
  private named = ''
  private isInMessage = false

  constructor(private readonly isVerbose: boolean) {}

  add({ test, text }: Line): void {
    const frame = parseFrame(text)
    const isOwnFrame = frame?.test === test
    this.isInMessage = loggedAt(text) !== undefined || (this.isInMessage && text.startsWith(INDENT + INDENT))
    if (frame?.action === 'name') return
    if (isOwnFrame && frame.indent !== undefined) return this.result(test, text, frame.action === 'fail', frame.indent)
    if (isOwnFrame) return this.start(test, text, frame.action)
    if (!this.isVerbose && isBenchmark(test) && text === test) return
    const waiting = this.isInMessage && !this.isVerbose && this.beneath.get(test)
    if (waiting) return void waiting.push(text)
    if (this.isInMessage && this.isVerbose && test && test !== this.named) this.start(test, `=== NAME  ${test}`, 'name')
    this.lines.push(text)
  }

  private start(test: string, text: string, action: string): void {
    if (action === 'run') this.beneath.set(test, [])
    this.named = test
    if (this.isVerbose && !isBenchmark(test)) this.lines.push(text)
  }

  /** Before Go 1.20, a subtest's result comes after its parent's, with its indent. */
  private result(test: string, text: string, hasFailed: boolean, indent: number): void {
    const block = [text.trimStart(), ...(this.beneath.get(test) ?? [])]
    this.beneath.delete(test)
    if (!this.isVerbose && !hasFailed) return
    const parent = this.parentOf(test)
    for (const line of block) (parent ?? this.lines).push((parent ? INDENT : ' '.repeat(indent)) + line)
  }

  private parentOf(test: string): string[] | undefined {
    for (let at = test.lastIndexOf('/'); at > 0; at = test.lastIndexOf('/', at - 1)) {
      const lines = this.beneath.get(test.slice(0, at))
      if (lines) return lines
    }
    return undefined
  }
}
