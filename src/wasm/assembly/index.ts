// This folder is AssemblyScript. `npm run bundle` compiles it to `../bytes.wasm`.
export { INPUT, NAMES, scan, TAPE, TEXT } from './scan'
export { DRAFT, quote, QUOTED } from './quote'
