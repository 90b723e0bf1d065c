// Failures that a test reports itself, through t.Error and the libraries built on it.
import type { Failure, Finding, Place } from '../results/model.js'
import type { TestRun } from '../results/test-run.js'
import { findingsOf, topLevelOf } from '../results/tests.js'
import { isTestName } from '../source/test-functions.js'
import { elide, truncate } from '../support/text.js'
import { casesOf, type Printed } from './cases.js'
import type { PackageContext } from './context.js'
import { failureOf, MOST_FINDINGS } from './failure.js'
import { mayNameCase } from './last-log.js'
import type { MessageKind } from './message-origin.js'
import { type Message, parseMessages, withoutGoIndent } from './messages.js'
import { goCmp } from './recognisers/go-cmp.js'
import { gomega } from './recognisers/gomega.js'
import { gomock, withoutGomockAftermath } from './recognisers/gomock.js'
import { gotestTools } from './recognisers/gotest-tools.js'
import { quicktest } from './recognisers/quicktest.js'
import { recoveredPanic } from './recognisers/recovered-panic.js'
import { testify } from './recognisers/testify.js'
import { testifyMock, withUnmetCalls } from './recognisers/testify-mock.js'
import { testscript } from './recognisers/testscript.js'

type Library = (message: Message, context: PackageContext, test: string) => Finding | undefined

/** A message in one of these forms is an error, whatever call printed it. */
const LIBRARIES: Library[] = [testify, gotestTools, testscript, quicktest, gomega, gomock, testifyMock]
/** Go's own place honours t.Helper, and so wins but over these. */
const KNOW_THEIR_PLACE = new Set<Library>([testscript, gomock, testifyMock])
const READS_LIKE_ERROR = /\b(got|want|wanted|expected|unexpected|mismatch)\b/i
const FROM_TESTING = /^TempDir RemoveAll cleanup: /
const LONGEST_LAST_LOG = 300

interface Reading extends Printed {
  finding: Finding
  kind?: MessageKind
}

/** For words that nothing else explains, where taking a failure for chatter would be the worse mistake. */
export function soundsLikeFailure(words: string): boolean {
  return READS_LIKE_ERROR.test(words) || /\b(fail|leak|missing|error|fatal|panic|should|must)/i.test(words)
}

/** The errors that a test is known to have reported. */
export function reportedErrors(test: TestRun, context: PackageContext): Failure | undefined {
  const marked = test.extras?.errors?.flatMap(parseMessages) ?? []
  const all = parseMessages(test.output)
  const messages = withUnmetCalls(withoutGomockAftermath(marked.length > 0 ? marked : all), all)
  const errorsAmong = (some: Message[]): Failure | undefined => {
    const readings = some.map((message) => read(message, test, context))
    const hasErrors = readings.some(({ kind }) => kind === 'error')
    const isError = ({ kind, finding }: Reading): boolean =>
      kind === 'error' || (hasErrors && !kind && !!finding.line && READS_LIKE_ERROR.test(finding.message))
    const errors = marked.length > 0 ? readings : readings.filter(isError)
    return errors.length > 0 ? assertionOf(errors, all, test, context) : undefined
  }
  for (const [index, message] of messages.entries()) {
    const panic = recoveredPanic(message, context)
    if (panic) return withEarlierErrors(panic, errorsAmong(messages.slice(0, index)))
  }
  return errorsAmong(messages)
}

/** An error before a crash is often its cause: a nil that was reported, and then used. */
function withEarlierErrors(crash: Failure, earlier: Failure | undefined): Failure {
  if (earlier?.cause !== 'assertion') return crash
  const { message, file, line } = crash
  return { ...crash, ...failureOf(crash.cause, [{ message, file, line }, ...findingsOf(earlier)]) }
}

/** Messages that may be errors, as neither Go nor the source says otherwise. */
export function possibleErrors(test: TestRun, context: PackageContext): Finding[] {
  return doubtfulAmong(parseMessages(test.output), test, context).map(({ finding }) => finding)
}

function doubtfulAmong(messages: Message[], test: TestRun, context: PackageContext): Reading[] {
  if (context.run.marksErrors) return []
  const readings = messages.map((message) => read(message, test, context))
  return readings.filter(({ kind, origin }) => !kind && !isInOtherTest(origin.place, test, context))
}

