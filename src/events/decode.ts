import fs from 'node:fs'
import { UsageError } from '../support/errors.js'
import { fromCodePage } from './code-page.js'
import { isRearranged, oneEventALine } from './json-layout.js'

type Chunks = AsyncIterable<Buffer>

const MOST_UNPACKED = 16 * 2 ** 30
// Real logs pack about 20 to 1. Past this ratio a file is only let through while it is small.
const MOST_RATIO = 500
const CHUNK = 2 ** 20
const STEP = 16 * 1024
const SMALL = 256 * 2 ** 20
const LAYOUT_SAMPLE = 64 * 1024
const BYTE_ORDER_MARK = '\xef\xbb\xbf'

/**
 * A file's chunks, each valid until the second after it is asked for: so one is read, one parsed and one copied at the
 * same time. Three buffers serve throughout, as fresh ones would keep the garbage collector busy.
 */
export async function* readChunks(file: string): Chunks {
  const handle = await fs.promises.open(file)
  // A pipe has no size.
  const size = Math.min(fs.fstatSync(handle.fd).size || CHUNK, CHUNK)
  const buffers = Array.from({ length: 3 }, () => Buffer.allocUnsafeSlow(size))
  let turn = 0
  const read = (): Promise<fs.promises.FileReadResult<Buffer>> => handle.read(buffers[turn++ % 3] as Buffer, 0, size)
  let next = read()
  try {
    for (let last = await next; last.bytesRead > 0; last = await next) {
      next = read()
      next.catch(() => undefined)
      yield last.buffer.subarray(0, last.bytesRead)
    }
  } finally {
    await handle.close()
  }
}

/**
 * A log as Go wrote it, in lines of UTF-8, however it was packed, encoded or rearranged when it was saved.
 * `warn` gets what to say of the log after its name, where that took a guess.
 */
export async function* decodeLog(source: Chunks, onCutShort: () => void, warn?: (words: string) => void): Chunks {
  let [start, chunks] = await peek(source, hasSignature)
  if (start[0] === 0x1f && start[1] === 0x8b) [start, chunks] = await peek(gunzip(chunks, onCutShort), hasSignature)
  const encoding = wideEncoding(start)
  chunks = encoding ? fromUtf16(chunks, encoding) : fromCodePage(chunks, warn)
  ;[start, chunks] = await peek(chunks, showsLayout)
  const text = start.toString('utf8', 0, LAYOUT_SAMPLE)
  if (endsLinesInCr(text)) chunks = withLineFeeds(chunks)
  yield* isRearranged(text.replaceAll('\r', '\n')) ? oneEventALine(chunks, onCutShort) : chunks
}

const hasSignature = (start: Buffer): boolean => start.length >= 4

/** A pipe's first line must not wait for more, unless it may open JSON that goes on in the next. */
const showsLayout = (start: Buffer): boolean =>
  start.length >= LAYOUT_SAMPLE || /[^\s[{].{0,99}\r?\n/.test(start.toString('latin1').replace(BYTE_ORDER_MARK, ''))

/** A progress bar also returns the carriage, but a line feed soon follows that. */
function endsLinesInCr(start: string): boolean {
  return start.includes('\r') && !start.trimEnd().includes('\n')
}

async function* withLineFeeds(chunks: Chunks): Chunks {
  for await (const chunk of chunks) yield Buffer.from(chunk.toString('latin1').replace(/\r\n?/g, '\n'), 'latin1')
}

async function* fromUtf16(chunks: Chunks, encoding: string): Chunks {
  const decoder = new TextDecoder(encoding)
  for await (const chunk of chunks) yield Buffer.from(decoder.decode(chunk, { stream: true }))
}

function wideEncoding([a, b, c, d]: Buffer): string | undefined {
  if ((a === 0xff && b === 0xfe) || (a && c && b === 0 && d === 0)) return 'utf-16le'
  if ((a === 0xfe && b === 0xff) || (b && d && a === 0 && c === 0)) return 'utf-16be'
  return undefined
}

/** Enough of the first bytes, and the whole stream again. */
async function peek(source: Chunks, isEnough: (start: Buffer) => boolean): Promise<[Buffer, Chunks]> {
  const iterator = source[Symbol.asyncIterator]()
  let start = Buffer.alloc(0)
  while (!isEnough(start)) {
    const next = await iterator.next()
    if (next.done) break
    start = Buffer.concat([start, next.value])
  }
  async function* whole(): Chunks {
    yield start
    yield* { [Symbol.asyncIterator]: () => iterator }
  }
  return [start, whole()]
}

/** Feeds zlib a step at a time. Piping would drop what is still buffered when a cut file raises its error. */
async function* gunzip(packed: Chunks, onCutShort: () => void): Chunks {
  const { createGunzip } = await import('node:zlib')
  const ready: Buffer[] = []
  const unpacker = createGunzip({ chunkSize: 1 << 16 })
  const closed = new Promise((resolve) => unpacker.on('close', resolve))
  unpacker.on('data', (chunk: Buffer) => ready.push(chunk)).on('error', onCutShort)
  let unpacked = 0
  for await (const chunk of packed) {
    for (let at = 0; at < chunk.length && !unpacker.destroyed; at += STEP) {
      await new Promise<void>((resolve) => {
        unpacker.once('close', resolve).write(chunk.subarray(at, at + STEP), () => {
          unpacker.off('close', resolve)
          resolve()
        })
      })
      for (const piece of ready) unpacked += piece.length
      if (unpacked > MOST_UNPACKED || (unpacked > SMALL && unpacked > unpacker.bytesWritten * MOST_RATIO)) {
        throw new UsageError(`it unpacks to over 16 GiB, or to over ${MOST_RATIO} times its size: unpack it first`)
      }
      yield* ready.splice(0)
    }
  }
  unpacker.end()
  await closed
  yield* ready
}
