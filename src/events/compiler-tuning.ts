// Node optimises code on up to four threads, and inlines as if for a server that runs for days. On a log that is read in
// a second, and on a runner with two cores, that takes a fifth of the time from the reading itself.
import v8 from 'node:v8'

const LONG_LOG = 2 ** 20
/** Node 24's, which runs the action. V8 prints an error for a flag that it does not know. */
const MEASURED_ON = '13.'
const FLAGS = [
  '--concurrent-turbofan-max-threads=1',
  '--concurrent-maglev-max-threads=1',
  '--max-inlined-bytecode-size-cumulative=200',
  '--invocation-count-for-maglev=100',
]

let seen = 0

/** Takes the size of each block. After any flag Node compiles its own modules anew, which a short log is spared. */
export function tuneCompilerFor(bytes: number): void {
  if (seen >= LONG_LOG) return
  seen += bytes
  if (seen >= LONG_LOG && process.versions.v8.startsWith(MEASURED_ON)) v8.setFlagsFromString(FLAGS.join(' '))
}
