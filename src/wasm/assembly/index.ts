// This folder is AssemblyScript. `npm run bundle` compiles it to `../bytes.wasm`.
export { INPUT, NAMES, scan, TAPE, TEXT } from './scan'
export { survey } from './survey'
export { DRAFT, quote, QUOTED } from './quote'