/** For a test that failed with no known error. */
export function unexplainedFailure(test: TestRun, context: PackageContext): Failure {
  const all = parseMessages(test.output)
  const possible = doubtfulAmong(all, test, context)
  if (possible.length > 0) {
    const likely = possible.filter(({ finding }) => finding.line && READS_LIKE_ERROR.test(finding.message))
    const readings = likely.length > 0 ? likely : possible
    const places = new Set(readings.map(({ finding }) => `${finding.file}:${finding.line}`))
    if (likely.length > 0 || places.size === 1) return assertionOf(readings, all, test, context)
    // Any of them may be the error. The last is shown with its line only as the place where the test stopped.
    const message = readings.map(({ finding }) => finding.message).join('\n')
    const { file, line } = readings.at(-1)?.finding ?? {}
    return inTestFile(failureOf('assertion', [{ message, file, line }]), test, context)
  }
  const words = elide(withoutGoIndent(test.output).trim(), 4000)
  // Logs are known not to be the error. What a test printed in another way may well be, unless it may be another's.
  const isNoError = all.length > 0 || (test.isParallel && words !== '' && !soundsLikeFailure(words))
  const message = isNoError
    ? `The test failed without a message, after this output:\n${words}`
    : words || 'The test failed without a message.'
  return { cause: 'assertion', message, ...context.source.placeOfTest(test.name) }
}

/** Each error with the case that it is about. `all` are the test's messages, its logs included. */
function assertionOf(errors: Reading[], all: Message[], test: TestRun, context: PackageContext): Failure {
  const cases = casesOf(context)
  let next = 0
  let log: Printed | undefined
  const findings = errors.map((error, index): Finding => {
    const { finding, origin, text } = error
    if (index >= MOST_FINDINGS) return finding
    const at = all.findIndex((each, position) => position >= next && each.text === text)
    const before = at > next ? all[at - 1] : undefined
    if (before || at < 0) log = before && { text: before.text, origin: context.origins.of(before) }
    next = Math.max(next, at + 1)
    const isLog = !!log?.text && log.origin.kind !== 'error' && !isInOtherTest(log.origin.place, test, context)
    const naming = log && isLog && mayNameCase(log.origin, origin, context.source) ? log : undefined
    const isWhereGoSays = finding.line === origin.place.line && finding.file === origin.place.file
    const { row, calledFrom = finding.calledFrom } = isWhereGoSays ? cases.ofError(test.name, error, naming) : finding
    const lastLog = naming && !cases.rowOf(test.name) ? truncate(naming.text.trim(), LONGEST_LAST_LOG) : undefined
    const isOwnLine = calledFrom?.file === finding.file && calledFrom?.line === finding.line
    return { ...finding, row, calledFrom: isOwnLine ? undefined : calledFrom, lastLog }
  })
  return inTestFile(failureOf('assertion', findings), test, context)
}

function read(message: Message, test: TestRun, context: PackageContext): Reading {
  const origin = context.origins.of(message)
  const { place, kind } = origin
  const { text } = message
  for (const library of LIBRARIES) {
    const finding = library(message, context, test.name)
    if (!finding) continue
    const keepsPlace = KNOW_THEIR_PLACE.has(library) || (!!finding.file && context.source.isGenerated(place.file ?? ''))
    return { text, origin, kind: 'error', finding: keepsPlace ? finding : located({ ...finding, ...place }, message) }
  }
  const finding = located({ ...(goCmp(message) ?? { message: text.replace(/^\n+/, '') }), ...place }, message)
  const isError = FROM_TESTING.test(text) || (kind === 'log' && context.origins.isLogThenFail(origin))
  return { text, origin, finding, kind: isError ? 'error' : kind }
}

/** Go files a line under the wrong test when tests print at once, and a logger may outlive the test that set it up. */
function isInOtherTest({ file = '', line = 0 }: Place, test: TestRun, { source, run }: PackageContext): boolean {
  const other = file.endsWith('_test.go') ? source.repository.goFile(file)?.declarationAt(line) : undefined
  const own = topLevelOf(test.name)
  if (other?.kind !== 'function' || other.name === own || !isTestName(other.name) || !run.tests.has(other.name))
    return false
  // A test may call another.
  return !source.files().some((each) => each.allCalls([other.name]).some(({ name }) => name === other.name))
}

/** A place that is not in the checkout stays in the message, as Go printed it. */
function located(finding: Finding, { file, line }: Message): Finding {
  return finding.file ? finding : { ...finding, message: `${file}:${line}: ${finding.message}` }
}

/** With no line to point at, the test's own file is still the one to open. */
function inTestFile(failure: Failure, test: TestRun, { source }: PackageContext): Failure {
  return failure.file ? failure : { ...failure, file: source.placeOfTest(test.name).file }
}
