// Feeds the readers mutations of the recorded logs, and random arguments. It stops at the first fault.
// Usage: npm run fuzz -- json|text|arguments [SECONDS] [SEED]
import assert from 'node:assert/strict'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import fc from 'fast-check'
import { formatArguments, parseArguments } from '../src/go/arguments.js'
import { TestFilter } from '../src/go/test-filter.js'
import { splitWords } from '../src/go/words.js'
import { readOptions } from '../src/options/read.js'
import type { Host } from '../src/setup/host.js'
import { annotationsOf } from '../src/render/annotations.js'
import { renderHtml } from '../src/render/html/page.js'
import { renderJunit } from '../src/render/junit.js'
import { renderReport } from '../src/render/report-json.js'
import type { Report } from '../src/results/model.js'
import { run } from '../src/run.js'
import { UsageError } from '../src/support/errors.js'
import { githubSurface } from '../src/terminal/surfaces.js'

const [reader = '', seconds = '600', seed = '1'] = process.argv.slice(2)
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'fuzz'))
const input = path.join(folder, 'input.log')
const SLOW_MS = 5000

const TOKENS = [
  ...[
    '"',
    '\\',
    '\\n',
    '\\u0000',
    '\\ud800',
    '\\r',
    '{',
    '}',
    ',',
    ':',
    '/',
    '..',
    '\n',
    '\r',
    '\t',
    ' ',
    '\0',
    '\x1b[',
    '\ufeff',
    '\xff',
  ],
  ...[
    'null',
    '-1',
    '1e999',
    '[]',
    '__proto__',
    'constructor',
    '"Test":"",',
    '"Package":7,',
    '"Elapsed":"x",',
    '"Action":"fail"',
  ],
  ...[
    '=== RUN   ',
    '--- FAIL: ',
    '--- PASS: ',
    ' (0.00s)',
    'FAIL',
    'PASS',
    'ok  \t',
    'panic: ',
    'goroutine 1 [running]:',
    'a.go:1: ',
  ],
  ...[
    '::error::',
    '##[error]',
    '# ',
    'go: ',
    'Benchmark',
    '==================',
    'Error Trace:',
    '2026-01-02T03:04:05Z ',
  ],
]

function mutatedLogs(extension: string): fc.Arbitrary<string> {
  const names = fs
    .readdirSync('fixtures/logs', { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(extension))
  const logs = names.map((name) => fs.readFileSync(path.join('fixtures/logs', name), 'utf8').split(/(?<=\n)/))
  const edit = fc.record({
    kind: fc.nat(6),
    line: fc.noBias(fc.nat()),
    other: fc.noBias(fc.nat()),
    token: fc.constantFrom(...TOKENS),
  })
  return fc
    .tuple(fc.noBias(fc.nat(logs.length - 1)), fc.array(edit, { minLength: 1, maxLength: 12 }))
    .map(([index, edits]) => {
      const lines = [...(logs[index] ?? [])]
      for (const { kind, line, other, token } of edits) {
        const at = line % (lines.length || 1)
        const text = lines[at] ?? ''
        const column = other % (text.length + 1)
        const foreign = logs[other % logs.length] ?? []
        const replacements = [
          [],
          [text, lines[other % lines.length] ?? ''],
          [text.slice(0, column)],
          [text.slice(0, column) + token + text.slice(column)],
          [text.slice(0, column) + token + text.slice(column + 8)],
          [text.slice(0, column) + token.repeat(5000) + text.slice(column)],
          [text, ...foreign.slice(line % foreign.length).slice(0, 5)],
        ]
        lines.splice(at, 1, ...(replacements[kind] ?? []))
      }
      return lines.join('')
    })
}

async function checkLog(text: string, logFormat: string): Promise<void> {
  fs.writeFileSync(input, text)
  const given: Record<string, string> = {
    fromJSONFile: input,
    logFormat,
    testNames: logFormat === 'tests' ? 'sentences' : 'go',
  }
  let log = ''
  const host: Host = {
    workspace: process.cwd(),
    isInsideCheckout: false,
    tempFolder: folder,
    environment: {},
    log: { write: (piece) => void (log += piece), backlog: () => undefined },
    surface: githubSurface({ NO_COLOR: '1' }),
    cancel: new AbortController().signal,
  }
  const start = Date.now()
  await run(await readOptions({ get: (name) => given[name], spell: String }), host, async (writer) => {
    writer.closingLog()
    assert.ok(Buffer.byteLength(writer.summary()) < 2 ** 20)
    annotationsOf(writer.view, { error: 10, warning: 10 })
    assert.doesNotMatch([...renderJunit(writer.report)].join(''), /[\0-\x08\x0b\x0c\x0e-\x1f]/)
    assert.ok([...renderHtml(writer.view)].length > 0)
    const stored = Buffer.concat(Array.from(renderReport(writer.report), (piece) => Buffer.from(piece))).toString()
    const { result, problems, totals, packages } = JSON.parse(stored) as Report
    const { total, ...parts } = totals
    assert.deepEqual([...writer.faults, ...problems.filter((problem) => problem.includes('could not read part'))], [])
    assert.equal(
      total,
      Object.values(parts).reduce((a, b) => a + b),
    )
    assert.ok(result === 'failed' || packages.every(({ status }) => status === 'passed' || status === 'untested'))
  }).catch((error: unknown) => {
    if (!(error instanceof UsageError && error.message.includes('holds neither'))) throw error
  })
  assert.doesNotMatch(log.replace(/^::(group|endgroup)::.*/gm, ''), /^[^\S\n]*::|##\[|\r/m)
  assert.ok(Date.now() - start < SLOW_MS, 'too slow')
}

const WORDS = [
  ...'-run -skip -v -json -args -- -C -tags -race -count -test.run -x ./... a ^A$'.split(' '),
  ...'-=\'"\\/|()[] \n',
]

async function checkArguments(text: string): Promise<void> {
  let words: string[]
  try {
    words = splitWords(text)
  } catch (error) {
    return assert.ok(error instanceof UsageError)
  }
  // What goes to Go must mean what the user's words meant.
  const parsed = parseArguments(words)
  assert.deepEqual(parseArguments(formatArguments(parsed)), parsed)
  const filter = await TestFilter.of(parsed)
  if (filter.selects('TestA')) assert.equal(filter.narrowedTo(['TestA']).length, 1)
}

const formats = fc.constantFrom('packages', 'tests', 'failures', 'verbose')
const argumentTexts = fc.array(fc.oneof(fc.constantFrom(...WORDS), fc.constant(' '), fc.string({ maxLength: 2 })), {
  maxLength: 30,
  size: 'max',
})
const properties: Record<string, () => fc.IAsyncProperty<unknown[]>> = {
  json: () => fc.asyncProperty(mutatedLogs('.jsonl'), formats, checkLog),
  text: () => fc.asyncProperty(mutatedLogs('.txt'), formats, checkLog),
  arguments: () =>
    fc.asyncProperty(
      argumentTexts.map((parts) => parts.join('')),
      checkArguments,
    ),
}

const property = properties[reader]?.()
if (!property) throw new Error('Name a reader: json, text or arguments.')
const limits = { seed: Number(seed), numRuns: Infinity, interruptAfterTimeLimit: 1000 * Number(seconds) }
const { counterexample, errorInstance, numRuns } = await fc.check(property, limits)
console.log(`${reader}: ${numRuns} inputs`)
if (counterexample) {
  fs.writeFileSync(input, String(counterexample[0]))
  console.log(`A fault, with the input in ${input}:`, counterexample.slice(1), String(errorInstance).slice(0, 2000))
  process.exitCode = 1
}
