// tree-sitter's Go grammar, as WebAssembly. It is loaded while go runs, or when a saved log first needs it.
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import v8 from 'node:v8'
import type * as TreeSitter from 'web-tree-sitter'

/** By their names beside the bundle. The library is copied there too, as ncc breaks its way of loading WebAssembly. */
export const PARSER_FILES = {
  'web-tree-sitter.cjs': 'web-tree-sitter',
  'web-tree-sitter.wasm': 'web-tree-sitter/web-tree-sitter.wasm',
  'tree-sitter-go.wasm': 'tree-sitter-go/tree-sitter-go.wasm',
}

let parser: TreeSitter.Parser | undefined
let loading: Promise<void> | undefined

/** Must have ended before anything asks a `GoFile` about its syntax. */
export function loadParser(): Promise<void> {
  return (loading ??= load())
}

export function isParserLoaded(): boolean {
  return parser !== undefined
}

export class ParserNeeded extends Error {}

/** Loads the parser only if `work` turns out to need it. So that may be cut short, and run a second time. */
export async function parsingIfNeeded<T>(work: () => T): Promise<T> {
  try {
    return work()
  } catch (error) {
    if (!(error instanceof ParserNeeded)) throw error
    await loadParser()
    return work()
  }
}

/** The tree lives only as long as `read` runs: WebAssembly's memory is not collected. */
export function withTree<T>(text: string, read: (cursor: TreeSitter.TreeCursor) => T): T {
  const tree = parser?.parse(text)
  if (!tree) throw new ParserNeeded('Go source was read before its parser was loaded.')
  const cursor = tree.walk()
  try {
    return read(cursor)
  } finally {
    cursor.delete()
    tree.delete()
  }
}

async function load(): Promise<void> {
  // V8 would optimise the lexer after one small file, and the process's exit waits for that.
  v8.setFlagsFromString('--wasm-tiering-budget=500000000')
  const { Language, Parser } = createRequire(import.meta.url)(locate('web-tree-sitter.cjs')) as typeof TreeSitter
  await Parser.init({ locateFile: () => locate('web-tree-sitter.wasm') })
  parser = new Parser().setLanguage(await Language.load(fs.readFileSync(locate('tree-sitter-go.wasm'))))
}

function locate(name: keyof typeof PARSER_FILES): string {
  const bundled = path.join(path.dirname(fileURLToPath(import.meta.url)), name)
  return fs.existsSync(bundled) ? bundled : createRequire(import.meta.url).resolve(PARSER_FILES[name])
}
