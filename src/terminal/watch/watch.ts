// --watch: tests everything, and then what each saved file affects, until the user quits.
import path from 'node:path'
import type { Configuration } from '../../options/read.js'
import type { Options } from '../../options/table.js'
import type { Report } from '../../results/model.js'
import type { Host } from '../../setup/host.js'
import { explain, UsageError } from '../../support/errors.js'
import { listSome, oneLine, plural } from '../../support/text.js'
import { type Failing, forFailing, forPackages, listModules, noteResults, type WatchedModule } from './rounds.js'
import { SavedFiles } from './saved-files.js'

const CTRL_C = '\x03'
const CTRL_D = '\x04'
const IS_CODE = /\.go$|go\.(mod|work)$/

/** Runs the pipeline once. The report can be read only while `inspect` runs. */
type RunTests = (configuration: Configuration, host: Host, inspect: (report: Report) => void) => Promise<unknown>

export type Ending = 'passed' | 'failed' | 'interrupted'

export class Watch {
  private readonly quit = new AbortController()
  private readonly failing: Failing = new Map()
  private readonly saved: SavedFiles
  private modules: WatchedModule[] = []
  private asked: 'all' | 'failed' | undefined
  private isDue = false
  private onDue = (): void => undefined
  private isInterrupted = false
  private hasRunFailed = false
  /** The files that changed while the last round ran, and whether only such data files had started it. */
  private last = { changed: new Set<string>(), wasEcho: false }

  constructor(
    private readonly configuration: Configuration,
    private readonly host: Host,
    private readonly runTests: RunTests,
  ) {
    const { options, spell } = configuration
    const rival = (['command', 'shard'] as const).find((name) => options[name])
    if (rival)
      throw new UsageError(`${spell('watch')} chooses the packages to test, so it cannot go with ${spell(rival)}.`)
    this.saved = new SavedFiles(
      () => this.wake(),
      (words) => this.say(words),
    )
  }

  async run(): Promise<Ending> {
    const { stdin } = process
    this.host.cancel.addEventListener('abort', () => this.press(CTRL_C))
    if (stdin.isTTY) stdin.setRawMode(true)
    stdin
      .on('error', () => undefined)
      .on('data', (keys: Buffer) => [...keys.toString()].forEach((key) => this.press(key)))
    try {
      await this.list()
      await this.round([this.configuration.options])
      while (!this.quit.signal.aborted) {
        if (!this.isDue) await new Promise<void>((resolve) => (this.onDue = resolve))
        this.isDue = false
        if (!this.quit.signal.aborted) await this.act().catch((error: unknown) => this.fail(error))
      }
    } finally {
      if (stdin.isTTY) stdin.setRawMode(false)
      await this.saved.close()
    }
    return this.isInterrupted ? 'interrupted' : this.isRed ? 'failed' : 'passed'
  }

  private get isRed(): boolean {
    return this.hasRunFailed || this.failing.size > 0
  }

  private wake(): void {
    this.isDue = true
    this.onDue()
  }

  /** The next save may mend it. */
  private fail(error: unknown): void {
    this.hasRunFailed = true
    this.say(explain(error))
  }

  private press(key: string): void {
    this.isInterrupted ||= key === CTRL_C
    if ([CTRL_C, CTRL_D, 'q'].includes(key)) this.quit.abort()
    else if (key === 'a' || key === 'f') this.asked = key === 'a' ? 'all' : 'failed'
    this.wake()
  }

  private async act(): Promise<void> {
    const { asked } = this
    const { options } = this.configuration
    this.asked = undefined
    if (asked === 'failed') {
      // Saved files may be waiting too.
      this.wake()
      const runs = await forFailing(options, this.modules, this.failing)
      if (!this.isRed) return this.say('Nothing is failing.')
      return runs.length > 0 ? this.round(runs, 'The failed tests') : this.round([options], 'All tests')
    }
    // A test that writes to its testdata each time would start itself for ever.
    const isEcho = (file: string): boolean => this.last.changed.has(file) && !IS_CODE.test(file)
    const files = this.saved.take().filter((file) => !(this.last.wasEcho && isEcho(file)))
    if (!asked && files.length === 0) return
    const before = this.modules
    await this.list()
    if (asked || [...before, ...this.modules].some(({ graph }) => !graph)) return this.round([options], 'All tests')

    // The earlier graph knows what a removed file belonged to.
    const graphs = [...before, ...this.modules].flatMap(({ graph }) => graph ?? [])
    const affected = new Set(graphs.flatMap((graph) => graph.affectedBy(files)))
    const runs = this.modules.flatMap(({ target, graph }) => {
      const names = (graph?.tested ?? []).map(({ ImportPath }) => ImportPath).filter((name) => affected.has(name))
      return names.length > 0 ? [forPackages(options, target, names)] : []
    })
    if (affected.size === 0) return
    const causes = files.slice(0, 100).filter((file) => graphs.some((graph) => graph.affectedBy([file]).length > 0))
    const names = causes.map((file) => path.relative(this.host.workspace, file))
    await this.round(runs, `${listSome(names, 3) || 'Files'} changed`, files.every(isEcho))
  }

  private async list(): Promise<void> {
    this.modules = await listModules(this.configuration, this.roundHost())
    const { modules, failing } = this
    const places = modules.flatMap(({ target: { launch, settings }, graph }) => {
      const workFile = settings.GOWORK && settings.GOWORK !== 'off' ? [settings.GOWORK] : []
      return [launch.cwd, ...workFile, ...(graph?.folders ?? [])]
    })
    await this.saved.watch(places)
    if (modules.some(({ graph }) => !graph)) return
    const tested = new Set(modules.flatMap(({ graph }) => graph?.tested.map(({ ImportPath }) => ImportPath) ?? []))
    for (const name of failing.keys()) if (!tested.has(name)) failing.delete(name)
  }

  private async round(runs: Options[], title?: string, wasEcho = false): Promise<void> {
    const { colors } = this.host.surface
    if (title) this.host.log.write(`\n${colors.bold(`── ${oneLine(title)}`)}\n`)
    this.hasRunFailed = false
    for (const options of runs) {
      if (this.quit.signal.aborted) break
      await this.runTests({ ...this.configuration, options }, this.roundHost(), (report) => {
        noteResults(this.failing, report)
        this.hasRunFailed ||= report.result === 'failed'
      })
    }
    this.last = { changed: new Set(this.saved.peek()), wasEcho }
    if (this.quit.signal.aborted) return
    const names = [...this.failing.keys()]
    const state =
      names.length > 0 ? colors.red(`${plural(names.length, 'package')} failing: ${oneLine(listSome(names, 3))}. `) : ''
    const keys = process.stdin.isTTY ? ' Press f for the failed tests, a for all, q to quit.' : ''
    this.host.log.write(`\n${state}${colors.dim(`Watching.${keys}`)}\n`)
  }

  /** A signal of its own, so that the listeners of past rounds can go. */
  private roundHost(): Host {
    return { ...this.host, cancel: AbortSignal.any([this.quit.signal]) }
  }

  private say(words: string): void {
    this.host.log.write(`${this.host.surface.colors.yellow(oneLine(words))}\n`)
  }
}
