export const NEWLINE = 0x0a
export const LONGEST_LINE = 16 * 2 ** 20
/** Small enough to stay in the processor's cache while each stage has its turn. */
const BLOCK = 96 * 1024
const CUT_NOTICE = Buffer.from('… the rest of this line is left out …')

/** Regroups a stream's chunks into blocks of whole lines, each ending in a newline. It keeps no chunk past the call. */
export class LineBlocks {
  private unfinished: Buffer[] = []
  private length = 0

  constructor(private readonly emit: (block: Buffer) => void) {}

  push(chunk: Buffer): void {
    const end = chunk.lastIndexOf(NEWLINE) + 1
    let start = 0
    if (end > 0 && this.length > 0) {
      start = chunk.indexOf(NEWLINE) + 1
      this.hold(chunk.subarray(0, start - 1))
      this.end()
    }
    while (start < end) {
      const stop = start + BLOCK < end ? chunk.indexOf(NEWLINE, start + BLOCK) + 1 : end
      this.emit(chunk.subarray(start, stop))
      start = stop
    }
    if (end < chunk.length) this.hold(chunk.subarray(end))
  }

  end(): void {
    if (this.length === 0) return
    if (this.length > LONGEST_LINE) this.unfinished.push(CUT_NOTICE)
    const line = Buffer.concat([...this.unfinished, Buffer.of(NEWLINE)])
    this.unfinished = []
    this.length = 0
    this.emit(line)
  }

  private hold(part: Buffer): void {
    if (this.length < LONGEST_LINE) this.unfinished.push(Buffer.from(part.subarray(0, LONGEST_LINE - this.length)))
    this.length += part.length
  }
}
