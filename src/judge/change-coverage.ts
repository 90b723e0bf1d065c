// Holds the change's statements against the profile of the whole run.
import type { Execution } from '../gather/execution.js'
import { type ChangedCode, type ChangedStatement, parseStatements, type UncoveredLines } from '../results/change.js'
import { FileCoverage } from '../results/file-coverage.js'
import { groupBy } from '../support/collections.js'
import { compareText } from '../support/text.js'

export interface MeasuredCode extends ChangedCode {
  /** Absent for a package without tests that the profile lacks. */
  profile?: FileCoverage
  ran: ChangedStatement[]
  missed: ChangedStatement[]
  uncovered: UncoveredLines[]
}

export function measureCode({ runs, coverage }: Execution): { measured: MeasuredCode[]; unmeasured: string[] } {
  const recorded = groupBy(
    runs.flatMap((run) => run.change?.code ?? []),
    ({ file }) => file,
  )
  const measured: MeasuredCode[] = []
  const unmeasured: string[] = []
  for (const [file, ofShards] of [...recorded].sort(([a], [b]) => compareText(a, b))) {
    if (ofShards.some(({ name }) => coverage.excluded.has(name))) continue
    const code = ofShards.find(({ name }) => coverage.blocksOf(name)) ?? ofShards.find((each) => each.isUntested)
    const blocks = code && coverage.blocksOf(code.name)
    if (code) measured.push(measure(code, blocks && new FileCoverage(blocks)))
    else unmeasured.push(file)
  }
  return { measured, unmeasured }
}

function measure(code: ChangedCode, profile: FileCoverage | undefined): MeasuredCode {
  const result: MeasuredCode = { ...code, profile, ran: [], missed: [], uncovered: [] }
  for (const group of code.statements) {
    let stretch: UncoveredLines | undefined
    for (const statement of parseStatements(group)) {
      const hasRun = profile ? profile.hasRun(statement.start) : false
      if (hasRun !== undefined) (hasRun ? result.ran : result.missed).push(statement)
      if (hasRun !== false) {
        stretch = undefined
        continue
      }
      const { line, endLine } = statement
      if (!stretch) result.uncovered.push((stretch = { file: code.file, line, endLine, statements: 0 }))
      stretch.line = Math.min(stretch.line, line)
      stretch.endLine = Math.max(stretch.endLine, endLine)
      stretch.statements++
    }
  }
  return result
}
