// What a goroutine waits for. Its heading says so, but for package sync only in later versions of Go.
import type { Goroutine } from './stack.js'

export interface Wait {
  /** What follows "is". */
  words: string
  /** It waits for other goroutines to end. */
  isJoin: boolean
  /** Other goroutines may be what holds it up. */
  mayAwaitOthers: boolean
  /** A goroutine that is in good order may wait so for ever. */
  mayBeIdle: boolean
  /** It waits for the clock or for another process. */
  isOutside: boolean
}

type Trait = Exclude<keyof Wait, 'words'>

/** Matched against the call into package sync, or else the state in the heading. The first match wins. */
const WAITS: [when: RegExp, words: string, ...traits: Trait[]][] = [
  [/^sync\.\(\*WaitGroup\)\.Wait/, 'waiting for a sync.WaitGroup', 'isJoin', 'mayAwaitOthers'],
  [/^sync\.\(\*RWMutex\)\.RLock/, 'waiting to read-lock a sync.RWMutex'],
  [/^sync\.\(\*RWMutex\)\.Lock/, 'waiting to lock a sync.RWMutex'],
  [/^sync\.\(\*Mutex\)\.Lock/, 'waiting to lock a sync.Mutex'],
  [/^sync\.\(\*Once\)\./, 'waiting for a sync.Once'],
  [/^sync\.\(\*Cond\)\.Wait/, 'waiting for a sync.Cond', 'mayAwaitOthers', 'mayBeIdle'],
  [/^chan receive \(nil chan\)/, 'waiting to receive from a nil channel'],
  [/^chan send \(nil chan\)/, 'waiting to send on a nil channel'],
  [/^chan receive/, 'waiting to receive from a channel', 'mayAwaitOthers', 'mayBeIdle'],
  [/^chan send/, 'waiting to send on a channel'],
  [/^select \(no cases\)/, 'waiting in a select with no cases', 'mayBeIdle'],
  [/^select/, 'waiting in a select', 'mayAwaitOthers', 'mayBeIdle'],
  [/^sleep/, 'sleeping', 'mayBeIdle', 'isOutside'],
  [/^IO wait/, 'waiting for a network connection or a pipe', 'mayBeIdle', 'isOutside'],
  [/^syscall/, 'in a system call', 'mayBeIdle', 'isOutside'],
  [/^runn(ing|able)/, 'still running', 'mayBeIdle'],
]

export function waitOf({ frames, state }: Goroutine): Wait {
  const callerAt = frames.findIndex((frame) => !/^(runtime|sync|internal\/sync)\./.test(frame.function))
  const isBlocked = !state.startsWith('runn')
  const call = isBlocked ? (frames[callerAt - 1]?.function ?? '') : ''
  const known = WAITS.find(([when]) => when.test(call)) ?? WAITS.find(([when]) => when.test(state))
  const words = known?.[1] ?? `in the state "${state.split(',', 1)[0]}"`
  const has = (trait: Trait): boolean => known?.includes(trait) ?? false
  return {
    words,
    isJoin: has('isJoin'),
    mayAwaitOthers: has('mayAwaitOthers'),
    mayBeIdle: has('mayBeIdle') || !known,
    isOutside: has('isOutside'),
  }
}
