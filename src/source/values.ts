// The values of expressions, as far as the source alone tells them.
import type { Syntax } from './syntax.js'
import type { Scalar } from './text-pattern.js'

/** Undefined is a value that only a run would tell. */
export type Value = Scalar | Literal | Table | Closure | undefined

/** A composite literal, whose parts are evaluated when they are asked for. */
export interface Literal {
  kind: 'literal'
  body: Syntax
  type: Syntax | undefined
  bindings: Bindings
}

/** What a loop can range over. */
export interface Table {
  kind: 'table'
  rows: Row[]
  /** The rows come in this order. */
  isOrdered: boolean
  /** Each of them comes once, and no other does. */
  isCertain: boolean
  /** If not, that still holds of so many rows at its start. */
  certainRows?: number
}

export interface Row {
  /** Where it is written. */
  node?: Syntax
  key(): Value
  value(): Value
}

export interface Closure {
  kind: 'function'
  node: Syntax
  bindings: Bindings
}

/** What parameters and loop variables hold, by the node of the name that declares them. The latest comes first. */
export type Bindings = { name: Syntax; value(): Value; earlier: Bindings } | undefined

export function bind(earlier: Bindings, name: Syntax | undefined, evaluate: () => Value): Bindings {
  let known: [Value] | undefined
  return name ? { name, value: () => (known ??= [evaluate()])[0], earlier } : earlier
}

export function lookUp(bindings: Bindings, name: Syntax): Bindings {
  let binding = bindings
  while (binding && binding.name !== name) binding = binding.earlier
  return binding
}

export const asScalar = (value: Value): Scalar | undefined => (value && 'text' in value ? value : undefined)

/** The whole text of a scalar, if all of it is known. */
export function exactText(value: Value): string | undefined {
  const text = asScalar(value)?.text
  return text?.length === 1 ? text[0] : undefined
}

export const integer = (number: number): Scalar => ({ kind: 'integer', text: [String(number)] })

export const UNKNOWN_ROW: Row = { key: () => undefined, value: () => undefined }

export const UNKNOWN_TABLE: Table = { kind: 'table', rows: [UNKNOWN_ROW], isOrdered: false, isCertain: false }

/** Rows in their order, numbered from 0 where that order is known. */
export function listOf(rows: Omit<Row, 'key'>[], isOrdered = true, isCertain = true, certainRows = 0): Table {
  const numbered = rows.map((row, index) => ({
    ...row,
    key: () => (isOrdered && (isCertain || index < certainRows) ? integer(index) : undefined),
  }))
  return { kind: 'table', rows: numbered, isOrdered, isCertain, certainRows }
}
