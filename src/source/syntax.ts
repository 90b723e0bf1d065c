// The parser's tree as plain objects, which outlive it. Types and fields are those of tree-sitter-go's grammar.js.
import type { TreeCursor } from 'web-tree-sitter'
import type { GoFile } from './go-file.js'
import { withTree } from './parser.js'

const STRINGS = new Set(['interpreted_string_literal', 'raw_string_literal'])
/** Nodes that only wrap others, whose children go to their parent. */
const WRAPPERS = new Set(['statement_list', 'literal_element', 'var_spec_list', 'import_spec_list'])

export class Syntax {
  /** Without comments, and without punctuation other than operators. */
  readonly children: Syntax[] = []

  constructor(
    readonly file: GoFile,
    readonly type: string,
    /** The field of its parent that it fills. */
    readonly role: string | undefined,
    readonly start: number,
    readonly end: number,
    readonly parent?: Syntax,
  ) {}

  get text(): string {
    return this.file.text.slice(this.start, this.end)
  }

  get line(): number {
    return this.file.lineOf(this.start)
  }

  get endLine(): number {
    return this.file.lineOf(Math.max(this.start, this.end - 1))
  }

  get isFunction(): boolean {
    return this.type === 'func_literal' || this.type === 'function_declaration' || this.type === 'method_declaration'
  }

  field(role: string): Syntax | undefined {
    return this.children.find((child) => child.role === role)
  }

  fields(role: string): Syntax[] {
    return this.children.filter((child) => child.role === role)
  }

  contains(other: Syntax): boolean {
    return other.file.path === this.file.path && other.start >= this.start && other.end <= this.end
  }

  /** From its parent outwards. */
  ancestors(): Syntax[] {
    const ancestors: Syntax[] = []
    for (let node = this.parent; node; node = node.parent) ancestors.push(node)
    return ancestors
  }

  /** All that is below it, in the order of the text. A node that `enters` refuses is listed, and not its children. */
  descendants(enters: (node: Syntax) => boolean = () => true): Syntax[] {
    const found: Syntax[] = []
    const pending = this.children.toReversed()
    for (let node = pending.pop(); node; node = pending.pop()) {
      found.push(node)
      if (!enters(node)) continue
      for (let at = node.children.length - 1; at >= 0; at--) pending.push(node.children[at] as Syntax)
    }
    return found
  }
}

export interface Parsed {
  root: Syntax
  comments: Syntax[]
  hasErrors: boolean
}

/** Parses a text made from a file's. `offsetOf` takes an offset in it to that in the file. */
export function parse(file: GoFile, text: string, offsetOf: (at: number) => number): Parsed {
  // The grammar wants a last declaration to be ended.
  return withTree(`${text}\n`, (cursor) => {
    const root = new Syntax(file, 'source_file', undefined, 0, file.text.length)
    const parsed: Parsed = { root, comments: [], hasErrors: cursor.currentNode.hasError }
    copyChildren(cursor, parsed, offsetOf)
    return parsed
  })
}

/** With no recursion, as a long sum is a tree of that depth. */
function copyChildren(cursor: TreeCursor, { root, comments }: Parsed, offsetOf: (at: number) => number): void {
  const above: { parent: Syntax; role?: string }[] = [{ parent: root }]
  if (!cursor.gotoFirstChild()) return
  for (let level = above[0]; level; level = above.at(-1)) {
    const { parent } = level
    const role = cursor.currentFieldName ?? level.role
    if (role === 'operator' || cursor.nodeIsNamed) {
      const type = cursor.nodeType
      const end = offsetOf(cursor.endIndex - 1) + 1
      const node = WRAPPERS.has(type)
        ? parent
        : new Syntax(root.file, type, role, offsetOf(cursor.startIndex), end, parent)
      if (type === 'comment') comments.push(node)
      else if (node !== parent) parent.children.push(node)
      if (!STRINGS.has(type) && cursor.gotoFirstChild()) {
        above.push({ parent: node, role: node === parent ? role : undefined })
        continue
      }
    }
    while (above.length > 0 && !cursor.gotoNextSibling()) {
      cursor.gotoParent()
      above.pop()
    }
  }
}

const ESCAPES: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' }
const DIGITS: Record<string, number> = { x: 2, u: 4, U: 8 }

/** The value of a string literal, or undefined for any other node. */
export function stringOf(node: Syntax | undefined): string | undefined {
  if (!node || !STRINGS.has(node.type)) return undefined
  const inner = node.text.slice(1, -1)
  return node.type === 'raw_string_literal' ? inner.replaceAll('\r', '') : unescaped(inner)
}

/** What stands between the quotes of a string or a rune. Its escapes may spell a character byte by byte. */
export function unescaped(inner: string): string {
  if (!inner.includes('\\')) return inner
  const pieces: Buffer[] = []
  let from = 0
  for (let at = inner.indexOf('\\'); at >= 0; at = inner.indexOf('\\', from)) {
    pieces.push(Buffer.from(inner.slice(from, at)))
    const letter = inner[at + 1] ?? ''
    const isOctal = letter >= '0' && letter <= '7'
    from = at + 2 + (isOctal ? 2 : (DIGITS[letter] ?? 0))
    const code = (isOctal ? parseInt(inner.slice(at + 1, from), 8) : parseInt(inner.slice(at + 2, from), 16)) || 0
    if (isOctal || letter === 'x') pieces.push(Buffer.of(code))
    else if (letter in DIGITS) pieces.push(Buffer.from(String.fromCodePoint(Math.min(Math.abs(code), 0x10ffff))))
    else pieces.push(Buffer.from(ESCAPES[letter] ?? letter))
  }
  return Buffer.concat([...pieces, Buffer.from(inner.slice(from))]).toString()
}
