import { expect, test } from '@jest/globals'
import { planRetries } from '../../src/policy/retry.js'
import { isFailing } from '../../src/results/tests.js'
import { recorded, reportOn } from '../helpers/engine.js'

async function planFor(log, rules = {}) {
  const { report } = await reportOn(recorded(log))
  const packages = report.packages.map((pkg) => ({
    ...pkg,
    contents: { tests: () => pkg.tests, failingTests: () => pkg.tests.filter(isFailing) },
  }))
  const { requests, notes } = planRetries(packages, { retryMaxFailures: 10, ...rules })
  return { tests: requests.flatMap(({ tests }) => tests), reasons: [...new Set(notes.map(({ reason }) => reason))] }
}

test('the failed top-level tests are retried', async () => {
  expect(await planFor('demo.jsonl')).toEqual({ tests: ['TestTotal', 'ExampleLine'], reasons: [] })
})

test.each([
  ['race.jsonl', {}, 'A data race is never retried.'],
  ['broken.jsonl', {}, 'A build error is never retried.'],
  ['fuzz.jsonl', {}, 'An input that the fuzzer found is never retried.'],
  ['custom-flag.jsonl', {}, "The package failed outside any test, and no test's pass can excuse that."],
  ['demo.jsonl', { retryMaxFailures: 1 }, '2 top-level tests failed, more than retryMaxFailures (1).'],
  ['demo.jsonl', { retryOn: { test: () => false } }, 'Its output does not match retryOn.'],
])('%s with %j is not retried, and the plan says why', async (log, rules, reason) => {
  expect(await planFor(log, rules)).toEqual({ tests: [], reasons: [reason] })
})

test('retryOn matches a trace that Go filed under another test', async () => {
  const { report } = await reportOn(recorded('failures.jsonl'), { retryOn: 'test timed out' })
  const hung = report.packages.flatMap((pkg) => pkg.tests).filter(({ failure }) => failure?.cause === 'timeout')
  expect(hung.length).toBeGreaterThan(2)
  for (const { retryMatch } of hung) expect(retryMatch).toBe('panic: test timed out after 2s')
})
