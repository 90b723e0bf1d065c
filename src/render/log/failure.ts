import { withoutGoIndent } from '../../diagnosis/messages.js'
import type { Failure } from '../../results/model.js'
import { findingsOf } from '../../results/tests.js'
import { sum } from '../../support/collections.js'
import { elide, oneLine, truncate } from '../../support/text.js'
import { contentOf } from '../cards/content.js'
import type { Card } from '../cards/grouping.js'
import { joined, type Part } from '../cards/parts.js'
import { partsText, spansText } from '../cards/plain.js'
import { indented, type LogStyle } from './style.js'

const LONGEST_OUTPUT = 16_000
const INDENT = '    '

/** A failure that is no package's. */
export function failureText(style: LogStyle, name: string, failure: Failure): string {
  return cardText(
    style,
    { members: [{ failure, standsFor: 1 }], count: 1, output: '' },
    true,
    `${oneLine(failure.script ?? name)} failed`,
  )
}

/** A card as the log shows it. Where the lines above do not hold the test's output, the card does. */
export function cardText(style: LogStyle, card: Card, isOutputShown: boolean, title?: string): string {
  const { red, bold, dim } = style.colors
  const content = contentOf(style, card)
  const facts = spansText(joined(content.facts, ' · '), style)
  const of = (wanted: (part: Part) => boolean): string => partsText(content.parts.filter(wanted), style)
  const folded = content.parts.flatMap((part) => (part.kind === 'fold' && part.isPartOfMessage ? [part.label] : []))
  const lines = [
    of(({ kind }) => kind !== 'command'),
    folded.length > 0 && dim(`${folded.join(', ')}: see ${isOutputShown ? 'the output above' : '--log-format tests'}`),
    !isOutputShown && otherOutput(style, card),
    of(({ kind }) => kind === 'command'),
  ]
  const heading = red(`✗ ${bold(title ?? spansText(content.title))}`) + (facts && `  ${facts}`)
  return `  ${heading}\n${indented(lines.filter(Boolean).join('\n'), INDENT)}`
}

/** The test's output, if it says more than the failure has. The runtime's trace has been read already. */
function otherOutput({ colors }: LogStyle, { members: [{ failure }], output }: Card): string {
  if (failure.cause === 'example' || failure.spec) return ''
  const traceAt = failure.stacks?.length
    ? output.search(/^(panic: |fatal error: |={18}$|WARNING: DATA RACE$| +\S+ test panicked: )/m)
    : -1
  // Go indents a message's further lines twice.
  const messages = (traceAt < 0 ? output : output.slice(0, traceAt)).split(/\n(?! {8})/).filter((text) => text.trim())
  const start = (text: string): string => text.split('\n', 1)[0]?.trim() ?? ''
  const findings = failure.cause === 'assertion' ? findingsOf(failure) : []
  const untold = new Set(messages.map(start).filter((text) => !failure.message.includes(text)))
  if (untold.size <= sum(findings, ({ lastLog }) => (lastLog ? 2 : 1))) return ''
  const isCompared = (text: string): boolean =>
    findings.some(({ line, difference }) => difference && start(text).includes(`.go:${line}:`))
  const shown = messages.map((text) => (isCompared(text) ? `${INDENT}${truncate(`${start(text)} …`, 100)}` : text))
  return `${colors.dim('Output:')}\n${indented(withoutGoIndent(elide(shown.join('\n'), LONGEST_OUTPUT)), '  ').trimEnd()}`
}
