// One Go file. A log may outlive its source, so a file that does not parse gives what it can, and nothing fails.
// Its text and lines need no parser. All else needs `loadParser` to have ended.
import { getOrAdd, groupBy } from '../support/collections.js'
import { lastAtMost } from '../support/search.js'
import { type Call, callOf, callsBelow, lastNameOf } from './calls.js'
import { parseOutline } from './outline.js'
import { parse, type Parsed, stringOf, type Syntax } from './syntax.js'

export { type Call, couldPrint } from './calls.js'

/** A longer one is data, and is known by its outline alone. */
const LONGEST_DECLARATION = 2 ** 20
/** Past this many searches of its text for a name, parsing a file is cheaper. */
const MOST_SEARCHES = 50
const KINDS: Record<string, Declaration['kind']> = {
  function_declaration: 'function',
  method_declaration: 'method',
  var_spec: 'var',
  const_spec: 'const',
  type_spec: 'type',
  type_alias: 'type',
}

/** A name at the top level of a file. */
export interface Declaration {
  name: string
  kind: 'function' | 'method' | 'var' | 'const' | 'type'
  /** A method's type, without its star and type parameters. */
  receiver?: string
  /** Without the comment above it. */
  line: number
  endLine: number
  /** Its syntax with nothing between braces, which is enough for a signature. `syntaxOf` gives all of it. */
  outline: Syntax
}

export interface Import {
  path: string
  /** As written before the path, `.` and `_` included. */
  alias?: string
  line: number
}

export class GoFile {
  private starts: number[] | undefined
  private outline: Parsed[] | undefined
  private declared: Declaration[] | undefined
  private imported: Import[] | undefined
  private byName: Map<string, Declaration[]> | undefined
  private searches = 0
  private declaredLines: number[] | undefined
  private readonly bodies = new Map<Syntax, Parsed>()
  private readonly calls = new Map<Syntax, Call[]>()

  constructor(
    readonly path: string,
    readonly text: string,
  ) {}

  get lineCount(): number {
    return this.lineStarts.length
  }

  /** Without its line end. */
  lineText(line: number): string {
    const start = this.lineStarts[line - 1] ?? this.text.length
    return this.text.slice(start, this.lineStarts[line]).replace(/\r?\n$/, '')
  }

  lineOf(offset: number): number {
    return lastAtMost(this.lineStarts, offset) + 1
  }

  get packageClause(): Syntax | undefined {
    return this.parsedOutline[0]?.root.children.find((node) => node.type === 'package_clause')
  }

  get packageName(): string | undefined {
    return this.packageClause?.children[0]?.text
  }

  get imports(): Import[] {
    return (this.imported ??= this.topLevel()
      .flatMap((node) => (node.type === 'import_declaration' ? node.children : []))
      .flatMap((spec) => {
        const path = stringOf(spec.field('path'))
        return path === undefined ? [] : [{ path, alias: spec.field('name')?.text, line: spec.line }]
      }))
  }

  importOf(path: string): Import | undefined {
    return this.imports.find((each) => each.path === path)
  }

  /** A package is taken to bear its path's last element as its name, less a major version. */
  importNamed(name: string): Import | undefined {
    return this.imports.find(
      ({ alias, path }) =>
        (alias ??
          path
            .replace(/[/.]v\d+$/, '')
            .split('/')
            .pop()) === name,
    )
  }

  /** Whether it has Go's marker, `// Code generated … DO NOT EDIT.`, before its package clause. */
  get isGenerated(): boolean {
    if (!this.text.includes(' DO NOT EDIT.')) return false
    const end = this.packageClause?.start ?? Infinity
    return (this.parsedOutline[0]?.comments ?? []).some(
      ({ start, text }) =>
        start < end && text.startsWith('// Code generated ') && text.trimEnd().endsWith(' DO NOT EDIT.'),
    )
  }

  /** In the order of the text. `var a, b = f()` is two. */
  get declarations(): Declaration[] {
    return (this.declared ??= this.topLevel()
      .flatMap((node) => (node.isFunction ? [node] : node.children))
      .flatMap(declarationsOf))
  }

