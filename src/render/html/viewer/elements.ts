// These set text and never markup, whatever the tests printed.
import type { PackageFacts, Place } from '../../../results/model.js'
import type { sourceAddress as shared, SourceLinks } from '../../source-links.js'

// The page defines it. The bundler would rename an import, as other code shares the function.
declare const sourceAddress: typeof shared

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

export function placeLink({ file, line }: Place, links: SourceLinks, endLine = 0): Node {
  const label = line ? `${file}:${line}${endLine > line ? `-${endLine}` : ''}` : (file ?? '')
  const href = file && sourceAddress(links, file, line)
  return href ? Object.assign(element('a', '', label), { href }) : element('span', 'muted', label)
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
