import type { PackageSource } from '../../source/package-source.js'
import { type Hang, Hangs, runsTest } from '../hang.js'
import { awaitsTests, type Goroutine } from '../stack.js'

const IN_BUBBLE = /^panic: deadlock: (all goroutines in bubble|main bubble goroutine)/
const BUBBLE = /synctest (?:bubble|group) \d+/

/** Where goroutines wait, if the runtime found that none of the process, or of a synctest bubble, can go on. */
export function deadlock(message: string, goroutines: Goroutine[], source: PackageSource): Hang | undefined {
  const isBubble = IN_BUBBLE.test(message)
  if (!isBubble && !isDeadlock(message)) return undefined
  const hangs = new Hangs(goroutines, source)
  const blocked = isBubble ? bubbleOf(goroutines) : goroutines
  const test = blocked.find((each) => runsTest(each) && !awaitsTests(each))
  const hang = test ? hangs.of(test) : hangs.among(blocked)
  return hang.file ? hang : undefined
}

export const isDeadlock = (message: string): boolean => message.includes('all goroutines are asleep')

/** Under GOTRACEBACK=all, the bubbles of other tests are listed too. The one that panicked is listed first. */
function bubbleOf(goroutines: Goroutine[]): Goroutine[] {
  const nameOf = ({ state }: Goroutine): string | undefined => BUBBLE.exec(state)?.[0]
  const inBubbles = goroutines.slice(1).filter(nameOf)
  const root = inBubbles.find(({ parent }) => parent === goroutines[0]?.id)
  return root ? inBubbles.filter((each) => nameOf(each) === nameOf(root)) : inBubbles
}
