// All of the summary is HTML blocks and code fences, within which Markdown means nothing. So text stays text.
import type { Place } from '../../results/model.js'
import { oneLine, printable, truncate } from '../../support/text.js'
import { nameOf, permalink, placeText, type View } from '../view.js'

const LONGEST_INLINE = 400
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }
/** Outside code, GitHub makes these into mentions, references, links, emoji and mathematics. */
const ACTIVE_WORD = /[@#$]|:\S|www\.|GH-\d|[0-9a-f]{7}/i

export const escapeHtml = (text: string): string => text.replace(/[&<>"]/g, (character) => ENTITIES[character] ?? '')

export const code = (text: string): string => `<code>${escapeHtml(truncate(oneLine(text), LONGEST_INLINE))}</code>`

export function prose(text: string, most = 2000): string {
  const words = truncate(oneLine(text), most).split(' ')
  return words.map((word) => (ACTIVE_WORD.test(word) ? code(word) : escapeHtml(word))).join(' ')
}

export function testName(view: View, test: string): string {
  return view.testNames === 'sentences' ? prose(nameOf(view, test), LONGEST_INLINE) : code(test)
}

export function linked(view: View, place: Place, label = code(placeText(place))): string {
  const url = permalink(view, place)
  return url ? `<a href="${escapeHtml(url)}">${label}</a>` : label
}

export function fence(raw: string, language = 'text'): string {
  const text = printable(raw).trimEnd()
  // Parsers cap the length of a fence, so a long enough run of backticks would close any.
  if (text.includes('`'.repeat(20))) return `\n<pre><code>${escapeHtml(text)}</code></pre>\n\n`
  let ticks = '```'
  while (text.includes(ticks)) ticks += '`'
  return `\n${ticks}${language}\n${text}\n${ticks}\n\n`
}

export const paragraph = (html: string): string => `<p>${html}</p>\n`

export const list = (items: string[]): string =>
  items.length > 0 ? `<ul>\n${items.map((item) => `<li>${item}</li>\n`).join('')}</ul>\n` : ''

export const fold = (label: string, body: string): string => `<details><summary>${label}</summary>\n${body}</details>\n`

export const joinFacts = (facts: (string | false | undefined)[]): string => facts.filter(Boolean).join(' · ')

/** A heading that starts with a space is of a column of figures. */
export function table(headings: string[], rows: string): string {
  const cells = headings.map((text) => `<th align="${text.startsWith(' ') ? 'right' : 'left'}">${text.trim()}</th>`)
  return `<table>\n<tr>${cells.join('')}</tr>\n${rows}</table>\n`
}

export function row(texts: string[], figures: string[] = []): string {
  const cells = [...texts.map((text) => `<td>${text}</td>`), ...figures.map((text) => `<td align="right">${text}</td>`)]
  return `<tr valign="top">${cells.join('')}</tr>\n`
}
