import path from 'node:path'
import type { Finding } from '../../results/model.js'
import type { PackageSource } from '../../source/package-source.js'
import { withSlashes } from '../../support/files.js'
import type { Message } from '../messages.js'
import type { PackageContext } from '../context.js'
import { HEADING, panicFrames } from '../stack.js'

const FAILED_COMMAND = /^FAIL: (\S{1,1000}\.(?:txtar|txt)):(\d+): (.*)/

/** Of a command's crash, the reader needs one frame. */
function withoutStacks(lines: string[], source: PackageSource): string[] {
  const at = lines.findIndex((line) => HEADING.test(line))
  if (at < 0) return lines
  const [frame] = panicFrames(lines.slice(at).join('\n'), source)
  return [...lines.slice(0, at), ...(frame ? [`at ${frame.file}:${frame.line}`] : [])]
}

/** testscript logs its whole session as one message, which ends with the script's line that failed. */
export function testscript({ text }: Message, { source }: PackageContext): Finding | undefined {
  if (!text.includes('FAIL: ')) return undefined
  const lines = text.split('\n')
  const at = lines.findIndex((line) => FAILED_COMMAND.test(line))
  const [, script, line, words = ''] = FAILED_COMMAND.exec(lines[at] ?? '') ?? []
  if (!script) return undefined
  const commandAt = lines.slice(0, at).findLastIndex((each) => each.startsWith('> '))
  const evidence = commandAt < 0 ? [] : lines.slice(commandAt, at).filter((each) => !/^(diff |@@|$)/.test(each))
  const finding = {
    message: [words, ...withoutStacks(evidence, source)].join('\n'),
    diff: evidence.some((each) => each.startsWith('+++ ')),
  }
  const relative = path.posix.join(source.directory ?? '', withSlashes(script))
  const file = source.directory !== undefined && source.repository.has(relative) ? relative : source.fileAt(script)
  return file
    ? { ...finding, file, line: Number(line) }
    : { ...finding, message: `${script}:${line}: ${finding.message}` }
}
