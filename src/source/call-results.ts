// What a call returns: one of the few library functions that names and tables are made with, or one of the repository.
import type { Call } from './calls.js'
import type { Evaluator } from './evaluator.js'
import { typed } from './literals.js'
import type { Syntax } from './syntax.js'
import { sprint, sprintf } from './text-pattern.js'
import { type Bindings, listOf, UNKNOWN_TABLE, type Value } from './values.js'
import { concatenated } from './variables.js'

const onlyResults = new WeakMap<Syntax, Syntax | undefined>()

export function resultOf(evaluator: Evaluator, call: Call, bindings: Bindings): Value {
  const { arguments: args } = call
  const first = (): Value => args[0] && evaluator.valueOf(args[0], bindings)
  switch (call.receiver === undefined ? call.name : `${call.receiver}.${call.name}`) {
    case 'fmt.Sprintf':
      return evaluator.formatted(args, bindings)
    case 'fmt.Sprint':
      return { kind: 'string', text: sprint(evaluator.scalars(args, bindings), false) }
    case 'strconv.Itoa':
      return { kind: 'string', text: sprintf('%d', evaluator.scalars(args, bindings)) }
    case 'strconv.Quote':
      return { kind: 'string', text: sprintf('%q', evaluator.scalars(args, bindings)) }
    case 'string': {
      const value = first()
      return value?.kind === 'string' ? { kind: 'string', text: value.text } : undefined
    }
    case 'make':
      return args.length === 1 || args[1]?.text === '0' || args[0]?.type === 'map_type' ? listOf([]) : undefined
    case 'append':
      return concatenated([evaluator.tableOf(first()) ?? UNKNOWN_TABLE, evaluator.listed(args.slice(1), bindings)])
    case 'slices.Concat':
      return concatenated(args.map((each) => evaluator.tableOf(evaluator.valueOf(each, bindings)) ?? UNKNOWN_TABLE))
    case 'slices.Clone':
    case 'maps.Clone':
      return first()
    case 'slices.Sorted':
    case 'slices.Collect':
    case 'maps.Keys': {
      const table = evaluator.tableOf(first())
      const rows = call.name === 'Keys' ? table?.rows.map((row) => ({ ...row, value: row.key })) : table?.rows
      return rows && listOf(rows, false, table?.isCertain)
    }
  }
  const callee = evaluator.entered(call, bindings)
  const result = callee && onlyResultOf(callee.node)
  return result && typed(evaluator.valueOf(result, callee.bindings), callee.node.field('result'))
}

/** The expression that a function returns, if it has no other. */
function onlyResultOf(fn: Syntax): Syntax | undefined {
  if (!onlyResults.has(fn)) {
    const returns = fn.descendants((node) => !node.isFunction).filter(({ type }) => type === 'return_statement')
    const results = returns.flatMap((each) => each.children[0]?.children ?? each)
    onlyResults.set(fn, results.length === 1 ? results[0] : undefined)
  }
  return onlyResults.get(fn)
}
