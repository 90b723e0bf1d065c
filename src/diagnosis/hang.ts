// Where a test that does not go on is stuck: in its own goroutine, or in those that it waits for.
import type { Failure, Place, Stack, StackFrame } from '../results/model.js'
import { callOf, lastNameOf } from '../source/calls.js'
import type { PackageSource } from '../source/package-source.js'
import { getOrAdd, groupBy } from '../support/collections.js'
import { plural } from '../support/text.js'
import { namesIn, statementAt } from './code-at.js'
import { type Goroutine, ownFrames, wholeStack } from './stack.js'
import { type Wait, waitOf } from './waits.js'

const MOST_GROUPS = 2

export interface Hang extends Place, Pick<Failure, 'stacks'> {
  /** A sentence for each place where goroutines wait. */
  words: string[]
}

/** Goroutines that wait at one line. */
interface Group {
  wait: Wait
  frames: StackFrame[]
  members: Goroutine[]
}

/** The goroutines of one dump. */
export class Hangs {
  private readonly children: Map<string | undefined, Goroutine[]>
  /** Those whose parent has ended, or is not named as before Go 1.21, by each function on their stacks. */
  private readonly orphans = new Map<string, Goroutine[]>()

  constructor(
    goroutines: Goroutine[],
    private readonly source: PackageSource,
  ) {
    this.children = groupBy(goroutines, ({ parent }) => parent)
    const alive = new Set(goroutines.map(({ id }) => id))
    for (const goroutine of goroutines.filter((each) => !alive.has(each.parent ?? '') && !runsTest(each))) {
      for (const name of new Set(wholeStack(goroutine).map(withoutClosure)))
        getOrAdd(this.orphans, name, () => []).push(goroutine)
    }
  }

  /** `test` is the goroutine that runs a test's code. */
  of(test: Goroutine): Hang {
    const own: Group = { wait: waitOf(test), frames: ownFrames(test.frames, this.source), members: [test] }
    const stuck = own.wait.mayAwaitOthers ? this.awaitedBy(test, own) : []
    if (stuck.length === 0)
      return hangAt([stackOf(own, 'Waiting at')], [`The test is ${own.wait.words}${inLibrary(test, this.source)}.`])
    const { words, stacks = [] } = describe(stuck)
    const at = own.frames[0] ? ` in ${own.frames[0].function}` : ''
    return hangAt([...stacks, stackOf(own, 'The test waits at')], [...words, `The test is ${own.wait.words}${at}.`])
  }

  /** For goroutines that no test waits for. */
  among(goroutines: Goroutine[]): Hang {
    return describe(this.groupsOf(goroutines))
  }

  /**
   * A test may start goroutines that are meant to idle, such as a server's. Those that it waits for were handed what it
   * waits on. Failing that, a goroutine is taken for stuck only where none would idle.
   */
  private awaitedBy(test: Goroutine, own: Group): Group[] {
    const groups = this.groupsOf(this.startedBy(test))
    const names = awaitedNames(own.frames[0] ?? {}, this.source)
    const isHanded = ({ createdBy }: Goroutine): boolean => {
      if (!createdBy) return false
      if (/(?:\(\*WaitGroup\)|errgroup\.\(\*Group\))\.(?:Go|add)$/.test(createdBy.function)) return own.wait.isJoin
      const started = handedNames(ownFrames([createdBy], this.source)[0] ?? {}, this.source)
      return names.some((name) => started.has(name))
    }
    const handed = groups.filter(({ members }) => isHanded(members[0] as Goroutine))
    const working = handed.filter(({ wait }) => !wait.isJoin)
    if (working.length > 0) return working
    const joins = own.wait.isJoin || handed.length > 0
    const stuck = groups.filter(({ wait }) => !wait.mayBeIdle && !wait.isJoin)
    return stuck.length > 0 || !joins ? stuck : groups.filter(({ wait }) => !wait.isJoin && !wait.isOutside)
  }

  private startedBy(test: Goroutine): Goroutine[] {
    const functions = test.frames.filter((frame) => ownFrames([frame], this.source).length > 0).map(withoutClosure)
    const found = new Set([test, ...functions.flatMap((name) => this.orphans.get(name) ?? [])])
    for (const { id } of found) for (const child of this.children.get(id) ?? []) if (!runsTest(child)) found.add(child)
    found.delete(test)
    return [...found]
  }

  /** The largest first. */
  private groupsOf(goroutines: Goroutine[]): Group[] {
    const placed = goroutines
      .map((goroutine) => ({ goroutine, wait: waitOf(goroutine), frames: ownFrames(goroutine.frames, this.source) }))
      .filter(({ frames }) => frames.length > 0)
    const alike = groupBy(placed, ({ wait, frames: [top] }) => `${top?.file}:${top?.line}:${wait.words}`)
    return [...alike.values()]
      .map((all) => ({ ...(all[0] as (typeof all)[0]), members: all.map(({ goroutine }) => goroutine) }))
      .sort((a, b) => b.members.length - a.members.length)
  }
}

export function runsTest({ frames }: Goroutine): boolean {
  return frames.some((frame) => /^testing\.([tf]Runner|runExample|\(\*B\)\.runN)$/.test(frame.function))
}

/** A line that calls `io.ReadAll` does not show the select that it waits in. */
function inLibrary({ frames }: Goroutine, source: PackageSource): string {
  const called = frames[frames.findIndex((frame) => ownFrames([frame], source).length > 0) - 1]?.function ?? ''
  return /^$|^(runtime|sync|time)\./.test(called) ? '' : `, within ${called.split('/').pop()}`
}

const withoutClosure = (frame: StackFrame): string => frame.function.split(/\.(?:func|gowrap)\d/, 1)[0] ?? ''

/** The channels that a statement receives from, and what it calls `Wait` on. */
function awaitedNames(place: Place, source: PackageSource): string[] {
  const statement = statementAt(place, source)
  const nodes = statement?.descendants(({ type }) => type !== 'block') ?? []
  return nodes.flatMap((node) => {
    if (node.type === 'range_clause') return lastNameOf(node.field('right'))
    const received = node.type === 'unary_expression' && node.text.startsWith('<-') && node.field('operand')
    // Every goroutine has a context or a timer to wait on.
    if (received) return callOf(received) ? [] : lastNameOf(received)
    const call = callOf(node)
    return call?.name === 'Wait' ? (call.receiver ?? []) : []
  })
}

/** The names in a `go` statement, and the fields that its function uses. */
function handedNames(place: Place, source: PackageSource): Set<string> {
  const statement = statementAt(place, source)
  const call = callOf(statement?.children[0])
  const inCallees = (call ? source.calleesOf(call) : []).flatMap((callee) => callee.descendants())
  const fields = inCallees.filter(({ type }) => type === 'field_identifier').map(({ text }) => text)
  return new Set([...namesIn(statement), ...fields])
}

function describe(groups: Group[]): Hang {
  const shown = groups.slice(0, MOST_GROUPS)
  const who = ({ members }: Group): string => plural(members.length, 'goroutine')
  return hangAt(
    shown.map((group) => stackOf(group, `${who(group)} at`)),
    shown.map(
      (group) =>
        `${who(group)} ${group.members.length > 1 ? 'are' : 'is'} ${group.wait.words} in ${group.frames[0]?.function}.`,
    ),
  )
}

const stackOf = ({ frames }: Group, title: string): Stack => ({ title, frames })

function hangAt(all: Stack[], words: string[]): Hang {
  const stacks = all.filter(({ frames }) => frames.length > 0)
  const top = stacks[0]?.frames[0]
  return top ? { words, file: top.file, line: top.line, stacks } : { words }
}
