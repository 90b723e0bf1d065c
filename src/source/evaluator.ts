// Evaluates the expressions that tests make their tables, names and messages of. It runs nothing.
import { type Call, callOf, lastNameOf } from './calls.js'
import { fieldOf, tableOfLiteral, typed } from './literals.js'
import { rowAt } from './loops.js'
import type { PackageSource } from './package-source.js'
import { resultOf } from './call-results.js'
import { declarerOf, initialValue, localDeclaration, parametersOf } from './scope.js'
import { stringOf, type Syntax } from './syntax.js'
import { joined, type Scalar, sprintf, UNKNOWN } from './text-pattern.js'
import {
  asScalar,
  bind,
  type Bindings,
  type Closure,
  exactText,
  integer,
  listOf,
  type Table,
  UNKNOWN_TABLE,
  type Value,
} from './values.js'
import { isChanged, valueOfVariable } from './variables.js'

const DEEPEST = 40
/** For one package. Past that, nothing more is known. */
const MOST_STEPS = 500_000
const LONGEST_TEXT = 10_000

export class Evaluator {
  private depth = 0
  private steps = 0
  private readonly tables = new WeakMap<Syntax, { bindings: Bindings; table: Table | undefined }>()

  constructor(readonly source: PackageSource) {}

  /** Counts work, and tells whether there is room for it. */
  spend(steps = 1): boolean {
    return (this.steps += steps) <= MOST_STEPS
  }

  valueOf(node: Syntax, bindings: Bindings): Value {
    if (this.depth >= DEEPEST || !this.spend()) return undefined
    this.depth++
    const value = this.evaluate(node, bindings)
    this.depth--
    const size = asScalar(value)?.text.reduce((sum, part) => sum + part.length + 1, 0) ?? 0
    return size > LONGEST_TEXT ? undefined : value
  }

  tableOf(value: Value): Table | undefined {
    if (value?.kind !== 'literal') return value?.kind === 'table' ? value : undefined
    const known = this.tables.get(value.body)
    if (known && known.bindings === value.bindings) return known.table
    const table = this.spend(value.body.children.length >> 3) ? tableOfLiteral(this, value) : undefined
    this.tables.set(value.body, { bindings: value.bindings, table })
    return table
  }

  /** Arguments as a list. The last may be a list itself, with `...`. */
  listed(args: Syntax[], bindings: Bindings): Table {
    const spread = args.at(-1)?.type === 'variadic_argument' ? args.at(-1)?.children[0] : undefined
    if (spread) return this.tableOf(this.valueOf(spread, bindings)) ?? UNKNOWN_TABLE
    return listOf(args.map((node) => ({ node, value: () => this.valueOf(node, bindings) })))
  }

  /** What `fmt.Sprintf` makes of arguments, the first of which is the format. */
  formatted([format, ...args]: Syntax[], bindings: Bindings): Scalar | undefined {
    const text = format && exactText(this.valueOf(format, bindings))
    return text === undefined ? undefined : { kind: 'string', text: sprintf(text, this.scalars(args, bindings)) }
  }

  scalars(args: Syntax[], bindings: Bindings): (Scalar | undefined)[] {
    return args.map((node) => asScalar(this.valueOf(node, bindings)))
  }

  /** The one function that a call runs, with its parameters bound. */
  entered(call: Call, bindings: Bindings): Closure | undefined {
    const held = this.valueOf(call.callee, bindings)
    if (held?.kind !== 'function') return undefined
    let inner = held.bindings
    parametersOf(held.node).forEach((name, index) => {
      const isVariadic = name?.parent?.type === 'variadic_parameter_declaration'
      const given = call.arguments[index]
      inner = bind(inner, name, () =>
        isVariadic ? this.listed(call.arguments.slice(index), bindings) : given && this.valueOf(given, bindings),
      )
    })
    return { ...held, bindings: inner }
  }

