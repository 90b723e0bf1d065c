import type { CallPath } from '../source/call-paths.js'
import type { Evaluator } from '../source/evaluator.js'
import { isTestingValue } from '../source/scope.js'
import { stringOf } from '../source/syntax.js'
import { joined, sprint, sprintf, type TextPattern, UNKNOWN, withoutBadBytes } from '../source/text-pattern.js'

/** What a call of `t.Errorf` or of an assertion prints in one round. */
export interface Wording {
  whole?: TextPattern
  /** An assertion that fails before it compares, on a nil error say, prints only the test's remark. */
  remark?: TextPattern
}

export function wordingOf(path: CallPath, evaluator: Evaluator): Wording {
  const { call, bindings } = path
  const { name, arguments: args } = call
  const getsTest = !!args[0] && isTestingValue(args[0])
  if (!getsTest && /^(Error|Fatal|Log)f$/.test(name))
    return { whole: asLogged(evaluator.formatted(args, bindings)?.text) }
  if (!getsTest && /^(Error|Fatal|Log)$/.test(name))
    return { whole: asLogged(sprint(evaluator.scalars(args, bindings), true)) }
  const [compared, remark] = [comparedValues(path, evaluator), remarkOf(path, evaluator)]
  // testify gives a remark a field of its own, which is the last.
  const ending = remark ? [['\t'], remark] : []
  return {
    whole: (compared ?? remark) && asLogged(joined([UNKNOWN, compared ?? UNKNOWN, UNKNOWN, ...ending])),
    remark: remark && asLogged(joined([UNKNOWN, ...ending])),
  }
}

/** The lines on which testify's comparisons print their two values. */
function comparedValues({ call, bindings }: CallPath, evaluator: Evaluator): TextPattern | undefined {
  const args = call.arguments.filter((node) => !isTestingValue(node))
  const [first, second] = evaluator.scalars(args.slice(0, 2), bindings)
  if (/^EqualErrorf?$/.test(call.name)) return sprintf('expected: %q\n', [second])
  if (!/^(Equal|EqualValues|Exactly)f?$/.test(call.name)) return undefined
  return joined([sprintf('expected: %#v\n', [first]), UNKNOWN, sprintf('actual  : %#v\n', [second])])
}

/** The words that a test adds to an assertion, after its values. */
function remarkOf({ call, bindings }: CallPath, evaluator: Evaluator): TextPattern | undefined {
  const { name, arguments: args } = call
  const getsTest = !!args[0] && isTestingValue(args[0])
  // Only the library knows where its values end and the words start, but a format is plain to see.
  const formatAt = args.findLastIndex((node, at) => at > 0 && at < args.length - 1 && stringOf(node)?.includes('%'))
  const values = (getsTest ? 1 : 0) + (/^(No|Not)?(Error|Nil|Empty|Zero|True|False|Panics)f?$/.test(name) ? 1 : 2)
  const [last] = args.length === values + 1 ? evaluator.scalars(args.slice(-1), bindings) : []
  return formatAt > 0 ? evaluator.formatted(args.slice(formatAt), bindings)?.text : last?.text
}

/** A log keeps neither control characters nor the space at a message's end. */
function asLogged(pattern: TextPattern | undefined): TextPattern | undefined {
  const parts = pattern && withoutBadBytes(pattern).flatMap((part) => part.split(/[\x00-\x08\x0b-\x1f\x7f]/))
  return parts?.with(-1, parts.at(-1)?.trimEnd() ?? '')
}
