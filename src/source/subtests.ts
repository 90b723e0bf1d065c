// Which `t.Run`, in which round of its loops, started a subtest.
import { getOrAdd, groupBy } from '../support/collections.js'
import { type CallPath, CallPaths } from './call-paths.js'
import type { Call } from './calls.js'
import type { Evaluator } from './evaluator.js'
import { declarerOf, isTestingValue, localDeclaration } from './scope.js'
import type { Syntax } from './syntax.js'
import { asSubtestName, fits, type TextPattern, UNKNOWN } from './text-pattern.js'
import { asScalar, type Closure, type Row } from './values.js'

const MOST_ALTERNATIVES = 500

/** One way in which a test may have been started. */
export interface TestStart {
  /** The test's function, or the suite's method, that it is under. */
  top: Syntax
  /** What it runs. */
  body?: Closure
  /** The row that named it, or else its parent's. */
  row?: Syntax
  /** The calls of the helpers that lead to its `t.Run` and to those of its parents, the outermost first. */
  through: Call[]
}

/** The names of a package's run. */
export interface RunNames {
  has(test: string): boolean
  /** In the order in which they started. */
  childrenOf(test: string): string[]
}

interface Candidate {
  name: TextPattern
  path: CallPath
  parent: TestStart
}

interface Candidates {
  all: Candidate[]
  byName: Map<string | undefined, Candidate[]>
  /** By the whole name of the subtest, where they can be paired off in order. */
  inOrder?: Map<string, Candidate>
}

export class Subtests {
  private readonly runs: CallPaths
  private readonly starts = new Map<string, TestStart[]>()
  private readonly candidates = new Map<string, Candidates>()

  constructor(
    private readonly evaluator: Evaluator,
    private readonly names: RunNames,
  ) {
    this.runs = new CallPaths(evaluator, isRun)
  }

  /** One where the source settles it. Where it does not lead to the subtest at all, its parent's. */
  startsOf(test: string): TestStart[] {
    return getOrAdd(this.starts, test, () => {
      // A slash may be part of a name, so any test whose name leads up to one may be the parent.
      const parents: string[] = []
      for (let at = test.indexOf('/'); at >= 0; at = test.indexOf('/', at + 1)) {
        if (parents.length === 0 || this.names.has(test.slice(0, at))) parents.unshift(test.slice(0, at))
      }
      const [nearest] = parents
      if (nearest === undefined) return this.declared(test, 'function')
      const method = this.declared(test.slice(nearest.length + 1), 'method', this.startsOf(nearest)[0]?.top)
      for (const parent of parents) {
        const found = this.among(parent, test)
        if (found.length > 0 && (method.length === 0 || found[0]?.name.length === 1))
          return found.length > MOST_ALTERNATIVES ? [] : found.map((each) => this.startOf(each))
      }
      if (method.length > 0) return method
      // It may be the subtest of a sibling's namesake, whose row is then not its own.
      const inherited = this.startsOf(nearest)
      return parents.length > 1 && inherited.some(({ body }) => body && this.runs.from(body).length === 0)
        ? []
        : inherited
    })
  }

  /** Of the methods of one name, a suite's is that whose type its test names. */
  private declared(name: string, kind: 'function' | 'method', suite?: Syntax): TestStart[] {
    if (kind === 'method' && !name.startsWith('Test')) return []
    const all = this.evaluator.source.functionsNamed(name).filter(({ declaration }) => declaration.kind === kind)
    const names = (receiver?: string): boolean => !!suite?.descendants().some(({ text }) => text === receiver)
    const found = all.length > 1 && suite ? all.filter(({ declaration }) => names(declaration.receiver)) : all
    return found.map(({ file, declaration }) => {
      const top = file.syntaxOf(declaration)
      return { top, body: { kind: 'function', node: top, bindings: undefined }, through: [] }
    })
  }

