import { getOrAdd } from '../support/collections.js'
import { printable, truncate } from '../support/text.js'
import { Transcript } from './transcript.js'

const MOST_BLOCK_LINES = 500
const MOST_BLOCKS = 10_000
const MOST_DOWNLOADS = 5000
const LONGEST_LINE = 4096

/** What the compiler, vet or the linker said about one package. */
export interface BuildOutput {
  /** The import path in its `# path` heading, less any test variant. */
  about: string
  lines: string[]
  /** Known from Go 1.24. Before that, only the lines tell an error from a warning. */
  failed?: boolean
  /** Known from Go 1.20, whose vet repeats the heading in brackets. */
  isVet?: boolean
}

/** The go command's own words, from its standard error and from build events. */
export class GoMessages {
  readonly downloads: string[] = []
  /** By Go's build ID, or by heading for those printed as text. */
  readonly builds = new Map<string, BuildOutput>()
  /** Lines under no heading. */
  readonly loose = new Transcript()
  /** Everything but the downloads, for display. */
  readonly all = new Transcript()
  /** Whether the go command's closing FAIL came, or a package's that is cut short. */
  saidFail = false
  private block: BuildOutput | undefined

  note(raw: string): void {
    const line = truncate(printable(raw), LONGEST_LINE)
    this.saidFail ||= /^FAIL(\t\S*(\t[\d.]*| \[[a-z ]*)?)?$/.test(line)
    if (line === 'FAIL' || line.trim() === '') return
    const download = downloadIn(line)
    if (download) {
      if (this.downloads.length < MOST_DOWNLOADS) this.downloads.push(download)
      return
    }
    this.all.add(line)
    const heading = /^# (\S+(?: \[\S+\])?)$/.exec(line)?.[1]
    if (heading?.startsWith('[') && this.block) this.block.isVet = true
    else if (heading) this.block = this.build(heading)
    else if (/^(go: |g?make(\[\d+\])?: |exit status )/.test(line)) this.block = undefined
    if (heading) return
    if (this.block) addLine(this.block, line)
    else this.loose.add(line)
  }

  /** Something else came, so the next line continues no heading. */
  endBlock(): void {
    this.block = undefined
  }

  buildEvent(id: string, output: string | undefined): void {
    const build = this.build(id)
    build.failed = output === undefined || build.failed === true
    for (const line of printable(output ?? '').split('\n')) {
      if (line) this.all.add(truncate(line, LONGEST_LINE))
      // The ID may be that of a missing import. The heading names the package that has the line.
      if (/^# [^[]/.test(line)) build.about = packageOf(line.slice(2))
      else if (line.startsWith('# [')) build.isVet = true
      else if (line && !line.startsWith('# ')) addLine(build, truncate(line, LONGEST_LINE))
    }
  }

  private build(id: string): BuildOutput {
    const create = (): BuildOutput => ({ about: packageOf(id), lines: [] })
    return this.builds.size >= MOST_BLOCKS ? (this.builds.get(id) ?? create()) : getOrAdd(this.builds, id, create)
  }
}

export const downloadIn = (line: string): string | undefined => /^go: downloading (.+)/.exec(line)?.[1]

const packageOf = (id: string): string => (id.split(' ')[0] ?? id).replace(/(_test|\.test)$/, '')

function addLine(build: BuildOutput, line: string): void {
  if (build.lines.length < MOST_BLOCK_LINES) build.lines.push(line)
  else if (build.lines.length === MOST_BLOCK_LINES) build.lines.push('… more lines are in the raw log …')
}
