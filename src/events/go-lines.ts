// The lines that Go itself prints around tests. Logs copied from a page have spaces in place of tabs.
import { parseDuration } from '../support/duration.js'
import { detached } from '../support/text.js'

/** `ok  pkg 0.1s`, `FAIL pkg [build failed]`, `? pkg [no test files]` */
const PACKAGE_TRAILER =
  /^(ok|FAIL|\?)[ \t]{1,8}(\S+)[ \t]{1,8}(?:(-?\d+(?:\.\d+)?(?:s| seconds)|-?(?:\d+h)?\d+m[\d.]+s|[\d.]+[mµn]s)|(\(cached\))|\[(build failed|setup failed|no test files)\])/
/** With `-cover`, a package without tests. */
const UNTESTED_COVERAGE = /^[ \t]{1,8}(\S+)[ \t]{1,16}coverage: /
const TEST_START = /^=== (RUN|PAUSE|CONT|NAME|ATTR|ARTIFACTS) {1,8}(?! )(\S*)(?: (.*))?$/
const TEST_RESULT = /^( *)--- (PASS|FAIL|SKIP|BENCH): (\S+)(?: \((-?[\d.][\d.hmµn]{0,30}(?:s| seconds))\))?$/

/** Go has printed `0.06 seconds`, and a clock that is set back gives `-0.01s`. */
function secondsOf(duration = ''): number {
  if (/^[\d.]+(s| seconds)$/.test(duration)) return parseFloat(duration) || 0
  return duration.startsWith('-') ? 0 : (parseDuration(duration) ?? 0)
}

export interface Trailer {
  action: 'pass' | 'fail' | 'skip'
  name: string
  elapsed: number
  cached: boolean
  remark?: string
}

export function parseTrailer(line: string): Trailer | undefined {
  const match = PACKAGE_TRAILER.exec(line)
  if (!match) {
    const name = UNTESTED_COVERAGE.exec(line)?.[1]
    return name ? { action: 'pass', name, elapsed: 0, cached: false, remark: 'no test files' } : undefined
  }
  const [, word, name = '', elapsed, cached, remark] = match
  const action = word === 'ok' ? 'pass' : word === 'FAIL' ? 'fail' : 'skip'
  return { action, name, elapsed: secondsOf(elapsed), cached: cached !== undefined, remark }
}

const LOG_START = /(?=ok {2}\t|FAIL\t|\? {3}\t|=== RUN |--- FAIL: |\{"(?:Time|Action|ImportPath)"|# \S|panic: |go: )/

/** Where `cat` joined a log that ends in a package's line, with no newline, to the next. */
export function splitAfterTrailer(line: string): string[] {
  return PACKAGE_TRAILER.test(line) ? line.split(LOG_START) : [line]
}

export interface Frame {
  /** `run`, `pause`, `cont`, `name`, `attr`, `artifacts`, `pass`, `fail`, `skip` or `bench`. */
  action: string
  test: string
  /** Set for results only: Go indents one by its depth. */
  indent?: number
  elapsed?: number
  rest?: string
}

export function parseFrame(line: string): Frame | undefined {
  const start = TEST_START.exec(line)
  if (start) return { action: (start[1] ?? '').toLowerCase(), test: detached(start[2] ?? ''), rest: start[3] }
  const result = TEST_RESULT.exec(line)
  if (!result) return undefined
  const [, indent = '', word = '', test = '', elapsed] = result
  return { action: word.toLowerCase(), test: detached(test), indent: indent.length, elapsed: secondsOf(elapsed) }
}

/** Where a frame starts that follows output with no final newline, or -1. */
export function gluedFrameAt(line: string): number {
  const at = Math.max(line.lastIndexOf('--- '), line.lastIndexOf('=== '))
  return at > 0 && parseFrame(line.slice(at)) ? at : -1
}

const LOGGED_AT = /^ {0,400}(\S{1,400}\.go:\d+): /

/** The `file.go:12` that opens a line of `t.Log` or `t.Error`. Go indents those, unlike a plain print. */
export function loggedAt(line: string): string | undefined {
  return line.startsWith('    ') ? LOGGED_AT.exec(line)?.[1] : undefined
}

/** A line in the test's own words, without Go's indent and place. */
export const loggedWords = (line: string): string => line.replace(LOGGED_AT, '').trimStart()
