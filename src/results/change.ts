// What the report says of the change, and what run.json keeps so that a replay or a merge can say it without git.
import type { Excerpt } from './model.js'

export interface Lines {
  line: number
  endLine: number
}

export interface ChangedTest {
  package: string
  /** A method of a suite is `Suite.TestName`. */
  test: string
  /** Of a removed test, its place at the base. */
  file: string
  line: number
  /** Why it is skipped. */
  reason?: string
}

/** A test that only moved is in none of these, and one that was renamed is `edited`. */
export type ChangedTests = Record<'added' | 'edited' | 'removed' | 'skipped', ChangedTest[]>

/** Changed statements in a row, none of which ran. */
export interface UncoveredLines extends Lines {
  file: string
  statements: number
  excerpt?: Excerpt
}

export interface ChangeReport {
  base: { name: string; commit: string }
  /** Null without a profile, without a changed statement, and for a part of a run. */
  coverage: number | null
  statements: number
  covered: number
  uncovered: UncoveredLines[]
  /** Files with changed statements that the run did not measure: another system's, say. */
  unmeasured: string[]
  tests: ChangedTests
  /** How many tests `repeatChanged` ran again, and how many runs those were. */
  repeated?: { tests: number; runs: number }
}

export interface ChangedCode {
  file: string
  /** As a coverage profile names it. */
  name: string
  /** The lines that the change adds or edits, as `6-13 20-20`. */
  lines: string
  /** Each is some statements in a row, in one function, as `formatStatements` writes them. */
  statements: string[]
  /** Go builds it, and its package has no tests. Before Go 1.22 no profile has such a file. */
  isUntested?: boolean
}

/** Every run has one. Of the runs that were gathered together, the first has the lists. */
export interface ChangeRecord {
  /** The option `base`. */
  ref: string
  base?: ChangeReport['base']
  /** Why there is no base. */
  problem?: string
  code?: ChangedCode[]
  tests?: ChangedTests
}

export interface RepeatsRecord {
  /** Why the changed tests are not known. */
  problem?: string
  /** The limit that was reached, and how many tests it cost some or all of their repeats. */
  cut?: { by: 'tests' | 'time'; tests: number }[]
}

/** A place as a profile gives it: the column counts bytes, from 1. */
export interface Position {
  line: number
  column: number
}

/** `line` and `endLine` are the first and the last of its own lines that changed. */
export interface ChangedStatement extends Lines {
  start: Position
}

// As words, since run.json would give each number a line, and a change may have a great many.
export function formatStatements(statements: ChangedStatement[]): string {
  return statements.map(({ start, line, endLine }) => `${start.line}.${start.column}:${line}-${endLine}`).join(' ')
}

export function parseStatements(text: string): ChangedStatement[] {
  return text.split(' ').map((word) => {
    const [startLine = 0, column = 0, line = 0, endLine = 0] = word.split(/[.:-]/).map(Number)
    return { start: { line: startLine, column }, line, endLine }
  })
}

export const formatLines = (ranges: Lines[]): string =>
  ranges.map(({ line, endLine }) => `${line}-${endLine}`).join(' ')

export function parseLines(text: string): Lines[] {
  return (text ? text.split(' ') : []).map((word) => {
    const [line = 0, endLine = 0] = word.split('-').map(Number)
    return { line, endLine }
  })
}

/** A changed file, for report.html. */
export interface ChangedSource {
  file: string
  lines: string[]
  /** One for each line: `c` if it ran, `u` if it did not, or else `n`. A capital if the change adds or edits it. */
  marks: string
  statements: number
  covered: number
}
