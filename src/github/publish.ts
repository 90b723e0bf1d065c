import type { Options, OUTPUTS } from '../options/table.js'
import type { ReportWriter } from '../publish/report-writer.js'
import { artifactLink } from '../render/summary/summary.js'
import type { Host, LogOutput } from '../setup/host.js'
import { FILE_NAMES } from '../setup/run-files.js'
import { annotate, setOutput } from './commands.js'
import type { ServiceCaller } from './service-call.js'
import { upload } from './upload.js'

const ANNOTATIONS_PER_LEVEL = 10

/** Publishes the report, the summary first, as a cancelled job may end at any moment. Returns whether the step fails. */
export async function publish(
  writer: ReportWriter,
  options: Options,
  host: Host,
  caller: ServiceCaller,
): Promise<boolean> {
  const { report, faults } = writer
  const { isFromBareLogs } = writer.execution
  const summary = writer.summary()
  const hasSummary = writer.attempt('the summary', () => host.showSummary?.(summary))
  writer.closingLog()
  writer.writeFolder(false)
  setOutputs(writer, host.log, {
    result: report.result,
    total: report.totals.total,
    passed: report.totals.passed,
    failed: report.totals.failed,
    flaky: report.totals.flaky,
    skipped: report.totals.skipped,
    coverage: report.coverage ?? '',
    changeCoverage: report.change?.coverage ?? '',
    logFile: writer.files.find((file) => file.endsWith(FILE_NAMES.log)) ?? '',
    reportFile: writer.files.find((file) => file.endsWith(FILE_NAMES.report)) ?? '',
    artifactUrl: '',
  })
  writer.writeRequested()
  if (options.artifact) writer.writeExtras(false)

  // One warning is kept for the upload, and one for the other faults.
  const hasMissingFile = faults.some((fault) => fault.wasRequested)
  const room = {
    error: ANNOTATIONS_PER_LEVEL - Number(hasMissingFile),
    warning: ANNOTATIONS_PER_LEVEL - 2,
    notice: ANNOTATIONS_PER_LEVEL,
  }
  const nothingButWarnings = { error: 0, warning: 0 }
  const annotations = await writer.annotations(options.annotations ? room : nothingButWarnings)
  writer.attempt('the annotations', () => annotations.forEach((annotation) => annotate(host.log, annotation)))
  const uploaded = options.artifact ? await upload(writer.files, options, host, caller) : undefined
  if (uploaded) {
    const link = artifactLink(uploaded.name, uploaded.url)
    if (hasSummary) writer.attempt("the summary's link", () => host.showSummary?.(summary + link))
    setOutputs(writer, host.log, { artifactUrl: uploaded.url })
  }
  for (const level of ['error', 'warning'] as const) {
    const messages = faults.filter((fault) => fault.wasRequested === (level === 'error')).map((fault) => fault.message)
    if (messages.length > 0) annotate(host.log, { level, message: messages.join('\n') })
  }
  return hasMissingFile || (report.result === 'failed' && (host.cancel.aborted || failsStep(options, isFromBareLogs)))
}

/** For a run that cannot go on. */
export function publishRefusal(log: LogOutput, message: string): void {
  annotate(log, { level: 'error', message })
  try {
    setOutput(log, 'result', 'failed')
  } catch {
    // The step has failed and said why.
  }
}

function failsStep(options: Options, isFromBareLogs: boolean): boolean {
  if (options.failStep !== 'auto') return options.failStep === 'true'
  const { failOnFlaky, failOnSkip, failOnNoTests, expectedFailures, quarantine, minCoverage } = options
  // A workflow that only reports on a log has had its own step to fail.
  return (
    !isFromBareLogs ||
    failOnFlaky ||
    failOnNoTests ||
    !!failOnSkip ||
    expectedFailures.length > 0 ||
    quarantine.length > 0 ||
    (minCoverage ?? options.minChangeCoverage) !== undefined
  )
}

function setOutputs(
  writer: ReportWriter,
  log: LogOutput,
  values: Partial<Record<keyof typeof OUTPUTS, string | number>>,
): void {
  if (writer.faults.some(({ message }) => message.includes("step's outputs"))) return
  writer.attempt("the step's outputs", () =>
    Object.entries(values).forEach(([name, value]) => setOutput(log, name, value)),
  )
}
