// Draws a card in the summary's markup.
import type { Place } from '../../results/model.js'
import { elide } from '../../support/text.js'
import { LONGEST_COMMAND, type Part, rangeEnd, type Span } from '../cards/parts.js'
import { placeText, type View } from '../view.js'
import { code, fence, fold, joinFacts, linked, paragraph, prose } from './markup.js'

const ICONS = { hint: '💡 ', finding: '🔎 ' }

export function drawSpans(view: View, spans: Span[]): string {
  const draw = (span: Span): string => {
    if (typeof span === 'string') return prose(span)
    if ('place' in span) return linked(view, span.place, code(placeText(span.place) + rangeEnd(span)))
    return 'code' in span ? code(span.code) : `<b>${prose(span.strong)}</b>`
  }
  return spans.map(draw).join('')
}

export function drawFacts(view: View, { place, facts = [] }: { place?: Place; facts?: Span[][] }): string {
  return joinFacts([place && linked(view, place), ...facts.map((spans) => drawSpans(view, spans))])
}

export function drawParts(view: View, parts: Part[]): string {
  return parts.map((part) => drawPart(view, part)).join('')
}

function drawPart(view: View, part: Part): string {
  switch (part.kind) {
    case 'line':
      return paragraph((part.tone ? ICONS[part.tone] : '') + drawSpans(view, part.spans))
    case 'list':
      return paragraph(
        [part.title, ...part.items]
          .map((spans) => drawSpans(view, spans))
          .filter(Boolean)
          .join('<br>'),
      )
    case 'text': {
      const link = part.place && !part.isAtCard ? paragraph(drawFacts(view, part)) : ''
      return link + fence(part.text, part.isDiff ? 'diff' : 'text')
    }
    case 'code':
      return fence(part.lines.join('\n'), part.language)
    case 'command':
      return fence(elide(part.text, LONGEST_COMMAND), 'sh')
    case 'fold':
      return fold(prose(part.label), drawParts(view, part.parts))
  }
}
