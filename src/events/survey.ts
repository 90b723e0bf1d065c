import { COLOUR, LONG_LINE, ROOM } from '../wasm/assembly/layout.js'
import { loadWasm } from '../wasm/load.js'

/** What only few blocks of a log have, and what makes masking slow. Each is false only if it is sure. */
interface Survey {
  mayHaveColour: boolean
  mayHaveLongLine: boolean
}

export function survey(block: Buffer): Survey {
  const wasm = block.length <= ROOM ? loadWasm() : undefined
  wasm?.load(block)
  const flags = wasm?.survey(block.length) ?? COLOUR | LONG_LINE
  return { mayHaveColour: (flags & COLOUR) !== 0, mayHaveLongLine: (flags & LONG_LINE) !== 0 }
}
