// Which case of a test failed: the row of its table, and the call that led into its helper.
import type { Finding, Place, RelatedPlace } from '../results/model.js'
import type { TestRun } from '../results/test-run.js'
import { parentByName } from '../results/tests.js'
import { type CallPath, CallPaths } from '../source/call-paths.js'
import type { Call } from '../source/calls.js'
import { Evaluator } from '../source/evaluator.js'
import { Subtests, tellingRow, type TestStart } from '../source/subtests.js'
import type { Syntax } from '../source/syntax.js'
import { fits } from '../source/text-pattern.js'
import { getOrAdd, groupBy, uniqueBy } from '../support/collections.js'
import type { PackageContext } from './context.js'
import type { MessageOrigin } from './message-origin.js'
import { type Wording, wordingOf } from './wording.js'

/** One way for a test to come to the line of an error. */
interface Way {
  /** What the error would say. */
  words: Wording
  row: Syntax | undefined
  caller: Syntax | undefined
}

const byContext = new WeakMap<PackageContext, Cases>()

export function casesOf(context: PackageContext): Cases {
  if (!byContext.has(context)) byContext.set(context, new Cases(context))
  return byContext.get(context) as Cases
}

class Cases {
  private readonly evaluator: Evaluator
  private readonly subtests: Subtests
  private readonly finders = new Map<string, CallPaths>()
  private readonly endLines = new Map<string, number>()
  private latest: { test: string; ways: Map<string, Way[]> } | undefined

  constructor(private readonly context: PackageContext) {
    const { tests } = context.run
    let children: Map<TestRun | undefined, string[]> | undefined
    this.evaluator = new Evaluator(context.source)
    this.subtests = new Subtests(this.evaluator, {
      has: (test) => tests.has(test),
      childrenOf: (test) =>
        (children ??= groupBy(
          tests.all.map(({ name }) => name),
          (name) => parentByName(name, tests),
        )).get(tests.get(test)) ?? [],
    })
  }

  startsOf(test: string): TestStart[] {
    return this.subtests.startsOf(test)
  }

  /** The row that gave a subtest its name. */
  rowOf(test: string): RelatedPlace | undefined {
    return test.includes('/') ? this.placeOf(theOne(this.startsOf(test).map(({ row }) => row))) : undefined
  }

  /** The last line of a row or a call that was found here. */
  endLineOf({ file, line }: Place): number | undefined {
    return this.endLines.get(`${file}:${line}`)
  }

  /** Of the ways to an error's line, what those agree on that would have printed its words, and the log before it. */
  ofError(test: string, error: Printed, log: Printed | undefined): Pick<Finding, 'row' | 'calledFrom'> {
    const ways = this.waysThatPrint(test, error)
    const logged = log && theOne(this.waysThatPrint(test, log).map(({ row }) => row))
    const row = theOne(ways.map((way) => way.row)) ?? (ways.some((way) => way.row === logged) ? logged : undefined)
    return { row: this.placeOf(row), calledFrom: this.placeOf(theOne(ways.map(({ caller }) => caller))) }
  }

  private waysThatPrint(test: string, { text, origin }: Printed): Way[] {
    const ways = this.waysTo(test, origin)
    if (ways.length <= 1) return ways
    if (!this.evaluator.spend(ways.length >> 2)) return []
    const fitting = waysThatFit(ways, text, 'whole')
    return fitting.length > 0 || ways.some(({ words }) => !words.remark) ? fitting : waysThatFit(ways, text, 'remark')
  }

  private waysTo(test: string, { place, printers }: MessageOrigin): Way[] {
    const file = place.file === undefined ? undefined : this.context.source.repository.goFile(place.file)
    if (!file || !place.line) return []
    const isAtPlace = (call: Call): boolean => call.line === place.line && call.node.file.path === place.file
    const sought = new Set(printers.map(({ call }) => keyOf(call.node)))
    const key = [place.file, place.line, ...sought].join()
    if (this.latest?.test !== test) this.latest = { test, ways: new Map() }
    return getOrAdd(this.latest.ways, key, () => {
      const isSought = (call: Call): boolean => (sought.size > 0 ? sought.has(keyOf(call.node)) : isAtPlace(call))
      const finder = getOrAdd(this.finders, key, () => new CallPaths(this.evaluator, isSought))
      const from = ({ body, top, through }: TestStart): Way[] =>
        (body ? finder.from(body) : []).flatMap((path: CallPath) => {
          const calls = [...through, ...path.through, path.call]
          const at = calls.findLastIndex(isAtPlace)
          const caller = calls.slice(0, at).findLast(({ node }) => top.contains(node))?.node
          return at < 0 ? [] : { words: wordingOf(path, this.evaluator), row: tellingRow(path.rows), caller }
        })
      return this.startsOf(test).flatMap(from)
    })
  }

  private placeOf(node: Syntax | undefined): RelatedPlace | undefined {
    if (!node) return undefined
    const place = { file: node.file.path, line: node.line }
    this.endLines.set(`${place.file}:${place.line}`, node.endLine)
    return place
  }
}

function waysThatFit(ways: Way[], text: string, part: keyof Wording): Way[] {
  const fitting = ways.filter(({ words: { [part]: words } }) => !words || fits(words, text))
  // Words that are so little known that they cover another way's too may fit only because that one was misread.
  const own = fitting[0]?.words[part]
  const coversOther = ({ words: { [part]: words } }: Way): boolean =>
    !!words && !fits(words, text) && fits(own ?? [], words.join('\0'))
  return fitting.length === 0 || (own && !ways.some(coversOther)) ? fitting : ways
}

export interface Printed {
  text: string
  origin: MessageOrigin
}

const keyOf = ({ file, start, end }: Syntax): string => `${file.path}:${start}:${end}`

function theOne(nodes: (Syntax | undefined)[]): Syntax | undefined {
  const distinct = uniqueBy(nodes, (node) => node)
  return distinct.length === 1 ? distinct[0] : undefined
}
