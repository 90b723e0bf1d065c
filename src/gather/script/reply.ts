// What a script that captures go test's output gets: the form that it asked for, unmasked, and in step with our verdict.
import { parseEvent, type TestEvent } from '../../events/event.js'
import { LineBlocks } from '../../events/lines.js'
import { type GoArguments, isOn, runsAfterTests } from '../../go/arguments.js'
import { asPassed } from '../../render/go-test/as-passed.js'
import { goTestText, type TextForm } from '../../render/go-test/text.js'
import type { PackageResult } from '../../results/model.js'
import { getOrAdd } from '../../support/collections.js'
import type { CommandWatcher } from '../live/run-recorded.js'
import type { Call } from './call-server.js'
import type { GivenResults } from './printed-tests.js'

const LINES_IN_A_WRITE = 1000

/** One process's events for one package, as Go wrote them. */
type Lines = string[]

export class Reply {
  private readonly form: TextForm | 'json'
  /** Every run so far of the packages that have failed, and may yet be excused. */
  private readonly held = new Map<string, Lines[]>()
  private readonly ended = new Set<string>()

  /** `args` are those in force, with the script's -v and -json. */
  constructor(
    private readonly call: Call,
    private readonly args: GoArguments,
    private readonly mayExcuse: boolean,
    private readonly given: GivenResults,
  ) {
    const showsPasses = args.packages.length === 0 || runsAfterTests(args)
    this.form = isOn(args, 'json') ? 'json' : isOn(args, 'v') ? 'verbose' : showsPasses ? 'local' : 'list'
  }

  /** Follows one go command. Those after the first run speak only through `end`. */
  follow(isFirst: boolean): CommandWatcher {
    const open = new Map<string, Lines>()
    const blocks = new LineBlocks((block) => {
      const lines = block.toString().split('\n').slice(0, -1)
      const atOnce = lines.map((line) => this.line(line, open, isFirst)).join('')
      this.stdout(atOnce)
    })
    return {
      stdout: (chunk) => blocks.push(chunk),
      stderr: (chunk) => isFirst && this.stderr(chunk),
      end: () => {
        blocks.end()
        for (const [name, lines] of open) this.packageEnded(name, lines, isFirst)
      },
    }
  }

  /** A package that is still red is given as it first ran. */
  end(resultOf: (name: string) => PackageResult | undefined, hasFailed: boolean): void {
    for (const [name, runs] of this.held) {
      const result = resultOf(name)
      const events = result?.status === 'passed' && asPassed(name, runs.map(eventsOf), result)
      this.give(events ? events.map((event) => JSON.stringify(event)) : (runs[0] ?? []))
    }
    if (hasFailed && this.form !== 'json' && this.args.packages.length > 0 && this.ended.size > 0) this.stdout('FAIL\n')
  }

  /** Returns what can go to standard output at once. */
  private line(line: string, open: Map<string, Lines>, isFirst: boolean): string {
    const event = parseEvent(line)
    if (!event?.Package || (this.form === 'json' && !this.mayExcuse)) {
      if (!isFirst) return ''
      if (event) this.given.addEvent(event)
      else this.given.addLine(line)
      if (!event || this.form === 'json') return `${line}\n`
      this.stderr(event.Output ?? '')
      return ''
    }
    getOrAdd(open, event.Package, () => []).push(line)
    // Go's text has the packages in the order of their starts, whichever ends first.
    for (const [name, waiting] of isEnding(event) ? open : []) {
      if (!isEnding(lastOf(waiting))) break
      open.delete(name)
      this.packageEnded(name, waiting, isFirst)
    }
    return ''
  }

  private packageEnded(name: string, lines: Lines, isFirst: boolean): void {
    const last = lastOf(lines)
    const hasFailed = !isEnding(last) || last?.Action === 'fail'
    // Under -failfast, a retry may be a package's first run.
    const isNew = isFirst || !this.ended.has(name)
    this.ended.add(name)
    if (this.held.has(name) || (isNew && hasFailed && this.mayExcuse)) getOrAdd(this.held, name, () => []).push(lines)
    else if (isNew) this.give(lines)
  }

  private give(lines: Lines): void {
    const events = eventsOf(lines)
    for (const event of events) this.given.addEvent(event)
    const text = this.form === 'json' ? lines : goTestText(events, this.form)
    for (let at = 0; at < text.length; at += LINES_IN_A_WRITE)
      this.stdout(`${text.slice(at, at + LINES_IN_A_WRITE).join('\n')}\n`)
  }

  private stdout(text: string): void {
    if (this.call.stdout !== 'script') this.call.send('stdout', text)
  }

  private stderr(text: string | Buffer): void {
    if (this.call.stderr !== 'script' || this.call.stdout === 'reader') this.call.send('stderr', text)
  }
}

const eventsOf = (lines: Lines): TestEvent[] => lines.flatMap((line) => parseEvent(line) ?? [])

const lastOf = (lines: Lines): TestEvent | undefined => parseEvent(lines.at(-1) ?? '')

const isEnding = (event: TestEvent | undefined): boolean =>
  !!event && !event.Test && ['pass', 'fail', 'skip'].includes(event.Action)
