import type { PackageFacts, Report, TestResult } from '../../../results/model.js'

export interface PageData {
  report: Omit<Report, 'packages'>
  headline: string
  /** What the history tells, a sentence each. */
  history: string[]
  sourceUrl?: string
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
