import type { Finding } from '../../results/model.js'
import type { Message } from '../messages.js'
import type { PackageContext } from '../context.js'

const HEADING = '\nerror:\n'
const STACK = '\nstack:\n'

/** quicktest prints labelled sections, and last a stack. Some releases do not call `t.Helper`, and only that tells the line. */
export function quicktest({ text }: Message, { source }: PackageContext): Finding | undefined {
  const stackAt = text.startsWith(HEADING) ? text.lastIndexOf(STACK) : -1
  if (stackAt < 0) return undefined
  const words = text.slice(HEADING.length, stackAt).trimStart()
  const diff = /^(line )?diff \(-/m.test(words)
  const message = diff ? (words.split('\ngot:\n', 1)[0] ?? words).replace(/^ {2}/gm, '') : words
  return { message, diff: diff || undefined, ...source.firstPlaceIn(text.slice(stackAt).split('\n')) }
}
