import type { Finding } from '../../results/model.js'
import type { Message } from '../messages.js'
import type { PackageContext } from '../context.js'

const START = /^(Unexpected call to |missing call\(s\) to |wrong (number|type) of argument.{0,40} to Return for )/
const WHOLE_PATH = /(?<=[ [])((?:[A-Za-z]:)?[\w./][^\s:[\]]{1,1000}\.go):(\d+)/g

/** gomock reports from its own file, and puts the line of the call or the expectation in its words. */
export function gomock({ text }: Message, { source }: PackageContext): Finding | undefined {
  if (!START.test(text)) return undefined
  const place = source.firstPlaceIn(text.match(WHOLE_PATH) ?? [])
  const message = text.replace(WHOLE_PATH, (_, file: string, line: string) => `${source.fileAt(file) ?? file}:${line}`)
  return { message, ...place }
}

/** Leaves out what only follows from another of gomock's messages. */
export function withoutGomockAftermath(messages: Message[]): Message[] {
  const isMissing = ({ text }: Message): boolean => text.startsWith('missing call(s) to ')
  const wasStopped = messages.some((message) => START.test(message.text) && !isMissing(message))
  return messages.filter(
    (each) => each.text !== 'aborting test due to missing call(s)' && !(wasStopped && isMissing(each)),
  )
}
