// Who failed: a card's title, and the other tests that share it.
import type { Cause } from '../../results/model.js'
import { findingsOf } from '../../results/tests.js'
import { count, plural, truncate } from '../../support/text.js'
import { nameOf, type Naming, packageName, placeText } from '../view.js'
import { relatedFacts } from './findings.js'
import type { Card, Likeness, Member } from './grouping.js'
import { headlineOf, leadingText, openLines } from './message.js'
import { joined, line, type Part, placeSpan, type Span } from './parts.js'

const MOST_NAMED = 5
/** Of more than can be named. */
const NAMED_OF_MANY = 3
const MOST_FOLDED = 200
const MOST_WITH_COMMAND = 10
const LONGEST_NAME = 200

export const CAUSE_WORDS: Record<Cause, string> = {
  assertion: 'failed',
  panic: 'panicked',
  timeout: 'timed out',
  race: 'met a data race',
  example: 'printed the wrong output',
  fuzz: 'found a failing input',
  exit: 'exited',
  killed: 'was killed',
  build: 'did not build',
  setup: 'could not be set up',
}

export function testSpan(naming: Naming, test: string): Span {
  const name = truncate(nameOf(naming, test), LONGEST_NAME)
  return naming.testNames === 'sentences' ? name : { code: name }
}

export function nameSpans(naming: Naming, { pkg, test, failure }: Member): Span[] {
  if (!test) return [{ code: pkg ? packageName(pkg) : (failure.script ?? 'go test') }]
  const name = testSpan(naming, test.name)
  return failure.spec ? [name, ' › ', { code: truncate(failure.spec, LONGEST_NAME) }] : [name]
}

export const andMore = (amount: number): Span[] => (amount > 0 ? [` and ${count(amount)} more`] : [])

/** Empty for a plain failure, which the card's mark has said. */
export function verbOf({ pkg, test, failure }: Member): string {
  if (test?.passedOnRetry) return 'is flaky'
  if (!pkg) return 'failed'
  return failure.cause === 'assertion' ? '' : CAUSE_WORDS[failure.cause]
}

/** What the others have in common with the first, a few of them by name, and all of them folded. */
export function otherMemberParts(naming: Naming, card: Card): Part[] {
  const [first, ...others] = card.members
  if (card.count === 1) return []
  const named = others.slice(0, card.count - 1 > MOST_NAMED ? NAMED_OF_MANY : MOST_NAMED)
  const unnamed = card.count - 1 - named.length
  const isElsewhere = (member: Member): boolean => placeText(member.failure) !== placeText(first.failure)
  const saysOther = ({ failure }: Member): boolean => failure.message !== first.failure.message
  const describe = (member: Member, withWords: boolean): Span[] =>
    joined(
      [
        nameSpans(naming, member),
        !!member.failure.file && isElsewhere(member) && [placeSpan(member.failure)],
        ...relatedFacts([member.failure], [first.failure]),
        !!member.test && !!member.pkg && member.pkg.label !== first.pkg?.label && [{ code: packageName(member.pkg) }],
        withWords && saysOther(member) && [{ code: headlineOf(findingsOf(member.failure)[0] ?? member.failure) }],
      ],
      ' · ',
    )
  const places = new Set(card.members.map(({ failure }) => placeText(failure))).size
  // Rows that fail together may each say something else.
  const likeness = card.likeness && 'rows' in card.likeness && places === 1 ? undefined : card.likeness
  const items = named.map((member) => describe(member, !likeness || 'rows' in likeness))
  const isBare = items.every((item, at) => item.length === nameSpans(naming, named[at] as Member).length)
  const shared = likeness && (places > 1 || others.some(saysOther)) ? likenessSpans(likeness, card.count, places) : []
  const open: Part = isBare
    ? line(...shared, 'Also ', ...joined(items, ', '), ...andMore(unnamed), '.')
    : {
        kind: 'list',
        title: [...shared, 'Also:'],
        items: unnamed > 0 ? [...items, [`… and ${count(unnamed)} more`]] : items,
      }
  if (unnamed === 0 && !others.some(saysOther) && places === 1) return [open]

  const listed = others.slice(0, MOST_FOLDED)
  const rest: Part[] =
    listed.length < card.count - 1 ? [line(`… and ${count(card.count - 1 - listed.length)} more`)] : []
  const parts: Part[] = others.some(saysOther)
    ? listed.flatMap((member) => [
        line(...describe(member, false)),
        ...wordsOf(member, listed.length <= MOST_WITH_COMMAND),
      ])
    : [{ kind: 'list', title: [], items: listed.map((member) => describe(member, false)) }]
  return [
    open,
    {
      kind: 'fold',
      label: card.count === 2 ? 'The other failure' : `The other ${count(card.count - 1)} failures`,
      parts: [...parts, ...rest],
    },
  ]
}

function wordsOf({ failure }: Member, withCommand: boolean): Part[] {
  const findings = findingsOf(failure)
  const text = openLines(findings.map(leadingText).join('\n'))
  const command: Part[] = withCommand && failure.reproduce ? [{ kind: 'command', text: failure.reproduce }] : []
  return [{ kind: 'text', text, isDiff: findings.some(({ diff }) => diff) }, ...command]
}

function likenessSpans(likeness: Likeness, amount: number, places: number): Span[] {
  const all = `${amount === 2 ? 'Both' : `All ${count(amount)}`}${places > 1 ? `, at ${plural(places, 'place')},` : ''}`
  if ('error' in likeness) return [`${all} got this kind of error. `]
  if ('rows' in likeness) return [`${all} fail on the same ${likeness.rows.length > 1 ? 'rows' : 'row'}. `]
  const side = (sign: string, words: string): Span[] | false =>
    words !== '' && [{ code: sign + (words.trim() === words && !words.includes('\n') ? words : JSON.stringify(words)) }]
  const changes = likeness.changes.map(({ removed, added }) => joined([side('-', removed), side('+', added)], ' '))
  return [`${all} differ in the same way: `, ...joined(changes, ', '), '. ']
}
