// Adds up what the runs have recorded of the change.
import type { Execution } from '../gather/execution.js'
import type { ChangeFacts } from '../policy/change-gates.js'
import type { ChangedTest, ChangedTests, ChangeReport, UncoveredLines } from '../results/change.js'
import { roundCoverage } from '../results/coverage.js'
import type { Results } from '../results/model.js'
import type { RunRecord } from '../results/run-record.js'
import type { Setup } from '../setup/setup.js'
import { groupBy, sum, uniqueBy } from '../support/collections.js'
import { compareText, truncate } from '../support/text.js'
import { measureCode } from './change-coverage.js'

/** Only the largest stretches keep their code, and only its start. report.html has it all. */
const EXCERPTS = { most: 200, lines: 12, lineLength: 200 }

export function judgeChange(
  setup: Setup,
  execution: Execution,
  results: Results,
): ChangeFacts & { report?: ChangeReport } {
  const { runs, coverage } = execution
  const { mask } = setup.secrets
  const repeats = runs.flatMap((run) => run.repeats ?? [])
  const records = setup.options.base === 'none' ? [] : runs.flatMap((run) => run.change ?? [])
  const problem = records.find((record) => record.problem)?.problem
  const base = records[0]?.base
  if (problem || !base) return { repeats, problem }

  // A line that one shard did not run, or a run did not get to, may well be tested.
  const isWhole = !results.shard && results.gaps.length === 0
  const { measured, unmeasured } = isWhole ? measureCode(execution) : { measured: [], unmeasured: [] }
  const covered = sum(measured, ({ ran }) => ran.length)
  const statements = covered + sum(measured, ({ missed }) => missed.length)
  const share = statements > 0 ? (100 * covered) / statements : undefined
  const uncovered = measured.flatMap((code) => code.uncovered)
  addExcerpts(setup, uncovered)
  const tests = (kind: keyof ChangedTests): ChangedTest[] =>
    uniqueBy(
      records.flatMap((record) => record.tests?.[kind] ?? []),
      (test) => `${test.package} ${test.test}`,
    )
      .map((each) => ({ ...each, package: mask(each.package), test: mask(each.test), file: mask(each.file) }))
      .map((each) => (each.reason ? { ...each, reason: mask(each.reason) } : each))
      .sort((a, b) => compareText(a.file, b.file) || a.line - b.line || compareText(a.test, b.test))
  const report: ChangeReport = {
    base: { name: mask(base.name), commit: base.commit },
    // A change with a line that never ran must not read as 100%.
    coverage: roundCoverage(share === undefined ? null : covered < statements ? Math.min(share, 99.9) : share),
    statements,
    covered,
    uncovered: uncovered.map((lines) => ({ ...lines, file: mask(lines.file) })),
    unmeasured: unmeasured.map(mask),
    tests: { added: tests('added'), edited: tests('edited'), removed: tests('removed'), skipped: tests('skipped') },
    repeated: repeatedIn(runs),
  }
  return { repeats, coverage: share, lacksProfile: coverage.isEmpty && unmeasured.length > 0, report }
}

function addExcerpts({ repository, secrets }: Setup, uncovered: UncoveredLines[]): void {
  const largest = uncovered.toSorted((a, b) => b.statements - a.statements).slice(0, EXCERPTS.most)
  for (const [file, stretches] of groupBy(largest, (lines) => lines.file)) {
    const source = repository.text(file)?.split(/\r?\n/) ?? []
    for (const stretch of stretches.filter(({ endLine }) => endLine <= source.length)) {
      // The line above is most often the condition that was never met.
      const firstLine = source[stretch.line - 2]?.trim() ? stretch.line - 1 : stretch.line
      const lines = source.slice(firstLine - 1, Math.min(stretch.endLine, firstLine - 1 + EXCERPTS.lines))
      stretch.excerpt = { firstLine, lines: lines.map((line) => truncate(secrets.mask(line), EXCERPTS.lineLength)) }
    }
  }
}

function repeatedIn(runs: RunRecord[]): ChangeReport['repeated'] {
  const commands = runs.flatMap((run) => run.commands.filter(({ repeat }) => repeat))
  const firstRound = (run: RunRecord): number => run.commands.find(({ repeat }) => repeat)?.attempt ?? 0
  const tests = sum(runs, (run) => {
    const first = firstRound(run)
    return run.commands.filter(({ repeat, attempt }) => repeat && attempt === first).length
  })
  return commands.length > 0 ? { tests, runs: commands.length } : undefined
}
