import type { SourceLinks } from '../../source-links.js'
import { commandBlock } from './cards.js'
import type { Entry } from './data.js'
import { element, placeLink, seconds, textBlock } from './elements.js'

/** What the report holds of one test, whole. */
export function insideOfTest({ test }: Entry, links: SourceLinks): HTMLElement {
  const { failure } = test
  const facts = [
    test.retries ? `${test.retries + 1} attempts` : test.attempts > 1 && `${test.attempts} runs`,
    test.skipReason && `Skipped: ${test.skipReason}`,
    test.listed &&
      `Listed in ${test.listed.isQuarantined ? 'quarantine' : 'expectedFailures'}: ${test.listed.reason || test.listed.entry}`,
    test.unskipped && `Its skip was ignored: ${test.unskipped}`,
    ...Object.entries(test.attributes ?? {}).map(([key, value]) => `${key}=${value}`),
    ...(test.attachments ?? []).map((file) => `Beside this report: ${file}`),
  ]
  return element(
    'div',
    'inside',
    ...(failure?.cause === 'race' ? [failure] : (failure?.findings ?? (failure ? [failure] : []))).flatMap(
      (finding) => [
        element('p', '', placeLink(finding, links), ` ${finding.spec ?? ''}`),
        textBlock(finding.difference ?? finding.message, finding.diff),
      ],
    ),
    ...(failure?.reproduce ? [commandBlock(failure.reproduce)] : []),
    ...facts.flatMap((fact) => (fact ? [element('p', '', fact)] : [])),
    ...(test.laterFailures ?? []).flatMap(({ message }) => [
      element('p', 'muted', 'A later failure'),
      textBlock(message),
    ]),
    ...(test.output
      ? [element('p', 'muted', 'Output'), textBlock(test.output)]
      : test.failure
        ? []
        : [element('p', 'muted', 'No output')]),
  )
}

export function testRow(entry: Entry, links: SourceLinks): HTMLElement {
  const { test, name, where } = entry
  const cells = [
    element('span', test.status, test.status.replace('-', ' ')),
    element('span', '', name),
    element('span', 'muted', where),
    element('span', 'muted', seconds(test.elapsed)),
  ]
  const row = element('details', '', element('summary', '', ...cells))
  row.addEventListener('toggle', () => row.append(insideOfTest(entry, links)), { once: true })
  return row
}
