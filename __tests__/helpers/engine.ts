// Runs the pipeline in this process, on saved logs.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { afterAll } from '@jest/globals'
import { readOptions } from '../../src/options/read.js'
import { annotationsOf } from '../../src/render/annotations.js'
import { renderHtml } from '../../src/render/html/page.js'
import { renderJunit } from '../../src/render/junit.js'
import { renderReport } from '../../src/render/report-json.js'
import { run } from '../../src/run.js'
import { githubSurface } from '../../src/terminal/surfaces.js'

export const ROOT = path.resolve(import.meta.dirname, '../..')
export const GO_VERSIONS = ['go1.19', 'go1.26', 'go1.27']

const scratch = fs.realpathSync.native(fs.mkdtempSync(path.join(os.tmpdir(), 'verdict-test-')))
afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }))

export const tempFolder = () => fs.mkdtempSync(path.join(scratch, 't'))

export const recorded = (name, version = 'go1.26') =>
  fs.readFileSync(path.join(ROOT, 'fixtures/logs', version, name), 'utf8')

export function saved(content, name = 'log.jsonl', folder = tempFolder()) {
  fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true })
  fs.writeFileSync(path.join(folder, name), content)
  return path.join(folder, name)
}

const joined = (pieces) => Array.from(pieces, (piece) => Buffer.from(piece).toString()).join('')

/** Where the hundreds of reports of a property test look for source: less to search than the whole repository. */
export const besideModule = (name) => ({ workspace: path.join(ROOT, 'fixtures', name) })
export const withoutSource = () => ({ workspace: tempFolder() })

export function withLookups(report) {
  const tests = Object.fromEntries(report.packages.flatMap((pkg) => pkg.tests.map((test) => [test.name, test])))
  const packages = Object.fromEntries(report.packages.map((pkg) => [pkg.name.split('/').pop(), pkg]))
  return { report, tests, packages }
}

/** Every output for a log. With no `workspace`, the source is that of fixtures/. */
export async function reportOn(
  log,
  inputs = {},
  { workspace = ROOT, surface = githubSurface({ NO_COLOR: '1' }), history } = {},
) {
  const given = { fromJSONFiles: log === undefined ? undefined : saved(log), ...inputs }
  const configuration = await readOptions({ get: (name) => given[name]?.toString(), spell: (name) => name })
  let stepLog = ''
  const host = {
    workspace,
    isInsideCheckout: false,
    tempFolder: scratch,
    environment: process.env,
    log: { write: (text) => (stepLog += text), backlog: () => undefined },
    surface,
    cancel: new AbortController().signal,
    sourceLinks: async () => ({ sourceUrl: 'https://github.com/example/shop/blob/abc123' }),
    history,
  }
  const result = await run(configuration, host, async (writer) => {
    writer.closingLog()
    return {
      ...withLookups(JSON.parse(joined(renderReport(writer.report)))),
      summary: writer.summary(),
      annotations: annotationsOf(writer.view, { error: 10, warning: 10 }),
      junit: joined(renderJunit(writer.report)),
      html: joined(renderHtml(writer.view)),
      faults: writer.faults,
    }
  })
  return { ...result, log: stepLog }
}
