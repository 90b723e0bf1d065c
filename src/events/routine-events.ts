// Nine lines in ten only say that a test starts, pauses or passes: an event, and the framing that repeats it as text.
// One match reads up to four such lines, several times faster than JSON.parse reads one. All others go the long way.
import type { EventSink } from './event.js'

/** Plain ASCII with no escapes, for which a block's Latin-1 reading is exact. */
const NAME = String.raw`([ !#-[\]-~]+)`
const OPEN = String.raw`\{"Time":"[^"\n]*","Action":"`
const FIRST_OF = String.raw`","Package":"${NAME}","Test":"${NAME}"`
const SAME_TEST = String.raw`","Package":"\1","Test":"\2"`
const CLOSE = String.raw`\}\r?\n`

const frame = (text: string): string => String.raw`,"Output":"${text}\\n"(,"OutputType":"frame")?${CLOSE}`
const PASS_FRAME = frame(String.raw` *--- PASS: \2 \([\d.]+s\)`)
const PASS = String.raw`${OPEN}pass${SAME_TEST},"Elapsed":(\d{1,12}(?:\.\d+)?)${CLOSE}`

const sticky = (source: string): RegExp => new RegExp(source, 'y')
const STARTS = sticky(
  `${OPEN}run${FIRST_OF}${CLOSE}${OPEN}output${SAME_TEST}${frame('=== RUN   \\2')}` +
    `(?:${OPEN}output${SAME_TEST}${PASS_FRAME}${PASS})?`,
)
const PASSES = sticky(`${OPEN}output${FIRST_OF}${PASS_FRAME}${PASS}`)
const PAUSES = sticky(`${OPEN}output${FIRST_OF}${frame('=== PAUSE \\2')}${OPEN}pause${SAME_TEST}${CLOSE}`)
const RESUMES = sticky(`${OPEN}cont${FIRST_OF}${CLOSE}${OPEN}output${SAME_TEST}${frame('=== CONT  \\2')}`)

/** Gives a sink the routine events, without their framing. */
export class RoutineEvents {
  /** How many lines it has read. */
  lines = 0
  private end = 0

  constructor(private readonly sink: EventSink) {}

  /** Reads for as long as the events are routine, and returns the offset after them. */
  read(view: string, start: number): number {
    this.end = start
    for (let match; ;) {
      if ((match = this.take(STARTS, view))) this.started(match)
      else if ((match = this.take(PASSES, view))) this.emit('pass', match, match[4])
      else if ((match = this.take(PAUSES, view))) this.emit('pause', match)
      else if ((match = this.take(RESUMES, view))) this.emit('cont', match)
      else return this.end
    }
  }

  private take(pattern: RegExp, view: string): RegExpExecArray | null {
    pattern.lastIndex = this.end
    const match = pattern.exec(view)
    if (match) this.end = pattern.lastIndex
    return match
  }

  private started(match: RegExpExecArray): void {
    if (match[5] === '0') {
      this.lines += 4
      return this.sink.quietPass(match[1] as string, match[2] as string, match[3] !== undefined)
    }
    this.emit('run', match)
    if (match[5] !== undefined) this.emit('pass', match, match[5])
  }

  private emit(Action: string, match: RegExpExecArray, elapsed = '0'): void {
    this.lines += 2
    const Elapsed = Number(elapsed)
    this.sink.event({
      Action,
      Package: match[1],
      Test: match[2],
      OutputType: match[3] && 'frame',
      Elapsed,
      isFramed: true,
    })
  }
}
