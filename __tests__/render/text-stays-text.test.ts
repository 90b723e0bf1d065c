import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { XMLParser, XMLValidator } from 'fast-xml-parser'
import { recorded, reportOn, withoutSource } from '../helpers/engine.js'
import { jsonLines, packageLog } from '../helpers/logs.js'
import { commandsIn, matcherHits, OWN_TAGS, rendered } from '../helpers/reading.js'

const FORMATS = ['packages', 'tests', 'failures', 'verbose']
const FORBIDDEN_IN_XML = /[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/

function expectOnlyText({ summary, log, junit, faults }) {
  const page = rendered(summary)
  expect(faults).toEqual([])
  expect(page.isBalanced).toBe(true)
  expect([...page.tags].filter((tag) => !OWN_TAGS.includes(tag))).toEqual([])
  expect(page.outsideCode).not.toMatch(/@octocat|#1\b|https:\//)
  expect(summary).not.toMatch(FORBIDDEN_IN_XML)
  expect(Buffer.byteLength(summary)).toBeLessThan(2 ** 20)
  expect(
    commandsIn(log)
      .map(({ name }) => `${name} `)
      .join(''),
  ).toMatch(/^(group endgroup )*$/)
  expect(matcherHits(log)).toEqual([])
  expect(XMLValidator.validate(junit)).toBe(true)
  expect(junit).not.toMatch(FORBIDDEN_IN_XML)
}

test.each(FORMATS)('real hostile output is shown and not obeyed, in the format %s', async (logFormat) => {
  const result = await reportOn(recorded('hostile.jsonl') + recorded('broken.jsonl'), { logFormat })
  expectOnlyText(result)
  expect(result.log).toContain('INJECTED three')
  expect(rendered(result.summary).unfolded).toContain(
    '<img src=x onerror=alert(1)> ``` </pre></details> **bold** & a|b ]]>',
  )
  expect(JSON.stringify(new XMLParser().parse(result.junit))).toContain('</pre></details> **bold** & a|b ]]>')
})

// Found by the fuzzer. U+FEFF is both a space and a format character, and a pattern that took it as either never ended.
test('a long run of invisible characters hides no command, and does not stall', async () => {
  const marks = '\ufeff'.repeat(5000)
  const result = await reportOn(
    packageLog('p', [{ name: 'TestA', action: 'fail', output: `${marks}\n${marks}::error::x` }]),
  )
  expectOnlyText(result)
  expect(result.log).toContain(`${marks}\\::error::x`)
})

const BAIT = [
  ...[
    '::error::x',
    '##[error]x',
    '::stop-commands::t',
    'a.go:1:2: x',
    'a.go: x',
    '    a_test.go:3: ',
    '</details>',
    '<details>',
    '<img src=x>',
  ],
  ...[
    '```',
    '`'.repeat(300),
    '~~~',
    '\n',
    '\n\n',
    '\r',
    '\t',
    ' ',
    '\x00',
    '\x1b[31m',
    '\x1b',
    '\x85',
    '\u2028',
    '\uffff',
    '\ud800',
    ']]>',
    '&',
    '"',
  ],
  ...[
    '|',
    '@octocat ',
    ' #1 ',
    'https://example.com',
    '[a](b)',
    '# ',
    '/',
    ':',
    '#',
    'panic: ',
    'goroutine 1 [running]:',
    '\n-a\n+b',
    '%0A',
  ],
]
const hostile = fc
  .array(fc.oneof(fc.constantFrom(...BAIT), fc.string({ maxLength: 3 })), { maxLength: 8 })
  .map((parts) => parts.join(''))
const hostileTest = fc.record({
  name: hostile.map((name) => `Test${name}`),
  action: fc.constantFrom('pass', 'fail', 'skip', undefined),
  output: hostile,
})

test('no name or output becomes markup or a command', async () => {
  const style = fc.record({
    logFormat: fc.constantFrom(...FORMATS),
    testNames: fc.constantFrom('go', 'sentences'),
    title: hostile,
  })
  await fc.assert(
    fc.asyncProperty(
      hostile,
      fc.array(hostileTest, { minLength: 1, maxLength: 4 }),
      hostile,
      style,
      async (name, tests, words, inputs) => {
        const Package = `p${name}`
        const extras = jsonLines([
          { Action: 'build-output', ImportPath: 'q', Output: words },
          { Action: 'build-fail', ImportPath: 'q' },
        ])
        expectOnlyText(
          await reportOn(
            extras + packageLog(Package, tests),
            { ...inputs, showOutput: '.', failOnSkip: 'x' },
            withoutSource(),
          ),
        )
      },
    ),
    { seed: 1, numRuns: 150 },
  )
})
