import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { Secrets, secretsInEnvironment } from '../../src/events/secrets.js'
import { maskedLines } from '../../src/gather/masked-lines.js'
import { recorded } from '../helpers/engine.js'
import { jsonLines } from '../helpers/logs.js'

function redacted(log, values) {
  const blocks = []
  const lines = maskedLines(new Secrets(values), (block) => blocks.push(block))
  lines.push(Buffer.from(log))
  lines.end()
  return Buffer.concat(blocks).toString()
}

test('variables named like secrets count, and short, ordinary or descriptive ones do not', () => {
  const environment = {
    NPM_TOKEN: 'npm-0001',
    PGPASSWORD: 'pg-00002',
    SIGNING_KEY: 'line-one\nline-two',
    SHORT_TOKEN: 'abc',
    DB_PASSWORD: 'postgres',
    USE_TOKEN: 'enabled',
    TOKEN_FILE: '/etc/place',
    AUTH_BACKEND: 'memory',
    SSH_PRIVATEKEY: 'key-00003',
    API_KEYS: 'key-00004',
    MONKEY: 'bananas!',
    PWD: '/some/where',
  }
  const { mask } = new Secrets(secretsInEnvironment(environment))
  expect(mask(Object.values(environment).join(' '))).toBe(
    '*** *** ***\n*** abc postgres enabled /etc/place memory *** *** bananas! /some/where',
  )
})

test('a log with no secret keeps every byte', () => {
  expect(redacted(recorded('green.jsonl'), ['é-is-how-this-starts'])).toBe(recorded('green.jsonl'))
})

test.each(['true', 'PASS', 'output', 'Elapsed', '2026-12'])('the value %s does not damage the events', (value) => {
  expect(redacted(recorded('green.jsonl'), [value])).toBe(recorded('green.jsonl'))
})

test("a secret is masked wherever Go's cut falls, with another package's event between the pieces", () => {
  const secret = 'k3y"<é>&\\value'
  fc.assert(
    fc.property(fc.integer({ min: 0, max: secret.length }), (cut) => {
      const piece = (Package, Output) => ({ Action: 'output', Package, Test: 'TestA', Output })
      const log = jsonLines([
        piece('a', '.'.repeat(1020) + secret.slice(0, cut)),
        piece('b', 'other\n'),
        piece('a', `${secret.slice(cut)} end\n`),
      ])
      const events = redacted(log, [secret])
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line))
      expect(events).toHaveLength(3)
      expect(events.map(({ Package, Output }) => (Package === 'a' ? Output : '')).join('')).toBe(
        `${'.'.repeat(1020)}*** end\n`,
      )
    }),
    { seed: 1 },
  )
})

test("a secret is masked as Go's net/url escapes it", () => {
  const { mask } = new Secrets(["it's (a)&b"])
  expect(mask('?q=it%27s+%28a%29%26b //u:it%27s%20%28a%29&b@host')).toBe('?q=*** //u:***@host')
})

test.each([
  '\x1b[31mtok_\x1b[0mväl123',
  '[1;31mtok_[mväl123',
  '\x1b[01m\x1b[Ktok_\x1b[m\x1b[Kväl123',
  'tok_v\\u00e4l123',
])('%j is masked', (printed) => {
  const event = (Output) => jsonLines([{ Action: 'output', Package: 'a', Output }])
  expect(redacted(`${event(printed)}${printed}\n`, ['tok_väl123'])).toBe(`${event('***')}***\n`)
})
