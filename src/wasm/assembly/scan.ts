// Go writes its events in one exact form, and most of a line repeats the line before, so this compares bytes.
import {
  after,
  controls,
  decimalAt,
  digitsEnd,
  has,
  hashOf,
  MARGIN,
  NONE,
  QUOTE,
  same,
  unescape,
  wordEnd,
  written,
} from './bytes'
import * as Layout from './layout'
import { isOrdinary } from './ordinary'

/** No line of an event is shorter. */
const SHORTEST_LINE = 32
/** A number of up to this many digits is read exactly. */
const MOST_DIGITS: usize = 15
const MOST_INDENT: usize = 400

/** The caller ends it with a zero, which no JSON holds, so every search stops there. */
export const INPUT: usize = memory.data(Layout.ROOM + MARGIN, 16)
/** The tests' names and the output, without their escapes. */
export const NAMES: usize = memory.data(Layout.ROOM + MARGIN, 16)
export const TEXT: usize = memory.data(Layout.ROOM + MARGIN, 16)
export const TAPE: usize = memory.data((Layout.ROOM / SHORTEST_LINE + 1) * Layout.FIELDS * 4, 16)

let record: usize = NONE
let textEnd: usize = NONE
let namesEnd: usize = NONE
/** Where the input spells the latest names. */
let packageAt: usize = NONE
let packageLength: usize = 0
let testAt: usize = NONE
let testLength: usize = 0
/** Where that test's name is among the names. */
let nameStart: usize = NONE
let isPlainName = false
let hash: u32 = 0
/** Of the latest line. */
let isOfTest = false
let isSamePackage: bool = false

/** Reads from an offset for as long as it can, and returns how many records that made. */
export function scan(start: usize): i32 {
  textEnd = TEXT
  namesEnd = NAMES
  packageAt = testAt = NONE
  let records = 0
  let at = INPUT + start
  while (true) {
    record = TAPE + records * Layout.FIELDS * 4
    const header = afterTime(at)
    const action = after(header, '","Action":"')
    at = has(action, 'output') ? output(header, action + 'output'.length) : change(action)
    if (at === NONE) return records
    put(Layout.END, at - INPUT)
    put(Layout.PACKAGE_START, packageAt - INPUT)
    put(Layout.PACKAGE_END, packageAt + packageLength - INPUT)
    put(Layout.TEST_START, (isOfTest ? nameStart : namesEnd) - NAMES)
    put(Layout.TEST_END, namesEnd - NAMES)
    put(Layout.TEXT_END, textEnd - TEXT)
    put(Layout.HASH, hash)
    records++
  }
}

function put(field: usize, value: usize): void {
  store<u32>(record + 4 * field, value)
}

function putKind(kind: i32, lines: i32): void {
  put(Layout.KIND, kind | (isPlainName ? Layout.PLAIN_NAME : 0))
  put(Layout.LINES, lines)
}

function afterTime(line: usize): usize {
  const at = after(line, '{"Time":"')
  return at === NONE ? NONE : wordEnd(at)
}

/** Like the other steps, it returns the address after what it has read. */
function change(action: usize): usize {
  const kind = kindAt(action)
  let at = kind < 0 ? NONE : names(wordEnd(action))
  const number = after(at, '","Elapsed":')
  at = number === NONE ? after(at, '"') : numberEnd(number)
  store<f64>(record + 4 * Layout.ELAPSED, number === NONE ? -1 : decimalAt(number, at))
  putKind(kind, 1)
  return afterClose(at)
}

function kindAt(action: usize): i32 {
  if (has(action, 'run"')) return Layout.RUN
  if (has(action, 'pass"')) return Layout.PASS
  if (has(action, 'pause"')) return Layout.PAUSE
  if (has(action, 'cont"')) return Layout.CONT
  if (has(action, 'skip"')) return Layout.SKIP
  if (has(action, 'fail"')) return Layout.FAIL
  return has(action, 'start"') ? Layout.START : -1
}

