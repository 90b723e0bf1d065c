import { stringOf, type Syntax } from './syntax.js'

export interface Call {
  /** The name before the dot: `t` in `t.Error`, `log` in `s.log.Print`, `Require` in `s.Require().Equal`. */
  receiver?: string
  /** Empty where what is called has no name. */
  name: string
  hasArguments: boolean
  /** The first argument's value, if it is a string literal. A standard stream before it does not count. */
  literal?: string
  /** That of its opening parenthesis, which is the one that Go prints. */
  line: number
  callee: Syntax
  arguments: Syntax[]
  node: Syntax
}

/** The grammar cannot tell `f[T](x)` from a conversion, and takes it for one. */
export function callOf(node: Syntax | undefined): Call | undefined {
  const isGeneric = node?.type === 'type_conversion_expression' && node.field('type')?.type === 'generic_type'
  if (!node || (node.type !== 'call_expression' && !isGeneric)) return undefined
  const list = node.field('arguments')
  const given = isGeneric ? node.field('type')?.field('type') : node.field('function')
  const callee = given?.type === 'type_instantiation_expression' ? given.children[0] : given
  if (!callee) return undefined
  const args = list?.children ?? node.fields('operand')
  const [first, second] = args
  const isStream = first?.type === 'selector_expression' && ['os.Stdout', 'os.Stderr'].includes(first.text)
  const operand = callee.field('operand') ?? callee.field('package')
  return {
    receiver: operand && callee.type !== 'index_expression' ? lastNameOf(operand) : undefined,
    name: callee.type === 'call_expression' ? '' : lastNameOf(callee),
    hasArguments: args.length > 0,
    literal: stringOf(leftmost(isStream ? second : first)),
    line: (list ?? node).line,
    callee,
    arguments: args,
    node,
  }
}

/** In the order of the text, those of function literals included. */
export function callsBelow(node: Syntax, enters?: (node: Syntax) => boolean): Call[] {
  return node.descendants(enters).flatMap((each) => callOf(each) ?? [])
}

/** The call that is all of a statement. */
export function callOfStatement(statement: Syntax | undefined): Call | undefined {
  return statement?.type === 'expression_statement' ? callOf(statement.children[0]) : undefined
}

/** The last name in a type or an expression: `T` in `*testing.T`, `Stack` in `*Stack[E]`, `T` in `s.T()`. */
export function lastNameOf(start: Syntax | undefined): string {
  for (let node = start; node;) {
    if (node.type.endsWith('identifier')) return node.text
    if (node.type === 'selector_expression' || node.type === 'qualified_type') node = node.children.at(-1)
    else if (WRAPS_A_NAME.has(node.type)) node = node.children[0]
    else break
  }
  return ''
}

const WRAPS_A_NAME = new Set([
  'pointer_type',
  'generic_type',
  'call_expression',
  'index_expression',
  'parenthesized_expression',
  'parenthesized_type',
])

function leftmost(expression: Syntax | undefined): Syntax | undefined {
  let node = expression
  while (node?.type === 'binary_expression' && node.field('operator')?.type === '+') node = node.field('left')
  return node
}

/**
 * Whether a call could have printed the message, judged by the fixed parts of its first argument.
 * Undefined if that has none.
 */
export function couldPrint(call: Pick<Call, 'literal'>, message: string): boolean | undefined {
  // A log's controls and secrets have been replaced.
  const parts = (call.literal ?? '').split(/%[-+# \d.[\]*]{0,20}[a-zA-Z%]|[\x00-\x1f\x7f-\xa0\ufffd]/)
  const telling = parts.map((part) => part.trim()).filter((part) => part.length >= 3)
  if (telling.length === 0) return undefined
  return telling.every((part) => message.includes(part)) || (message.includes('***') ? undefined : false)
}
