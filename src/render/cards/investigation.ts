// A card's part on what investigation found.
import type { Culprit } from '../../results/investigation.js'
import { uniqueBy } from '../../support/collections.js'
import { oneLine } from '../../support/text.js'
import { culpritKey, culpritText, investigationWords, mainCulprits } from '../investigation.js'
import type { Naming } from '../view.js'
import type { Card, Member } from './grouping.js'
import { andMore, nameSpans, testSpan } from './members.js'
import type { Part, Span } from './parts.js'

const MOST_TOLD = 3

/** A culprit holds for the whole card. Any other finding is of one test, which is then named. */
export function investigationParts(naming: Naming, { members, count }: Card): Part[] {
  const [first] = members
  if (culpritKey(first.failure)) {
    // One culprit may break old tests, and tests that the change adds.
    const isAlike = members.length === count && members.every(({ failure }) => failure.onBase === first.failure.onBase)
    const told = members.find(({ failure }) => failure.onBase === 'passes') ?? first
    return partsOf(first, sentences(naming, first, count, isAlike ? undefined : told))
  }
  const investigated = members.filter(({ failure }) => investigationWords(failure))
  return uniqueBy(investigated, ({ failure }) => investigationWords(failure))
    .slice(0, MOST_TOLD)
    .flatMap((member) =>
      partsOf(member, [...(count > 1 ? [...nameSpans(naming, member), ': '] : []), ...sentences(naming, member)]),
    )
}

/** Of the test that the card's title names. */
export function findingInBrief(naming: Naming, { members: [{ failure }] }: Card): Span[] | undefined {
  const { culprits = [], after = [], onBase, investigation: { base = 'the base', rerun } = {} } = failure
  const [culprit, ...others] = culprits.filter(({ goesAlong }) => !goesAlong)
  if (culprit) return ['Broken by ', culpritSpan(culprit), ...andMore(others.length)]
  if (after[0]) return ['Fails with ', testSpan(naming, after[0]), ...andMore(after.length - 1)]
  if (onBase === 'fails') return ['Also fails on ', { code: base }]
  if (onBase) return [onBase === 'passes' ? 'Passes on ' : 'Not on ', { code: base }]
  return rerun === 'passes' || rerun === 'varies' ? ['Passed when run again'] : undefined
}

function partsOf({ failure }: Member, spans: Span[]): Part[] {
  const culprits = mainCulprits(failure).filter(({ diff }) => diff)
  const diffs = culprits.map((each) => (culprits.length > 1 ? `@@ ${culpritText(each)} @@\n` : '') + diffOf(each))
  return [
    { kind: 'line', tone: 'finding', spans },
    ...(diffs.length > 0 ? [{ kind: 'text', text: diffs.join('\n'), isDiff: true } as const] : []),
  ]
}

/** Indented as the card's other code is. */
function diffOf({ diff = '' }: Culprit): string {
  const lines = diff.split('\n').map((line) => ({ mark: line.slice(0, 1), text: line.slice(1) }))
  const indent = Math.min(...lines.map(({ text }) => text.search(/[^\t]/)).filter((depth) => depth >= 0))
  const widened = (text: string): string => text.slice(indent).replace(/^\t+/, (tabs) => '    '.repeat(tabs.length))
  return lines.map(({ mark, text }) => `${mark} ${widened(text)}`).join('\n')
}

const culpritSpan = ({ file, line, endLine, status }: Culprit): Span => ({
  place: status ? { file } : { file, line },
  endLine,
})

/**
 * The words come as one string. Each span stands in it as its number between NULs, which no printable text holds.
 * With `named`, what is said of the base is said of that test alone.
 */
function sentences(naming: Naming, { failure }: Member, tests = 1, named?: Member): Span[] {
  const spans: Span[] = []
  const hold = (span: Span): string => `\0${spans.push(span) - 1}\0`
  const words = investigationWords(
    named?.failure.onBase === 'passes'
      ? {
          ...failure,
          onBase: 'passes',
          investigation: { ...failure.investigation, base: named.failure.investigation?.base },
        }
      : failure,
    {
      text: oneLine,
      code: (code) => hold({ code }),
      test: (name) => hold(testSpan(naming, name)),
      place: (culprit) => hold(culpritSpan(culprit)),
    },
    tests,
    named && nameSpans(naming, named).map(hold).join(''),
  )
  return words.split('\0').map((piece, index) => (index % 2 === 1 ? (spans[Number(piece)] as Span) : piece))
}