function output(header: usize, actionEnd: usize): usize {
  const start = after(names(actionEnd), '","Output":"')
  if (start === NONE) return NONE
  const frameEnd = isOfTest ? frame(start) : NONE
  if (frameEnd === NONE) return printed(header, start)
  const typeEnd = after(after(frameEnd, '","OutputType":"'), 'frame')
  putKind(typeEnd === NONE ? Layout.FRAME : Layout.FRAME | Layout.TYPED, 1)
  return afterClose(after(typeEnd === NONE ? frameEnd : typeEnd, '"'))
}

/** A line of the test's own framing, if the string holds no more. */
function frame(start: usize): usize {
  let at = start
  const isStart = has(at, '=== RUN   ') || has(at, '=== PAUSE ') || has(at, '=== CONT  ')
  while (has(at, '    ') && at < start + MOST_INDENT) at += 4
  if (!isStart && !has(at, '--- PASS: ') && !has(at, '--- SKIP: ') && !has(at, '--- FAIL: ')) return NONE
  at += '--- PASS: '.length
  if (!same(at, testAt, testLength)) return NONE
  at = after(isStart ? at + testLength : afterDuration(at + testLength), '\\n')
  return has(at, '"') ? at : NONE
}

/** The line's output, with that of the lines after it that have the same action and names, and are as ordinary. */
function printed(header: usize, first: usize): usize {
  const headerLength = first - header
  let kind = 0
  let end = NONE
  let start = first
  let lines = 0
  while (true) {
    const next = afterClose(after(unescape(start, textEnd), '"'))
    if (next === NONE) return end
    const isContinued = lines > 0 && !has(textEnd - 1, '\n')
    const own = !isContinued && wroteOrdinaryLine() ? Layout.OUTPUT | Layout.ORDINARY : Layout.OUTPUT
    if (lines > 0 && own !== kind) return end
    kind = own
    end = next
    textEnd = written
    putKind(kind, ++lines)
    // The sink takes a package's first line alone.
    const at = isOfTest && isSamePackage ? afterTime(end) : NONE
    if (at === NONE || !same(at, header, headerLength)) return end
    start = at + headerLength
    if (frame(start) !== NONE) return end
  }
}

function wroteOrdinaryLine(): bool {
  const end = written - 1
  if (!isOfTest || controls !== 1 || !has(end, '\n')) return false
  const isName = end - textEnd === namesEnd - nameStart && same(textEnd, nameStart, end - textEnd)
  return !isName && isOrdinary(textEnd, end)
}

/** From the action's end up to the quote that ends the test's name, or else the package's. */
function names(actionEnd: usize): usize {
  const start = after(actionEnd, '","Package":"')
  if (start === NONE) return NONE
  isSamePackage = packageAt !== NONE && same(start, packageAt, packageLength + 1)
  if (!isSamePackage) {
    packageAt = start
    packageLength = wordEnd(start) - start
    if (packageLength === 0 || load<u8>(start + packageLength) !== QUOTE) return NONE
  }
  const at = after(start + packageLength, '","Test":"')
  isOfTest = at !== NONE
  if (!isOfTest) return start + packageLength
  return testAt !== NONE && same(at, testAt, testLength + 1) ? at + testLength : newTest(at)
}

function newTest(start: usize): usize {
  const end = unescape(start, namesEnd)
  if (end <= start) return NONE
  testAt = start
  testLength = end - start
  nameStart = namesEnd
  namesEnd = written
  hash = hashOf(start, end)
  isPlainName = wordEnd(start) === end && !has(start, 'Benchmark')
  return end
}

/** Of a number with no sign and no exponent. */
function numberEnd(start: usize): usize {
  const whole = has(start, '0') ? start + 1 : digitsEnd(start)
  const end = has(whole, '.') ? digitsEnd(whole + 1) : whole
  return whole === start || end === whole + 1 || end - start > MOST_DIGITS ? NONE : end
}

/** ` (1.23s)` */
function afterDuration(start: usize): usize {
  const whole = after(start, ' (')
  const dot = whole === NONE ? NONE : digitsEnd(whole)
  const isSeconds = dot > whole && dot <= whole + 9 && has(dot, '.') && digitsEnd(dot + 1) === dot + 3
  return isSeconds ? after(dot + 3, 's)') : NONE
}

function afterClose(at: usize): usize {
  const end = after(at, '}\n')
  return end === NONE ? after(at, '}\r\n') : end
}
