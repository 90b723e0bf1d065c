// Go prints t.Log, t.Error and t.Skip alike, and names a file by its base name only. The source tells the rest.
import path from 'node:path'
import type { Place } from '../results/model.js'
import { type Call, callOf, callOfStatement, callsBelow, couldPrint } from '../source/calls.js'
import { isBareFail, isInBranch, runsLate, statementsAfter } from '../source/flow.js'
import type { GoFile } from '../source/go-file.js'
import type { PackageSource } from '../source/package-source.js'
import { isTestingValue } from '../source/scope.js'
import { getOrAdd } from '../support/collections.js'
import type { Message } from './messages.js'

export type MessageKind = 'error' | 'log' | 'skip'

export interface MessageOrigin {
  place: Place
  kind?: MessageKind
  /** `file:line` of the call whose format worded the message. */
  wordedAt?: string
  /** The calls that may have printed it. */
  printers: Printer[]
}

/** A call that prints a message, on the line that Go named or within a helper called there. */
export interface Printer {
  kind: MessageKind
  call: Call
  /** It prints in a cleanup, and so after the test's last word. */
  isLate: boolean
}

const HELPER_DEPTH = 3
const ASSERTION_PACKAGE = /^(assert|require|is|qt|must|Assert|Require)$/
const ASSERTION_FUNCTION = /^(Assert|Expect$|Eventually$|Consistently$|Ω$)/
const LOG_FUNCTION = /^(log|debug|trace)f?$/i
const NOT_A_TEST = /^(fmt|errors|xerrors|status|http|math|err)$/

function kindOf({ receiver = '', name, hasArguments }: Call): MessageKind | undefined {
  if (ASSERTION_PACKAGE.test(receiver)) return 'error'
  if (NOT_A_TEST.test(receiver)) return undefined
  if (/^Skipf?$/.test(name)) return 'skip'
  if (/^Logf?$/.test(name)) return 'log'
  const isError = /^(Error|Fatal)f?$/.test(name) && (hasArguments || /^(t|b|f|tb)$/.test(receiver))
  // A logger may write to the test's output, under the line of its caller.
  if (/log/i.test(receiver)) return isError || /^(Print|Info|Debug|Warn)/.test(name) ? 'log' : undefined
  return isError ? 'error' : undefined
}

/** Go names the line of a call, or for a deferred one whatever line its function ended on. */
function cannotHavePrinted(file: GoFile, { line }: Message, printers: Printer[]): boolean {
  const calls = file.callsAt(line)
  if (printers.length > 0) return printers.every(({ call }) => calls.includes(call) && isOfTest(call))
  const nodes = file.nodesAt(line)
  const defers = nodes
    .findLast((node) => node.isFunction)
    ?.descendants()
    .some(({ type }) => type === 'defer_statement')
  const isInCall = nodes.some((node) => callOf(node) && (node.line === line || node.endLine === line))
  return calls.length === 0 && !isInCall && !defers
}

const isOfTest = ({ callee }: Call): boolean => callee.fields('operand').some(isTestingValue)

export class MessageOrigins {
  private readonly printers = new Map<string, Printer[]>()
  private readonly contradicted = new Set<string>()

  constructor(private readonly source: PackageSource) {}

  of(message: Message): MessageOrigin {
    const file = this.fileOf(message)
    if (!file) return { place: {}, printers: [] }
    const place = { file: file.path, line: message.line }
    const printers = this.printersAt(file, message.line)
    const worded = printers.filter(({ call }) => couldPrint(call, message.text))
    const possible =
      worded.length > 0 ? worded : printers.filter(({ call }) => couldPrint(call, message.text) !== false)
    if (possible.length === 0 && cannotHavePrinted(file, message, printers)) this.contradicted.add(file.path)
    const [first] = possible
    if (!first || possible.some(({ kind }) => kind !== first.kind)) return { place, printers: possible }
    const wordedAt = worded.length > 0 ? `${first.call.node.file.path}:${first.call.line}` : undefined
    return { place, kind: first.kind, wordedAt, printers: possible }
  }

  /** Whether some message so far came from a line of this file that cannot have printed it. */
  isContradicted(file: string): boolean {
    return this.contradicted.has(file)
  }

  /** Whether a branch logs the message and then calls `t.Fail` or `t.FailNow`, which is `t.Error` the long way. */
  isLogThenFail({ printers }: MessageOrigin): boolean {
    return printers.every(
      ({ call }) => isBareFail(callOfStatement(statementsAfter(call.node)[0])) && isInBranch(call.node),
    )
  }

  private fileOf(message: Message): GoFile | undefined {
    const { repository, directory } = this.source
    const open = (file: string | undefined): GoFile | undefined => {
      const goFile = file === undefined ? undefined : repository.goFile(file)
      return goFile && message.line <= goFile.lineCount ? goFile : undefined
    }
    if (/[/\\]/.test(message.file)) return open(this.source.fileAt(message.file))
    if (directory === undefined) return undefined
    const own = path.posix.join(directory, message.file)
    // No package can import another's test files.
    if (message.file.endsWith('_test.go')) return open(own)

    const namesakes = [...new Set([own, ...repository.goFilesNamed(message.file)])].flatMap((file) => open(file) ?? [])
    const calling = namesakes.filter((file) => file.callsAt(message.line).length > 0)
    const printersIn = (file: GoFile): Printer[] => this.printersAt(file, message.line)
    const worded = calling.filter((file) => printersIn(file).some(({ call }) => couldPrint(call, message.text)))
    const possible = calling.filter((file) =>
      printersIn(file).some(({ call }) => couldPrint(call, message.text) ?? true),
    )
    const best = worded.length > 0 ? worded : possible
    return best.length === 1 ? best[0] : best.find((file) => file.path === own && worded.includes(file))
  }

  private printersAt(file: GoFile, line: number): Printer[] {
    return getOrAdd(this.printers, `${file.path}:${line}`, () => {
      const calls = file.callsAt(line)
      // The calls in the arguments of a t.Log are beside the point.
      const direct = calls.filter((call) => kindOf(call))
      return this.printersAmong(direct.length > 0 ? direct : calls, HELPER_DEPTH, new Set())
    })
  }

  private printersAmong(calls: Call[], depth: number, visited: Set<unknown>): Printer[] {
    return calls.flatMap((call): Printer[] => {
      const kind = kindOf(call)
      if (kind) return [{ kind, call, isLate: runsLate(call.node) }]
      if (depth === 0 || NOT_A_TEST.test(call.receiver ?? '')) return []
      const helpers = this.source.calleesOf(call)
      // Of a function that is not in the repository, or is held in a variable, only the name tells.
      const byName = ASSERTION_FUNCTION.test(call.name) ? 'error' : LOG_FUNCTION.test(call.name) ? 'log' : undefined
      if (helpers.length === 0 && byName)
        return [{ kind: byName, call: { ...call, literal: undefined }, isLate: runsLate(call.node) }]
      return helpers.flatMap((helper) => {
        if (visited.has(helper)) return []
        visited.add(helper)
        const printers = this.printersAmong(callsBelow(helper), depth - 1, visited)
        return runsLate(call.node) ? printers.map((printer) => ({ ...printer, isLate: true })) : printers
      })
    })
  }
}
