// What experiments have shown of a failure. docs/investigate.md says how each is found.

/** A part of the change: a hunk, or with no `line` all that was undone in a file. */
export interface Culprit {
  file: string
  /** In the tested commit. For lines that the change only removes, the line that follows them. */
  line?: number
  endLine?: number
  /** Absent for an edit. `renamed` stands for the file's new name alone. */
  status?: 'added' | 'deleted' | 'renamed'
  /** The hunk with some lines around it, each after ` `, `-` or `+`. Secrets are masked, and a long one is cut. */
  diff?: string
  /** The others cannot be undone without it, or the package would not build. An import is the usual case. */
  goesAlong?: boolean
}

export interface InvestigationNotes {
  /** What the test did when run again: alone, and if it did not fail so, in its package. */
  rerun?: 'fails-alone' | 'fails-otherwise-alone' | 'passes-alone' | 'passes' | 'varies'
  /** The base's name: `main`. */
  base?: string
  /** The first line of its failure on the base, if that is another failure. */
  baseMessage?: string
  /** Time ran out. Any `after` or `culprits` hold, and fewer might. */
  outOfTime?: boolean
  /** Why it went no further, as a sentence. */
  obstacle?: string
}

/** The fields that a failure gains. */
export interface Investigated {
  /** The fewest tests that make it fail by running before or beside it, in their order. */
  after?: string[]
  onBase?: 'passes' | 'fails' | 'absent'
  /** The fewest parts of the change whose undoing makes it pass. */
  culprits?: Culprit[]
  investigation?: InvestigationNotes
}

/** As run.json keeps it. */
export interface InvestigationRecord extends Investigated {
  package: string
  /** Where go ran, from the repository root. */
  directory: string
  /** Absent for a failure outside any test. */
  test?: string
  /** Replaces the failure's own, and also runs the tests of `after`. */
  reproduce?: string
}