  private among(parent: string, test: string): Candidate[] {
    const candidates = this.candidatesOf(parent)
    const { all, byName } = candidates
    const name = test.slice(parent.length + 1)
    // Go numbers a repeated name from its second use, and the empty name from its first.
    const [, digits] = /#(\d{2,9})$/.exec(name) ?? []
    const isRepeat = digits !== undefined && !byName.has(name)
    const [base, turn] = isRepeat ? [name.slice(0, -digits.length - 1), Number(digits)] : [name, 0]
    const exact = byName.get(base) ?? []
    if (exact.length === 1 && turn === 0) return exact
    if (!this.evaluator.spend(all.length >> 3)) return []
    const loose = (byName.get(undefined) ?? []).filter((each) => fits(each.name, name) || fits(each.name, base))

    const last = `${parent}/${base}#${String(exact.length - 1).padStart(2, '0')}`
    const ranAll = exact.slice(0, turn + 1).every(({ path }) => path.isCertain) || this.names.has(last)
    const next = `${parent}/${base}#${String(exact.length).padStart(2, '0')}`
    const isCounted = loose.length === 0 && ranAll && !this.names.has(next) && exact.every(({ path }) => path.isOrdered)
    const counted = (isCounted && exact[turn]) || (candidates.inOrder ??= this.pairedOff(parent, all)).get(test)
    return counted ? [counted] : [...exact, ...loose]
  }

  /** Where the source gives as many subtests as ran, in a known order, it need not give their names. */
  private pairedOff(parent: string, all: Candidate[]): Map<string, Candidate> {
    const children = this.names.childrenOf(parent)
    const agrees = ({ name, path }: Candidate, index: number): boolean => {
      const own = children[index]?.slice(parent.length + 1) ?? ''
      return path.isOrdered && (fits(name, own) || fits(name, own.replace(/#\d{2,9}$/, '')))
    }
    const pairs = children.length === all.length && all.every(agrees) ? all : []
    return new Map(pairs.map((candidate, index) => [children[index] ?? '', candidate]))
  }

  private candidatesOf(test: string): Candidates {
    return getOrAdd(this.candidates, test, () => {
      const starts = this.startsOf(test)
      const all = starts.flatMap((parent) =>
        (parent.body ? this.runs.from(parent.body) : []).map((path): Candidate => {
          const [name] = this.evaluator.scalars(path.call.arguments.slice(0, 1), path.bindings)
          const isOrdered = path.isOrdered && starts.length === 1
          return { name: asSubtestName(asScalar(name)?.text ?? UNKNOWN), path: { ...path, isOrdered }, parent }
        }),
      )
      return { all, byName: groupBy(all, ({ name }) => (name.length === 1 ? name[0] : undefined)) }
    })
  }

  private startOf({ path, parent }: Candidate): TestStart {
    const body = this.evaluator.valueOf(path.call.arguments[1] as Syntax, path.bindings)
    // A helper that is called with a name for each case makes a table of its calls.
    const isNamedByCaller = path.rows.length === 0 && path.call.literal === undefined
    const caller = isNamedByCaller ? path.through.findLast((call) => call.arguments.some(isWrittenOut)) : undefined
    return {
      top: parent.top,
      body: body?.kind === 'function' ? body : undefined,
      row: tellingRow(path.rows) ?? caller?.node ?? parent.row,
      through: [...parent.through, ...path.through],
    }
  }
}

/** Of the rows of nested loops, the innermost that is more than a single value. */
export function tellingRow(rows: Row[]): Syntax | undefined {
  const written = rows.filter(({ node }) => node && !isParameter(node))
  return (written.findLast((row) => row.value()?.kind === 'literal') ?? written.at(-1))?.node
}

/** As in `[]string{want}`, which only hands on what the caller gave. */
function isParameter(node: Syntax): boolean {
  const name = node.type === 'identifier' ? localDeclaration(node) : undefined
  return !!name && declarerOf(name).type === 'parameter_declaration'
}

const isWrittenOut = (node: Syntax): boolean =>
  (node.field('operand') ?? node).type.endsWith('_literal') && !node.isFunction

/** That of a test, a suite or quicktest, and not of the code under test. */
function isRun({ name, callee, arguments: [, body, more] }: Call): boolean {
  const operand = callee.field('operand')
  if (name !== 'Run' || !operand || !body || more) return false
  return body.isFunction || isTestingValue(operand)
}
