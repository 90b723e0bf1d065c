// These set text and never markup, whatever the tests printed.
import type { PackageFacts, Place } from '../../../results/model.js'

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag)
  if (className) made.className = className
  made.append(...children)
  return made
}

export function seconds(amount: number): string {
  return amount > 0 ? `${amount.toFixed(2)}s` : ''
}

export function whereOf({ name, label }: PackageFacts): string {
  return label ? `${name} (${label})` : name
}

export function placeLink({ file, line }: Place, sourceUrl: string | undefined): Node {
  const label = line ? `${file}:${line}` : (file ?? '')
  if (!sourceUrl || !file) return element('span', 'muted', label)
  const link = element('a', '', label)
  link.href = `${sourceUrl}/${file.split('/').map(encodeURIComponent).join('/')}${line ? `#L${line}` : ''}`
  return link
}

export function textBlock(text: string, isDiff = false): HTMLElement {
  const tint = (line: string): string => (line.startsWith('-') ? 'failed' : line.startsWith('+') ? 'passed' : '')
  const block = element(
    'pre',
    '',
    ...(isDiff ? text.split('\n').map((line) => element('span', tint(line), `${line}\n`)) : [text]),
  )
  block.tabIndex = 0
  return block
}
