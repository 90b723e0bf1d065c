// Tests that were out of reach, as under sudo or in a container. What the script printed is their log.
import { readChunks } from '../../events/decode.js'
import type { TestEvent } from '../../events/event.js'
import { parseTrailer, type Trailer } from '../../events/go-lines.js'
import { LineBlocks } from '../../events/lines.js'
import { LogReader } from '../../events/log-reader.js'
import type { Secrets } from '../../events/secrets.js'
import { Collector, UNNAMED } from '../../results/collector.js'
import type { PackageRun } from '../../results/package-run.js'
import { addCommand, type RunRecord, type ScriptRecord } from '../../results/run-record.js'
import type { Setup } from '../../setup/setup.js'
import { isFile } from '../../support/files.js'
import { CommandRecorder } from '../command-recorder.js'
import type { Execution } from '../execution.js'

/** The results that we gave to the script. It may print them, as `| tee` does, and they must not count again. */
export class GivenResults {
  private readonly trailers = new Set<string>()
  private readonly packages = new Set<string>()
  private readonly failedTests = new Set<string>()

  constructor(private readonly secrets: Secrets) {}

  addText(text: string): void {
    for (const line of text.split('\n')) this.addLine(line)
  }

  addLine(line: string): void {
    const trailer = parseTrailer(line)
    if (!trailer) return
    const name = this.secrets.mask(trailer.name)
    this.trailers.add(keyOf({ ...trailer, name }))
    this.packages.add(name).add(UNNAMED)
  }

  addEvent({ Action, Test, Output }: TestEvent): void {
    if (Action === 'fail' && Test) this.failedTests.add(this.secrets.mask(Test))
    else if (Output) this.addLine(Output)
  }

  /** A package's last line has its time to the millisecond. A formatter may print only parts, with no such line. */
  has({ name, trailer, tests }: PackageRun): boolean {
    const hasNews = tests.all.some((test) => test.failures > 0 && !this.failedTests.has(test.name))
    return !hasNews && (trailer ? this.trailers.has(keyOf(trailer)) : this.packages.has(name))
  }
}

const keyOf = ({ name, action, elapsed, remark }: Trailer): string => [name, action, elapsed, remark].join()

/** Enters the tests in `file` that no call has given. Tells whether one of them failed. */
export async function readPrintedTests(
  setup: Setup,
  execution: Execution,
  run: RunRecord & { script: ScriptRecord },
  file: string,
  given: GivenResults,
): Promise<boolean> {
  if (!isFile(file)) return false
  const ignored: number[] = []
  let [packages, isAnyTested, hasFailed] = [0, false, false]
  const collector = new Collector({}, (pkg) => {
    const isResult = (pkg.name !== UNNAMED || pkg.tests.size > 0) && !given.has(pkg)
    if (!isResult) ignored.push(packages)
    packages++
    // `go test -c` prints such lines too, and so does a script's own report of coverage.
    isAnyTested ||= isResult && pkg.trailer?.remark !== 'no test files'
    hasFailed ||= isResult && pkg.ending?.Action !== 'pass' && pkg.ending?.Action !== 'skip'
  })
  const reader = new LogReader(collector, false)
  await eachBlock(file, (block) => reader.read(block))
  reader.end()
  collector.end()
  if (!isAnyTested) return false

  // The script's exit status is judged apart. With 0 here, no line of another tool is taken for an error of go.
  const command = Object.assign(addCommand(run, run.script.directory, []), { exitCode: 0, ignored })
  const origin = { label: run.label ?? '', run, command }
  const recorder = new CommandRecorder(setup, execution, origin, { retryOn: setup.options.retryOn, isShown: true })
  await eachBlock(
    file,
    (block) => recorder.stdout(block),
    () => recorder.backlog(),
  )
  await recorder.end()
  return hasFailed
}

async function eachBlock(file: string, take: (block: Buffer) => void, wait?: () => unknown): Promise<void> {
  const blocks = new LineBlocks(take)
  for await (const chunk of readChunks(file)) {
    blocks.push(chunk)
    await wait?.()
  }
  blocks.end()
}
