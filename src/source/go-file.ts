// Just enough of Go's syntax to find functions and calls. A log may outlive its source, so nothing here can fail.

const COMMENT_OR_LITERAL =
  /\/\/[^\n]*|\/\*[^]*?(?:\*\/|$)|"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|`[^`]*`?|'[^'\\\n]*(?:\\.[^'\\\n]*)*'?/g
const NAME = String.raw`[\p{L}_][\p{L}\p{N}_]{0,2000}`
const WORD_START = String.raw`(?<![\p{L}\p{N}_])`
const DECLARATION = new RegExp(
  String.raw`\bfunc\s+(\([^()]{1,200}\)\s*)?(${NAME})\s*[([]|${WORD_START}(${NAME}) :?= func\(`,
  'gu',
)
const CALL = new RegExp(String.raw`${WORD_START}(?:(${NAME})(?:\(\))?\.)?(${NAME})\(`, 'gu')
const FIRST_LITERAL = /(?:os\.Std(?:out|err),)?\s{0,200}(?:"((?:[^"\\\n]|\\.){0,1000})"|`([^`]{0,1000})`)/y

const LONGEST_BLOCK = 20_000

export interface GoFunction {
  name: string
  kind: 'function' | 'method' | 'closure'
  line: number
  offset: number
}

export interface Call {
  /** What stands before the dot: a variable or a package. */
  receiver?: string
  name: string
  hasArguments: boolean
  /** The first argument, as written, if it is a string. A standard stream before it does not count. */
  literal?: string
  line: number
}

export class GoFile {
  /** The text with comments and literals blanked, so that offsets agree. */
  private readonly code: string
  private readonly lineStarts = [0]
  private declared: GoFunction[] | undefined

  constructor(
    readonly path: string,
    readonly text: string,
  ) {
    this.code = text.replace(COMMENT_OR_LITERAL, (match) => {
      const blank = match.includes('\n') ? match.replace(/[^\n]/g, ' ') : ' '.repeat(match.length)
      return match.startsWith('/') ? blank : `"${blank.slice(1)}`
    })
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.lineStarts.push(at + 1)
  }

  get lineCount(): number {
    return this.lineStarts.length
  }

  get functions(): GoFunction[] {
    return (this.declared ??= Array.from(this.code.matchAll(DECLARATION), (match) => ({
      name: match[2] ?? match[3] ?? '',
      kind: match[3] ? 'closure' : match[1] ? 'method' : 'function',
      line: this.lineOf(match.index),
      offset: match.index,
    })))
  }

  /** The start of the statement after the call on a line, however that call is wrapped. */
  statementAfter(line: number): string {
    const [start, end] = this.rangeOf(line)
    const call = this.code.slice(start, end).search(/\.(Skip|Log)f?\(/)
    let at = start + call
    for (let depth = 0; call >= 0 && at < this.code.length; at++) {
      if (this.code[at] === '(') depth++
      if (this.code[at] === ')' && --depth === 0) break
    }
    const from = call < 0 ? this.endOf(start) : at + 1
    return this.code.slice(from, from + 2000).replace(/^[\s;]+/, '')
  }

  /** Whether a line is within an `if`, a `case` or a loop, and not at the top level of its function. */
  isInBranch(line: number): boolean {
    const [start, end] = this.rangeOf(line)
    if (/\b(if|else|case)\b/.test(this.code.slice(start, end))) return true
    for (let at = start - 1, depth = 0; at >= Math.max(0, start - LONGEST_BLOCK); at--) {
      if (this.code[at] === '}') depth++
      if (this.code[at] === '{' && depth-- === 0)
        return !/\bfunc\b/.test(this.code.slice(...this.rangeOf(this.lineOf(at))))
    }
    return false
  }

  /** A function's `defer` statements, without their comments and literals. */
  deferredIn(declaration: GoFunction): string[] {
    const starts = Array.from(
      this.codeOf(declaration).matchAll(/\bdefer\b/g),
      ({ index }) => declaration.offset + index,
    )
    return starts.map((start) => this.code.slice(start, this.endOf(start)))
  }

  /** A function's text without its comments and literals. */
  codeOf({ offset }: GoFunction): string {
    return this.code.slice(offset, this.endOf(offset))
  }

  callsAt(line: number): Call[] {
    return this.callsBetween(...this.rangeOf(line))
  }

  callsIn({ offset }: GoFunction): Call[] {
    return this.callsBetween(offset, this.endOf(offset))
  }

  allCalls(): Call[] {
    return this.callsBetween(0, this.code.length)
  }

  textOf({ offset }: GoFunction): string {
    return this.text.slice(offset, this.endOf(offset))
  }

  private rangeOf(line: number): [number, number] {
    return [this.lineStarts[line - 1] ?? this.code.length, this.lineStarts[line] ?? this.code.length]
  }

  /** A declaration ends at the first newline outside all brackets. */
  private endOf(start: number): number {
    let depth = 0
    for (let at = start; at < this.code.length; at++) {
      const character = this.code[at] as string
      if ('([{'.includes(character)) depth++
      else if (')]}'.includes(character)) depth--
      else if (character === '\n' && depth <= 0) return at
    }
    return this.code.length
  }

  private callsBetween(start: number, end: number): Call[] {
    const calls: Call[] = []
    for (const match of this.code.slice(start, end).matchAll(CALL)) {
      const at = start + match.index
      const open = at + match[0].length
      if (match[2] === 'func' || this.code.endsWith('func ', at)) continue
      FIRST_LITERAL.lastIndex = open
      const literal = FIRST_LITERAL.exec(this.text)
      calls.push({
        receiver: match[1],
        name: match[2] as string,
        hasArguments: this.code[open] !== ')',
        literal: literal?.[1] ?? literal?.[2],
        line: this.lineOf(at),
      })
    }
    return calls
  }

  private lineOf(offset: number): number {
    let [low, high] = [0, this.lineStarts.length]
    while (high - low > 1) {
      const middle = (low + high) >> 1
      if ((this.lineStarts[middle] as number) <= offset) low = middle
      else high = middle
    }
    return low + 1
  }
}

/**
 * Whether a call could have printed the message, judged by the fixed parts of its first argument.
 * Undefined if that has none.
 */
export function couldPrint(call: Call, message: string): boolean | undefined {
  const parts = (call.literal ?? '').split(/%[-+# \d.[\]*]{0,20}[a-zA-Z%]|\\(?:x..|u....|.)/).map((part) => part.trim())
  const telling = parts.filter((part) => part.length >= 3)
  return telling.length > 0 ? telling.every((part) => message.includes(part)) : undefined
}
