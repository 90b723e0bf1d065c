// Maven Surefire's form of JUnit XML, with the `file` and `line` that GitLab and others read.
import XmlBuilder from 'fast-xml-builder'
import type { Failure, PackageResult, Report, TestResult } from '../results/model.js'
import { findingsOf, isFailing } from '../results/tests.js'
import { sum } from '../support/collections.js'
import { elide, oneLine, printable, truncate } from '../support/text.js'
import { headlineOfFailure } from './cards/content.js'
import { findingParts, stackParts } from './cards/findings.js'
import { joined, line, type Part } from './cards/parts.js'
import { partsText } from './cards/plain.js'
import { separateFailures } from './cards/separate.js'
import { packageName } from './view.js'

const LONGEST_TEXT = 16 * 1024
const LONGEST_ATTRIBUTE = 2000

type Element = Record<string, unknown>

const builder = new XmlBuilder({
  ignoreAttributes: false,
  attributeNamePrefix: '@',
  suppressEmptyNode: true,
  suppressBooleanAttributes: false,
})
const text = (raw: string): string => printable(elide(raw, LONGEST_TEXT))
const attribute = (raw: string): string => truncate(oneLine(raw), LONGEST_ATTRIBUTE)

interface Suite {
  name: string
  elapsed: number
  counts: Counts
  cases(): Iterable<string>
}

interface Counts {
  tests: number
  failures: number
  errors: number
  skipped: number
}

export function* renderJunit(report: Report): Iterable<string> {
  const suites = report.packages.filter((pkg) => pkg.status !== 'untested').map(suiteOf)
  suites.push(...suiteOfRun(report, suites))
  const total = (key: keyof Counts): number => sum(suites, ({ counts }) => counts[key])
  const counts = {
    tests: total('tests'),
    failures: total('failures'),
    errors: total('errors'),
    skipped: total('skipped'),
  }
  yield `<?xml version="1.0" encoding="UTF-8"?>\n${openingTag('testsuites', report.title, counts, report.elapsed)}\n`
  for (const suite of suites) {
    yield `  ${openingTag('testsuite', suite.name, suite.counts, suite.elapsed)}\n`
    for (const testcase of suite.cases()) yield `    ${testcase}\n`
    yield '  </testsuite>\n'
  }
  yield '</testsuites>\n'
}

/** The builder writes whole elements only, and a suite is too large to hold whole. */
function openingTag(tag: string, name: string, counts: Counts, time: number): string {
  const attributes = Object.entries({ name: attribute(name), ...counts, time }).map(
    ([key, value]) => [`@${key}`, value] as const,
  )
  return builder.build({ [tag]: Object.fromEntries(attributes) }).replace(/\/>$/, '>')
}

function suiteOf(pkg: PackageResult): Suite {
  const name = packageName(pkg)
  const { total, unfinished, skipped, expectedFailures, failed, flaky } = pkg.totals
  const mixed = flaky > 0 ? sum(pkg.contents.failingTests(), (test) => Number(test.status === 'flaky')) : 0
  const own = pkg.failure ? [ownCase(name, '(package)', pkg.failure, pkg.contents.output())] : []
  return {
    name,
    elapsed: pkg.elapsed,
    counts: {
      tests: total + own.length,
      failures: failed + mixed + own.length,
      errors: unfinished,
      skipped: skipped + expectedFailures,
    },
    *cases() {
      yield* own
      // Nearly all cases of a large run differ only in a plain name, and the builder is slow.
      const [before, after] = caseOf(name, { name: '', status: 'passed', elapsed: 0, attempts: 1 }).split(
        /(?<=<testcase name=")/,
      )
      for (const test of pkg.contents.tests()) {
        const isPlain =
          test.status === 'passed' && test.elapsed === 0 && !test.output && !test.attributes && !test.skipPlace
        yield isPlain && /^[\w/.#=+:,-]+$/.test(test.name) ? `${before}${test.name}${after}` : caseOf(name, test)
      }
    },
  }
}

/** A reader of this file alone must not take a failed run for a passed one. */
function suiteOfRun({ result, errors, problems }: Report, others: Suite[]): Suite[] {
  const isShown = others.some(({ counts }) => counts.failures + counts.errors > 0)
  const unshown: Failure[] = result === 'failed' && !isShown ? [{ cause: 'setup', message: problems.join('\n') }] : []
  const failures = errors.length > 0 ? errors : unshown
  const cases = failures.map((failure) => ownCase(attribute(failure.script ?? 'go test'), '(run)', failure, ''))
  const counts = { tests: cases.length, failures: cases.length, errors: 0, skipped: 0 }
  return cases.length > 0 ? [{ name: 'go test', elapsed: 0, counts, cases: () => cases }] : []
}

function ownCase(classname: string, name: string, failure: Failure, output: string): string {
  return caseOf(classname, { name, status: 'failed', elapsed: 0, attempts: 1, failure, output })
}

/** The card's message, code and stacks. What it folds comes last, so that every error is here whole. */
function failureText(whole: Failure): string {
  const unfolded = (part: Part): Part[] => (part.kind === 'fold' ? [line(`${part.label}:`), ...part.parts] : [part])
  const texts = separateFailures(whole).map((failure) => {
    const { open, folds, facts } = findingParts(failure)
    const parts = [
      ...open,
      ...(facts.length > 0 ? [line(...joined(facts, ' · '))] : []),
      ...stackParts(failure.stacks),
      ...folds,
    ]
    return partsText([...(failure.spec ? [line(failure.spec)] : []), ...parts.flatMap(unfolded)])
  })
  return texts.join('\n\n')
}

function caseOf(classname: string, test: TestResult): string {
  const { name, status, failure, laterFailures = [], attributes = {}, output } = test
  const element: Element = { '@name': oneLine(name), '@classname': classname, '@time': test.elapsed }
  const place = failure ?? test.skipPlace
  if (place?.file) element['@file'] = attribute(place.file)
  if (place?.line) element['@line'] = place.line
  const first = failure ?? { cause: 'assertion', message: 'A subtest failed.' }
  const heading = (each: Failure): Element => ({
    '@message': attribute([findingsOf(each)[0]?.spec, headlineOfFailure(each)].filter(Boolean).join(': ')),
    '@type': each.cause,
  })
  const attempt = (each: Failure): Element => ({ ...heading(each), stackTrace: text(failureText(each)) })
  if (isFailing(test)) {
    element.failure = { ...heading(first), '#text': text(failureText(first)) }
    if (laterFailures.length > 0) element.rerunFailure = laterFailures.map(attempt)
  } else if (status === 'flaky') element.flakyFailure = [first, ...laterFailures].map(attempt)
  else if (status === 'skipped') element.skipped = { '@message': attribute(test.skipReason ?? '') }
  else if (status === 'expected-failure')
    element.skipped = { '@message': attribute(`Expected failure. ${test.listed?.reason ?? ''}`.trim()) }
  else if (status === 'unfinished')
    element.error = { '@message': 'The process ended before this test did.', '@type': status }
  // The schema gives a case no properties, so its attributes head its output.
  const said = [...Object.entries(attributes).map(([key, value]) => `${key}=${value}\n`), output].join('')
  if (said) element['system-out'] = text(said)
  return builder.build({ testcase: element })
}
