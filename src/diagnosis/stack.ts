import type { Place, Stack, StackFrame } from '../results/model.js'
import type { PackageSource } from '../source/package-source.js'

const MOST_FRAMES = 8
const LOCATION = /^\s+(\S.{0,1000}?\.(?:go|s|c)):(\d+)(?: |$)/
/** Unlike a message's place, a frame's follows a tab. */
const FRAME_PLACE = /^ {0,400}\t\S.{0,1000}?\.(?:go|s):\d+(?: |$)/
const PANIC = /^(panic|runtime\.gopanic)$/
/** Indented where it is part of a panic's value, as when a library throws a recovered panic again. */
export const HEADING = /^\t?goroutine (\d+) /

/** A frame as Go printed it: `function` has its import path, and `file` is a path on the machine that built it. */
export type RawFrame = StackFrame

export interface Goroutine {
  id: string
  /** What its heading has in brackets: `chan receive, 2 minutes`. */
  state: string
  frames: RawFrame[]
  createdBy?: RawFrame
  /** The goroutine that started it, from Go 1.21. */
  parent?: string
}

/** A frame takes two lines: the call, then its place, indented. */
export function parseFrames(lines: string[]): RawFrame[] {
  const frames: RawFrame[] = []
  lines.forEach((line, index) => {
    const location = index > 0 ? LOCATION.exec(line) : null
    if (!location) return
    const call = (lines[index - 1] ?? '').trim()
    const name = call.endsWith(')') ? call.slice(0, call.lastIndexOf('(')) : call
    frames.push({ function: name, file: location[1] as string, line: Number(location[2]) })
  })
  return frames
}

export function parseGoroutines(lines: string[]): Goroutine[] {
  const blocks: string[][] = []
  for (const line of lines) {
    if (HEADING.test(line)) blocks.push([line])
    else blocks.at(-1)?.push(line)
  }
  return blocks.map((block) => {
    const frames = parseFrames(block)
    const id = HEADING.exec(block[0] ?? '')?.[1] ?? ''
    const state = /\[([^\]]{0,200})/.exec(block[0] ?? '')?.[1] ?? ''
    const at = frames.findIndex((frame) => frame.function.startsWith('created by '))
    const creator = frames[at]
    if (!creator) return { id, state, frames }
    const [name = '', parent] = creator.function.slice('created by '.length).split(' in goroutine ')
    return { id, state, frames: frames.slice(0, at), createdBy: { ...creator, function: name }, parent }
  })
}

/** A goroutine's frames, and then the call that started it. */
export function wholeStack({ frames, createdBy }: Goroutine): RawFrame[] {
  return createdBy ? [...frames, createdBy] : frames
}

/** `example.com/shop/cart.(*Cart).Total` is `(*Cart).Total` in `example.com/shop/cart`. */
function splitFunction(qualified: string): { packagePath: string; name: string } {
  const beforeTypes = qualified.split(/[[(]/, 1)[0] ?? ''
  const dot = qualified.indexOf('.', beforeTypes.lastIndexOf('/') + 1)
  // Go escapes a dot in the last element of the path.
  return { packagePath: qualified.slice(0, Math.max(0, dot)).replaceAll('%2e', '.'), name: qualified.slice(dot + 1) }
}

/** The race detector spells them out, as `[go.shape.int]`. */
function withoutTypeArguments(name: string): string {
  const open = name.indexOf('[')
  return open < 0 ? name : `${name.slice(0, open)}[...]${name.slice(name.lastIndexOf(']') + 1)}`
}

/** The function that a frame is in, or whose closure it is in. */
export function outerFunction(frame: RawFrame): string {
  return splitFunction(frame.function).name.split('.', 1)[0] ?? ''
}

/** The frames in the repository's own files. */
export function ownFrames(frames: RawFrame[], source: PackageSource): StackFrame[] {
  const own: StackFrame[] = []
  for (const frame of frames) {
    const { packagePath, name } = splitFunction(frame.function)
    // The Go repository holds these too, and they are never the place to look.
    if (!packagePath || /^(runtime|testing)(\/|$)/.test(packagePath)) continue
    const file = source.fileAt(frame.file, packagePath)
    const previous = own.at(-1)
    const repeats = previous?.file === file && previous?.line === frame.line
    if (file && !repeats) own.push({ function: withoutTypeArguments(name), file, line: frame.line })
    if (own.length === MOST_FRAMES) break
  }
  return own
}

/** Above the last `panic` are only the deferred calls that it set off. */
export function belowPanic(frames: RawFrame[]): RawFrame[] {
  return frames.slice(frames.findLastIndex((frame) => PANIC.test(frame.function)) + 1)
}

/** The repository's frames of the first stack in a text, from where it panicked. */
export function panicFrames(text: string, source: PackageSource): StackFrame[] {
  return ownFrames(belowPanic(parseGoroutines(text.split('\n'))[0]?.frames ?? []), source)
}

export interface RecoveredStack {
  /** What stands before the stack. */
  words: string
  /** The repository's frames, from where it panicked. */
  frames: StackFrame[]
  /** The deferred function that printed it, if that is the repository's. */
  recoverer?: StackFrame
}

/** The first stack in a text, if it was taken during a panic: by `debug.Stack`, or with no heading as by pkg/errors. */
export function recoveredStack(text: string, source: PackageSource): RecoveredStack | undefined {
  if (!text.includes('panic')) return undefined
  const lines = text.split('\n')
  const firstFrame = lines.findIndex((line, index) => index > 0 && FRAME_PLACE.test(line))
  if (firstFrame < 0) return undefined
  const end = lines.findIndex((line, index) => index > firstFrame && line.trim() === '')
  const all = parseFrames(lines.slice(firstFrame - 1, end < 0 ? undefined : end))
  const below = belowPanic(all)
  if (below.length === all.length) return undefined
  // The heading may follow the panic's value on its line.
  const lead = lines.slice(0, firstFrame).join('\n')
  const heading = lead.lastIndexOf('goroutine ')
  const words = /^goroutine \d+ /.test(lead.slice(heading))
    ? lead.slice(0, heading)
    : lines.slice(0, firstFrame - 1).join('\n')
  const recoverer = ownFrames(all.slice(0, all.length - below.length), source).at(-1)
  return { words: words.trim(), frames: ownFrames(below, source), recoverer }
}

/** Whether a goroutine only waits for other tests, or for its turn. */
export function awaitsTests({ frames }: Goroutine): boolean {
  const top = frames.find((frame) => !/^(runtime|sync|internal)[./]/.test(frame.function))
  return !top || /^testing[./]/.test(top.function)
}

export function placedAt(frames: StackFrame[], title = 'Stack'): Place & { stacks?: Stack[] } {
  const [top] = frames
  return top ? { file: top.file, line: top.line, stacks: [{ title, frames }] } : {}
}
