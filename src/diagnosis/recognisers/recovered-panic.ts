// Panics that something recovered from and printed, so that the process went on.
import type { Failure, Finding, Place } from '../../results/model.js'
import { findingsOf } from '../../results/tests.js'
import { callsBelow } from '../../source/calls.js'
import type { PackageSource } from '../../source/package-source.js'
import { functionAt } from '../code-at.js'
import type { PackageContext } from '../context.js'
import { failureOf } from '../failure.js'
import type { Message } from '../messages.js'
import { panicFrames, placedAt, type RecoveredStack, recoveredStack } from '../stack.js'
import { testify } from './testify.js'

const IN_SUITE = 'test panicked: '

/** An error that holds the stack of a panic, as testify's suites and many a project's own harness report one. */
export function recoveredPanic(message: Message, context: PackageContext): Failure | undefined {
  if (!message.text.includes('panic')) return undefined
  const asserted = testify(message, context)
  const stack = recoveredStack(asserted?.message ?? message.text, context.source)
  if (!stack) return undefined
  const isOfSuite = stack.words.startsWith(IN_SUITE)
  if (!isOfSuite && (stack.frames.length === 0 || !(asserted || isError(message, stack, context)))) return undefined
  const words = isOfSuite ? `panic: ${stack.words.slice(IN_SUITE.length)}` : stack.words || 'A panic was recovered.'
  return { ...failureOf('panic', [{ message: words }]), recovered: true, ...placedAt(stack.frames) }
}

/** A test may also log a panic that it provokes on purpose. */
function isError(message: Message, { recoverer }: RecoveredStack, { source, origins }: PackageContext): boolean {
  const origin = origins.of(message)
  if (origin.kind) return origin.kind === 'error' || (origin.kind === 'log' && origins.isLogThenFail(origin))
  // After t.Helper in a deferred function, Go names a line of the runtime.
  const deferred = recoverer && functionAt(recoverer, source)
  return !!deferred && callsBelow(deferred).some(({ name }) => /^(Error|Fatal|Fail)/.test(name))
}

/** Adds a panic whose stack a test printed apart from its error. */
export function withPrintedPanic(failure: Failure, output: string, { source }: PackageContext): Failure {
  const { stacks, recovered } = failure
  const served = handlerPanic(output, source)
  // A test may make its handler panic on purpose, so that only adds to what the test reported.
  if (served) return { ...failureOf(failure.cause, [...findingsOf(failure), served]), stacks, recovered }
  const stack = failure.cause === 'assertion' && !failure.findings ? recoveredStack(output, source) : undefined
  if (!stack?.frames.length || !isWithin(failure, stack.recoverer, source)) return failure
  return { cause: 'panic', message: failure.message, recovered: true, ...placedAt(stack.frames) }
}

/** Whether an error was reported by the very function that recovered. */
function isWithin(error: Place, recoverer: Place | undefined, source: PackageSource): boolean {
  const around = recoverer && functionAt(recoverer, source)
  return (
    !!around && error.file === recoverer.file && around.line <= (error.line ?? 0) && (error.line ?? 0) <= around.endLine
  )
}

/** net/http logs a handler's, and the test sees only a connection that closed. */
function handlerPanic(output: string, source: PackageSource): Finding | undefined {
  const logged = /http: panic serving \S{1,200}: (.*)\n(?=goroutine )/.exec(output)
  const [frame] = logged ? panicFrames(output.slice(logged.index), source) : []
  return frame && { message: `An HTTP handler panicked: ${logged?.[1]}`, file: frame.file, line: frame.line }
}
