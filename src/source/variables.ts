// What a local variable holds where it is used, given what has been done to it since it was declared.
import { getOrAdd, sum } from '../support/collections.js'
import { callOf } from './calls.js'
import type { Evaluator } from './evaluator.js'
import { isConditional } from './flow.js'
import { typed, zeroOf } from './literals.js'
import { firstRound, loopsAround, roundsOf } from './loops.js'
import { declarerOf, initialValue, localDeclaration } from './scope.js'
import type { Syntax } from './syntax.js'
import { type Bindings, listOf, lookUp, type Row, type Table, UNKNOWN_TABLE, type Value } from './values.js'

/** An assignment to a variable or to a part of it, or with no `target` a call that may reorder it. */
interface Change {
  node: Syntax
  target?: Syntax
  value?: Syntax
}

const changesByRoot = new WeakMap<Syntax, Map<Syntax | string, Change[]>>()

/** `name` is where the variable is declared. */
export function valueOfVariable(evaluator: Evaluator, name: Syntax, use: Syntax, bindings: Bindings): Value {
  const [binding, initial, type] = [lookUp(bindings, name), initialValue(name), declarerOf(name).field('type')]
  const isBare = declarerOf(name).type === 'var_spec' && !declarerOf(name).field('value')
  const first = (): Value =>
    initial ? evaluator.valueOf(initial, bindings) : isBare && type ? zeroOf(type) : undefined
  const isVariadic = declarerOf(name).type === 'variadic_parameter_declaration'
  let value = typed(binding ? binding.value() : first(), isVariadic ? undefined : type)
  for (const change of changesOf(use, name)) {
    const isLater = change.node.end > use.start
    if (!isLater) value = after(evaluator, change, name, value, bindings)
    // A counter holds something else in each round.
    else if (change.target?.type === 'identifier' && sharesLoop(change.node, use, name) && !change.node.contains(use))
      return undefined
  }
  return value
}

/** Whether a function assigns to the field that a selector reads, or sorts the package's variable that it names. */
export function isChanged(use: Syntax): boolean {
  const base = baseOf(use)
  const changes = base ? changesOf(use, localDeclaration(base) ?? base.text) : []
  return changes.some(({ target }) => (target ? target.text === use.text : use === base))
}

function after(evaluator: Evaluator, change: Change, name: Syntax, value: Value, bindings: Bindings): Value {
  const { node, target, value: given } = change
  if (target && target.type !== 'identifier' && target.field('operand')?.type !== 'identifier') return value
  if (target?.type === 'selector_expression') return value
  const loops = loopsAround(node, (loop) => loop.contains(name))
  const isSure = !isConditional(node, (outer) => outer.contains(name))
  const call = callOf(given)
  const isAppend = call?.name === 'append' && call.arguments[0]?.text === target?.text
  if (target?.type === 'identifier' && !isAppend) {
    return given && isSure && loops.length === 0 ? evaluator.valueOf(given, bindings) : undefined
  }
  const table = evaluator.tableOf(value) ?? UNKNOWN_TABLE
  if (!target || (!isAppend && table.isOrdered && table.rows.length > 0))
    return listOf(table.rows, false, table.isCertain)

  let rounds = [firstRound(bindings)]
  for (const loop of loops) rounds = rounds.flatMap((round) => roundsOf(evaluator, loop, round))
  const read = (expression: Syntax | undefined, at: Bindings) => (): Value =>
    expression && evaluator.valueOf(expression, at)
  const added = rounds.map((round): Table => {
    const entry: Row = { node, key: read(target.field('index'), round.bindings), value: read(given, round.bindings) }
    const own = isAppend
      ? evaluator.listed(call.arguments.slice(1), round.bindings)
      : { ...listOf([], false), rows: [entry] }
    // A row that a loop makes of another is written where that one is.
    const rows = loops.length > 0 ? own.rows.map((row) => ({ ...row, node: round.rows.at(-1)?.node })) : own.rows
    const isCertain = own.isCertain && round.isCertain && isSure
    return { ...own, rows, isOrdered: own.isOrdered && round.isOrdered, isCertain, certainRows: 0 }
  })
  const whole = concatenated([table, ...added])
  return isAppend ? whole : { ...whole, rows: [table, ...added].flatMap(({ rows }) => rows) }
}

export function concatenated(tables: Table[]): Table {
  const doubtful = tables.findIndex(({ isCertain }) => !isCertain)
  const before = sum(tables.slice(0, Math.max(0, doubtful)), ({ rows }) => rows.length)
  return listOf(
    tables.flatMap(({ rows }) => rows),
    tables.every(({ isOrdered }) => isOrdered),
    doubtful < 0,
    before + (tables[doubtful]?.certainRows ?? 0),
  )
}

function sharesLoop(change: Syntax, use: Syntax, name: Syntax): boolean {
  return loopsAround(change, (loop) => loop.contains(name)).some((loop) => loop.contains(use))
}

/** Those in the declaration around `use`. A variable of the package goes by its name's text. */
function changesOf(use: Syntax, name: Syntax | string): Change[] {
  const root = use.ancestors().at(-1) ?? use
  let byName = changesByRoot.get(root)
  if (!byName) {
    changesByRoot.set(root, (byName = new Map<Syntax | string, Change[]>()))
    for (const node of root.descendants()) {
      for (const [changed, change] of changesBy(node)) {
        const base = baseOf(changed)
        if (base) getOrAdd(byName, localDeclaration(base) ?? base.text, () => []).push(change)
      }
    }
  }
  return byName.get(name) ?? []
}

function changesBy(node: Syntax): [Syntax, Change][] {
  if (node.type === 'assignment_statement') {
    const [targets = [], values = []] = [node.field('left')?.children, node.field('right')?.children]
    const isPlain = node.field('operator')?.type === '=' && targets.length === values.length
    return targets.map((target, index) => [target, { node, target, value: isPlain ? values[index] : undefined }])
  }
  if (node.type === 'inc_statement' || node.type === 'dec_statement') {
    return node.role === 'update' ? [] : node.children.map((target) => [target, { node, target }])
  }
  const call = callOf(node)
  if (!call || (call.receiver !== 'sort' && !/^(sort|shuffle|reverse)/i.test(call.name))) return []
  return node
    .descendants()
    .flatMap((each): [Syntax, Change][] => (each.type === 'identifier' ? [[each, { node }]] : []))
}

/** `tests` in `tests[i].name`. */
function baseOf(expression: Syntax): Syntax | undefined {
  let node: Syntax | undefined = expression
  while (node && node.type !== 'identifier') node = node.field('operand')
  return node
}