  /** Its functions and methods. */
  get functions(): Declaration[] {
    return this.declarations.filter(({ outline }) => outline.isFunction)
  }

  declarationsNamed(name: string): Declaration[] {
    if (!this.byName && this.searches++ < MOST_SEARCHES && !this.text.includes(name)) return []
    return (this.byName ??= groupBy(this.declarations, (declaration) => declaration.name)).get(name) ?? []
  }

  declarationAt(line: number): Declaration | undefined {
    this.declaredLines ??= this.declarations.map((declaration) => declaration.line)
    const found = this.declarations[lastAtMost(this.declaredLines, line)]
    return found && found.line <= line && line <= found.endLine ? found : undefined
  }

  /** The whole syntax of a declaration: that of a function, or of one spec of a `var`, `const` or `type`. */
  syntaxOf(declaration: Declaration): Syntax {
    const { outline } = declaration
    const { root } = this.parsedBody(declaration)
    const isIt = (node: Syntax): boolean => node.type === outline.type && node.start === outline.start
    return root.children.find(isIt) ?? root.children[0]?.children.find(isIt) ?? (root.children[0] ? root : outline)
  }

  commentsIn(declaration: Declaration): Syntax[] {
    return this.parsedBody(declaration).comments.filter((comment) => declaration.outline.contains(comment))
  }

  callsIn(declaration: Declaration): Call[] {
    return getOrAdd(this.calls, declaration.outline, () => callsBelow(this.syntaxOf(declaration)))
  }

  callsAt(line: number): Call[] {
    const declaration = this.declarationAt(line)
    return declaration ? this.callsIn(declaration).filter((call) => call.line === line) : []
  }

  /** With `words`, only the declarations whose text holds one of them are parsed and searched. */
  allCalls(words?: string[]): Call[] {
    const holdsWord = (text: string): boolean => words?.some((word) => text.includes(word)) ?? true
    if (!holdsWord(this.text)) return []
    const calls = this.declarations.flatMap((each) => (holdsWord(each.outline.text) ? this.callsIn(each) : []))
    return [...new Set(calls)]
  }

  /** The calls that span a line, such as those whose function literal holds it, the outermost first. */
  callsAround(line: number): Call[] {
    return this.nodesAt(line).flatMap((node) => callOf(node) ?? [])
  }

  /** The nodes that span a line, in the order of the text, and so each before its children. */
  nodesAt(line: number): Syntax[] {
    const declaration = this.declarationAt(line)
    if (!declaration) return []
    const [start, end] = [this.lineStarts[line - 1] ?? 0, this.lineStarts[line] ?? Infinity]
    const spans = (node: Syntax): boolean => node.start < end && node.end > start
    const top = this.syntaxOf(declaration)
    return [top, ...top.descendants(spans).filter(spans)]
  }

  private get lineStarts(): number[] {
    if (this.starts) return this.starts
    const starts = [0]
    for (let at = this.text.indexOf('\n'); at >= 0; at = this.text.indexOf('\n', at + 1)) starts.push(at + 1)
    return (this.starts = starts)
  }

  private get parsedOutline(): Parsed[] {
    return (this.outline ??= parseOutline(this))
  }

  private topLevel(): Syntax[] {
    const nodes = this.parsedOutline.flatMap(({ root }) => root.children)
    return nodes.flatMap((node) => (node.type === 'ERROR' ? node.children : [node]))
  }

  /** A spec is parsed with its group. */
  private parsedBody({ outline }: Declaration): Parsed {
    const whole = outline.isFunction ? outline : (outline.parent ?? outline)
    const text = whole.end - whole.start > LONGEST_DECLARATION ? '' : whole.text
    return getOrAdd(this.bodies, whole, () => parse(this, text, (at) => whole.start + at))
  }
}

function declarationsOf(outline: Syntax): Declaration[] {
  const kind = KINDS[outline.type]
  if (!kind) return []
  const receiver = lastNameOf(outline.field('receiver')?.children[0]?.field('type')) || undefined
  const { line, endLine } = outline
  return outline.fields('name').map(({ text }) => ({ name: text, kind, receiver, line, endLine, outline }))
}
