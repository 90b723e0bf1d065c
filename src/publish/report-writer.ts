import fs from 'node:fs'
import path from 'node:path'
import type { Execution } from '../gather/execution.js'
import { type Annotation, annotationsOf, type AnnotationRoom } from '../render/annotations.js'
import { renderHtml } from '../render/html/page.js'
import { renderJunit } from '../render/junit.js'
import { closingLog } from '../render/log/closing.js'
import { renderReport } from '../render/report-json.js'
import { headline, renderSummary } from '../render/summary/summary.js'
import type { View } from '../render/view.js'
import type { Report } from '../results/model.js'
import { formatRunFile } from '../results/run-record.js'
import { FILE_NAMES } from '../setup/run-files.js'
import type { Setup } from '../setup/setup.js'
import { messageOf } from '../support/errors.js'
import { isFile, type Pieces, writePieces } from '../support/files.js'
import { plural } from '../support/text.js'
import { copyAttachments } from './attachments.js'
import { onBranchLines } from './branch-lines.js'
import { changedSources } from './changed-source.js'

interface Fault {
  message: string
  /** The user asked for this very file, so a later step may count on it. */
  wasRequested: boolean
}

/** Writes the report in its several forms. Each fails alone, into `faults`, and the others are still written. */
export class ReportWriter {
  readonly faults: Fault[] = []
  readonly view: View
  /** What has been written into the host's folder. */
  readonly files: string[] = []

  constructor(
    private readonly setup: Setup,
    readonly execution: Execution,
    readonly report: Report,
  ) {
    const { options, links } = setup
    const words = [
      options.omitUntestedPackages && 'untested',
      options.omitSuccessfulPackages && 'successful',
      options.omitPie && 'pie',
    ]
    const omit = new Set([...options.omit, ...words.filter((word) => word !== false)])
    this.view = { report, omit, testNames: options.testNames, ...links }
  }

  attempt(what: string, work: () => void, wasRequested = false): boolean {
    try {
      work()
      return true
    } catch (error) {
      this.faults.push({ message: `Cannot write ${what}: ${messageOf(error)}`, wasRequested })
      return false
    }
  }

  /** Always a report: the template's, or the default, or at the least the verdict. */
  summary(): string {
    let summary: string | undefined
    try {
      summary = this.setup.template?.(this.view)
    } catch (error) {
      this.faults.push({
        message: `The template failed, so the summary is the default one: ${messageOf(error)}`,
        wasRequested: false,
      })
    }
    this.attempt("the summary's details", () => (summary ??= renderSummary(this.view)))
    return summary ?? `### Go tests ${this.report.result}: ${headline(this.view)}\n`
  }

  closingLog(): void {
    const { host, log } = this.setup
    this.attempt("the log's totals", () => host.log.write(closingLog(log.style, this.report)))
  }

  /** On the lines of the pull request's branch, where there is one. */
  async annotations(room: AnnotationRoom): Promise<Annotation[]> {
    let annotations: Annotation[] = []
    this.attempt('the annotations', () => (annotations = annotationsOf(this.view, room)))
    return onBranchLines(this.setup.change, annotations)
  }

  /** The raw log is there already. This adds all that a replay needs, and the report. */
  writeFolder(wasRequested: boolean): void {
    const { files, secrets, host } = this.setup
    const { rawLog, rawStderr } = files
    const { runs, coverage } = this.execution
    const folder = host.outFolder
    if (!folder) return
    rawLog.write(Buffer.alloc(0))
    for (const { file = '', error } of [rawLog, rawStderr]) {
      if (error) this.faults.push({ message: `Cannot write ${file}: ${messageOf(error)}`, wasRequested })
      // What an earlier run left in this folder would be replayed with ours.
      if (file === rawStderr.file && rawStderr.lines === 0) this.remove(file)
      if (isFile(file)) this.files.push(file)
    }
    if (rawLog.error && !isFile(rawLog.file ?? '')) return
    this.inFolder(FILE_NAMES.run, [formatRunFile(runs, secrets.mask)], wasRequested)
    this.inFolder(FILE_NAMES.report, renderReport(this.report), wasRequested)
    if (coverage.isEmpty) this.remove(path.join(folder, FILE_NAMES.coverage))
    else this.inFolder(FILE_NAMES.coverage, coverage.lines(), wasRequested)
  }

  /** The rest of what an artifact holds. */
  writeExtras(wasRequested: boolean): void {
    const { secrets, host } = this.setup
    if (!host.outFolder || this.files.length === 0) return
    this.inFolder(FILE_NAMES.html, this.html(), wasRequested)
    this.attempt('the files that failed tests left', () => {
      const { files, leftOut } = copyAttachments(this.execution.attachments, host.outFolder as string, secrets)
      this.files.push(...files)
      if (leftOut > 0) throw new Error(`${plural(leftOut, 'file')} did not fit in 256 MiB and 2,000 files`)
    })
  }

  /** The files that options name. */
  writeRequested(): void {
    const { options, host } = this.setup
    const write = (file: string | undefined, pieces: () => Pieces): unknown =>
      file && this.attempt(file, () => writePieces(path.resolve(host.workspace, file), pieces()), true)
    write(options.summary, () => [this.summary()])
    write(options.report, () => renderReport(this.report))
    write(options.html, () => this.html())
    write(options.junitFile, () => renderJunit(this.report))
  }

  private *html(): Pieces {
    yield* renderHtml(this.view, changedSources(this.setup, this.execution, this.report))
  }

  private inFolder(name: string, pieces: Pieces, wasRequested: boolean): void {
    const file = this.setup.files.out(name) as string
    if (this.attempt(file, () => writePieces(file, pieces), wasRequested)) this.files.push(file)
    else this.remove(file)
  }

  private remove(file: string): void {
    if (isFile(file)) this.attempt(file, () => fs.rmSync(file))
  }
}
