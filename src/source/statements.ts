// The statements on some lines of a file, counted as Go's coverage counts them.
import type { ChangedStatement, Lines } from '../results/change.js'
import { uniqueBy } from '../support/collections.js'
import { lastAtMost } from '../support/search.js'
import type { GoFile } from './go-file.js'
import { isBlock } from './scope.js'
import type { Syntax } from './syntax.js'

const HOLDS_NO_CODE = new Set(['block', 'labeled_statement', 'empty_statement', 'ERROR'])

export interface Edits {
  /** The lines that were added or replaced, in order. */
  ranges: Lines[]
  /** The lines just above which code was deleted, in order. */
  cuts: number[]
}

/** In groups: the statements of one function that have no unchanged line between them. */
export function changedStatements(file: GoFile, { ranges, cuts }: Edits): ChangedStatement[][] {
  const starts = ranges.map(({ line }) => line)
  const rangeUpTo = (line: number): Lines | undefined => ranges[lastAtMost(starts, line)]
  const lastChanged = ({ line, endLine }: Lines): number | undefined => {
    const range = rangeUpTo(endLine)
    return range && range.line <= endLine && range.endLine >= line ? Math.min(range.endLine, endLine) : undefined
  }
  const firstChanged = ({ line }: Lines): number => {
    const at = lastAtMost(starts, line)
    return Math.max(line, ranges[(ranges[at]?.endLine ?? 0) < line ? at + 1 : at]?.line ?? line)
  }
  const cutWithin = ({ line, endLine }: Lines): number | undefined => {
    const cut = cuts[lastAtMost(cuts, endLine)]
    return cut !== undefined && cut > line && cut <= endLine ? cut : undefined
  }

  const touched = file.declarations.filter(
    (each) => (lastChanged(each) ?? cutWithin(each)) !== undefined && each.outline.text.includes('func'),
  )
  return uniqueBy(touched, ({ outline }) => outline).flatMap((declaration) => {
    const groups: ChangedStatement[][] = []
    let reach = -1
    for (const [node, { tokens, isFlat }] of statementsBelow(file.syntaxOf(declaration))) {
      const changed = tokens.filter((token) => lastChanged(token) !== undefined)
      const cut = isFlat ? cutWithin(node) : undefined
      const [first, last] = [changed[0], changed.at(-1)]
      const lines = first && last ? { line: firstChanged(first), endLine: lastChanged(last) ?? 0 } : undefined
      const { line, endLine } = lines ?? { line: cut, endLine: cut }
      if (line === undefined || endLine === undefined) continue
      if (line > reach + 1) groups.push([])
      groups.at(-1)?.push({ start: { line: node.line, column: columnOf(node) }, line, endLine })
      reach = Math.max(line, rangeUpTo(line)?.endLine ?? 0)
    }
    return groups
  })
}

interface OwnCode {
  /** Without those of the statements inside it. */
  tokens: Lines[]
  /** It has no statements inside it. */
  isFlat: boolean
}

function statementsBelow(top: Syntax): Map<Syntax, OwnCode> {
  const statements = new Map<Syntax, OwnCode>()
  const owners = new Map<Syntax | undefined, OwnCode | undefined>()
  for (const node of top.descendants()) {
    let owner = owners.get(node.parent)
    if (isBlock(node)) {
      if (owner) owner.isFlat = false
      continue
    }
    if (isStatement(node)) {
      const { line } = node
      statements.set(node, (owner = { tokens: [{ line, endLine: line }], isFlat: true }))
    } else if (node.children.length === 0) owner?.tokens.push(node)
    owners.set(node, owner)
  }
  return statements
}

function isStatement({ type, role, parent }: Syntax): boolean {
  if (!parent || HOLDS_NO_CODE.has(type)) return false
  // Go makes a block of `else if`, with the `if` as its one statement.
  if (role) return role === 'alternative'
  return isBlock(parent) || parent.type === 'labeled_statement'
}

function columnOf({ file: { text }, start }: Syntax): number {
  return Buffer.byteLength(text.slice(text.lastIndexOf('\n', start) + 1, start)) + 1
}
