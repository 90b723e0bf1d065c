// Loops over tables, one round at a time.
import { callOf } from './calls.js'
import type { Evaluator } from './evaluator.js'
import type { Syntax } from './syntax.js'
import { bind, type Bindings, exactText, type Row, UNKNOWN_TABLE } from './values.js'

/** A point in a run of some function. */
export interface Round {
  bindings: Bindings
  /** The row that each loop around it is at, the outermost first. */
  rows: Row[]
  /** It comes in its turn among the others. */
  isOrdered: boolean
  /** It comes exactly once. */
  isCertain: boolean
}

export const firstRound = (bindings: Bindings): Round => ({ bindings, rows: [], isOrdered: true, isCertain: true })

/** The loops whose body holds a node, the outermost first, but for those that are `isOutside`. */
export function loopsAround(node: Syntax, isOutside: (node: Syntax) => boolean): Syntax[] {
  const loops = node.ancestors().filter((each) => each.type === 'for_statement' && !isOutside(each))
  return loops.filter((loop) => loop.field('body')?.contains(node)).reverse()
}

/** A round for each row of a loop's table. A loop over anything else has one, in which nothing is known. */
export function roundsOf(evaluator: Evaluator, loop: Syntax, outer: Round): Round[] {
  const { over, key, value } = headerOf(loop)
  const table = evaluator.tableOf(over && evaluator.valueOf(over, outer.bindings)) ?? UNKNOWN_TABLE
  if (!evaluator.spend(table.rows.length)) return []
  return table.rows.map((row, index) => ({
    bindings: bind(bind(outer.bindings, key, row.key), value, row.value),
    rows: [...outer.rows, row],
    isOrdered: outer.isOrdered && table.isOrdered,
    isCertain: outer.isCertain && (table.isCertain || index < (table.certainRows ?? 0)),
  }))
}

/** Reads `range table`, `range len(table)` and `i := 0; i < len(table); i++`. */
function headerOf({ children: [clause] }: Syntax): { over?: Syntax; key?: Syntax; value?: Syntax } {
  const measured = (node: Syntax | undefined): Syntax | undefined => {
    const call = callOf(node)
    return call?.name === 'len' ? call.arguments[0] : undefined
  }
  if (clause?.type === 'range_clause') {
    const [key, value] = clause.field('left')?.children ?? []
    return { over: measured(clause.field('right')) ?? clause.field('right'), key, value }
  }
  const [start, condition] = [clause?.field('initializer'), clause?.field('condition')]
  const countsAll =
    start?.field('right')?.text === '0' &&
    condition?.field('operator')?.type === '<' &&
    clause?.field('update')?.type === 'inc_statement'
  return countsAll ? { over: measured(condition.field('right')), key: start.field('left')?.children[0] } : {}
}

/** The row with a key, such as that of `tests[i]`. */
export function rowAt(rows: Row[], key: string): Row | undefined {
  const guess = rows[Number(key)]
  return guess && exactText(guess.key()) === key ? guess : rows.findLast((row) => exactText(row.key()) === key)
}
