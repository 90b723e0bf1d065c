/** What one call of `t.Log`, `t.Error`, `t.Skip` or the like printed. */
export interface Message {
  /** As Go printed it: a base name, or with `-fullpath` a whole path. */
  file: string
  line: number
  text: string
}

// Go 1.14 put the test's name first.
const START =
  /^( {4,400}|\t{1,9})(?:Test\S{0,400}: )?([^\s:]{1,400}\.go|(?:[A-Za-z]:)?\/[^:]{1,1000}\.go):(\d{1,9}):(?: |$)/
/** After output with no final newline. */
const GLUED_START = /(?<=\S {0,3})( {4})([\w.-]{1,200}\.go):(\d{1,9}): /

/** Go indents a test's messages by four. */
export const withoutGoIndent = (output: string): string => output.replace(/^ {4}/gm, '')

export function parseMessages(output: string): Message[] {
  const messages: Message[] = []
  let open: Message | undefined
  let continuation = ''
  for (const line of output.split('\n')) {
    if (open && line.startsWith(continuation)) {
      open.text += `\n${line.slice(continuation.length)}`
      continue
    }
    const match = line.includes('.go:') ? (START.exec(line) ?? GLUED_START.exec(line)) : null
    open = undefined
    if (!match) continue
    const [whole, indent = '', file = '', number] = match
    open = { file, line: Number(number), text: line.slice(match.index + whole.length) }
    continuation = indent + (indent.startsWith('\t') ? '\t' : '    ')
    messages.push(open)
  }
  for (const message of messages) message.text = message.text.trimEnd()
  return messages
}
