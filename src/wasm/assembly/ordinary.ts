// Most of what a test prints says nothing about the run, and can be kept without a look at each line in turn.
// Every line that `PackageRun` or `TraceWatch` takes note of must be told from those here.
import { contains, has } from './bytes'

/** Go cuts its own lines shorter, and `LineJoiner` shortens only longer ones. */
const LONGEST: usize = 4096

/** Of a test's printable line, without its newline. */
export function isOrdinary(start: usize, end: usize): bool {
  if (end === start) return true
  if (end - start > LONGEST || has(end - 2, '==')) return false
  // A result may follow output that has no newline.
  if (has(end - 1, ')') && (contains(start, end, '--- ') || contains(start, end, '=== '))) return false
  let first = start
  while (load<u8>(first) === 0x20) first++
  if (has(first, '--- ')) return false
  return first > start || !(startsNotably(start) || contains(start, end, 'panic: '))
}

function startsNotably(at: usize): bool {
  const isOfGo = has(at, '=== ') || has(at, 'ok  \t') || has(at, 'signal: ') || has(at, 'exit status ')
  return isOfGo || has(at, 'fatal error: ') || has(at, 'SIG') || has(at, 'unexpected fault') || has(at, 'Exception 0x')
}
