// Panics that something recovered from and printed, so that the process went on.
import type { Failure, Finding } from '../../results/model.js'
import type { Message } from '../messages.js'
import type { PackageContext } from '../context.js'
import { panicFrames, placedAt } from '../stack.js'

const IN_SUITE = 'test panicked: '

/** testify's suites report one as an error with a stack. */
export function recoveredPanic({ text }: Message, { source }: PackageContext): Failure | undefined {
  const stackAt = text.startsWith(IN_SUITE) ? text.indexOf('\ngoroutine ') : -1
  if (stackAt < 0) return undefined
  const message = `panic: ${text.slice(IN_SUITE.length, stackAt)}`
  return { cause: 'panic', message, ...placedAt(panicFrames(text, source)) }
}

/** net/http logs a handler's, and the test sees only a connection that closed. */
export function handlerPanic(output: string, { source }: PackageContext): Finding | undefined {
  const logged = /http: panic serving \S{1,200}: (.*)\n(?=goroutine )/.exec(output)
  const [frame] = logged ? panicFrames(output.slice(logged.index), source) : []
  return frame && { message: `An HTTP handler panicked: ${logged?.[1]}`, file: frame.file, line: frame.line }
}
