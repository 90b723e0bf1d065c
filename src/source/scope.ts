// What a name stands for within a function, by Go's rules of scope.
import { lastNameOf } from './calls.js'
import type { Syntax } from './syntax.js'

const BLOCKS = new Set(['block', 'expression_case', 'default_case', 'type_case', 'communication_case'])
const GROUPS = new Set(['var_declaration', 'const_declaration', 'type_declaration'])
const TESTING_TYPES = new Set(['T', 'B', 'F', 'TB', 'TestingT'])

const namesByScope = new WeakMap<Syntax, Map<string, Syntax[]>>()

export const isBlock = (node: Syntax): boolean => BLOCKS.has(node.type)

/** The statements of a block or a `case`. */
export const statementsOf = (block: Syntax): Syntax[] => block.children.filter(({ role }) => role === undefined)

/** The name where it is declared, if that is in a function around its use. */
export function localDeclaration(use: Syntax): Syntax | undefined {
  const { text } = use
  for (let scope = use.parent; scope?.parent; scope = scope.parent) {
    const found = namesIn(scope)
      .get(text)
      ?.findLast((name) => name === use || declarerOf(name).end <= use.start)
    if (found) return found
  }
  return undefined
}

/** The spec, parameter, range clause or `:=` statement that declares a name. */
export function declarerOf(name: Syntax): Syntax {
  return (name.parent?.type === 'expression_list' ? name.parent.parent : name.parent) ?? name
}

/** The expression that a name is first given, if it has one to itself. */
export function initialValue(name: Syntax): Syntax | undefined {
  const declarer = declarerOf(name)
  if (declarer.type === 'range_clause') return undefined
  const names = declarer.field('left')?.children ?? declarer.fields('name')
  const values = (declarer.field('right') ?? declarer.field('value'))?.children ?? []
  return values.length === names.length ? values[names.indexOf(name)] : undefined
}

/** A function's parameters by their names, with undefined for one that has none. */
export function parametersOf(fn: Syntax): (Syntax | undefined)[] {
  return (fn.field('parameters')?.children ?? []).flatMap((each) =>
    each.field('name') ? each.fields('name') : undefined,
  )
}

/** Whether an expression is a test's `t`: a parameter of such a type, a field of that name, or a suite's `T()`. */
export function isTestingValue(node: Syntax): boolean {
  if (node.type !== 'identifier') return ['t', 'T', 'tb'].includes(lastNameOf(node))
  const name = localDeclaration(node)
  return node.text === 't' || (!!name && TESTING_TYPES.has(lastNameOf(declarerOf(name).field('type'))))
}

function namesIn(scope: Syntax): Map<string, Syntax[]> {
  let byText = namesByScope.get(scope)
  if (byText) return byText
  namesByScope.set(scope, (byText = new Map<string, Syntax[]>()))
  for (const name of declarersIn(scope).flatMap((each) => each.field('left')?.children ?? each.fields('name'))) {
    const namesakes = byText.get(name.text)
    if (namesakes) namesakes.push(name)
    else byText.set(name.text, [name])
  }
  return byText
}

function declarersIn(scope: Syntax): Syntax[] {
  if (scope.isFunction) {
    return scope.children.flatMap((child) => (child.type === 'parameter_list' ? child.children : []))
  }
  if (!isBlock(scope) && !scope.type.endsWith('_statement')) return []
  return scope.children.flatMap((child) => {
    if (GROUPS.has(child.type)) return child.children
    if (child.type === 'for_clause') return child.children.filter(({ type }) => type === 'short_var_declaration')
    return child.type === 'short_var_declaration' || child.type === 'range_clause' ? [child] : []
  })
}
