import { lastNameOf } from './calls.js'
import type { Declaration, GoFile } from './go-file.js'
import type { Syntax } from './syntax.js'

/** As in Go, what follows the prefix must not be a lower-case letter: `Testify` is no test. */
export const isTestName = (name: string): boolean => /^(Test|Example|Fuzz)(?!\p{Ll})/u.test(name)

/** The top-level names that `-run` selects among. Reading them from source spares a build, and a run of TestMain. */
export function runnableNames(file: GoFile): string[] {
  const runnable = file.functions.filter((declared) => {
    const { kind, name, outline } = declared
    if (kind !== 'function' || !isTestName(name)) return false
    const parameters = outline.field('parameters')?.children ?? []
    if (name === 'TestMain') return lastNameOf(parameters[0]?.field('type')) === 'T'
    if (!name.startsWith('Example')) return true
    const result = outline.field('result')
    const hasResults = result !== undefined && (result.type !== 'parameter_list' || result.children.length > 0)
    return parameters.length === 0 && !hasResults && saysItsOutput(file, declared)
  })
  return runnable.map((declared) => declared.name)
}

/** An example runs only if the last group of comments in it starts with `Output:`. */
function saysItsOutput(file: GoFile, example: Declaration): boolean {
  const comments = file.commentsIn(example)
  const start = comments.findLastIndex((comment, index) => !continues(comment, comments[index - 1]))
  const lines = comments.slice(start).flatMap(({ text }) => {
    if (text.startsWith('/*')) return text.slice(2, -2)
    // Go leaves directives out, and so takes `//output:1` for one.
    return /^(line |extern |export |[a-z\d]+:[a-z\d])/.test(text.slice(2)) ? [] : text.slice(2)
  })
  const words = lines.join('\n').trimStart().toLowerCase()
  return words.startsWith('output:') || words.startsWith('unordered output:')
}

/** A group ends at code, at an empty line, and with a line that has code before its comments. */
function continues(comment: Syntax, previous: Syntax | undefined): boolean {
  if (!previous || comment.line > previous.endLine + 1) return false
  const { text } = comment.file
  if (text.slice(previous.end, comment.start).trim() !== '') return false
  const before = text.slice(text.lastIndexOf('\n', previous.start) + 1, previous.start).trim()
  return comment.line === previous.endLine || before === '' || before.endsWith('*/')
}
