// Failures that a test reports itself, through t.Error and the libraries built on it.
import type { Failure, Finding } from '../results/model.js'
import type { TestRun } from '../results/test-run.js'
import { findingsOf } from '../results/tests.js'
import { elide } from '../support/text.js'
import type { MessageKind } from './message-origin.js'
import { type Message, parseMessages, withoutGoIndent } from './messages.js'
import { goCmp } from './recognisers/go-cmp.js'
import { gomega } from './recognisers/gomega.js'
import { gomock, withoutGomockAftermath } from './recognisers/gomock.js'
import { gotestTools } from './recognisers/gotest-tools.js'
import { quicktest } from './recognisers/quicktest.js'
import { recoveredPanic } from './recognisers/recovered-panic.js'
import { testify } from './recognisers/testify.js'
import { testscript } from './recognisers/testscript.js'
import type { PackageContext } from './context.js'
import { failureOf } from './failure.js'

/** A message in one of these forms is an error, whatever call printed it. */
const LIBRARIES = [testify, gotestTools, testscript, quicktest, gomega, gomock]
/** Go's own place honours t.Helper, and so wins but over these. */
const KNOW_THEIR_PLACE = new Set([testscript, gomock])
const READS_LIKE_ERROR = /\b(got|want|wanted|expected|unexpected|mismatch)\b/i
const FROM_TESTING = /^TempDir RemoveAll cleanup: /

interface Reading {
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
  const messages = withoutGomockAftermath(marked.length > 0 ? marked : parseMessages(test.output))
  const errorsAmong = (some: Message[]): Failure | undefined => errorsIn(some, marked.length > 0, test, context)
  for (const [index, message] of messages.entries()) {
    const panic = recoveredPanic(message, context)
    if (panic) return withEarlierErrors(panic, errorsAmong(messages.slice(0, index)))
  }
  return errorsAmong(messages)
}

/** An error before a crash is often its cause: a nil that was reported, and then used. */
export function withEarlierErrors(crash: Failure, earlier: Failure | undefined): Failure {
  if (earlier?.cause !== 'assertion') return crash
  const { message, file, line } = crash
  return { ...crash, ...failureOf(crash.cause, [{ message, file, line }, ...findingsOf(earlier)]) }
}

function errorsIn(
  messages: Message[],
  areMarked: boolean,
  test: TestRun,
  context: PackageContext,
): Failure | undefined {
  const readings = messages.map((message) => read(message, context))
  const hasErrors = readings.some(({ kind }) => kind === 'error')
  const isError = ({ kind, finding }: Reading): boolean =>
    areMarked || kind === 'error' || (hasErrors && !kind && !!finding.line && READS_LIKE_ERROR.test(finding.message))
  const errors = readings.filter(isError).map(({ finding }) => finding)
  return errors.length > 0 ? inTestFile(failureOf('assertion', errors), test, context) : undefined
}

/** Messages that may be errors, as neither Go nor the source says otherwise. */
export function possibleErrors(test: TestRun, context: PackageContext): Finding[] {
  if (context.run.marksErrors) return []
  const readings = parseMessages(test.output).map((message) => read(message, context))
  return readings.filter(({ kind }) => !kind).map(({ finding }) => finding)
}

/** For a test that failed with no known error. */
export function unexplainedFailure(test: TestRun, context: PackageContext): Failure {
  const possible = possibleErrors(test, context)
  if (possible.length > 0) {
    const likely = possible.filter(({ line, message }) => line && READS_LIKE_ERROR.test(message))
    const findings = likely.length > 0 ? likely : possible
    const places = new Set(findings.map(({ file, line }) => `${file}:${line}`))
    if (likely.length > 0 || places.size === 1) return inTestFile(failureOf('assertion', findings), test, context)
    // Any of them may be the error. The last is shown with its line only as the place where the test stopped.
    const message = findings.map((finding) => finding.message).join('\n')
    const { file, line } = findings.at(-1) ?? {}
    return inTestFile(failureOf('assertion', [{ message, file, line }]), test, context)
  }
  const words = elide(withoutGoIndent(test.output).trim(), 4000)
  // Logs are known not to be the error. What a test printed in another way may well be.
  const isLogged = parseMessages(test.output).length > 0
  const message = isLogged
    ? `The test failed without a message, after this output:\n${words}`
    : words || 'The test failed without a message.'
  return { cause: 'assertion', message, ...context.source.placeOfTest(test.name) }
}

function read(message: Message, context: PackageContext): Reading {
  const origin = context.origins.of(message)
  const { place, kind } = origin
  for (const library of LIBRARIES) {
    const finding = library(message, context)
    if (!finding) continue
    return {
      kind: 'error',
      finding: KNOW_THEIR_PLACE.has(library) ? finding : located({ ...finding, ...place }, message),
    }
  }
  const finding = located({ ...(goCmp(message) ?? { message: message.text.replace(/^\n+/, '') }), ...place }, message)
  const isError = FROM_TESTING.test(message.text) || (kind === 'log' && context.origins.isLogThenFail(origin))
  return { finding, kind: isError ? 'error' : kind }
}

/** A place that is not in the checkout stays in the message, as Go printed it. */
function located(finding: Finding, { file, line }: Message): Finding {
  return finding.file ? finding : { ...finding, message: `${file}:${line}: ${finding.message}` }
}

/** With no line to point at, the test's own file is still the one to open. */
function inTestFile(failure: Failure, test: TestRun, { source }: PackageContext): Failure {
  return failure.file ? failure : { ...failure, file: source.placeOfTest(test.name).file }
}
