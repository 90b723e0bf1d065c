import { isConditional, withinFunction } from '../source/flow.js'
import type { PackageSource } from '../source/package-source.js'
import type { Syntax } from '../source/syntax.js'
import type { MessageOrigin } from './message-origin.js'

/**
 * Whether what a test logged last may name the case of its error. It cannot if the source shows that it may be left
 * over from an earlier round of their loop.
 */
export function mayNameCase(log: MessageOrigin, error: MessageOrigin, source: PackageSource): boolean {
  const callAt = ({ place: { file = '', line = 0 } }: MessageOrigin): Syntax | undefined =>
    source.repository.goFile(file)?.callsAt(line)[0]?.node
  const [logging, failing] = [callAt(log), callAt(error)]
  if (!logging || !failing) return !!logging
  const around = withinFunction(logging)
  const loops = around.filter(({ type }) => type === 'for_statement')
  if (loops.length === 0) return true
  // The error may be in a helper that the loop calls.
  if (!around.at(-1)?.contains(failing)) return !isConditional(logging, (node) => !around.includes(node))
  return (
    logging.start < failing.start &&
    loops.every((loop) => loop.contains(failing)) &&
    !isConditional(logging, (node) => node.contains(failing))
  )
}
