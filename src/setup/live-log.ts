import { runningTests } from '../diagnosis/running.js'
import { failureText } from '../render/log/failure.js'
import { type EndedPackage, packageLog } from '../render/log/package.js'
import { indented, type LogStyle } from '../render/log/style.js'
import { duration, nameOf } from '../render/view.js'
import type { Failure, PackageFacts } from '../results/model.js'
import type { PackageRun } from '../results/package-run.js'
import { isBuildFailure } from '../results/tests.js'
import { sum } from '../support/collections.js'
import { count, listSome, oneLine, plural, printable } from '../support/text.js'
import type { LogOutput } from './host.js'

const SILENCE_MS = 60_000
const PROGRESS_MS = 200
const BATCH = 1 << 16

/** Writes the log while tests run. */
export class LiveLog {
  private readonly followed = new Set<() => PackageRun[]>()
  private readonly done = { packages: 0, tests: 0, failed: 0 }
  private readonly toldBuildErrors = new Set<string>()
  private readonly startedAt = Date.now()
  private readonly silence = setInterval(() => this.sayWhatRuns(), SILENCE_MS).unref()
  private readonly progress: NodeJS.Timeout | undefined
  private pending = ''
  private speaker: PackageRun | undefined
  private readonly spoken = new WeakSet<PackageRun>()

  constructor(
    private readonly output: LogOutput,
    readonly style: LogStyle,
  ) {
    if (output.progress) this.progress = setInterval(() => this.showProgress(), PROGRESS_MS).unref()
  }

  /** Takes what gives one command's running packages. Returns what ends that. */
  follow(running: () => PackageRun[]): () => void {
    this.followed.add(running)
    return () => this.followed.delete(running)
  }

  packageEnded(ended: Omit<EndedPackage, 'isRepeat' | 'testsBefore'>): void {
    const { failure } = ended.facts
    const buildError = isBuildFailure(failure) ? `${failure.file}:${failure.message}` : undefined
    const isRepeat = buildError !== undefined && this.toldBuildErrors.has(buildError)
    if (buildError) this.toldBuildErrors.add(buildError)
    for (const piece of packageLog(this.style, { ...ended, isRepeat, testsBefore: this.done.tests })) this.add(piece)
    this.count(ended.facts)
  }

  /** For the progress line. */
  count({ totals }: PackageFacts): void {
    this.done.packages++
    this.done.tests += totals.total
    this.done.failed += totals.failed
  }

  /** A line as `go test -v` prints it. Packages run side by side, so it says whose when that changes. */
  verboseLine(run: PackageRun, line: string): void {
    if (line.startsWith('=== NAME') && line.trim() === '=== NAME') return
    const { speaker } = this
    const changed = speaker && speaker !== run && (this.spoken.has(run) || this.open().includes(speaker))
    this.speaker = run
    this.spoken.add(run)
    this.add(
      this.style.guard(`${changed ? `${this.style.colors.dim(`[${oneLine(run.name)}]`)}\n` : ''}${printable(line)}\n`),
    )
  }

  downloaded(modules: string[]): void {
    const title = `Downloaded ${plural(modules.length, 'module')}`
    if (modules.length > 0) this.folded(title, modules.join('\n'), `${this.style.colors.dim(title)}\n`)
  }

  /** The go command's words that no failure has shown: warnings, mostly. */
  goSaid(text: string): void {
    if (text) this.folded('Standard error', text, this.style.guard(indented(text, '')))
  }

  goFailed(failure: Failure): void {
    this.add(this.style.guard(failureText(this.style, 'go test', failure)))
  }

  /** Whole lines, printable already. */
  scriptSaid(text: string): void {
    this.add(this.style.guard(text))
  }

  say(words: string): void {
    this.add(this.style.guard(`${this.style.colors.dim(oneLine(words))}\n`))
    this.flush()
  }

  /** Writes what is pending. Gives a promise if the reader is behind. */
  caughtUp(): Promise<void> | undefined {
    this.flush()
    return this.output.backlog()
  }

  flush(): void {
    if (!this.pending) return
    this.output.write(this.pending)
    this.pending = ''
    this.silence.refresh()
  }

  stop(): void {
    this.flush()
    clearInterval(this.silence)
    clearInterval(this.progress)
    this.output.progress?.('')
  }

  private open(): PackageRun[] {
    return [...this.followed].flatMap((running) => running())
  }

  private add(text: string): void {
    this.pending += text
    if (this.pending.length > BATCH) this.flush()
  }

  private folded(title: string, body: string, unfolded: string): void {
    this.add(this.style.fold?.(title, this.style.guard(indented(body, '  '))) ?? unfolded)
  }

  private sayWhatRuns(): void {
    const names = this.open().flatMap((run) => {
      const tests = runningTests(run).map((test) => `${nameOf(this.style, test.name)} (${run.name})`)
      return tests.length > 0 ? tests : [run.name]
    })
    const time = duration((Date.now() - this.startedAt) / 1000)
    this.say(names.length > 0 ? `Still running after ${time}: ${listSome(names, 10)}` : `Still waiting after ${time}`)
  }

  private showProgress(): void {
    const open = this.open()
    const { packages, tests, failed } = this.done
    const facts = [
      `${Math.floor((Date.now() - this.startedAt) / 1000)}s`,
      plural(packages, 'package'),
      plural(tests + sum(open, (run) => run.table.size), 'test'),
      failed > 0 && `${count(failed)} failed`,
      open.length > 0 && `running ${open.map((run) => run.name).join(', ')}`,
    ]
    this.output.progress?.(oneLine(facts.filter(Boolean).join(' · ')))
  }
}
