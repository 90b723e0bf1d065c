import type { TestResult } from './model.js'

export type BundledTest = TestResult
export const unbundled = (tests: TestResult[]): TestResult[] => tests
