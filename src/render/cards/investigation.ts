// A card's part on what investigation found.
import type { Failure } from '../../results/model.js'
import { uniqueBy } from '../../support/collections.js'
import { oneLine } from '../../support/text.js'
import { culpritKey, culpritText, investigationWords, mainCulprits } from '../investigation.js'
import type { Naming } from '../view.js'
import type { Card } from './grouping.js'
import { nameSpans, testSpan } from './members.js'
import type { Part, Span } from './parts.js'

const MOST_TOLD = 3

/** A culprit holds for the whole card. Any other finding is of one test, which is then named. */
export function investigationParts(naming: Naming, { members, count }: Card): Part[] {
  const isShared = culpritKey(members[0].failure) !== undefined
  const investigated = members.filter(({ failure }) => investigationWords(failure))
  const told = isShared ? [members[0]] : uniqueBy(investigated, ({ failure }) => investigationWords(failure))
  return told.slice(0, MOST_TOLD).flatMap((member): Part[] => {
    const who = isShared || count === 1 ? [] : [...nameSpans(naming, member), ': ']
    const culprits = mainCulprits(member.failure).filter(({ diff }) => diff)
    const diffs = culprits.map((each) => (culprits.length > 1 ? `@@ ${culpritText(each)} @@\n` : '') + each.diff)
    return [
      { kind: 'line', tone: 'finding', spans: [...who, ...sentences(naming, member.failure, isShared ? count : 1)] },
      ...(diffs.length > 0 ? [{ kind: 'text', text: diffs.join('\n'), isDiff: true } as const] : []),
    ]
  })
}

/** The words come as one string. Each span stands in it as its number between NULs, which no printable text holds. */
function sentences(naming: Naming, failure: Failure, tests: number): Span[] {
  const spans: Span[] = []
  const hold = (span: Span): string => `\0${spans.push(span) - 1}\0`
  const words = investigationWords(
    failure,
    {
      text: oneLine,
      code: (code) => hold({ code }),
      test: (name) => hold(testSpan(naming, name)),
      place: ({ file, line, endLine, status }) => hold({ place: status ? { file } : { file, line }, endLine }),
    },
    tests,
  )
  return words.split('\0').map((piece, index) => (index % 2 === 1 ? (spans[Number(piece)] as Span) : piece))
}
