import { sum } from '../../support/collections.js'
import { count, plural, truncate } from '../../support/text.js'
import { contentOf } from '../cards/content.js'
import { cardsOf } from '../cards/of-report.js'
import { type CardContent, INDEX_ROWS, OPEN_CARDS, type Part } from '../cards/parts.js'
import { withoutErrorLead } from '../cards/unexpected-error.js'
import type { View } from '../view.js'
import { drawFacts, drawParts, drawSpans } from './card.js'
import { code, fold, joinFacts, linked, paragraph, row, table } from './markup.js'
import type { Room } from './room.js'

/** Kept from the cards, so that the flaky tests and the packages are at least named. */
const KEPT_FOR_THE_REST = 48 * 1024
/** Folded cards take a line each. Those past this many share one. */
const LISTED_CARDS = 100
const LONGEST_GIST = 90

type Detail = 'brief' | 'whole' | 'with folds'

/** Every card is named before any is whole, and whole before any has its folds. Only the open ones never wait. */
export function failuresSection(view: View, room: Room): string {
  const { cards, leftOut } = cardsOf(view.report).failures
  const contents = cards.map((card) => contentOf(view, card))
  const index = contents.length > OPEN_CARDS ? drawIndex(view, contents) : ''
  room.take(index)
  const drawn: { detail: Detail; text: string }[] = []
  const draw = (detail: Detail, most = contents.length): void => {
    for (const [at, content] of contents.slice(0, most).entries()) {
      if (at > drawn.length || drawn[at]?.detail === 'with folds' || (at < OPEN_CARDS && detail === 'brief')) continue
      const text = drawCard(view, content, detail, at < OPEN_CARDS)
      if (room.take(text, drawn[at]?.text, KEPT_FOR_THE_REST)) drawn[at] = { detail, text }
    }
  }
  draw('whole', OPEN_CARDS)
  for (const detail of ['brief', 'whole', 'with folds'] as const) draw(detail)

  room.omit('failures', leftOut + sum(cards.slice(drawn.length), (card) => card.count))
  room.omit('details of failures', drawn.filter(({ detail }) => detail !== 'with folds').length)
  const failuresIn = (from: number): number => sum(cards.slice(from, drawn.length), (card) => card.count)
  const texts = drawn.map(({ text }) => text)
  const [folded, rest] = [texts.slice(OPEN_CARDS, LISTED_CARDS).join(''), texts.slice(LISTED_CARDS)]
  return [
    index,
    ...texts.slice(0, OPEN_CARDS),
    folded && `<h4>${plural(failuresIn(OPEN_CARDS), 'more failure')}</h4>\n${folded}`,
    rest.length > 0 ? fold(`… and ${count(failuresIn(LISTED_CARDS))} more`, rest.join('')) : '',
    // The rule tells the last card's fold from the folds of the whole run.
    texts.length > 0 ? '<hr>\n' : '',
  ].join('')
}

const gist = ({ headline }: CardContent): string => code(truncate(withoutErrorLead(headline), LONGEST_GIST))

function drawIndex(view: View, contents: CardContent[]): string {
  const shown = contents.slice(0, INDEX_ROWS)
  const found = ({ finding }: CardContent): string => (finding ? `<br>🔎 ${drawSpans(view, finding)}` : '')
  const rows = shown.map((each) =>
    row([drawSpans(view, each.title), each.place ? linked(view, each.place) : '', gist(each) + found(each)]),
  )
  const more = contents.length - shown.length
  const last = more > 0 ? `<tr><td colspan="3">… and ${count(more)} more, listed below</td></tr>\n` : ''
  return table(['Test', 'Place', 'Message'], rows.join('') + last)
}

function drawCard(view: View, content: CardContent, detail: Detail, isOpen: boolean): string {
  const title = `❌ ${drawSpans(view, content.title)}`
  const facts = drawFacts(view, content)
  const parts = detail === 'with folds' ? content.parts : content.parts.filter(({ kind }) => kind !== 'fold')
  const body = (facts && paragraph(facts)) + drawParts(view, parts)
  if (isOpen) return `<h4>${title}</h4>\n${body}`
  if (detail === 'brief')
    return paragraph(joinFacts([title, content.place && linked(view, content.place), gist(content)]))
  return fold(joinFacts([title, gist(content)]), `<blockquote>\n${body}</blockquote>\n`)
}

/** A flaky test did not fail the run, so only its message and what is said of it are open. */
export function flakySection(view: View, room: Room): string {
  const { cards, leftOut } = cardsOf(view.report).flakes
  room.omit('flaky tests', leftOut)
  const draw = (content: CardContent): string => {
    const isOpen = (part: Part): boolean => part.kind === 'text' || part.kind === 'line'
    const rest = content.parts.filter((part) => !isOpen(part))
    return (
      paragraph(joinFacts([`🔁 <b>${drawSpans(view, content.title)}</b>`, drawFacts(view, content)])) +
      drawParts(view, content.parts.filter(isOpen)) +
      (rest.length > 0 ? fold('Details', `<blockquote>\n${drawParts(view, rest)}</blockquote>\n`) : '')
    )
  }
  const frame = (drawn: string[]): string => {
    const rest = drawn.slice(OPEN_CARDS)
    return (
      drawn.slice(0, OPEN_CARDS).join('') +
      (rest.length > 0 ? fold(`🔁 ${plural(rest.length, 'more flaky test')}`, rest.join('')) : '')
    )
  }
  return room.section('flaky tests', cards, (card) => draw(contentOf(view, card)), frame)
}
