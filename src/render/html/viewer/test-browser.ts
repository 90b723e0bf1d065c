import type { SourceLinks } from '../../source-links.js'
import type { Entry, PackageData } from './data.js'
import { element, whereOf } from './elements.js'
import { testRow } from './test-row.js'

/** Failures first. Only tests are listed, so that the filters count as the heading does. */
export function entriesOf(stored: PackageData[]): Entry[] {
  const entries: Entry[] = []
  for (const { pkg, names } of stored) {
    const where = whereOf(pkg)
    const tests = pkg.tests.map((test, index) => ({ test, where, name: names?.[index] ?? test.name }))
    if (names) tests.sort((a, b) => (a.name.toLowerCase() < b.name.toLowerCase() ? -1 : 1))
    for (const entry of tests) entries.push(entry)
  }
  const order = ['failed', 'unfinished', 'flaky', 'expected-failure', 'skipped', 'passed']
  const rank = ({ test }: Entry): number => 2 * order.indexOf(test.status) + (test.failure ? 0 : 1)
  return entries.sort((a, b) => rank(a) - rank(b))
}

/** The search box, the filters, and the rows that pass them, a page at a time. */
export function testBrowser(
  entries: Entry[],
  links: SourceLinks,
): { root: HTMLElement; search: (text: string) => void } {
  const pageSize = 200
  const box = Object.assign(element('input', ''), {
    type: 'search',
    placeholder: 'Search names, packages and output  ( / )',
    ariaLabel: 'Search',
  })
  const tally = Object.assign(element('p', 'muted'), { role: 'status' })
  const rows = element('div', 'rows')
  const more = element('button', '', 'Show more')
  let status = 'all'
  let matches = entries

  const showPage = (): void => {
    const shown = rows.childElementCount
    rows.append(...matches.slice(shown, shown + pageSize).map((entry) => testRow(entry, links)))
    tally.textContent = `Showing ${rows.childElementCount.toLocaleString('en')} of ${matches.length.toLocaleString('en')}`
    more.hidden = rows.childElementCount === matches.length
  }
  const refilter = (): void => {
    const words = box.value.toLowerCase().split(' ').filter(Boolean)
    const holds = (entry: Entry, word: string): boolean =>
      (entry.haystack ??= [entry.name, entry.test.name, entry.where, entry.test.failure?.message, entry.test.output]
        .join('\n')
        .toLowerCase()).includes(word)
    matches = entries.filter(
      (entry) => (status === 'all' || entry.test.status === status) && words.every((word) => holds(entry, word)),
    )
    for (const filter of filters) filter.ariaPressed = String(filter.value === status)
    rows.replaceChildren()
    showPage()
  }
  const counts = new Map([['all', entries.length]])
  for (const { test } of entries) counts.set(test.status, (counts.get(test.status) ?? 0) + 1)
  const filters = [...counts].map(([value, amount]) => {
    const button = Object.assign(element('button', '', `${value.replace('-', ' ')} ${amount.toLocaleString('en')}`), {
      value,
    })
    button.addEventListener('click', () => {
      status = value
      refilter()
    })
    return button
  })

  box.addEventListener('input', refilter)
  more.addEventListener('click', () => {
    const next = rows.childElementCount
    showPage()
    rows.children[next]?.querySelector('summary')?.focus()
  })
  document.addEventListener('keydown', (event) => {
    if (event.key !== '/' || event.target === box) return
    event.preventDefault()
    box.focus()
  })
  refilter()
  const search = (text: string): void => {
    box.value = text
    refilter()
  }
  return { root: element('main', '', element('div', 'controls', box, ...filters), rows, tally, more), search }
}
