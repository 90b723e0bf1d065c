import fs from 'node:fs'
import zlib from 'node:zlib'
import { UsageError } from '../support/errors.js'

type Chunks = AsyncIterable<Buffer>

const MOST_UNPACKED = 16 * 2 ** 30
// Real logs pack about 20 to 1. Past this ratio a file is only let through while it is small.
const MOST_RATIO = 500
const CHUNK = 2 ** 20
const STEP = 16 * 1024
const SMALL = 256 * 2 ** 20

/**
 * A file's chunks, each valid until the second after it is asked for: so one is read, one parsed and one copied at the
 * same time. Three buffers serve throughout, as fresh ones would keep the garbage collector busy.
 */
export async function* readChunks(file: string): Chunks {
  const handle = await fs.promises.open(file)
  const buffers = Array.from({ length: 3 }, () => Buffer.allocUnsafeSlow(CHUNK))
  let turn = 0
  const read = (): Promise<fs.promises.FileReadResult<Buffer>> => handle.read(buffers[turn++ % 3] as Buffer, 0, CHUNK)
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

/** A log's bytes as UTF-8, whether it was saved as gzip, as UTF-16 or with a byte-order mark. */
export async function* decodeLog(source: Chunks, onCutShort: () => void): Chunks {
  let [start, chunks] = await peek(source)
  if (start[0] === 0x1f && start[1] === 0x8b) [start, chunks] = await peek(gunzip(chunks, onCutShort))
  const encoding = wideEncoding(start)
  if (!encoding) {
    yield* chunks
    return
  }
  const decoder = new TextDecoder(encoding)
  for await (const chunk of chunks) yield Buffer.from(decoder.decode(chunk, { stream: true }))
}

function wideEncoding([a, b, c, d]: Buffer): string | undefined {
  if ((a === 0xff && b === 0xfe) || (a && c && b === 0 && d === 0)) return 'utf-16le'
  if ((a === 0xfe && b === 0xff) || (b && d && a === 0 && c === 0)) return 'utf-16be'
  return undefined
}

/** The first four bytes or more, and the whole stream again. */
async function peek(source: Chunks): Promise<[Buffer, Chunks]> {
  const iterator = source[Symbol.asyncIterator]()
  let start = Buffer.alloc(0)
  while (start.length < 4) {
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
  const ready: Buffer[] = []
  const unpacker = zlib.createGunzip({ chunkSize: 1 << 16 })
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
