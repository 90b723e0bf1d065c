import { spawn } from 'node:child_process'
import { setTimeout as sleep } from 'node:timers/promises'
import { messageOf, UsageError } from '../support/errors.js'
import { IS_WINDOWS, ProcessTree } from './process-tree.js'

/** The runner allows ten seconds in all, and the report needs most of them. */
const GRACE_MS = 1500
/** Six such looks outlast newer Go, which gives up on a leftover process after a minute at the default timeout. */
const LOOK_MS = 15_000

export interface Launch {
  program: string
  cwd: string
  env: NodeJS.ProcessEnv
}

interface Listener {
  stdout(chunk: Buffer): void
  stderr(chunk: Buffer): void
  /** A promise, if reading should wait for it. */
  backlog(): Promise<void> | undefined
}

export interface Exit {
  exitCode?: number
  signal?: string
}

/** Runs the go command to its end, or until `cancel` stops it with all its descendants. */
export async function runProcess(
  launch: Launch,
  args: string[],
  listener: Listener,
  cancel: AbortSignal,
): Promise<Exit> {
  const { program, cwd, env } = launch
  const child = spawn(program, args, { cwd, env, stdio: ['ignore', 'pipe', 'pipe'], detached: !IS_WINDOWS })
  const exited = new Promise<Exit>((resolve, reject) => {
    child.on('error', (error) => reject(new UsageError(`Cannot start go: ${messageOf(error)}`)))
    child.on('exit', (code, signal) => resolve({ exitCode: code ?? undefined, signal: signal ?? undefined }))
  })
  if (child.pid === undefined) return exited
  const tree = new ProcessTree(child.pid)
  const closed = new Promise<true>((resolve) => child.on('close', () => resolve(true)))
  const stall = setInterval(() => tree.killLeftoversIfIdle(), LOOK_MS)
  let isRunning = true
  let deadline: NodeJS.Timeout | undefined
  const stop = (): void => {
    tree.signal('SIGINT')
    deadline = setTimeout(() => tree.signal('SIGKILL'), GRACE_MS)
  }
  cancel.addEventListener('abort', stop)

  child.stderr.on('data', (chunk: Buffer) => listener.stderr(chunk))
  child.stdout.on('data', (chunk: Buffer) => {
    listener.stdout(chunk)
    const backlog = isRunning ? listener.backlog() : undefined
    if (!backlog) return
    child.stdout.pause()
    void backlog.then(() => child.stdout.resume())
  })

  const exit = await exited
  isRunning = false
  clearInterval(stall)
  clearTimeout(deadline)
  cancel.removeEventListener('abort', stop)
  if (cancel.aborted) tree.signal('SIGKILL')
  child.stdout.resume()
  // A leftover process may hold the pipes open for good. Many short waits give each a turn to be read.
  for (let turn = 0; turn < 20; turn++) if (await Promise.race([closed, sleep(50, false)])) break
  child.stdout.destroy()
  child.stderr.destroy()
  return exit
}
