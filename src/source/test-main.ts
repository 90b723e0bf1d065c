import { type Call, callOf, callsBelow, lastNameOf } from './calls.js'
import type { PackageSource } from './package-source.js'
import type { Syntax } from './syntax.js'

const HELPER_DEPTH = 3
const BRANCHES = new Set(['if_statement', 'expression_switch_statement', 'type_switch_statement', 'select_statement'])

/**
 * What a package's TestMain does once the tests have run. One that `judges` may fail a run without a word, or only if
 * its tests all passed: it looks at what `m.Run` returns, branches on more than an error, exits with another status, or
 * hands `m` to a function such as goleak's. One that `tidies` only calls something.
 */
export function workAfterTests(source: PackageSource): 'judges' | 'tidies' | undefined {
  const mains = source.functionsNamed('TestMain').filter(({ declaration }) => declaration.kind === 'function')
  // Files for different systems may each have one.
  const works = mains.map(({ file, declaration }) => workOf(file.syntaxOf(declaration), source))
  return works.includes('judges') ? 'judges' : works.find(Boolean)
}

function workOf(main: Syntax, source: PackageSource): 'judges' | 'tidies' | undefined {
  const parameter = main.field('parameters')?.children[0]
  const body = main.field('body')
  if (!body) return 'judges'
  if (lastNameOf(parameter?.field('type')) !== 'M') return undefined
  const m = parameter?.field('name')?.text
  const [run, ...more] = callsBelow(body).filter(({ receiver, name }) => receiver === m && name === 'Run')
  const use = run && useOfStatus(run.node)
  if (!run || !use || more.length > 0 || run.node.ancestors().find((node) => node.isFunction) !== main) return 'judges'

  const passesStatusOn = (node: Syntax): boolean => {
    const call = callOf(node)
    return !!call && isExit(call) && (call.node.contains(run.node) || call.arguments[0]?.text === use.status)
  }
  const nodes = body.descendants((node) => !passesStatusOn(node)).filter((node) => !passesStatusOn(node))
  const isDeferred = (node: Syntax): boolean => node.ancestors().some(({ type }) => type === 'defer_statement')
  const later = nodes.filter((node) => node.start >= run.node.end || isDeferred(node))
  const isLookedAt = later.some(({ type, text }) => type === 'identifier' && text !== '_' && text === use.status)
  const branches = later.some((node) => BRANCHES.has(node.type) && !checksError(node.field('condition')))
  const calls = later.flatMap((node) => callOf(node) ?? [])
  const visited = new Set<unknown>()
  const exits = (call: Call, depth: number): boolean => {
    if (call.name === 'Exit') return true
    return (depth > 0 ? source.calleesOf(call) : []).some((callee) => {
      if (visited.has(callee)) return false
      visited.add(callee)
      return callsBelow(callee).some((inner) => exits(inner, depth - 1))
    })
  }
  if (isLookedAt || branches || calls.some((call) => exits(call, HELPER_DEPTH))) return 'judges'
  return calls.length > 0 ? 'tidies' : undefined
}

const isExit = ({ receiver, name }: Call): boolean => receiver === 'os' && name === 'Exit'

/** Undefined unless what `m.Run` returns is dropped, given to `os.Exit`, or kept in a variable, which is `status`. */
function useOfStatus({ parent }: Syntax): { status?: string } | undefined {
  const outer = parent?.parent
  if (parent?.type === 'expression_statement') return {}
  const call = callOf(outer)
  if (call) return isExit(call) ? {} : undefined
  if (!outer || parent.type !== 'expression_list' || parent.children.length > 1) return undefined
  const target = outer.field('name') ?? outer.field('left')?.children[0]
  const isPlain = (outer.field('operator')?.type ?? '=') === '=' && target?.type === 'identifier'
  return isPlain ? { status: target.text } : undefined
}

function checksError(condition: Syntax | undefined): boolean {
  const [left, operator, right] = condition?.type === 'binary_expression' ? condition.children : []
  return operator?.type === '!=' && right?.type === 'nil' && lastNameOf(left).toLowerCase().endsWith('err')
}
