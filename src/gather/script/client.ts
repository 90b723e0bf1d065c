// The program behind the stand-in go. It hands a call to our process, and then does as that says.
// Its text is written to a file, so these functions may use nothing from outside themselves.
import type * as ChildProcess from 'node:child_process'
import type * as Fs from 'node:fs'
import type * as Net from 'node:net'

/** Where one of a call's streams leads: into the script's own output, to a program that reads it, or to a file. */
export type Destination = 'script' | 'reader' | 'file'

export interface Request {
  words: string[]
  cwd: string
  env: NodeJS.ProcessEnv
  pid: number
  stdout: Destination
  stderr: Destination
}

/** A reply is a series of frames: a byte for its kind, four for its length, and its bytes. */
export const FRAME = { stdout: 1, stderr: 2, ending: 3 } as const

/** The last frame, as JSON: an exit status, or the words with which to run the real go. */
export type Ending = { status: number } | { words: string[] }

export interface ClientSettings {
  address: string
  go: string
  /** The device and inode of the script's output, where the system has them. */
  output?: string
}

/** What decides the rights of a process, and which files and networks it sees. */
function standingOf(fs: typeof Fs): string {
  const spaces = ['user', 'mnt', 'net'].map((name) => {
    try {
      return fs.readlinkSync(`/proc/self/ns/${name}`)
    } catch {
      return ''
    }
  })
  return [process.geteuid?.(), process.getegid?.(), ...spaces].join()
}

function client(
  { fs, net, spawn }: { fs: typeof Fs; net: typeof Net; spawn: typeof ChildProcess.spawn },
  { address, go, output }: ClientSettings,
  isWithinReach: boolean,
): void {
  const words = process.argv.slice(2)

  const runGo = (given: string[]): void => {
    const child = spawn(go, given, { stdio: 'inherit' })
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, () => child.kill(signal))
    child.on('exit', (status) => process.exit(status ?? 1))
  }
  if (!isWithinReach) return runGo(words)

  const destinationOf = (descriptor: number): Destination => {
    const stat = fs.fstatSync(descriptor)
    if (`${stat.dev}:${stat.ino}` === output) return 'script'
    // `make --output-sync` collects output in a file that has no name.
    return (stat.isFile() && stat.nlink > 0) || stat.isCharacterDevice() ? 'file' : 'reader'
  }
  // process.stdout would make the pipe non-blocking for the script's other programs too.
  const write = (descriptor: number, bytes: Buffer): void => {
    for (let at = 0; at < bytes.length;) {
      try {
        at += fs.writeSync(descriptor, bytes, at)
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5)
      }
    }
  }

  let isConnected = false
  let pending = Buffer.alloc(0)
  const socket = net.connect(address, () => {
    isConnected = true
    const streams = { stdout: destinationOf(1), stderr: destinationOf(2) }
    const request: Request = { words, cwd: process.cwd(), env: process.env, pid: process.pid, ...streams }
    socket.write(`${JSON.stringify(request)}\n`)
  })
  process.exitCode = 1
  socket.on('error', () => isConnected || runGo(words))
  socket.on('data', (chunk: Buffer) => {
    pending = Buffer.concat([pending, chunk])
    while (pending.length >= 5 && pending.length >= 5 + pending.readUInt32BE(1)) {
      const kind = pending.readUInt8(0)
      const bytes = pending.subarray(5, 5 + pending.readUInt32BE(1))
      pending = pending.subarray(5 + bytes.length)
      if (kind <= 2) write(kind, bytes)
      else {
        const ending = JSON.parse(bytes.toString()) as Ending
        if ('words' in ending) runGo(ending.words)
        else process.exitCode = ending.status
      }
    }
  })
}

/** Under `sudo` or `unshare`, tests that we ran would get our standing and not the call's. Those run where they are. */
export function clientSource(settings: ClientSettings, fs: typeof Fs): string {
  return [
    "const modules = { fs: require('fs'), net: require('net'), spawn: require('child_process').spawn };",
    `const isWithinReach = (${standingOf.toString()})(modules.fs) === ${JSON.stringify(standingOf(fs))};`,
    `(${client.toString()})(modules, ${JSON.stringify(settings)}, isWithinReach);`,
  ].join('\n')
}
