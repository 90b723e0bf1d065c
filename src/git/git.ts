import { spawn } from 'node:child_process'
import { codeOf, messageOf } from '../support/errors.js'

const TIME_LIMIT_MS = 60_000
const MOST_OUTPUT = 2 ** 29
const IS_WINDOWS = process.platform === 'win32'
/** A git hook that starts us sets most of these, for its own repository. */
const NOT_INHERITED = /^GIT_(DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|OBJECT_DIRECTORY|PREFIX|DIFF_OPTS|\w+_PATHSPECS)$/

/** Its message is a clause that says why, to follow a colon. */
export class GitError extends Error {}

export type Settings = [key: string, value: string][]

interface RunOptions {
  input?: string
  timeLimitMs?: number
}

/** Runs git in one folder. It never prompts, and never outlasts its time limit or a cancel. */
export class Git {
  private constructor(
    private readonly folder: string,
    private readonly env: NodeJS.ProcessEnv,
    private readonly cancel: AbortSignal,
  ) {}

  static at(folder: string, environment: NodeJS.ProcessEnv, cancel: AbortSignal): Git {
    const inherited = Object.fromEntries(Object.entries(environment).filter(([name]) => !NOT_INHERITED.test(name)))
    const quiet = { GIT_TERMINAL_PROMPT: '0', GCM_INTERACTIVE: 'never', GIT_OPTIONAL_LOCKS: '0', LC_ALL: 'C' }
    return new Git(folder, { ...inherited, ...quiet }, cancel)
  }

  /** Settings go by the environment, as `git -c` passes them on: they may hold a token, and arguments are public. */
  with(variables: NodeJS.ProcessEnv, settings: Settings = []): Git {
    const quoted = settings.map(([key, value]) => `'${`${key}=${value}`.replaceAll("'", "'\\''")}'`)
    const GIT_CONFIG_PARAMETERS = [this.env.GIT_CONFIG_PARAMETERS, ...quoted].filter(Boolean).join(' ')
    return new Git(this.folder, { ...this.env, ...variables, GIT_CONFIG_PARAMETERS }, this.cancel)
  }

  async text(args: string[], options?: RunOptions): Promise<string> {
    return (await this.bytes(args, options)).toString().replace(/\n$/, '')
  }

  /** The output's lines, or with `-z` its fields. */
  async list(args: string[]): Promise<string[]> {
    return (await this.text(args)).split(args.includes('-z') ? '\0' : '\n').filter(Boolean)
  }

  /** For a question that git answers with a failure. */
  async ask(args: string[]): Promise<string | undefined> {
    const { code, output } = await this.run(args)
    return code === 0 ? output.toString().trim() : undefined
  }

  async bytes(args: string[], options?: RunOptions): Promise<Buffer> {
    const { code, output, errors } = await this.run(args, options)
    if (code === 0) return output
    const said = /^(?:fatal|error): (.+)/m.exec(errors)?.[1] ?? (messageOf(errors) || `exit status ${code}`)
    // A remote's address may hold a token.
    throw new GitError(`git ${args[0]} failed (${said.replace(/\/\/[^/@\s]{1,500}@/g, '//').trim()})`)
  }

  private run(
    args: string[],
    { input, timeLimitMs = TIME_LIMIT_MS }: RunOptions = {},
  ): Promise<{ code: number | null; output: Buffer; errors: string }> {
    return new Promise((resolve, reject) => {
      if (this.cancel.aborted) return reject(new GitError('the run was cancelled'))
      // A group of its own has no terminal for ssh to prompt on, and can be stopped with its helpers.
      const child = spawn('git', args, { cwd: this.folder, env: this.env, detached: !IS_WINDOWS, windowsHide: true })
      const chunks: Buffer[] = []
      let size = 0
      let errors = ''
      const release = (): void => {
        clearTimeout(timer)
        this.cancel.removeEventListener('abort', onCancel)
      }
      const stop = (why: string): void => {
        release()
        try {
          if (child.pid !== undefined) process.kill(IS_WINDOWS ? child.pid : -child.pid, 'SIGKILL')
        } catch {
          // It has ended already.
        }
        child.stdout.destroy()
        child.stderr.destroy()
        reject(new GitError(why))
      }
      const onCancel = (): void => stop('the run was cancelled')
      const timer = setTimeout(() => stop(`git ${args[0]} took too long`), timeLimitMs)
      this.cancel.addEventListener('abort', onCancel)
      child.on('error', (error) =>
        stop(codeOf(error) === 'ENOENT' ? 'git is not installed' : `git cannot start (${messageOf(error)})`),
      )
      child.stdout.on('data', (chunk: Buffer) => {
        chunks.push(chunk)
        if ((size += chunk.length) > MOST_OUTPUT) stop('the change is too large')
      })
      child.stderr.on('data', (chunk: Buffer) => (errors = (errors + chunk.toString()).slice(0, 10_000)))
      child.on('close', (code) => {
        release()
        resolve({ code, output: Buffer.concat(chunks), errors })
      })
      // Its exit status tells why it stopped reading.
      child.stdin.on('error', () => {}).end(input)
    })
  }
}
