import type { Place } from '../../../results/model.js'
import type { SourceLinks } from '../../source-links.js'
import type { CardContent, Part, Span } from '../../cards/parts.js'
import type { PageData } from './data.js'
import { element, placeLink, textBlock } from './elements.js'

export function spanNodes(spans: Span[], links: SourceLinks): (Node | string)[] {
  return spans.map((span) => {
    if (typeof span === 'string') return span
    if ('place' in span) return element('code', '', placeLink(span.place, links, span.endLine))
    return 'code' in span ? element('code', '', span.code) : element('b', '', span.strong)
  })
}

export function factLine({ place, facts = [] }: { place?: Place; facts?: Span[][] }, links: SourceLinks): Node {
  const spans = [...(place ? [[{ place }]] : []), ...facts].flatMap((fact, at) => (at > 0 ? [' · ', ...fact] : fact))
  return element('p', 'muted', ...spanNodes(spans, links))
}

export function commandBlock(command: string): HTMLElement {
  const block = textBlock(command)
  const button = element('button', '', 'Copy')
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(command)
      button.textContent = 'Copied'
    } catch {
      // A page that is served without TLS has no clipboard.
      getSelection()?.selectAllChildren(block)
      button.textContent = document.execCommand('copy') ? 'Copied' : 'Selected'
    }
    setTimeout(() => (button.textContent = 'Copy'), 2000)
  }
  button.addEventListener('click', () => void copy())
  return element('div', 'command', block, button)
}

export function partNodes(part: Part, links: SourceLinks): Node[] {
  const line = (tag: 'p' | 'div', spans: Span[], className = ''): Node =>
    element(tag, className, ...spanNodes(spans, links))
  switch (part.kind) {
    case 'line':
      return [line('p', part.spans, part.tone)]
    case 'list':
      return [line('p', part.title), ...part.items.map((item) => line('div', item))]
    case 'text':
      return [...(part.place && !part.isAtCard ? [factLine(part, links)] : []), textBlock(part.text, part.isDiff)]
    case 'code': {
      const lines = part.lines.map((text) => element(text.startsWith('>') ? 'mark' : 'span', '', `${text}\n`))
      return [Object.assign(element('pre', 'source', ...lines), { tabIndex: 0 })]
    }
    case 'command':
      return [commandBlock(part.text)]
    case 'fold':
      return [
        element(
          'details',
          '',
          element('summary', '', part.label),
          ...part.parts.flatMap((each) => partNodes(each, links)),
        ),
      ]
  }
}

export function cardElement(
  card: CardContent,
  className: string,
  isOpen: boolean,
  links: SourceLinks,
): HTMLDetailsElement {
  const title = element('b', '', ...spanNodes(card.title, links))
  const details = element('details', className, element('summary', '', title, element('code', 'muted', card.headline)))
  const fill = (): void => {
    if (details.childElementCount > 1) return
    const parts = card.parts.flatMap((part) => partNodes(part, links))
    details.append(element('div', 'inside', factLine(card, links), ...parts))
  }
  details.addEventListener('toggle', fill)
  if (isOpen) fill()
  details.open = isOpen
  return details
}

/** The index if there are many, the failures, and the flaky tests. */
export function cardList({ failures, flakes, openCards, indexRows, links }: PageData): HTMLElement[] {
  const cards = failures.map((card, index) => cardElement(card, 'card', index < openCards, links))
  const rows = failures.slice(0, indexRows).map(({ title, place, headline }, index) => {
    const link = Object.assign(element('a', '', ...spanNodes(title, links)), { href: `#card-${index + 1}` })
    const card = Object.assign(cards[index] as HTMLDetailsElement, { id: `card-${index + 1}` })
    link.addEventListener('click', () => (card.open = true))
    const cells = [[link], spanNodes(place ? [{ place }] : [], links), [element('code', '', headline)]]
    return element('tr', '', ...cells.map((nodes) => element('td', '', ...nodes)))
  })
  const more =
    failures.length > indexRows
      ? [element('p', 'muted', `… and ${failures.length - indexRows} more, listed below`)]
      : []
  return [
    ...(failures.length > openCards ? [element('table', 'index', ...rows), ...more] : []),
    ...cards,
    ...flakes.map((card, index) => cardElement(card, 'card is-flaky', failures.length + index < openCards, links)),
  ]
}
