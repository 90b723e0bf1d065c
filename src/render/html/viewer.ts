// The script of report.html. These functions are written into the page as text, so they may use only each other,
// types, and the browser. They set text and never markup, whatever the tests printed.
import type { Failure, Finding, PackageFacts, Place, Report, TestResult } from '../../results/model.js'

export interface PageData {
  report: Omit<Report, 'packages'>
  headline: string
  sourceUrl?: string
}

type StoredPackage = PackageFacts & { tests: TestResult[]; output?: string }

interface Entry {
  test: TestResult
  name: string
  where: string
  /** All that a search looks through, made when first needed. */
  haystack?: string
}

function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag)
  if (className) made.className = className
  made.append(...children)
  return made
}

function seconds(amount: number): string {
  return amount > 0 ? `${amount.toFixed(2)}s` : ''
}

function whereOf({ name, label }: PackageFacts): string {
  return label ? `${name} (${label})` : name
}

function placeLink({ file, line }: Place, sourceUrl: string | undefined): Node {
  const label = line ? `${file}:${line}` : (file ?? '')
  if (!sourceUrl || !file) return element('span', 'muted', label)
  const link = element('a', '', label)
  link.href = `${sourceUrl}/${file.split('/').map(encodeURIComponent).join('/')}${line ? `#L${line}` : ''}`
  return link
}

function textBlock(text: string, isDiff = false): HTMLElement {
  const tint = (line: string): string => (line.startsWith('-') ? 'failed' : line.startsWith('+') ? 'passed' : '')
  const block = element(
    'pre',
    '',
    ...(isDiff ? text.split('\n').map((line) => element('span', tint(line), `${line}\n`)) : [text]),
  )
  block.tabIndex = 0
  return block
}

function failureParts(failure: Failure, sourceUrl: string | undefined): Node[] {
  const findings: Finding[] = failure.cause === 'race' ? [failure] : (failure.findings ?? [failure])
  return [
    ...findings.flatMap((finding) => [
      element('p', '', placeLink(finding, sourceUrl)),
      textBlock(finding.message, finding.diff),
    ]),
    ...(failure.stacks ?? []).flatMap(({ title, frames }) => [
      element('p', 'muted', title),
      ...frames.map((frame) => element('div', '', placeLink(frame, sourceUrl), ` in ${frame.function}`)),
    ]),
    ...(failure.hint ? [element('p', 'flaky', failure.hint)] : []),
    ...(failure.reproduce ? [textBlock(failure.reproduce)] : []),
  ]
}

function insideOfTest({ test }: Entry, sourceUrl: string | undefined): HTMLElement {
  const facts = [
    test.attempts > 1 && `${test.attempts} attempts`,
    test.skipReason && `Skipped: ${test.skipReason}`,
    test.listed && `Listed in expectedFailures: ${test.listed.reason || test.listed.entry}`,
    test.unskipped && `Its skip was ignored: ${test.unskipped}`,
    ...Object.entries(test.attributes ?? {}).map(([key, value]) => `${key}=${value}`),
    ...(test.attachments ?? []).map((file) => `Beside this report: ${file}`),
  ]
  return element(
    'div',
    'inside',
    ...(test.failure ? failureParts(test.failure, sourceUrl) : []),
    ...facts.flatMap((fact) => (fact ? [element('p', '', fact)] : [])),
    ...(test.laterFailures ?? []).flatMap(({ message }) => [
      element('p', 'muted', 'A later attempt'),
      textBlock(message),
    ]),
    ...(test.output
      ? [element('p', 'muted', 'Output'), textBlock(test.output)]
      : test.failure
        ? []
        : [element('p', 'muted', 'No output')]),
  )
}

function testRow(entry: Entry, isOpen: boolean, sourceUrl: string | undefined): HTMLElement {
  const { test, name, where } = entry
  const cells = [
    element('span', test.status, test.status.replace('-', ' ')),
    element('span', '', name),
    element('span', 'muted', where),
    element('span', 'muted', seconds(test.elapsed)),
  ]
  const row = element('details', '', element('summary', '', ...cells))
  const fill = (): unknown => row.childElementCount === 1 && row.append(insideOfTest(entry, sourceUrl))
  row.addEventListener('toggle', fill)
  if (isOpen) fill()
  row.open = isOpen
  return row
}

/** Failures first. A package's own failure or output is listed like a test. */
function entriesOf({ report }: PageData, stored: { pkg: StoredPackage; names: string[] | null }[]): Entry[] {
  const own = (name: string, where: string, failure?: Failure, output?: string): Entry => ({
    name,
    where,
    test: { name, status: failure ? 'failed' : 'passed', elapsed: 0, attempts: 1, failure, output },
  })
  const entries = report.errors.map((failure) => own('(go test)', '', failure))
  for (const { pkg, names } of stored) {
    const where = whereOf(pkg)
    if (pkg.failure) entries.push(own('(package)', where, pkg.failure, pkg.output))
    const tests = pkg.tests.map((test, index) => ({ test, where, name: names?.[index] ?? test.name }))
    if (names) tests.sort((a, b) => (a.name.toLowerCase() < b.name.toLowerCase() ? -1 : 1))
    for (const entry of tests) entries.push(entry)
  }
  const order = ['failed', 'unfinished', 'flaky', 'expected-failure', 'skipped', 'passed']
  const rank = ({ test }: Entry): number => 2 * order.indexOf(test.status) + (test.failure ? 0 : 1)
  return entries.sort((a, b) => rank(a) - rank(b))
}

