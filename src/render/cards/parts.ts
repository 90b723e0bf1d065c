// What a card says, as plain data. The summary, the log, report.html, annotations and JUnit each draw these few shapes.
import type { Place, Report } from '../../results/model.js'
import type { Naming } from '../view.js'

/** With more cards than this an index comes first, and the others are folded. */
export const OPEN_CARDS = 5
/** About what one screen holds. */
export const INDEX_ROWS = 20
export const LONGEST_COMMAND = 8000

/** Within a line. A place is drawn as a link. */
export type Span = string | { code: string } | { strong: string } | { place: Place; endLine?: number }

export type Part =
  | { kind: 'line'; spans: Span[]; tone?: 'hint' | 'finding' }
  | { kind: 'list'; title: Span[]; items: Span[][] }
  /** What a test or a tool printed, or a diff. `isAtCard` says that the card's heading has given its place and `facts`. */
  | { kind: 'text'; text: string; isDiff?: boolean; place?: Place; isAtCard?: boolean; facts?: Span[][] }
  /** Source, each line with its number. The failing one starts with `>`. */
  | { kind: 'code'; lines: string[]; language: string }
  | { kind: 'command'; text: string }
  /** Shown on a click, and left out where there is nothing to click. */
  | { kind: 'fold'; label: string; parts: Part[]; isPartOfMessage?: boolean }

export interface CardContent {
  /** Who failed, and how. */
  title: Span[]
  place?: Place
  /** Short facts that follow the place: the row, the package, the attempts. */
  facts: Span[][]
  /** Its first words, in one line. */
  headline: string
  /** What investigation found, in a few words, for the index. */
  finding?: Span[]
  parts: Part[]
}

export interface CardContext extends Naming {
  /** Absent while tests still run. */
  report?: Report
}

export const line = (...spans: Span[]): Part => ({ kind: 'line', spans })

export const placeSpan = ({ file, line, column }: Place): Span => ({ place: { file, line, column } })

/** `-16` after `a.go:14`. */
export const rangeEnd = ({ place: { line }, endLine = 0 }: Extract<Span, { place: Place }>): string =>
  line && endLine > line ? `-${endLine}` : ''

/** The items that are there, with a separator between them. */
export function joined(items: (Span[] | false | undefined)[], separator: string): Span[] {
  return items.filter((item) => !!item).flatMap((item, index) => (index > 0 ? [separator, ...item] : item))
}
