// The history file. It holds no names and no output: only, under a digest of each test's name, how its last runs went.
import { createHash } from 'node:crypto'
import { getOrAdd } from '../support/collections.js'

const VERSION = 1
const FORMAT = 'go-test-verdict history'
const KEY_LENGTH = 8
/** `-` is no evidence: the test was absent, cached or unfinished. */
const OUTCOMES = '-pfks'

export interface History {
  runs: number
  /** By key, one character a run, the newest last: passed, failed, flaky (`k`), skipped. */
  tests: Map<string, string>
}

export class NewerHistory extends Error {}

export const emptyHistory = (): History => ({ runs: 0, tests: new Map() })

export function keyOf(...parts: string[]): string {
  return createHash('sha256').update(parts.join('\n')).digest('base64url').slice(0, KEY_LENGTH)
}

/** Two runs to a letter, and tests with the same record under one entry. Both keep the file small. */
export function formatHistory({ runs, tests }: History): string {
  const byRecord = new Map<string, string[]>()
  for (const [key, record] of tests) getOrAdd(byRecord, record, () => []).push(key)
  const records = [...byRecord].map(([record, keys]) => `${pack(record)} ${keys.join('')}`)
  return `${JSON.stringify({ format: FORMAT, version: VERSION, runs, records })}\n`
}

export function parseHistory(text: string): History {
  const { format, version, runs, records } = (JSON.parse(text) ?? {}) as Record<string, unknown>
  if (typeof version === 'number' && version > VERSION)
    throw new NewerHistory(`it is from a newer release (version ${version})`)
  if (format !== FORMAT || version !== VERSION || typeof runs !== 'number' || !Array.isArray(records)) {
    throw new Error('it is not a history file')
  }
  const tests = new Map<string, string>()
  for (const entry of records as unknown[]) {
    const [, packed, keys = ''] = /^([a-y]{1,25}) ([\w-]+)$/.exec(String(entry)) ?? []
    if (!packed || keys.length % KEY_LENGTH !== 0) throw new Error('it is damaged')
    const record = unpack(packed)
    for (let at = 0; at < keys.length; at += KEY_LENGTH) tests.set(keys.slice(at, at + KEY_LENGTH), record)
  }
  return { runs, tests }
}

function pack(record: string): string {
  const even = record.length % 2 === 0 ? record : `-${record}`
  return even.replace(/../g, (pair) =>
    String.fromCharCode(0x61 + OUTCOMES.indexOf(pair.charAt(0)) * OUTCOMES.length + OUTCOMES.indexOf(pair.charAt(1))),
  )
}

function unpack(packed: string): string {
  return packed.replace(/./g, (letter) => {
    const code = letter.charCodeAt(0) - 0x61
    return OUTCOMES.charAt(Math.floor(code / OUTCOMES.length)) + OUTCOMES.charAt(code % OUTCOMES.length)
  })
}
