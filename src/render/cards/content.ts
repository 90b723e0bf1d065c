// The one place that says what a card holds, and in which order. A part added here shows in every format.
import { loggedWords } from '../../events/go-lines.js'
import type { Failure } from '../../results/model.js'
import { findingsOf } from '../../results/tests.js'
import { packageName } from '../view.js'
import { findingParts, stackParts } from './findings.js'
import type { Card } from './grouping.js'
import { findingInBrief, investigationParts } from './investigation.js'
import { andMore, nameSpans, otherMemberParts, verbOf } from './members.js'
import { headlineOf } from './message.js'
import { attemptWords, caveatParts, historyFact, noteParts } from './notes.js'
import { type CardContent, type CardContext, joined, type Part, type Span } from './parts.js'

const MOST_PACKAGES = 3

export function contentOf(context: CardContext, card: Card): CardContent {
  const [first] = card.members
  const { failure } = first
  const { file, line, column, reproduce } = failure
  const errors = findingParts(failure)
  const others = otherMemberParts(context, card)
  const named = others.filter(({ kind }) => kind !== 'fold')
  const explanation = explanationParts(context, card)
  const [verb, attempts] = [verbOf(first), attemptWords(first)]
  const facts = [...errors.facts, packagesOf(context, card), attempts && [attempts], historyFact(context.report, first)]
  const parts: (Part | false)[] = [
    ...errors.open,
    ...stackParts(failure.stacks),
    // Once the culprit is known, it matters more than the other tests that it broke.
    ...(failure.culprits ? [...explanation, ...named] : [...named, ...explanation]),
    ...noteParts(context, card),
    !!reproduce && { kind: 'command', text: reproduce },
    ...wholeTextParts(card, errors.folds),
    ...others.filter(({ kind }) => kind === 'fold'),
  ]
  return {
    title: [...nameSpans(context, first), ...andMore(card.count - 1), ...(verb ? [` ${verb}`] : [])],
    place: file ? { file, line, column } : undefined,
    facts: facts.filter((fact): fact is Span[] => !!fact),
    headline: headlineOfFailure(failure),
    finding: findingInBrief(context, card),
    parts: parts.filter((part) => part !== false),
  }
}

/** What is known of why it failed. Annotations have room for these, and for little else beside the message. */
export function explanationParts(context: CardContext, card: Card): Part[] {
  const { hint } = card.members[0].failure
  const hints: Part[] = hint ? [{ kind: 'line', spans: [hint], tone: 'hint' }] : []
  return [...investigationParts(context, card), ...hints, ...caveatParts(context, card)]
}

export function headlineOfFailure(failure: Failure): string {
  // A script's message is its exit status, and then its last lines.
  const [status, ...words] = failure.script ? failure.message.trimEnd().split('\n') : []
  const last = words.findLast((line) => !/^g?make(?:\[\d+\])?: /.test(line))
  if (last) return headlineOf({ message: `${status}: ${last}` })
  return headlineOf(failure.cause === 'race' ? failure : (findingsOf(failure)[0] ?? failure))
}

function packagesOf({ report }: CardContext, { members }: Card): Span[] | undefined {
  const names = [...new Set(members.flatMap(({ pkg, test }) => (pkg && test ? [packageName(pkg)] : [])))]
  // While tests run, the log has just named the package.
  if (!report || names.length === 0) return undefined
  // The run's heading has named its only package.
  if (report.packages.length === 1 && names[0] === report.title) return undefined
  const shown = names.slice(0, MOST_PACKAGES).map((code) => [{ code }])
  return [...joined(shown, ', '), ...andMore(names.length - shown.length)]
}

/** The whole message and the full output, or the one of them that holds the other. */
function wholeTextParts({ output, members: [{ failure }] }: Card, wholeMessage: Part[]): Part[] {
  const words = (text: string): string => text.split('\n').map(loggedWords).join('').replace(/\s+/g, '')
  const printed = words(output)
  if (words(failure.message).includes(printed)) return wholeMessage
  const holdsMessage = findingsOf(failure).every(({ message }) => printed.includes(words(message)))
  const isPartOfMessage = holdsMessage && wholeMessage.length > 0
  const full: Part = { kind: 'fold', label: 'Full output', isPartOfMessage, parts: [{ kind: 'text', text: output }] }
  return holdsMessage ? [full] : [...wholeMessage, full]
}
