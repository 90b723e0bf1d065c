import type { CallPath } from '../source/call-paths.js'
import type { Evaluator } from '../source/evaluator.js'
import { isTestingValue } from '../source/scope.js'
import { stringOf } from '../source/syntax.js'
import { joined, sprint, type TextPattern, UNKNOWN, withoutBadBytes } from '../source/text-pattern.js'

/** What a call of `t.Errorf` or the like prints in one round, or the words that an assertion adds at its end. */
export function wordingOf({ call, bindings }: CallPath, evaluator: Evaluator): TextPattern | undefined {
  const { name, arguments: args } = call
  const getsTest = !!args[0] && isTestingValue(args[0])
  if (!getsTest && /^(Error|Fatal|Log)f$/.test(name)) return asLogged(evaluator.formatted(args, bindings)?.text)
  if (!getsTest && /^(Error|Fatal|Log)$/.test(name)) return asLogged(sprint(evaluator.scalars(args, bindings), true))

  // Only the library knows where its values end and the words start, but a format is plain to see.
  const formatAt = args.findLastIndex((node, at) => at > 0 && at < args.length - 1 && stringOf(node)?.includes('%'))
  const values = (getsTest ? 1 : 0) + (/^(No|Not)?(Error|Nil|Empty|Zero|True|False|Panics)f?$/.test(name) ? 1 : 2)
  const [last] = args.length === values + 1 ? evaluator.scalars(args.slice(-1), bindings) : []
  const words = formatAt > 0 ? evaluator.formatted(args.slice(formatAt), bindings)?.text : last?.text
  // testify gives them a field of their own.
  return words && asLogged(joined([UNKNOWN, ['\t'], words]))
}

/** A log keeps neither control characters nor the space at a message's end. */
function asLogged(pattern: TextPattern | undefined): TextPattern | undefined {
  const parts = pattern && withoutBadBytes(pattern).flatMap((part) => part.split(/[\x00-\x08\x0b-\x1f\x7f]/))
  return parts?.with(-1, parts.at(-1)?.trimEnd() ?? '')
}
