// testify's mock, which mockery builds on. It reports from its own file or the mock's, and lists the callers in its words.
import type { Finding, Place } from '../../results/model.js'
import { callsBelow } from '../../source/calls.js'
import { uniqueBy } from '../../support/collections.js'
import { casesOf } from '../cases.js'
import type { PackageContext } from '../context.js'
import type { Message } from '../messages.js'
import { isInMock } from '../outside-mocks.js'

const UNEXPECTED = /^\n{0,2}(assert: )?mock: /
const UNMET = /^FAIL:\t(\S{1,200}\(.*)\n\t\tat: \[/
const TOTAL = /^FAIL: \d+ out of \d+ expectation\(s\) were met\./
const CALLERS = /\n\t{0,2}at: \[(.*)\]$/m

export function testifyMock({ text }: Message, context: PackageContext, test: string): Finding | undefined {
  if (!UNEXPECTED.test(text) && !UNMET.test(text) && !TOTAL.test(text)) return undefined
  const { source } = context
  const callers = CALLERS.exec(text)?.[1]?.split(/(?<=\.go:\d{1,9}) /) ?? []
  const place = source.placesIn(callers).find((each) => !isInMock(each, source))
  const unmet = UNMET.exec(text)?.[1]
  const words = text
    .replace(CALLERS, '')
    .replace(/\n-{10,}$/m, '')
    .replace(/^\n*(assert: )?/, '')
  const message = unmet ? `mock: this call was expected, and did not come: ${unmet}` : words.replace(/\n{2,}/g, '\n')
  return { message, ...(place ?? expectationOf(message, test, context)) }
}

/** Some releases list no callers for a call with the wrong arguments. The test's own `On` is then the nearest. */
function expectationOf(message: string, test: string, context: PackageContext): Place {
  const method = /^(\w+)\(/m.exec(message)?.[1]
  const bodies = casesOf(context)
    .startsOf(test)
    .flatMap(({ body }) => body?.node ?? [])
  const calls = uniqueBy(bodies, (body) => body)
    .flatMap((body) => callsBelow(body))
    .filter(({ name, receiver, literal }) => (name === 'On' ? literal : receiver === 'EXPECT' && name) === method)
  const [call] = method && calls.length === 1 ? calls : []
  return call ? { file: call.node.file.path, line: call.line } : context.source.placeOfTest(test)
}

/** Each call that did not come is only logged, and the one error counts them. The calls say more. */
export function withUnmetCalls(errors: Message[], all: Message[]): Message[] {
  if (!errors.some(({ text }) => TOTAL.test(text))) return errors
  const unmet = all.filter(({ text }) => UNMET.test(text))
  const others = errors.filter(({ text }) => !UNMET.test(text) && (unmet.length === 0 || !TOTAL.test(text)))
  // A call with the wrong arguments stops the test, and so leaves calls unmet.
  return others.some(({ text }) => UNEXPECTED.test(text)) ? others : [...others, ...unmet]
}
