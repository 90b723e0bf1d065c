// Draws a card's parts as lines of text, for the log, annotations and JUnit.
import picocolors from 'picocolors'
import type { Place } from '../../results/model.js'
import { elide, oneLine, printable } from '../../support/text.js'
import { placeText } from '../view.js'
import { joined, LONGEST_COMMAND, type Part, rangeEnd, type Span } from './parts.js'

export interface TextStyle {
  colors: ReturnType<typeof picocolors.createColors>
  /** How a file's path from the repository root is shown. */
  pathOf?(file: string): string
  /** How a command that starts at the repository root is shown. */
  commandOf?(command: string): string
}

export const PLAIN: TextStyle = { colors: picocolors.createColors(false) }

export function shownPlace({ pathOf }: TextStyle, place: Place): string {
  return placeText(place.file && pathOf ? { ...place, file: pathOf(place.file) } : place)
}

export function spansText(spans: Span[], style = PLAIN): string {
  const draw = (span: Span): string => {
    if (typeof span === 'string') return oneLine(span)
    if ('place' in span) return style.colors.cyan(shownPlace(style, span.place) + rangeEnd(span))
    return oneLine('code' in span ? span.code : span.strong)
  }
  return spans.map(draw).join('')
}

/** Folds are left out. */
export function partsText(parts: Part[], style = PLAIN): string {
  return parts.flatMap((part) => linesOf(part, style)).join('\n')
}

function linesOf(part: Part, style: TextStyle): string[] {
  const { red, green, yellow, cyan, dim, bold } = style.colors
  switch (part.kind) {
    case 'line':
      return [part.tone === 'hint' ? yellow(`Hint: ${spansText(part.spans, style)}`) : spansText(part.spans, style)]
    case 'list': {
      const title = spansText(part.title, style).replace(/(?<=[^:])$/, ':')
      return [...(title ? [dim(title)] : []), ...part.items.map((item) => `  ${spansText(item, style)}`)]
    }
    case 'text': {
      const paint = (line: string): string =>
        line.startsWith('-') ? red(line) : line.startsWith('+') ? green(line) : line
      const lines = printable(part.text).split('\n')
      const text = (part.isDiff ? lines.map(paint) : lines).join('\n')
      const facts = part.facts ? `\n${dim(`(${spansText(joined(part.facts, ', '), style)})`)}` : ''
      const gap = part.isDiff && /^[-+ ]/.test(part.text) ? '\n' : ' '
      return [(part.place ? `${cyan(`${shownPlace(style, part.place)}:`)}${gap}${text}` : text) + facts]
    }
    case 'code':
      return part.lines.map((line) => `  ${line.startsWith('>') ? bold(line) : dim(line)}`)
    case 'command':
      return [dim(`$ ${printable(elide(style.commandOf?.(part.text) ?? part.text, LONGEST_COMMAND))}`)]
    case 'fold':
      return []
  }
}
