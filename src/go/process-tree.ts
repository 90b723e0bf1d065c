import { spawn, spawnSync } from 'node:child_process'
import fs from 'node:fs'

interface ProcessEntry {
  id: number
  parent: number
  group: number
}

export const IS_WINDOWS = process.platform === 'win32'
const IDLE_LOOKS = 6

/** Slim containers have no `ps`, and macOS has no /proc. */
function listProcesses(): ProcessEntry[] {
  const entry = (fields: string[]): ProcessEntry => ({
    id: Number(fields[0]),
    parent: Number(fields[1]),
    group: Number(fields[2]),
  })
  if (!fs.existsSync('/proc/self/stat')) {
    const table = spawnSync('ps', ['-A', '-o', 'pid=,ppid=,pgid='], { encoding: 'utf8', timeout: 1000 }).stdout
    return (table ?? '').split('\n').map((line) => entry(line.trim().split(/\s+/)))
  }
  return fs.readdirSync('/proc').flatMap((name) => {
    try {
      const stat = /^\d+$/.test(name) ? fs.readFileSync(`/proc/${name}/stat`, 'utf8') : ''
      return stat
        ? [
            entry([
              name,
              ...stat
                .slice(stat.lastIndexOf(')') + 2)
                .split(' ')
                .slice(1),
            ]),
          ]
        : []
    } catch {
      return []
    }
  })
}

function send(id: number, signal: NodeJS.Signals): void {
  try {
    process.kill(id, signal)
  } catch {
    // It has ended already.
  }
}

/** The go command, which leads a process group of its own, and all that it starts. */
export class ProcessTree {
  /** Remembered, as a process that left the group cannot be traced once its parent has died. */
  private readonly members: Set<number>
  private idleLooks = 0

  constructor(private readonly leader: number) {
    this.members = new Set([leader])
  }

  signal(signal: NodeJS.Signals): void {
    if (IS_WINDOWS) return this.killOnWindows(signal)
    const processes = listProcesses()
    for (const { id, group } of processes) if (group === this.leader) this.members.add(id)
    for (const member of this.members)
      for (const { id, parent } of processes) if (parent === member) this.members.add(id)
    send(-this.leader, signal)
    for (const { id, group } of processes) if (this.members.has(id) && group !== this.leader) send(id, signal)
  }

  /**
   * Go 1.19 waits forever for a process that a test left behind with its output open.
   * If the go command has had no child for several looks in a row, those are all that it can be waiting for.
   */
  killLeftoversIfIdle(): void {
    const processes = IS_WINDOWS ? [] : listProcesses()
    this.idleLooks = processes.some(({ parent }) => parent === this.leader) ? 0 : this.idleLooks + 1
    if (this.idleLooks < IDLE_LOOKS) return
    for (const { id, group } of processes) if (group === this.leader && id !== this.leader) send(id, 'SIGKILL')
  }

  /** Windows has no signals. Where taskkill has not ended the tree by the second call, the leader at least goes. */
  private killOnWindows(signal: NodeJS.Signals): void {
    if (signal === 'SIGKILL') return send(this.leader, signal)
    spawn('taskkill', ['/pid', String(this.leader), '/t', '/f'], { stdio: 'ignore' }).on('error', () => undefined)
  }
}
