// Our end of the socket that the stand-in go calls.
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import net from 'node:net'
import path from 'node:path'
import { NEWLINE } from '../../events/lines.js'
import { IS_WINDOWS } from '../../go/process-tree.js'
import { type Ending, FRAME, type Request } from './client.js'

const LARGEST_FRAME = 1 << 16

export interface Call extends Request {
  /** The script has stopped the call. */
  stopped: AbortSignal
  send(stream: 'stdout' | 'stderr', text: string | Buffer): void
}

export class CallServer {
  readonly address: string
  private readonly server = net.createServer((socket) => this.accept(socket))
  private readonly answers: Promise<void>[] = []

  /** Only this user may be able to enter `folder`. `answer` must not reject. */
  constructor(
    folder: string,
    private readonly answer: (call: Call) => Promise<Ending>,
  ) {
    this.address = IS_WINDOWS ? `\\\\.\\pipe\\go-test-verdict-${randomUUID()}` : path.join(folder, 's')
  }

  async listen(): Promise<void> {
    await once(this.server.listen(this.address), 'listening')
  }

  /** Waits for the calls that the script left running in the background: they may yet fail. */
  async close(): Promise<void> {
    for (const answer of this.answers) await answer
    this.server.close()
  }

  private accept(socket: net.Socket): void {
    const stop = new AbortController()
    socket.on('error', () => stop.abort()).on('close', () => stop.abort())
    const frame = (kind: number, bytes: Buffer): void => {
      const head = Buffer.from([kind, 0, 0, 0, 0])
      head.writeUInt32BE(bytes.length, 1)
      if (socket.writable) socket.write(Buffer.concat([head, bytes]))
    }
    const send: Call['send'] = (stream, text) => {
      const bytes = Buffer.from(text)
      for (let at = 0; at < bytes.length; at += LARGEST_FRAME)
        frame(FRAME[stream], bytes.subarray(at, at + LARGEST_FRAME))
    }
    const serve = async (): Promise<void> => {
      const request = await requestOn(socket)
      if (!request) return void socket.destroy()
      frame(FRAME.ending, Buffer.from(JSON.stringify(await this.answer({ ...request, stopped: stop.signal, send }))))
      socket.end()
    }
    this.answers.push(serve())
  }
}

function requestOn(socket: net.Socket): Promise<Request | undefined> {
  const chunks: Buffer[] = []
  return new Promise((resolve) => {
    socket.on('close', () => resolve(undefined))
    socket.on('data', (chunk: Buffer) => {
      chunks.push(chunk)
      if (chunk.at(-1) !== NEWLINE) return
      try {
        resolve(JSON.parse(Buffer.concat(chunks).toString()) as Request)
      } catch {
        resolve(undefined)
      }
    })
  })
}
