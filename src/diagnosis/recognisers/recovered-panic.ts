import type { Failure } from '../../results/model.js'
import type { Message } from '../messages.js'
import type { Scene } from '../scene.js'
import { belowPanic, ownFrames, parseGoroutines, placedAt } from '../stack.js'

/** testify's suites recover from a panic, and report it as an error with a stack. */
export function recoveredPanic({ text }: Message, { source }: Scene): Failure | undefined {
  if (!text.startsWith('test panicked: ')) return undefined
  const [goroutine] = parseGoroutines(text.split('\n'))
  if (!goroutine) return undefined
  const message = `panic: ${text.slice('test panicked: '.length, text.indexOf('\ngoroutine '))}`
  return { cause: 'panic', message, ...placedAt(ownFrames(belowPanic(goroutine.frames), source)) }
}
