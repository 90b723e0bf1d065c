// The code that a card shows.
import type { Excerpt, Place } from '../results/model.js'
import { statementOf } from '../source/flow.js'
import type { GoFile } from '../source/go-file.js'
import type { Syntax } from '../source/syntax.js'
import { printable, truncate } from '../support/text.js'

const AROUND = 2
/** How far from the marked line a statement, or the condition that it stands under, is followed. */
const FARTHEST = 6
const MOST_ROW_LINES = 8
const LONGEST_LINE = 200

type Mask = (text: string) => string

/** The statement on a line, with the `if` that it is the outcome of and a few lines more, within its declaration. */
export function excerptAround(file: GoFile, line: number, mask: Mask): Excerpt | undefined {
  const isGo = file.path.endsWith('.go')
  const declaration = isGo ? file.declarationAt(line) : undefined
  const starting = isGo ? file.nodesAt(line).findLast((node) => node.line === line) : undefined
  const statement = starting && statementOf(starting)
  const condition = statement?.parent?.parent?.type === 'if_statement' ? statement.parent.parent : undefined
  const isNear = (node: Syntax | undefined): node is Syntax => !!node && line - node.line <= FARTHEST
  const start = isNear(condition) ? condition.line - 1 : isNear(statement) ? statement.line : line
  const end = statement && statement.endLine - line <= FARTHEST ? statement.endLine : line
  let first = Math.max(Math.min(start, line - AROUND), declaration?.line ?? 1)
  let last = Math.min(Math.max(end, line + AROUND), declaration?.endLine ?? file.lineCount)
  while (first < line && !file.lineText(first).trim()) first++
  while (last > line && !file.lineText(last).trim()) last--
  return excerptOf(file, first, last, mask)
}

/** A row or a call, with nothing around it. */
export function excerptFrom(file: GoFile, { line = 0 }: Place, endLine: number, mask: Mask): Excerpt | undefined {
  return excerptOf(file, line, Math.min(endLine, line + MOST_ROW_LINES - 1), mask)
}

function excerptOf(file: GoFile, firstLine: number, last: number, mask: Mask): Excerpt | undefined {
  if (firstLine < 1 || last > file.lineCount || last < firstLine) return undefined
  const lines = Array.from({ length: last - firstLine + 1 }, (_, index) => {
    // Masked before it is cut, which could leave the start of a secret.
    const text = mask(printable(mask(file.lineText(firstLine + index))))
    return truncate(text.replaceAll('\n', ' ').trimEnd(), LONGEST_LINE)
  })
  return { firstLine, lines }
}
