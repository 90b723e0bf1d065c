// JSON.stringify would take a tenth of the time on a large log. Joining texts is fast, and WebAssembly escapes them.
import { DRAFT_ROOM } from '../wasm/assembly/layout.js'
import { loadWasm, type Wasm } from '../wasm/load.js'
import type { TestResult } from './model.js'

const NAME = '{"name":\0'
const passIn = (elapsed: number): string => `\0,"status":"passed","elapsed":${elapsed},"attempts":1`
const QUIET_PASS = `${passIn(0)}}`
const AFTER_QUIET_PASS = `${QUIET_PASS},${NAME}`

/** The bytes of `JSON.stringify(tests)`, valid until the next call. */
export function testsJson(tests: TestResult[]): Buffer {
  const wasm = loadWasm()
  return (wasm && quoted(wasm, tests)) ?? Buffer.from(JSON.stringify(tests))
}

function quoted(wasm: Wasm, tests: TestResult[]): Buffer | undefined {
  const { draft, strings } = draftOf(tests)
  if (3 * draft.length >= DRAFT_ROOM || !draft.isWellFormed()) return undefined
  const written = wasm.draft.write(draft)
  wasm.draft[written] = 0
  const length = wasm.quote(strings, written)
  return length >= 0 ? wasm.quoted.subarray(0, length) : undefined
}

/** Zeros stand for the quotes of the strings that are still to be escaped. Each piece costs time, however short. */
function draftOf(tests: TestResult[]): { draft: string; strings: number } {
  let draft = '['
  let strings = 0
  /** The end of the test before, which is not in the draft yet. */
  let end = ''
  for (const test of tests) {
    const { name, elapsed, output } = test
    if (isOnlyPass(test)) {
      draft += end === QUIET_PASS ? AFTER_QUIET_PASS : end ? `${end},${NAME}` : NAME
      draft += name
      if (output === undefined) end = elapsed === 0 ? QUIET_PASS : `${passIn(elapsed)}}`
      else end = `${passIn(elapsed)},"output":\0${output}\0}`
      strings += output === undefined ? 1 : 2
    } else {
      if (end) draft += `${end},`
      end = JSON.stringify(test)
    }
  }
  return { draft: `${draft}${end}]`, strings }
}

function isOnlyPass(test: TestResult): boolean {
  const { status, attempts, elapsed, output } = test
  const fields = output === undefined ? 4 : 5
  return status === 'passed' && attempts === 1 && Number.isFinite(elapsed) && Object.keys(test).length === fields
}
