// Most of what a test prints says nothing about the run, and can be kept without a look at each line in turn.
import { LONGEST_WHOLE_LINE } from './line-joiner.js'

/** Every line that `PackageRun` or `TraceWatch` takes note of starts so, or ends in `)` or `=`, or has a panic. */
const NOTABLE_START = /=== | *--- |ok {2}\t|signal: |exit status |fatal error: |SIG|unexpected fault |Exception 0x/y
const MAY_START_NOTABLY = new Uint8Array(128)
for (const initial of Buffer.from('=-osefSuE')) MAY_START_NOTABLY[initial] = 1
const [SPACE, DASH, CLOSING, EQUALS] = Buffer.from(' -)=')

/** The length of the whole lines at the start of a test's printable output that are only text. */
export function ordinaryLength(output: string, test: string): number {
  const panic = output.indexOf('panic: ')
  const limit = panic < 0 ? output.length : panic
  for (let start = 0; ;) {
    const end = output.indexOf('\n', start)
    if (end < 0 || end > limit || end - start > LONGEST_WHOLE_LINE) return start
    if (end > start && !isOrdinary(output, start, end, test)) return start
    start = end + 1
  }
}

function isOrdinary(output: string, start: number, end: number, test: string): boolean {
  let first = start
  while (output.charCodeAt(first) === SPACE) first++
  const initial = output.charCodeAt(first)
  if (first === start ? initial < 128 && MAY_START_NOTABLY[initial] : initial === DASH) {
    NOTABLE_START.lastIndex = start
    if (NOTABLE_START.test(output)) return false
  }
  const last = output.charCodeAt(end - 1)
  if (last === EQUALS) return output.charCodeAt(end - 2) !== EQUALS
  if (last === CLOSING && /--- |=== /.test(output.slice(start, end))) return false
  return end - start !== test.length || !output.startsWith(test, start)
}
