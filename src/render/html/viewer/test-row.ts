import type { Failure, Finding } from '../../../results/model.js'
import type { Entry } from './data.js'
import { element, placeLink, seconds, textBlock } from './elements.js'

export function failureParts(failure: Failure, sourceUrl: string | undefined): Node[] {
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

export function insideOfTest({ test }: Entry, sourceUrl: string | undefined): HTMLElement {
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

export function testRow(entry: Entry, isOpen: boolean, sourceUrl: string | undefined): HTMLElement {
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
