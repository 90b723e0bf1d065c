import type { ChangedSource } from '../../../results/change.js'
import type { PackageFacts, Report, TestResult } from '../../../results/model.js'
import type { CardContent } from '../../cards/parts.js'
import type { SourceLinks } from '../../source-links.js'

export interface PageData {
  report: Omit<Report, 'packages'>
  headline: string
  /** Sentences for under the heading, such as why more tests failed than the cards name. */
  remarks: string[]
  /** The reasons for failing that no card tells. */
  problems: string[]
  failures: CardContent[]
  flakes: CardContent[]
  openCards: number
  indexRows: number
  /** What the history tells, a sentence each. */
  history: string[]
  changedSources: ChangedSource[]
  links: SourceLinks
}

export type StoredPackage = PackageFacts & { tests: TestResult[]; output?: string }

export interface PackageData {
  pkg: StoredPackage
  /** For each test, if they are not Go's. */
  names: string[] | null
}

export interface Entry {
  test: TestResult
  name: string
  where: string
  /** All that a search looks through, made when first needed. */
  haystack?: string
}
