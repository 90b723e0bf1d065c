import fs from 'node:fs'
import { ROOM } from './assembly/layout.js'

/** The functions of `assembly/`, each with its parts of the memory. */
export interface Wasm {
  /** Puts as much of a block into the input as it has room for. All share that, so use it before the next. */
  load(block: Buffer): void
  survey(length: number): number
  scan(offset: number): number
  input: Buffer
  names: Buffer
  text: Buffer
  tape: Int32Array
  /** The tape again. */
  floats: Float64Array

  quote(count: number, length: number): number
  draft: Buffer
  quoted: Buffer
}

type Part = 'INPUT' | 'NAMES' | 'TEXT' | 'TAPE' | 'DRAFT' | 'QUOTED'
type Exports = Pick<Wasm, 'survey' | 'scan' | 'quote'> &
  Record<Part, WebAssembly.Global> & { memory: WebAssembly.Memory }

let wasm: Wasm | null | undefined

/** Undefined where WebAssembly cannot run, as under `ulimit -v`. The same work is then done more slowly. */
export function loadWasm(): Wasm | undefined {
  if (wasm === undefined) wasm = instantiate(fs.readFileSync(new URL('bytes.wasm', import.meta.url)))
  return wasm ?? undefined
}

function instantiate(code: BufferSource): Wasm | null {
  try {
    const exports = new WebAssembly.Instance(new WebAssembly.Module(code)).exports as unknown as Exports
    const { survey, scan, quote, memory } = exports
    const bytesOf = (part: Part): Buffer => Buffer.from(memory.buffer, Number(exports[part]))
    const input = bytesOf('INPUT')
    let loaded: Buffer | undefined
    return {
      load: (block) => {
        // Most blocks are surveyed, and then scanned.
        if (block !== loaded) input[block.copy(input, 0, 0, ROOM)] = 0
        loaded = block
      },
      survey,
      scan,
      input,
      names: bytesOf('NAMES'),
      text: bytesOf('TEXT'),
      tape: new Int32Array(memory.buffer, Number(exports.TAPE)),
      floats: new Float64Array(memory.buffer, Number(exports.TAPE)),
      quote,
      draft: bytesOf('DRAFT'),
      quoted: bytesOf('QUOTED'),
    }
  } catch {
    return null
  }
}
