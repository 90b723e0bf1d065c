// gotestsum, tparse and grep fail on any failure that they see. So a package that passed in the end, after a retry or
// with listed failures, is given to a script as one run that passed.
import type { TestEvent } from '../../events/event.js'
import { parseTrailer } from '../../events/go-lines.js'
import type { PackageFacts } from '../../results/model.js'
import { topLevelOf } from '../../results/tests.js'
import { groupBy } from '../../support/collections.js'

const EXCUSED = '    go-test-verdict excuses this failure: see its summary.\n'

/** Each top-level test is taken from the first run in which it passed. One that never did reads as skipped. */
export function asPassed(name: string, runs: TestEvent[][], facts: PackageFacts): TestEvent[] {
  const trees = new Map<string, { events: TestEvent[]; isClean: boolean }>()
  for (const run of runs) {
    for (const [test, events] of groupBy(run, ({ Test }) => Test && topLevelOf(Test))) {
      if (test && !trees.get(test)?.isClean) trees.set(test, { events, isClean: isClean(test, events, hasPassed(run)) })
    }
  }
  const ofPackage = (run: TestEvent[] = []): TestEvent[] => run.filter(({ Test }) => !Test)
  const base = { Time: runs.at(-1)?.at(-1)?.Time, Package: name }
  const say = (Output: string): TestEvent => ({ ...base, Action: 'output', Output })
  const coverage = facts.coverage === null ? '' : `coverage: ${facts.coverage.toFixed(1)}% of statements`
  return [
    ...ofPackage(runs[0]).filter(({ Action }) => Action === 'start'),
    ...ofPackage(runs.findLast(hasPassed)).filter(({ Output }) => Output && !isClosing(Output)),
    ...[...trees.values()].flatMap(({ events, isClean }) => (isClean ? events : excused(events))),
    say('PASS\n'),
    ...(coverage ? [say(`${coverage}\n`)] : []),
    say(`ok  \t${name}\t${facts.elapsed.toFixed(3)}s${coverage && `\t${coverage}`}\n`),
    { ...base, Action: 'pass', Elapsed: facts.elapsed },
  ]
}

const hasPassed = (run: TestEvent[]): boolean => run.at(-1)?.Action === 'pass'

const isClosing = (line: string): boolean => /^(PASS\n|coverage: )/.test(line) || parseTrailer(line) !== undefined

const isPassOrSkip = ({ Action }: TestEvent): boolean => Action === 'pass' || Action === 'skip'

/** A benchmark has no result. A crash may be filed under a test that has had its own. */
function isClean(test: string, events: TestEvent[], hasRunPassed: boolean): boolean {
  if (events.some(({ Action }) => Action === 'fail')) return false
  const hasCrash = events.some(({ Output = '' }) => /^(panic|fatal error): /.test(Output))
  return hasRunPassed || (!hasCrash && events.some((event) => event.Test === test && isPassOrSkip(event)))
}

function excused(events: TestEvent[]): TestEvent[] {
  const byTest = groupBy(events, ({ Test }) => Test as string)
  const bad = new Set([...byTest].filter(([test, own]) => !isClean(test, own, false)).map(([test]) => test))
  const isStart = ({ Action, Output }: TestEvent): boolean => Action === 'run' || !!Output?.startsWith('=== RUN ')
  const skips = [...bad].reverse().flatMap((Test): TestEvent[] => {
    const { Time, Package, Elapsed = 0 } = byTest.get(Test)?.at(-1) as TestEvent
    const say = (Output: string): TestEvent => ({ Time, Action: 'output', Package, Test, Output })
    const result = say(`--- SKIP: ${Test} (${Elapsed.toFixed(2)}s)\n`)
    return [say(EXCUSED), result, { Time, Action: 'skip', Package, Test, Elapsed }]
  })
  return [...events.filter((event) => !bad.has(event.Test as string) || isStart(event)), ...skips]
}
