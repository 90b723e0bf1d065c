import { loggedAt } from '../../events/go-lines.js'
import type { Place } from '../../results/model.js'
import type { PackageRun } from '../../results/package-run.js'
import type { TestRun } from '../../results/test-run.js'
import { topLevelOf } from '../../results/tests.js'
import { type Call, couldPrint, type GoFile } from '../../source/go-file.js'
import type { PackageSource } from '../../source/package-source.js'
import { elide } from '../../support/text.js'
import { parseMessages, withoutGoIndent } from '../messages.js'
import { runningTests } from '../running.js'
import type { PackageContext } from '../context.js'
import type { Blame } from '../failure.js'
import { focusedSpec } from '../suites/ginkgo.js'
import { godog } from '../suites/godog.js'
import { leakedGoroutines } from './goleak.js'

const LAST_LINES = 10
const LONGEST_WORDS = 4000

/** The process ended with no trace: `os.Exit`, `log.Fatal`, a signal, or a TestMain that failed the run. */
export function exit({ run, source }: PackageContext): Blame {
  const running = run.conclusion ? [] : runningTests(run)
  const test = running.length === 1 ? running[0] : undefined
  const output = run.conclusion ? run.epilogue.toString() : outputAtExit(running, run)
  const known =
    focusedSpec(output, source) ??
    leakedGoroutines(output, source) ??
    (running.length === 0 ? godog(run.output.toString(), source) : undefined)
  if (known) return { test: test?.name, failure: known }
  const words = wordsOf(
    output || (running.length > 0 ? '' : printedLast(run) || run.output.toString()),
    run.conclusion !== undefined,
  )
  const isKilled = run.death?.startsWith('signal: ') ?? false
  const silence = run.conclusion
    ? 'The tests passed, and then the process exited with a failure.'
    : 'The process ended without a word.'
  const message = [words, isKilled || !words ? run.death : ''].filter(Boolean).join('\n') || silence

  const fatalCall = isKilled ? undefined : fatalCallThatPrinted(words, source)
  const isTestMain = run.conclusion !== undefined && !words.includes('*** Test I/O incomplete')
  const owner = test ? source.placeOfTest(test.name) : isTestMain ? source.placeOfTest('TestMain') : {}
  const caller = test ?? (fatalCall && testThatHolds(fatalCall, running, source))
  return { test: caller?.name, failure: { cause: isKilled ? 'killed' : 'exit', message, ...(fatalCall ?? owner) } }
}

/** Go files a plain print under whichever test it named last. So among several, a test's own logs are beside the point. */
function outputAtExit(running: TestRun[], { traces, tests }: PackageRun): string {
  if (running.length === 0) return ''
  const last = tests.get(traces.lastFiledUnder ?? '')
  const [only] = running
  if (running.length === 1 && (!last || last === only || !only?.isParallel)) return only?.output ?? ''
  const printed = printedAfterLogs(last?.output ?? '')
  return printed || (running.length === 1 ? (only?.output ?? '') : '')
}

function printedAfterLogs(output: string): string {
  const lines = output.split('\n')
  const lastLog = lines.findLastIndex((line) => loggedAt(line))
  const start = lines.findIndex((line, at) => at > lastLog && (lastLog < 0 || !line.startsWith('        ')))
  return start < 0 ? '' : lines.slice(start).join('\n').trim()
}

/** Of several running tests, the one whose own function has the call. */
function testThatHolds({ file = '', line = 0 }: Place, running: TestRun[], source: PackageSource): TestRun | undefined {
  const holder = source.repository.goFile(file)?.declarationAt(line)?.name
  const tests = running.filter(({ name }) => topLevelOf(name) === holder)
  return tests.length === 1 ? tests[0] : undefined
}

/** Text without `-v` names only the tests that fail, so later prints stand under the last of those. */
function printedLast({ isText, conclusion, tests }: PackageRun): string {
  const last = isText && !conclusion ? tests.all.at(-1) : undefined
  const lines = last?.starts === 0 ? last.output.split('\n') : []
  return lines
    .slice(lines.findLastIndex((line) => line.startsWith('    ')) + 1)
    .join('\n')
    .trim()
}

function wordsOf(output: string, isEpilogue: boolean): string {
  const lines = output.split('\n').filter((line) => line.trim() && !/^(signal: |exit status )/.test(line))
  // The flag package says what is wrong, and then lists every flag.
  const usageAt = lines.findIndex((line) => line.startsWith('Usage of '))
  const last = usageAt > 0 ? lines.slice(usageAt - 1, usageAt) : isEpilogue ? lines : lines.slice(-LAST_LINES)
  // What a test logged is not why it exited.
  const lead = parseMessages(last.at(-1) ?? '').length > 0 ? 'The process ended after this output:\n' : ''
  return lead + elide(withoutGoIndent(last.join('\n')), LONGEST_WORDS)
}

/** A `log.Fatal`, or a print with `os.Exit` on the next line. */
function isFatal({ receiver = '', name, line }: Call, file: GoFile): boolean {
  if (/^Fatal(f|ln)?$/.test(name)) return /log/i.test(receiver)
  const isPrint = /^(Print|Fprint|Error)(f|ln)?$/.test(name) && /^fmt$|log/i.test(receiver)
  return isPrint && file.callsAt(line + 1).some((next) => next.receiver === 'os' && next.name === 'Exit')
}

/** The one fatal call in the package whose words these are. */
function fatalCallThatPrinted(words: string, source: PackageSource): Place | undefined {
  const last = words.slice(words.lastIndexOf('\n') + 1)
  if (!last) return undefined
  const places = source.files().flatMap((file) =>
    file
      .allCalls(['Fatal', 'os.Exit'])
      .filter((call) => isFatal(call, file))
      .filter((call) => couldPrint(call, last) || last.includes(`${file.path.split('/').pop()}:${call.line}: `))
      .map((call) => ({ file: file.path, line: call.line })),
  )
  return places.length === 1 ? places[0] : undefined
}
