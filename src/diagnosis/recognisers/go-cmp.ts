import type { Finding } from '../../results/model.js'
import type { Message } from '../messages.js'

/** A diff in a message, as go-cmp and most golden-file helpers print it. */
export function goCmp({ text }: Pick<Message, 'text'>): Finding | undefined {
  const hasLegend = /\(-\w{1,20},? \+\w{1,20}\)/.test(text)
  const [removes, adds] = [/\n-/.test(text), /\n\+/.test(text)]
  if (!(hasLegend ? removes || adds : removes && adds)) return undefined
  // go-cmp uses no-break spaces at random, so that nobody compares its output.
  return { message: text.replaceAll('\u00a0', ' ').replace(/^\n+/, ''), diff: true }
}
