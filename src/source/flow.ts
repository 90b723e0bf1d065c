// Where a function goes after a call.
import { type Call, callOfStatement, callsBelow } from './calls.js'
import { isBlock, isTestingValue, statementsOf } from './scope.js'
import type { Syntax } from './syntax.js'

const JUMPS = new Set(['return_statement', 'continue_statement', 'break_statement', 'goto_statement'])
const CHECKS_NOTHING = /^(Skipf?|SkipNow|Logf?|Helper|Name|Cleanup|Parallel|TempDir|Setenv|Context)$/

/** The statement of a block that a node is in. */
export function statementOf(node: Syntax): Syntax | undefined {
  return [node, ...node.ancestors()].find(({ parent, role }) => parent && isBlock(parent) && role === undefined)
}

export function statementsAfter(node: Syntax): Syntax[] {
  const statement = statementOf(node)
  const all = statement?.parent ? statementsOf(statement.parent) : []
  return all.slice(all.indexOf(statement as Syntax) + 1)
}

/** The nodes around one, from the innermost out, up to its function and without that. */
export function withinFunction(node: Syntax): Syntax[] {
  const ancestors = node.ancestors()
  const end = ancestors.findIndex((each) => each.isFunction)
  return end < 0 ? ancestors : ancestors.slice(0, end)
}

/** Whether a node is within an `if`, a `case` or a loop, and not at the top level of its function. */
export function isInBranch(node: Syntax): boolean {
  return withinFunction(node).some((each) => isBlock(each) && !each.parent?.isFunction)
}

/** Whether a node may be passed over: it is in a branch, or after a jump. Nodes that are `isOutside` do not count. */
export function isConditional(node: Syntax, isOutside: (node: Syntax) => boolean): boolean {
  const around = node.ancestors().filter((each) => !isOutside(each))
  const isBranch = (each: Syntax): boolean => each.type === 'if_statement' || (isBlock(each) && each.type !== 'block')
  const jumpsBefore = (loop: Syntax): boolean =>
    loop
      .descendants((each) => each.start < node.start && !each.isFunction && each.type !== 'range_clause')
      .some((each) => each.end <= node.start && JUMPS.has(each.type))
  return around.some((each) => isBranch(each) || (each.type === 'for_statement' && jumpsBefore(each)))
}

/** Whether it runs when its function or its test ends: under `defer` or `t.Cleanup`. */
export function runsLate(node: Syntax): boolean {
  return node
    .ancestors()
    .some((each) => each.type === 'defer_statement' || each.field('function')?.field('field')?.text === 'Cleanup')
}

/** `t.Fail()` or `t.FailNow()`, which fail a test without a word. */
export function isBareFail(call: Call | undefined): boolean {
  return !!call?.receiver && !call.hasArguments && (call.name === 'Fail' || call.name === 'FailNow')
}

/**
 * Whether going on from a `t.Skip` that returns still leaves the test's work undone. In a helper, that is work of its
 * own or a result that tells its caller so: a helper's bare `return` only leads back into the test.
 */
export function leavesAfter({ node }: Call, isInHelper: boolean): boolean {
  const after = statementsAfter(node)
  const jumpAt = after.findIndex((each) => JUMPS.has(each.type) || callOfStatement(each)?.name === 'Goexit')
  const jump = after[jumpAt]
  const around = withinFunction(node)
  const later = around.flatMap((each) => (each.parent && isBlock(each.parent) ? statementsAfter(each) : []))
  if (jump?.type === 'return_statement' && isInHelper) return jump.children.length > 0 || later.some(checksSomething)
  if (jump) return isInBranch(node) || !after.slice(0, jumpAt).some(checksSomething)
  if (!isInBranch(node) || after.some(checksSomething)) return false

  const choices = around.filter(({ type }) => type === 'if_statement' || type.endsWith('switch_statement'))
  const otherBranches = choices.flatMap((choice) =>
    choice.children.filter((each) => (isBlock(each) || each.role === 'alternative') && !each.contains(node)),
  )
  if (otherBranches.some((each) => checksSomething(each) || (later.length === 0 && callsBelow(each).length > 0)))
    return true
  // What led to the skip, or what its branch sets, may guard the rest.
  const set = after.flatMap((each) => each.field('left')?.children ?? []).map(({ text }) => text)
  const conditions = choices.flatMap((choice) => choice.field('condition')?.text ?? [])
  return later.some((each) => {
    const condition = each.type === 'if_statement' ? each.field('condition') : undefined
    if (!condition) return false
    const last = each.field('consequence')?.children.at(-1)
    const isRepeated = conditions.includes(condition.text) && JUMPS.has(last?.type ?? '')
    return isRepeated || [condition, ...condition.descendants()].some(({ text }) => set.includes(text))
  })
}

/** Whether some call in it could fail the test. */
function checksSomething(node: Syntax): boolean {
  return callsBelow(node).some(({ callee, name, arguments: args }) => {
    const operand = callee.field('operand')
    return operand && isTestingValue(operand) ? !CHECKS_NOTHING.test(name) : args.some(isTestingValue)
  })
}
