import type { Finding } from '../../results/model.js'
import type { Message } from '../messages.js'
import { goCmp } from './go-cmp.js'

const PREFIX = 'assertion failed:'

export function gotestTools({ text }: Message): Finding | undefined {
  if (!text.startsWith(PREFIX)) return undefined
  const words = text.slice(PREFIX.length).trimStart()
  // A comparison of values has nothing to say but its diff.
  const diff = goCmp({ text: words.startsWith('--- ') ? `Not equal:\n${words}` : words })
  return diff ?? { message: words || text }
}
