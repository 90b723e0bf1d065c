import type { Finding } from '../../results/model.js'
import type { Message } from '../messages.js'

/** A matcher's message outside Ginkgo, through `NewWithT`. */
export function gomega({ text }: Message): Finding | undefined {
  return text.startsWith('\nExpected\n    <') ? matcherDiff(text.slice(1).split('\n')) : undefined
}

/** `Expected`, got, `to equal`, want. */
export function matcherDiff(lines: string[]): Finding {
  const middle = lines.indexOf('to equal')
  const start = lines.indexOf('Expected')
  if (start < 0 || middle < start) return { message: lines.join('\n') }
  const signed = lines.map((line, index) =>
    index > start && line.startsWith('    ') ? `${index < middle ? '+' : '-'}${line.slice(1)}` : line,
  )
  return { message: signed.join('\n'), diff: true }
}
