import { spawn } from 'node:child_process'
import { setTimeout as sleep } from 'node:timers/promises'
import { NEWLINE } from '../events/lines.js'
import { messageOf, UsageError } from '../support/errors.js'
import { startOnWindows } from './batch-file.js'
import { IS_WINDOWS, ProcessTree } from './process-tree.js'

/** The runner allows ten seconds in all, and the report needs most of them. */
const GRACE_MS = 1500
const KILL_MS = 300
/** For what go had written before the cancel. */
const DRAIN_MS = 50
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

/**
 * Runs the go command to its end, or until `cancel` stops it with all its descendants. Its standard output then ends at
 * the cancel: tests die or fail of the signal in many ways, and none of those is their fault.
 */
export async function runProcess(
  launch: Launch,
  args: string[],
  listener: Listener,
  cancel: AbortSignal,
): Promise<Exit> {
  if (cancel.aborted) return {}
  const { program, cwd, env } = launch
  const { file, args: words, ...how } = IS_WINDOWS ? startOnWindows(program, args, env) : { file: program, args }
  const child = spawn(file, words, { ...how, cwd, env, stdio: ['ignore', 'pipe', 'pipe'], detached: !IS_WINDOWS })
  const exited = new Promise<Exit>((resolve, reject) => {
    child.on('error', (error) => reject(new UsageError(`Cannot start go: ${messageOf(error)}`)))
    child.on('exit', (code, signal) => resolve({ exitCode: code ?? undefined, signal: signal ?? undefined }))
  })
  if (child.pid === undefined) return exited
  const tree = new ProcessTree(child.pid)
  const closed = new Promise<true>((resolve) => child.on('close', () => resolve(true)))
  const stall = setInterval(() => tree.killLeftoversIfIdle(), LOOK_MS)
  let isRunning = true
  let isCut = false
  let isMidLine = false

  child.stderr.on('data', (chunk: Buffer) => listener.stderr(chunk))
  child.stdout.on('data', (whole: Buffer) => {
    if (isCut && !isMidLine) return
    const chunk = isCut ? whole.subarray(0, whole.indexOf(NEWLINE) + 1 || undefined) : whole
    isMidLine = chunk.at(-1) !== NEWLINE
    listener.stdout(chunk)
    const backlog = isRunning && !cancel.aborted ? listener.backlog() : undefined
    if (!backlog) return
    child.stdout.pause()
    void backlog.then(() => child.stdout.resume())
  })

  let onCancel = (): void => undefined
  const cancelled = new Promise<undefined>((resolve) => (onCancel = () => resolve(undefined)))
  cancel.addEventListener('abort', onCancel)
  let exit = await Promise.race([exited, cancelled])
  cancel.removeEventListener('abort', onCancel)
  isRunning = false
  clearInterval(stall)
  child.stdout.resume()
  if (!exit) {
    await sleep(DRAIN_MS)
    isCut = true
    exit = await stop(tree, exited)
  }
  // A leftover process may hold the pipes open for good. Many short waits give each a turn to be read.
  for (let turn = 0; turn < (isCut ? 2 : 20); turn++) if (await Promise.race([closed, sleep(50, false)])) break
  child.stdout.destroy()
  child.stderr.destroy()
  return exit
}

/** Asks, and then insists. A process that survives even that is not waited for: the report comes first. */
async function stop(tree: ProcessTree, exited: Promise<Exit>): Promise<Exit> {
  const within = (ms: number): Promise<Exit | undefined> => Promise.race([exited, sleep(ms, undefined)])
  tree.signal('SIGINT')
  const exit = await within(GRACE_MS)
  // Windows is quick to give an ended process's id to another.
  if (!exit || !IS_WINDOWS) tree.signal('SIGKILL')
  return (await within(KILL_MS)) ?? {}
}
