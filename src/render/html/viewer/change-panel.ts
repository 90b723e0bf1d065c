import type { ChangedSource, ChangeReport } from '../../../results/change.js'
import type { SourceLinks } from '../../source-links.js'
import type { PageData } from './data.js'
import { element, placeLink } from './elements.js'
import { lazyPanel } from './panels.js'

export function changePanel({ report: { change }, changedSources, links }: PageData): HTMLElement[] {
  if (!change) return []
  const { removed, skipped } = change.tests
  const facts = [
    change.coverage !== null && `${change.coverage}% coverage`,
    removed.length > 0 && `${removed.length} ${removed.length === 1 ? 'test' : 'tests'} removed`,
    skipped.length > 0 && `${skipped.length} newly skipped`,
  ].filter(Boolean)
  if (facts.length === 0) return []
  const inside = (): HTMLElement => {
    const panel = element('div', 'changed', ...changedTestLines(change, links))
    const key = [element('span', 'key ran', 'ran'), ' ', element('span', 'key missed', 'never ran')]
    if (changedSources.length > 0)
      panel.append(element('p', 'muted', 'Changed lines have a +, and are shaded: ', ...key))
    for (const [index, source] of changedSources.entries()) {
      const file = lazyPanel(source.file, () => sourceListing(source, links)) as HTMLDetailsElement
      const isCovered = source.covered === source.statements
      const figure = `${source.covered} of ${source.statements} ran`
      file.firstElementChild?.append(element('span', isCovered ? 'passed' : 'failed', figure))
      file.open = index < 3 && !isCovered
      panel.append(file)
    }
    return panel
  }
  return [lazyPanel(`The change from ${change.base.name}: ${facts.join(', ')}`, inside)]
}

export function changedTestLines({ tests }: ChangeReport, links: SourceLinks): HTMLElement[] {
  return [
    ...tests.removed.map(({ test, file }) => element('p', '', `Removed: ${test} `, element('span', 'muted', file))),
    ...tests.skipped.map((each) =>
      element('p', '', `Newly skipped: ${each.test} `, placeLink(each, links), each.reason ? ` ${each.reason}` : ''),
    ),
  ]
}

/** The changed lines with a few around them. The rest opens with a click. */
export function sourceListing({ file, lines, marks }: ChangedSource, links: SourceLinks): HTMLElement {
  if (lines.length === 0)
    return element('p', 'inside', 'Its source is not in this report: ', placeLink({ file }, links))
  const isNew = (index: number): boolean => 'CUN'.includes(marks[index] ?? '-')
  const isShown = (index: number): boolean => [-3, -2, -1, 0, 1, 2, 3].some((step) => isNew(index + step))
  const rows = (from: number, to: number): DocumentFragment => {
    const fragment = document.createDocumentFragment()
    for (let index = from; index < to; index++) {
      const state = { c: ' ran', u: ' missed' }[marks[index]?.toLowerCase() ?? ''] ?? ''
      const row = element('div', `line${state}${isNew(index) ? ' new' : ''}`, lines[index] ?? '')
      row.dataset.number = `${index + 1} ${isNew(index) ? '+' : ' '}`
      if (state) row.title = state === ' ran' ? 'Ran' : 'Never ran'
      fragment.append(row)
    }
    return fragment
  }
  const listing = element('div', '')
  for (let start = 0, end = 0; start < lines.length; start = end) {
    while (end < lines.length && isShown(end) === isShown(start)) end++
    const [from, to] = [start, end]
    const opener = element('button', '', `⋯ ${to - from} unchanged lines`)
    opener.addEventListener('click', () => opener.replaceWith(rows(from, to)))
    listing.append(isShown(from) || to - from < 4 ? rows(from, to) : opener)
  }
  return element('div', 'listing', listing)
}
