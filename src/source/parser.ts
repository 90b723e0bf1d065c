// tree-sitter's Go grammar, as WebAssembly. It is loaded on demand, since most runs read no source.
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Parser, TreeCursor } from 'web-tree-sitter'

/** The bundle has them beside it, under their base names. */
export const WASM_FILES = {
  runtime: 'web-tree-sitter/web-tree-sitter.wasm',
  grammar: 'tree-sitter-go/tree-sitter-go.wasm',
}

let parser: Parser | undefined
let loading: Promise<void> | undefined

/** Must have ended before anything asks a `GoFile` about its syntax. */
export function loadParser(): Promise<void> {
  return (loading ??= load())
}

export function isParserLoaded(): boolean {
  return parser !== undefined
}

/** The tree lives only as long as `read` runs: WebAssembly's memory is not collected. */
export function withTree<T>(text: string, read: (cursor: TreeCursor) => T): T {
  const tree = parser?.parse(text)
  if (!tree) throw new Error('Go source was read before its parser was loaded.')
  const cursor = tree.walk()
  try {
    return read(cursor)
  } finally {
    cursor.delete()
    tree.delete()
  }
}

async function load(): Promise<void> {
  const { Language, Parser } = await import('web-tree-sitter')
  await Parser.init({ locateFile: () => locate(WASM_FILES.runtime) })
  parser = new Parser().setLanguage(await Language.load(fs.readFileSync(locate(WASM_FILES.grammar))))
}

function locate(file: string): string {
  const bundled = path.join(path.dirname(fileURLToPath(import.meta.url)), path.basename(file))
  return fs.existsSync(bundled) ? bundled : createRequire(import.meta.url).resolve(file)
}