  private evaluate(node: Syntax, bindings: Bindings): Value {
    const of = (role: string): Value => {
      const child = node.field(role)
      return child && this.valueOf(child, bindings)
    }
    switch (node.type) {
      case 'interpreted_string_literal':
      case 'raw_string_literal':
        return { kind: 'string', text: [stringOf(node) ?? ''] }
      case 'int_literal':
        return integerOf(node.text)
      case 'true':
      case 'false':
        return { kind: 'boolean', text: [node.type] }
      case 'func_literal':
        return { kind: 'function', node, bindings }
      case 'composite_literal':
        return { kind: 'literal', body: node.field('body') ?? node, type: node.field('type'), bindings }
      case 'parenthesized_expression':
        return node.children[0] && this.valueOf(node.children[0], bindings)
      case 'identifier': {
        const name = localDeclaration(node)
        return name ? valueOfVariable(this, name, node, bindings) : this.ofPackage(node, node.text)
      }
      case 'unary_expression': {
        const [operator, operand] = [node.field('operator')?.type, of('operand')]
        if (operator === '-') return operand?.kind === 'integer' ? integer(-Number(operand.text[0])) : undefined
        return (operator === '&' || operator === '*') && !asScalar(operand) ? operand : undefined
      }
      case 'binary_expression':
        return node.field('operator')?.type === '+' ? sum(asScalar(of('left')), asScalar(of('right'))) : undefined
      case 'selector_expression':
        return this.selected(node, bindings)
      case 'index_expression': {
        const [table, key] = [this.tableOf(of('operand')), exactText(of('index'))]
        return table && key !== undefined ? rowAt(table.rows, key)?.value() : undefined
      }
      case 'slice_expression': {
        const table = this.tableOf(of('operand'))
        return table && listOf(table.rows, table.isOrdered, table.isCertain && node.children.length === 1)
      }
      default: {
        const call = callOf(node)
        if (call) return resultOf(this, call, bindings)
        return node.type === 'type_conversion_expression' ? typed(of('operand'), node.field('type')) : undefined
      }
    }
  }

  private selected(node: Syntax, bindings: Bindings): Value {
    const [operand, name] = [node.field('operand'), lastNameOf(node)]
    if (!operand || isChanged(node)) return undefined
    const isPackage = operand.type === 'identifier' && !localDeclaration(operand) && node.file.importNamed(operand.text)
    if (isPackage) return this.ofPackage(node, name, operand.text)
    const owner = this.valueOf(operand, bindings)
    const field = owner?.kind === 'literal' ? fieldOf(this, owner, name) : undefined
    if (field || node.role !== 'function') return field
    const methods = this.source.methods(node.file, name)
    const typeName = owner?.kind === 'literal' ? lastNameOf(owner.type) : declaredTypeOf(operand)
    const [method, other] = typeName ? methods.filter(({ declaration }) => declaration.receiver === typeName) : []
    // A type that the repository does not declare has methods of its own.
    const found =
      method && !other ? method : methods.length === 1 && methods[0]?.file.importNamed('testing') && methods[0]
    if (!found) return undefined
    const syntax = found.file.syntaxOf(found.declaration)
    const receiver = syntax.field('receiver')?.children[0]?.field('name')
    return { kind: 'function', node: syntax, bindings: bind(undefined, receiver, () => owner) }
  }

  private ofPackage(use: Syntax, name: string, qualifier?: string): Value {
    const [declared, other] = this.source.resolve(use.file, name, qualifier)
    if (!declared || other) return undefined
    const syntax = declared.file.syntaxOf(declared.declaration)
    if (syntax.isFunction) return { kind: 'function', node: syntax, bindings: undefined }
    const own = syntax.fields('name').find(({ text }) => text === name)
    const initial = own && initialValue(own)
    const value = typed(initial && this.valueOf(initial, undefined), syntax.field('type'))
    if (!isChanged(use)) return value
    const table = this.tableOf(value)
    return table && listOf(table.rows, false, false)
  }
}

function integerOf(literal: string): Value {
  const digits = literal.replaceAll('_', '')
  const number = Number(/^0\d/.test(digits) ? `0o${digits}` : digits)
  return Number.isSafeInteger(number) ? integer(number) : undefined
}

function sum(left: Scalar | undefined, right: Scalar | undefined): Value {
  const verbs = left?.verbs ?? right?.verbs
  if (left?.kind === 'integer' && right?.kind === 'integer') {
    return { ...integer(Number(left.text[0]) + Number(right.text[0])), verbs }
  }
  if (left?.kind !== 'string' && right?.kind !== 'string') return undefined
  return { kind: 'string', text: joined([left?.text ?? UNKNOWN, right?.text ?? UNKNOWN]), verbs }
}

function declaredTypeOf(operand: Syntax): string {
  const name = operand.type === 'identifier' ? localDeclaration(operand) : undefined
  return lastNameOf(name && declarerOf(name).field('type'))
}
