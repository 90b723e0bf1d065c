import type { Place } from '../../results/model.js'
import type { PackageRun } from '../../results/package-run.js'
import { type Call, couldPrint, type GoFile } from '../../source/go-file.js'
import type { PackageSource } from '../../source/package-source.js'
import { elide } from '../../support/text.js'
import { parseMessages, withoutGoIndent } from '../messages.js'
import { runningTests } from '../running.js'
import type { PackageContext } from '../context.js'
import type { Blame } from '../failure.js'
import { focusedSpec } from './ginkgo.js'
import { leakedGoroutines } from './goleak.js'

const LAST_LINES = 10
const LONGEST_WORDS = 4000

/** The process ended with no trace: `os.Exit`, `log.Fatal`, a signal, or a TestMain that failed the run. */
export function exit({ run, source }: PackageContext): Blame {
  const running = run.conclusion ? [] : runningTests(run)
  const test = running.length === 1 ? running[0] : undefined
  const output = run.conclusion ? run.epilogue.toString() : (running.findLast((each) => each.output)?.output ?? '')
  const known = focusedSpec(output, source) ?? leakedGoroutines(output, source)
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
  return { test: test?.name, failure: { cause: isKilled ? 'killed' : 'exit', message, ...(fatalCall ?? owner) } }
}

/** Text without `-v` names only the tests that fail, so later prints stand under the last of those. */
function printedLast({ isText, conclusion, tests }: PackageRun): string {
  const last = isText && !conclusion ? [...tests.values()].at(-1) : undefined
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
      .allCalls()
      .filter((call) => isFatal(call, file))
      .filter((call) => couldPrint(call, last) || last.includes(`${file.path.split('/').pop()}:${call.line}: `))
      .map((call) => ({ file: file.path, line: call.line })),
  )
  return places.length === 1 ? places[0] : undefined
}
