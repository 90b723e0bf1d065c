// JSON.stringify would take a tenth of the time on a large log. Joining texts is fast, and WebAssembly escapes them.
import { DRAFT_ROOM } from '../wasm/assembly/layout.js'
import { loadWasm, type Wasm } from '../wasm/load.js'
import type { TestResult } from './model.js'

const NAME = '{"name":\0'
const passIn = (elapsed: number): string => `\0,"status":"passed","elapsed":${elapsed},"attempts":1`
const QUIET_PASS = `${passIn(0)}}`
const AFTER_QUIET_PASS = `${QUIET_PASS},${NAME}`
const OUTPUT = ',"output":\0'
const QUICK_OUTPUT = passIn(0) + OUTPUT
const LONGEST_JOINED = 1000
const WIDE = /[^\0-\xff]/

/** The bytes of `JSON.stringify(tests)`, valid until the next call. */
export function testsJson(tests: TestResult[]): Buffer {
  const wasm = loadWasm()
  return (wasm && quoted(wasm, tests)) ?? Buffer.from(JSON.stringify(tests))
}

function quoted(wasm: Wasm, tests: TestResult[]): Buffer | undefined {
  const { pieces, strings } = draftOf(tests)
  let written = 0
  for (const piece of pieces) {
    if (written + 3 * piece.length >= DRAFT_ROOM || !piece.isWellFormed()) return undefined
    written += wasm.draft.write(piece, written)
  }
  wasm.draft[written] = 0
  const length = wasm.quote(strings, written)
  return length >= 0 ? wasm.quoted.subarray(0, length) : undefined
}

/** Zeros stand for the quotes of the strings that are still to be escaped. Each join costs time, however short. */
function draftOf(tests: TestResult[]): { pieces: string[]; strings: number } {
  const pieces: string[] = []
  let draft = '['
  let strings = 0
  /** The end of the test before, which is not in the draft yet. */
  let end = ''
  for (const test of tests) {
    const { name, elapsed, output } = test
    if (!isOnlyPass(test)) {
      if (end) draft += `${end},`
      end = JSON.stringify(test)
      continue
    }
    draft += end === QUIET_PASS ? AFTER_QUIET_PASS : end ? `${end},${NAME}` : NAME
    draft += name
    strings += output === undefined ? 1 : 2
    if (output === undefined) end = elapsed === 0 ? QUIET_PASS : `${passIn(elapsed)}}`
    else {
      draft += elapsed === 0 ? QUICK_OUTPUT : passIn(elapsed) + OUTPUT
      // Joining would copy a long text, and one wide character would make the whole draft slow to encode.
      if (output.length > LONGEST_JOINED || WIDE.test(output)) {
        pieces.push(draft, output)
        draft = ''
      } else draft += output
      end = '\0}'
    }
  }
  pieces.push(`${draft}${end}]`)
  return { pieces, strings }
}

function isOnlyPass(test: TestResult): boolean {
  const { status, attempts, elapsed, output } = test
  const fields = output === undefined ? 4 : 5
  return status === 'passed' && attempts === 1 && Number.isFinite(elapsed) && Object.keys(test).length === fields
}