function timeline(packages: StoredPackage[], choose: (where: string) => void): HTMLElement {
  const endOf = (pkg: StoredPackage): number => (pkg.endedAt ?? 0) / 1000
  const timed = packages.filter((pkg) => pkg.endedAt)
  const start = timed.reduce((least, pkg) => Math.min(least, endOf(pkg) - pkg.elapsed), Infinity)
  const offsetOf = (pkg: StoredPackage): number => (pkg.endedAt ? endOf(pkg) - pkg.elapsed - start : 0)
  const span = packages.reduce((most, pkg) => Math.max(most, offsetOf(pkg) + pkg.elapsed), 0.001)
  const lane = (pkg: StoredPackage): HTMLElement => {
    const bar = element('span', `bar ${pkg.status}`)
    bar.style.marginLeft = `${(99 * offsetOf(pkg)) / span}%`
    bar.style.width = `${(99 * pkg.elapsed) / span}%`
    const facts = [
      pkg.status === 'passed' ? '' : pkg.status,
      pkg.cached ? 'cached' : seconds(pkg.elapsed),
      pkg.coverage === null ? '' : `${pkg.coverage}%`,
    ]
    const button = element(
      'button',
      'lane',
      whereOf(pkg),
      element('span', '', bar),
      element('span', 'muted', facts.filter(Boolean).join(' · ')),
    )
    button.addEventListener('click', () => choose(whereOf(pkg)))
    return button
  }
  return lazyPanel(
    `Timeline of ${packages.length.toLocaleString('en')} ${packages.length === 1 ? 'package' : 'packages'}`,
    () => {
      const lanes = element('div', 'lanes')
      for (const pkg of [...packages].sort((a, b) => offsetOf(a) - offsetOf(b))) lanes.append(lane(pkg))
      return lanes
    },
  )
}

function lazyPanel(label: string, make: () => Node): HTMLElement {
  const panel = element('details', 'panel', element('summary', '', label))
  panel.addEventListener('toggle', () => panel.append(make()), { once: true })
  return panel
}

function otherText({ report }: PageData, packages: StoredPackage[]): HTMLElement[] {
  const byPackage = (textOf: (pkg: StoredPackage) => string | undefined): string =>
    packages.flatMap((pkg) => (textOf(pkg) ? [`# ${whereOf(pkg)}\n${textOf(pkg)}`] : [])).join('\n')
  const benchmarks = byPackage((pkg) =>
    pkg.benchmarks
      ?.map(({ name, metrics }) =>
        [name, ...Object.entries(metrics).map(([unit, value]) => `${value} ${unit}`)].join('\t'),
      )
      .join('\n'),
  )
  const { failures = [], flakiest = [], newlySkipped = [], staleMarks = [] } = report.history ?? {}
  const history = [
    ...failures.map(
      (each) => `${each.test} (${each.package}) also failed in ${each.failedIn} of ${each.of} earlier runs`,
    ),
    ...flakiest.map((each) => `${each.test} (${each.package}) was flaky in ${each.flakyIn} of ${each.of} runs`),
    ...newlySkipped.map((each) => `${each.test} (${each.package}) used to run and now skips: ${each.reason}`),
    ...staleMarks.map((each) => `${each.test} (${each.package}) has not flaked in ${each.steadyFor} runs`),
  ]
  const texts = {
    'Not retried': report.notRetried
      .map((note) => [note.package, note.test, note.reason].filter(Boolean).join(' '))
      .join('\n'),
    History: history.join('\n'),
    Benchmarks: benchmarks,
    'Output outside tests': byPackage((pkg) => pkg.output),
    'Standard error': report.stderr,
  }
  return Object.entries(texts).flatMap(([label, text]) =>
    text ? [lazyPanel(label, () => element('div', 'inside', textBlock(text)))] : [],
  )
}

/** The search box, the filters, and the rows that pass them, a page at a time. */
function testBrowser(
  entries: Entry[],
  sourceUrl: string | undefined,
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
    const isOpen = (entry: Entry, index: number): boolean =>
      shown + index < 20 && !!entry.test.failure && entry.test.status === 'failed'
    rows.append(
      ...matches.slice(shown, shown + pageSize).map((entry, index) => testRow(entry, isOpen(entry, index), sourceUrl)),
    )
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

function showReport(): void {
  const parse = (script: Element | null): unknown => JSON.parse(script?.textContent ?? '')
  const data = parse(document.getElementById('report')) as PageData
  const stored = Array.from(document.querySelectorAll('script.package'), parse) as Parameters<typeof entriesOf>[1]
  const packages = stored.map(({ pkg }) => pkg)
  const { report } = data
  const browser = testBrowser(entriesOf(data, stored), data.sourceUrl)
  const facts = [
    report.shard && `shard ${report.shard}`,
    seconds(report.elapsed),
    report.coverage !== null && `${report.coverage}% coverage`,
  ]
  const verdict = element(
    'span',
    report.nothingRan && report.result === 'passed' ? 'flaky' : report.result,
    data.headline,
  )
  document.body.append(
    element('h1', '', `${report.title}: `, verdict),
    element('p', 'muted', facts.filter(Boolean).join(' · ')),
    ...report.problems.map((problem) => element('p', 'failed', `${problem}.`)),
    ...report.warnings.map((warning) => element('p', 'flaky', `${warning}.`)),
    timeline(packages, browser.search),
    ...otherText(data, packages),
    browser.root,
  )
}

const PARTS = [
  element,
  seconds,
  whereOf,
  placeLink,
  textBlock,
  failureParts,
  insideOfTest,
  testRow,
  entriesOf,
  timeline,
  lazyPanel,
  otherText,
  testBrowser,
]

export const VIEWER_SCRIPT = `${PARTS.join('\n')}\n(${showReport.toString()})()`
