// Runs a script as the runner runs a `run:` step.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import net from 'node:net'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { type Exit, type Launch, runProcess } from '../../go/process.js'
import { IS_WINDOWS } from '../../go/process-tree.js'
import { findOnPath } from './search-path.js'

export interface OutputSink {
  /** Returns what takes the chunks of one stream. */
  stream(): (chunk: Buffer) => void
  backlog(): Promise<void> | undefined
}

export class Shell {
  /** What tells the script's own output from a pipe or file that the script has put in its place. */
  readonly outputId: string | undefined
  private readonly pipe: string | undefined

  /** `folder` is ours to fill. */
  constructor(private readonly folder: string) {
    // Node gives a child sockets, which `tee /dev/stderr` cannot open. One real pipe also keeps the two streams in order.
    const pipe = path.join(folder, 'output')
    if (IS_WINDOWS || !madePipe(pipe)) return
    const { dev, ino } = fs.statSync(pipe)
    this.pipe = pipe
    this.outputId = `${dev}:${ino}`
  }

  async run(script: string, place: Omit<Launch, 'program'>, sink: OutputSink, cancel: AbortSignal): Promise<Exit> {
    const [program = '', ...words] = this.commandLine(script, place.env)
    const listener = { stdout: sink.stream(), stderr: sink.stream(), backlog: () => sink.backlog() }
    if (!this.pipe) return runProcess({ ...place, program }, words, listener, cancel)

    const output = new net.Socket({
      fd: fs.openSync(this.pipe, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK),
      writable: false,
    })
    // With no writer yet, the pipe would end at once.
    const writer = fs.openSync(this.pipe, 'w')
    const closed = new Promise<true>((resolve) => output.on('error', () => undefined).on('close', () => resolve(true)))
    const take = sink.stream()
    let isRunning = true
    output.on('data', (chunk: Buffer) => {
      take(chunk)
      const backlog = isRunning ? sink.backlog() : undefined
      if (!backlog) return
      output.pause()
      void backlog.then(() => output.resume())
    })
    try {
      // The outer shell stays, so that a script that ends in `exec go test` is not taken for idle.
      const outer = ['-c', '"$@" >"$0" 2>&1; exit $?', this.pipe, program, ...words]
      return await runProcess({ ...place, program: '/bin/sh' }, outer, listener, cancel)
    } finally {
      isRunning = false
      fs.closeSync(writer)
      output.resume()
      // A server that the script leaves running holds the pipe open. Many short waits give the rest a turn to be read.
      for (let turn = 0; turn < 20; turn++) if (await Promise.race([closed, sleep(50, false)])) break
      output.destroy()
    }
  }

  private commandLine(script: string, env: NodeJS.ProcessEnv): string[] {
    const saved = (name: string, text: string): string => {
      fs.writeFileSync(path.join(this.folder, name), text)
      return path.join(this.folder, name)
    }
    if (!IS_WINDOWS) return [findOnPath('bash', env) ?? '/bin/sh', '-e', saved('script.sh', `${script}\n`)]
    const powerShell = findOnPath('pwsh', env) ?? findOnPath('powershell', env)
    if (!powerShell) {
      const batch = saved('script.cmd', `@echo off\n${script}\n`.replace(/\r?\n/g, '\r\n'))
      return [env.ComSpec ?? 'cmd.exe', '/d', '/c', 'call', batch]
    }
    const ending = 'if ((Test-Path -LiteralPath variable:\\LASTEXITCODE)) { exit $LASTEXITCODE }'
    const file = saved('script.ps1', `\ufeff$ErrorActionPreference = 'stop'\n${script}\n${ending}\n`)
    return [powerShell, '-command', `. '${file.replaceAll("'", "''")}'`]
  }
}

function madePipe(file: string): boolean {
  try {
    execFileSync('mkfifo', [file], { stdio: 'ignore' })
    return true
  } catch {
    return false
  }
}
