import type { PageData, StoredPackage } from './data.js'
import { element, seconds, textBlock, whereOf } from './elements.js'

export function lazyPanel(label: string, make: () => Node): HTMLElement {
  const panel = element('details', 'panel', element('summary', '', label))
  panel.addEventListener('toggle', () => panel.append(make()), { once: true })
  return panel
}

export function timeline(packages: StoredPackage[], choose: (where: string) => void): HTMLElement {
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

export function otherText({ report, history }: PageData, packages: StoredPackage[]): HTMLElement[] {
  const byPackage = (textOf: (pkg: StoredPackage) => string | undefined): string =>
    packages.flatMap((pkg) => (textOf(pkg) ? [`# ${whereOf(pkg)}\n${textOf(pkg)}`] : [])).join('\n')
  const benchmarks = byPackage((pkg) =>
    pkg.benchmarks
      ?.map(({ name, metrics }) =>
        [name, ...Object.entries(metrics).map(([unit, value]) => `${value} ${unit}`)].join('\t'),
      )
      .join('\n'),
  )
  const texts = {
    'Not retried': report.notRetried
      .map((note) => [note.package, note.test, note.reason].filter(Boolean).join(' '))
      .join('\n'),
    Quarantine: report.quarantine
      ?.map(({ entry, reason, until, passed, failed }) =>
        [entry, until && `until ${until}`, reason, `${failed} failed, ${passed} passed`].filter(Boolean).join(' · '),
      )
      .join('\n'),
    Excluded: report.excluded?.join('\n'),
    'Excluded from coverage': report.coverExcluded?.join('\n'),
    History: history.join('\n'),
    Benchmarks: benchmarks,
    'Output outside tests': byPackage((pkg) => pkg.output),
    'Standard error': report.stderr,
  }
  return Object.entries(texts).flatMap(([label, text]) =>
    text ? [lazyPanel(label, () => element('div', 'inside', textBlock(text)))] : [],
  )
}
