import type { ChangedTest, ChangeReport, UncoveredLines } from '../../results/change.js'
import type { Excerpt } from '../../results/model.js'
import { groupBy, sum } from '../../support/collections.js'
import { count, listSome, oneLine, plural } from '../../support/text.js'
import { largestFirst, removedTests, statementsRun } from '../change.js'
import { permalink, placeText, type View } from '../view.js'
import { code, escapeHtml, fence, fold, joinFacts, linked, list, paragraph, prose, testName } from './markup.js'
import type { Room } from './room.js'

/** More tests or files than this share one fold. */
const MOST_IN_OPEN = 5
const MOST_TESTS = 500
const MOST_FILES = 100
const MOST_STRETCHES = 50

interface UncoveredFile {
  file: string
  stretches: UncoveredLines[]
  statements: number
}

export function changeSection(view: View, room: Room): string {
  const { change } = view.report
  if (!change) return ''
  const removed = (each: ChangedTest): string => `${testName(view, each.test)} from ${code(each.file)}`
  const skipped = (each: ChangedTest): string =>
    linked(view, each, testName(view, each.test)) + (each.reason ? ` (${prose(each.reason, 100)})` : '')
  return [
    ifItFits(room, coverageLine(change)),
    uncoveredPart(view, room, change.uncovered),
    testsPart(room, '🗑️ The change removes', removedTests(view.report), removed),
    testsPart(room, '⏭️ The change newly skips', change.tests.skipped, skipped),
    ifItFits(room, repeatsLine(change)),
  ].join('')
}

const ifItFits = (room: Room, html: string): string => (room.take(html) ? html : '')

function coverageLine(change: ChangeReport): string {
  const { coverage, unmeasured, base } = change
  const lines = [
    coverage !== null &&
      joinFacts([
        `<b>${coverage.toFixed(1)}% of the change is covered</b>`,
        statementsRun(change),
        `base ${code(base.name)}`,
      ]),
    unmeasured.length > 0 &&
      `Changed, and not measured in this run: ${listSome(unmeasured.slice(0, 3).map(code), 3, unmeasured.length)}`,
  ].filter(Boolean)
  return lines.length > 0 ? paragraph(`🎯 ${lines.join('<br>')}`) : ''
}

function repeatsLine({ repeated }: ChangeReport): string {
  if (!repeated) return ''
  const { tests, runs } = repeated
  const isEven = runs % tests === 0
  const times = `${plural(isEven ? runs / tests : runs, 'more time')}${tests === 1 ? '' : isEven ? ' each' : ' in all'}`
  return paragraph(`🔁 ${plural(tests, 'new or edited test')} ran ${times}.`)
}

function testsPart(room: Room, words: string, tests: ChangedTest[], draw: (test: ChangedTest) => string): string {
  const label = `${words} ${plural(tests.length, 'test')}`
  room.omit('changed tests', tests.length - MOST_TESTS)
  return room.section('changed tests', tests.slice(0, MOST_TESTS), draw, (items) =>
    tests.length > MOST_IN_OPEN ? fold(label, list(items)) : paragraph(`${label}: ${items.join(', ')}`),
  )
}

function uncoveredPart(view: View, room: Room, uncovered: UncoveredLines[]): string {
  const files = [...groupBy(uncovered, ({ file }) => file)]
    .map(([file, stretches]) => ({ file, stretches, statements: sum(stretches, (each) => each.statements) }))
    .sort((a, b) => b.statements - a.statements)
  const frame = (folds: string[]): string =>
    files.length > MOST_IN_OPEN
      ? fold(`Uncovered lines, in ${count(files.length)} files`, `<blockquote>\n${folds.join('')}</blockquote>\n`)
      : folds.join('')
  const what = 'files with uncovered lines'
  room.omit(what, files.length - MOST_FILES)
  return room.section(what, files.slice(0, MOST_FILES), (file) => drawFile(view, file), frame, 0.25)
}

function drawFile(view: View, { file, stretches, statements }: UncoveredFile): string {
  const shown = largestFirst(stretches)
    .slice(0, MOST_STRETCHES)
    .sort((a, b) => a.line - b.line)
  const others = stretches.length - shown.length
  const links = shown.map((each) => linkTo(view, each)).join(', ')
  const lines = listing(shown)
  return fold(
    `${code(file)}: ${plural(statements, 'statement')} never ran`,
    paragraph(others > 0 ? `${links} and ${plural(others, 'smaller place')}` : links) +
      (lines.length > 0 ? fence(lines.join('\n'), 'go') : ''),
  )
}

function linkTo(view: View, stretch: UncoveredLines): string {
  const { file, line, endLine } = stretch
  const url = permalink(view, stretch)
  const isRange = endLine > line
  const label = code(placeText({ file: file.slice(file.lastIndexOf('/') + 1), line }) + (isRange ? `-${endLine}` : ''))
  return url ? `<a href="${escapeHtml(isRange ? `${url}-L${endLine}` : url)}">${label}</a>` : label
}

/** One file's stretches in the form of a card's code, with `>` on what never ran. */
function listing(stretches: UncoveredLines[]): string[] {
  const rows = new Map<number, { text: string; isMarked: boolean }>()
  for (const { line, excerpt: { firstLine, lines } = NO_EXCERPT } of stretches) {
    for (const [index, text] of lines.entries()) {
      const number = firstLine + index
      const isMarked = number >= line || !!rows.get(number)?.isMarked
      rows.set(number, { text: oneLine(text.trimEnd()).replaceAll('\t', '    '), isMarked })
    }
  }
  const numbers = [...rows.keys()].sort((a, b) => a - b)
  const indent = Math.min(...[...rows.values()].filter(({ text }) => text).map(({ text }) => text.search(/\S/)))
  const width = String(numbers.at(-1)).length
  const gap = '⋮'.padStart(width + 2)
  return numbers.flatMap((number, index) => {
    const { text = '', isMarked } = rows.get(number) ?? {}
    const drawn = `${isMarked ? '>' : ' '} ${String(number).padStart(width)} | ${text.slice(indent)}`.trimEnd()
    const isFollowed = index < numbers.length - 1 || stretches.some(({ endLine }) => endLine > number)
    return isFollowed && !rows.has(number + 1) ? [drawn, gap] : [drawn]
  })
}

const NO_EXCERPT: Excerpt = { firstLine: 0, lines: [] }
