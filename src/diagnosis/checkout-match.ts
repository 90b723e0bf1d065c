// A saved log may be read beside other source than it was made from. Its lines then point at unrelated code.
import type { Failure, Finding, StackFrame } from '../results/model.js'
import { topLevelOf } from '../results/tests.js'
import type { GoFile } from '../source/go-file.js'
import { isTestName } from '../source/test-functions.js'
import type { PackageContext } from './context.js'

/** Whether nothing that the log says of a place contradicts the file. */
export function matchesCheckout(
  file: GoFile,
  finding: Finding,
  failure: Failure,
  test: string | undefined,
  { source, origins }: PackageContext,
): boolean {
  const { line = 0, message } = finding
  if (line > file.lineCount || !file.lineText(line).trim() || origins.isContradicted(file.path)) return false
  if (!file.path.endsWith('.go')) return true
  if (failure.cause === 'build') {
    const missing = /^(?:undefined|declared and not used): (?:\w+\.)?(\w+)$/.exec(message)?.[1]
    return file.lineText(line).includes(missing ?? '')
  }
  const frames = failure.stacks?.flatMap((stack) => stack.frames) ?? []
  if (frames.some((frame) => frame.file === file.path && !isWhereItSays(frame, file))) return false
  const topLevel = test && topLevelOf(test)
  return !topLevel || !isTestName(topLevel) || source.declarationsNamed(topLevel).length > 0
}

/** A frame's name holds that of its declaration, but for a function literal in a variable of the package. */
function isWhereItSays(frame: StackFrame, file: GoFile): boolean {
  const declaration = file.declarationAt(frame.line)
  if (!declaration) return false
  // A literal that was inlined may bear the name of the function that it went into.
  return !declaration.outline.isFunction || frame.function.includes(declaration.name) || /\.func\d/.test(frame.function)
}
