import { CommandRecorder } from '../../src/gather/command-recorder.js'
import { newExecution } from '../../src/gather/execution.js'
import { maskedLines } from '../../src/gather/masked-lines.js'
import { judge } from '../../src/judge/judge.js'
import { readOptions } from '../../src/options/read.js'
import { renderReport } from '../../src/render/report-json.js'
import { setUp } from '../../src/setup/setup.js'
import { githubSurface } from '../../src/terminal/surfaces.js'
import { tempFolder } from './engine.js'

/** The text of report.json for a stream that arrives in these chunks, as a pipe may deliver it. */
export async function reportOnChunks(workspace, chunks) {
  const configuration = await readOptions({
    get: (name) => (name === 'redact' ? 'éééé end' : undefined),
    spell: String,
  })
  const log = { write: () => undefined, backlog: () => undefined }
  const host = {
    workspace,
    tempFolder: tempFolder(),
    log,
    surface: githubSurface({}),
    cancel: new AbortController().signal,
  }
  const setup = await setUp(configuration, host)
  const execution = newExecution(setup)
  const origin = { label: '', run: { savedLog: 'log', arguments: [] }, command: { attempt: 1, directory: '.' } }
  const recorder = new CommandRecorder(setup, execution, origin)
  const lines = maskedLines(setup.secrets, (block) => recorder.stdout(block))
  for (const chunk of chunks) lines.push(chunk)
  lines.end()
  await recorder.end()
  const { report } = await judge(setup, execution)
  const text = Buffer.concat(Array.from(renderReport(report), (piece) => Buffer.from(piece))).toString()
  setup.log.stop()
  setup.files.close()
  return text
}
