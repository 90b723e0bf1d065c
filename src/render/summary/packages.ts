import type { PackageResult, PackageStatus } from '../../results/model.js'
import { compareText, count, elide, plural, truncate } from '../../support/text.js'
import { duration, packageGist, packageName, remarksOn, rowsOf, STATUS_MARKS, type View } from '../view.js'
import { code, fence, fold, joinFacts, row, table } from './markup.js'
import type { Room } from './room.js'

/** More than this of passing tests' names only makes the page slow to open. */
const ALL_TREES = 192 * 1024
/** In a larger run, the few packages whose passes would fit are of no more interest than the rest. */
const MOST_TESTS_LISTED = 50_000
const LONGEST_TREE = 48 * 1024
const LONGEST_OUTPUT = 8000
/** With less room than this, a tree is not worth reading from disk. */
const LEAST_ROOM = 2048
const ORDER: PackageStatus[] = ['failed', 'unfinished', 'passed', 'untested']
const ICONS: Record<PackageStatus, string> = { failed: '❌', unfinished: '⏹️', passed: '✅', untested: '➖' }

export function shownPackages({ report, omit }: View): PackageResult[] {
  const isOmitted = ({ status }: PackageResult): boolean =>
    (status === 'untested' && omit.has('untested')) || (status === 'passed' && omit.has('successful'))
  return report.packages.filter((pkg) => !isOmitted(pkg))
}

/** Takes the room for a row each, and returns what fills the rows with their trees from the room that is then left. */
export function packagesSection(view: View, room: Room): () => string {
  const packages = shownPackages(view).sort(
    (a, b) => ORDER.indexOf(a.status) - ORDER.indexOf(b.status) || compareText(a.name, b.name),
  )
  const hasCoverage = packages.some((pkg) => pkg.coverage !== null)
  const draw = (pkg: PackageResult, inside = ''): string => {
    const name = `${ICONS[pkg.status]} ${code(packageName(pkg))}`
    const time = pkg.cached ? 'cached' : pkg.elapsed > 0 && pkg.status !== 'untested' ? duration(pkg.elapsed) : ''
    const coverage = hasCoverage ? [pkg.coverage === null ? '' : `${pkg.coverage.toFixed(1)}%`] : []
    return row([inside ? fold(name, inside) : name, packageGist(pkg)], [time, ...coverage])
  }
  const frame = (rows: string[]): string =>
    fold(
      labelOf(packages, view.report.elapsed),
      table(['Package', 'Tests', ' Time', ...(hasCoverage ? [' Coverage'] : [])], rows.join('')),
    )
  let rows: string[] = []
  const plain = room.section('packages', packages, draw, (drawn) => frame((rows = drawn)), 0.9)

  return () => {
    if (!plain) return ''
    room.bytes = Math.min(room.bytes, ALL_TREES)
    const filled = rows.map((short, index) => {
      const pkg = packages[index] as PackageResult
      const isWanted = pkg.status !== 'passed' || view.report.totals.total <= MOST_TESTS_LISTED
      const long = isWanted && room.bytes > LEAST_ROOM ? draw(pkg, insideOf(view, pkg, room)) : undefined
      if (long && room.take(long, short)) return long
      room.omit("packages' lists of tests", Math.min(1, pkg.totals.total))
      return short
    })
    return frame(filled)
  }
}

function labelOf(packages: PackageResult[], elapsed: number): string {
  const some = (word: string, amount: number): string | false => amount > 0 && `${count(amount)} ${word}`
  const withStatus = (status: PackageStatus): string | false =>
    some(status, packages.filter((pkg) => pkg.status === status).length)
  return joinFacts([
    `📦 ${plural(packages.length, 'package')}${elapsed >= 0.01 && !withStatus('unfinished') ? ` in ${duration(elapsed)}` : ''}`,
    withStatus('failed'),
    withStatus('unfinished'),
    withStatus('untested'),
    some('cached', packages.filter((pkg) => pkg.cached).length),
  ])
}

function insideOf(view: View, pkg: PackageResult, room: Room): string {
  const output = view.omit.has('pkg-output') ? '' : pkg.contents.output().trim()
  const tree = view.omit.has('pkg-tests') ? '' : treeOf(view, pkg, room)
  return (tree && fence(tree)) + (output && fence(elide(output, LONGEST_OUTPUT)))
}

function treeOf(view: View, pkg: PackageResult, room: Room): string {
  const most = Math.min(LONGEST_TREE, room.bytes / 4)
  let tree = ''
  let listed = 0
  for (const { test, depth, name } of rowsOf(view, pkg.contents.outline())) {
    if (tree.length > most) return `${tree}… ${count(pkg.totals.total - listed)} more left out: see report.html`
    const remarks = truncate(remarksOn(test), 300)
    tree += `${'  '.repeat(depth)}${STATUS_MARKS[test.status]} ${truncate(name, 300)}${remarks && ` (${remarks})`}\n`
    listed++
  }
  return tree
}
