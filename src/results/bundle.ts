// In a large run nearly every test passes at once and prints nothing. Such siblings in a row travel as one string on
// the first of them, and not as an object each. That halves the time for a large log.
import { detached } from '../support/text.js'
import type { TestResult } from './model.js'

const MOST_NAMES = 500
const BEFORE_NAME = '{"name":"'
const AFTER_NAME = '","status":"passed","elapsed":0,"attempts":1}'
const BETWEEN_NAMES = `${AFTER_NAME},${BEFORE_NAME}`

export interface Bundle {
  /** The names, which JSON need not escape, with all that report.json has between one and the next. */
  names: string
  count: number
}

/** A result, and the quiet passes that came right after it. Only a package that passed has any. */
export type BundledTest = TestResult & { bundle?: Bundle }

export const namesIn = (bundle: Bundle | undefined): string[] => bundle?.names.split(BETWEEN_NAMES) ?? []

export function unbundled(tests: BundledTest[]): TestResult[] {
  const all: TestResult[] = []
  for (const test of tests) {
    all.push(test)
    for (const name of namesIn(test.bundle)) all.push({ name, status: 'passed', elapsed: 0, attempts: 1 })
  }
  return all
}

/** A JSON array with an element for every test, bundled or not. */
export function jsonOf(tests: BundledTest[]): string {
  const parts: string[] = []
  let start = 0
  tests.forEach((test, index) => {
    if (!test.bundle) return
    parts.push(JSON.stringify([...tests.slice(start, index), { ...test, bundle: undefined }]).slice(1, -1))
    parts.push(BEFORE_NAME + test.bundle.names + AFTER_NAME)
    start = index + 1
  })
  if (start === 0) return JSON.stringify(tests)
  if (start < tests.length) parts.push(JSON.stringify(tests.slice(start)).slice(1, -1))
  return `[${parts.join(',')}]`
}

/** Gathers the siblings that follow one quiet pass. */
export class Bundler {
  private readonly names: string[] = []
  private readonly parent: string

  constructor(private readonly first: { name: string; bundle?: Bundle }) {
    this.parent = first.name.slice(0, first.name.lastIndexOf('/') + 1)
  }

  take(name: string): boolean {
    const fits = this.names.length < MOST_NAMES && name.lastIndexOf('/') + 1 === this.parent.length
    return fits && name.slice(0, this.parent.length) === this.parent && this.names.push(name) > 0
  }

  /** Returns the last name, which stays out: Go files its parent's next output under it. */
  close(): string | undefined {
    const last = this.names.pop()
    // Joining makes a new string, but of one name it gives that name back, with the block that it was cut from.
    const names = this.names.length === 1 ? detached(this.names.join()) : this.names.join(BETWEEN_NAMES)
    if (names) this.first.bundle = { names, count: this.names.length }
    return last
  }
}
