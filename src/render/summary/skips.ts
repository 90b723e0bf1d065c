import type { PackageResult, TestResult } from '../../results/model.js'
import { notableTestsOf } from '../../results/tests.js'
import { sum } from '../../support/collections.js'
import { count, firstLine, listSome, plural } from '../../support/text.js'
import { packageName, type View } from '../view.js'
import { code, fold, joinFacts, linked, list, paragraph, prose, row, table, testName } from './markup.js'
import type { Room } from './room.js'

const MOST_GROUPS = 500
const MOST_NAMED = 20
const MOST_LISTED = 200

interface SkipGroup {
  reason: string
  count: number
  isForbidden: boolean
  tests: Pick<TestResult, 'name' | 'skipReason' | 'skipPlace'>[]
}

/** By reason, and by the helper that worded it where the reasons differ only in their values. */
function groupSkips(packages: PackageResult[], room: Room): SkipGroup[] {
  const groups: SkipGroup[] = []
  const byKey = new Map<string, SkipGroup>()
  for (const [, test] of notableTestsOf(packages)) {
    const { name, status, skipReason = '', skipPlace, skipSource, skipForbidden = false } = test
    if (status !== 'skipped' && !skipForbidden) continue
    const keys = [
      `${skipForbidden} reason ${skipReason}`,
      ...(skipSource ? [`${skipForbidden} source ${skipSource}`] : []),
    ]
    let group = keys.map((key) => byKey.get(key)).find(Boolean)
    if (!group && groups.length < (skipForbidden ? 2 : 1) * MOST_GROUPS) {
      groups.push((group = { reason: skipReason, count: 0, isForbidden: skipForbidden, tests: [] }))
      for (const key of keys) byKey.set(key, group)
    }
    if (!group) room.omit('skipped tests', 1)
    else if (group.count++ < MOST_NAMED) group.tests.push({ name, skipReason, skipPlace })
  }
  return groups.sort((a, b) => b.count - a.count)
}

export function skipsSection(view: View, room: Room): string {
  const { packages, nothingRan } = view.report
  const groups = groupSkips(packages, room)
  const draw = ({ reason, count: amount, tests }: SkipGroup): string => {
    const names = tests.map(({ name, skipReason, skipPlace }) => {
      const own = skipReason === reason ? '' : ` (${prose(skipReason ?? '', 200)})`
      return linked(view, skipPlace ?? {}, testName(view, name)) + own
    })
    return row([
      reason ? prose(reason, 400) : '<i>no reason given</i>',
      count(amount),
      listSome(names, MOST_NAMED, amount),
    ])
  }
  const frame = (rows: string[]): string => table(['Reason', 'Skips', 'Tests'], rows.join(''))
  const allowed = groups.filter((group) => !group.isForbidden)
  const forbidden = groups.filter((group) => group.isForbidden)
  const amount = sum(notableTestsOf(packages), ([, test]) => Number(test.status === 'skipped' && !test.skipForbidden))
  const [only] = allowed
  const gist =
    allowed.length === 1 && only?.reason
      ? `: ${prose(firstLine(only.reason), 100)}`
      : `, for ${plural(allowed.length, 'reason')}`
  const label = `⏭️ ${count(amount)} skipped${allowed.length === 1 && !only?.reason ? '' : gist}`
  return (
    room.section(
      'reasons for skips',
      forbidden,
      draw,
      (rows) => `<h4>❌ Skips that <code>failOnSkip</code> forbids</h4>\n${frame(rows)}`,
    ) +
    room.section('reasons for skips', allowed, draw, (rows) =>
      nothingRan ? paragraph(label) + frame(rows) : fold(label, frame(rows)),
    )
  )
}

/** The tests of which `describe` has something to say, as a list. */
export function testList(
  view: View,
  room: Room,
  what: string,
  describe: (test: TestResult) => string | false | undefined,
  frame: (items: string, amount: number) => string,
): string {
  const items: string[] = []
  let amount = 0
  for (const [pkg, test] of notableTestsOf(view.report.packages)) {
    const words = describe(test)
    if (words === undefined || words === false || amount++ >= MOST_LISTED) continue
    const name = linked(view, test.skipPlace ?? test.failure ?? {}, testName(view, test.name))
    items.push(joinFacts([name, code(packageName(pkg)), words]))
  }
  room.omit(what, amount - items.length)
  return room.section(what, items, String, (drawn) => frame(list(drawn), amount))
}

export function expectedFailuresSection(view: View, room: Room): string {
  if (view.report.totals.expectedFailures === 0) return ''
  const describe = ({ status, listed }: TestResult): string | false =>
    status === 'expected-failure' && !!listed && !listed.isQuarantined && prose(listed.reason, 400)
  const frame = (items: string, amount: number): string => fold(`🚧 ${plural(amount, 'expected failure')}`, items)
  return testList(view, room, 'expected failures', describe, frame)
}

function hasUnskipped({ contents }: PackageResult): boolean {
  for (const test of contents.notableTests()) if (test.unskipped !== undefined) return true
  return false
}

export function unskippedSection(view: View, room: Room): string {
  if (!view.report.packages.some(hasUnskipped)) return ''
  const section = (statuses: string[], words: string): string =>
    testList(
      view,
      room,
      'unskipped tests',
      ({ unskipped, status }) => unskipped !== undefined && statuses.includes(status) && prose(unskipped, 400),
      (items) => paragraph(words) + items,
    )
  return (
    section(['passed'], '🔓 These pass with their skip ignored, so the skip can go:') +
    section(['failed', 'flaky', 'expected-failure', 'unfinished'], '🔒 These still fail with their skip ignored:') +
    section(['skipped'], '⏭️ These still did not run: they return, or skip again, after the ignored skip:')
  )
}
