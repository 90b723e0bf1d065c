import { readOptions } from '../../src/options/read.js'
import { conclude } from '../../src/pipeline/conclude.js'
import { Intake } from '../../src/pipeline/intake.js'
import { Memory } from '../../src/pipeline/memory.js'
import { maskedLines } from '../../src/pipeline/raw-file.js'
import { Session } from '../../src/pipeline/session.js'
import { renderReport } from '../../src/render/report-json.js'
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
  const session = new Session(configuration, host, [workspace])
  const origin = { label: '', run: { savedLog: 'log', arguments: [] }, command: { attempt: 1, directory: '.' } }
  const intake = new Intake(session, origin, {})
  const lines = maskedLines(session.secrets, (block) => intake.stdout(block))
  for (const chunk of chunks) lines.push(chunk)
  lines.end()
  intake.end()
  const text = Buffer.concat(
    Array.from(renderReport(await conclude(session, new Memory(session))), (piece) => Buffer.from(piece)),
  ).toString()
  session.close()
  return text
}
