// Three ways to test a row of commits. They take turns at the same paths, as Go's cache depends on those.
import { execFile, execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'
import type { StandInGithub } from '../../stand-in-github.js'
import { actionArguments } from '../node.js'

export interface Project {
  repository: string
  /** The module's folder in the repository. */
  directory: string
  arguments: string[]
}

export interface Outcome {
  seconds: number
  /** Packages with tests. */
  packages: number
  cached: number
  passed: boolean
  /** The part of the seconds that setup-go's cache took to restore. There is none after a change of go.sum. */
  restoring?: number
}

/** Go caches no test that reads a file younger than two seconds. On a runner, setup-go takes longer than that. */
const SETTLE_MS = 2100

export class Runners {
  private readonly machine: string
  private readonly workspace: string
  private readonly keptMachine: string

  constructor(
    private readonly project: Project,
    private readonly scratch: string,
    private readonly github: StandInGithub,
  ) {
    this.machine = path.join(scratch, 'machine')
    this.workspace = path.join(this.machine, 'workspace')
    this.keptMachine = path.join(scratch, 'kept')
  }

  /** Plain `go test` on a new runner. */
  async plain(commit: string): Promise<Outcome> {
    await this.checkOut(commit)
    const goSum = path.join(this.module, 'go.sum')
    const digest = createHash('sha256').update(fs.existsSync(goSum) ? fs.readFileSync(goSum) : '')
    const script = ['--import', import.meta.resolve('tsx'), path.join(import.meta.dirname, 'setup-go.ts')]
    const key = `setup-go-${digest.digest('hex')}`
    const { output } = await this.start(process.execPath, [...script, key, this.module, ...this.project.arguments])
    const last = output.trimEnd().split('\n').pop() ?? ''
    return { ...(JSON.parse(last) as Pick<Outcome, 'seconds' | 'passed' | 'restoring'>), ...countPackages(output) }
  }

  /** The action with `cache: true` on a new runner. */
  async action(commit: string): Promise<Outcome> {
    await this.checkOut(commit)
    const [summary, outputs] = ['summary', 'outputs'].map((name) => path.join(this.machine, name)) as [string, string]
    for (const file of [summary, outputs]) fs.writeFileSync(file, '')
    const { seconds, passed, output } = await this.start(process.execPath, actionArguments(this.scratch), {
      INPUT_CACHE: 'true',
      INPUT_MODULEDIRECTORY: this.project.directory,
      INPUT_TESTARGUMENTS: this.project.arguments.map((word) => `'${word}'`).join(' '),
      INPUT_ARTIFACTNAME: `go-test-${commit}`,
      GITHUB_STEP_SUMMARY: summary,
      GITHUB_OUTPUT: outputs,
    })
    const reportFile = /^reportFile<<.*\n(.+)/m.exec(fs.readFileSync(outputs, 'utf8'))?.[1]
    if (!reportFile) throw new Error(`The action left no report:\n${output}`)
    const report = JSON.parse(fs.readFileSync(reportFile, 'utf8')) as {
      packages: { status: string; cached?: boolean }[]
    }
    const tested = report.packages.filter(({ status }) => status !== 'untested')
    return { seconds, passed, packages: tested.length, cached: tested.filter(({ cached }) => cached).length }
  }

  /** Plain `go test` on a machine that keeps its checkout and caches: what runs here, Go itself has invalidated. */
  async kept(commit: string): Promise<Outcome> {
    if (fs.existsSync(this.keptMachine)) {
      this.wipe()
      fs.renameSync(this.keptMachine, this.machine)
    }
    this.git('checkout', '--quiet', '--force', commit)
    await sleep(SETTLE_MS)
    const { seconds, passed, output } = await this.start('go', ['test', '-C', this.module, ...this.project.arguments])
    fs.renameSync(this.machine, this.keptMachine)
    return { seconds, passed, ...countPackages(output) }
  }

  /** Makes the next runner a new one. */
  wipe(): void {
    if (fs.existsSync(this.machine)) execFileSync('chmod', ['-R', 'u+w', this.machine])
    fs.rmSync(this.machine, { recursive: true, force: true })
  }

  private get module(): string {
    return path.join(this.workspace, this.project.directory)
  }

  private async checkOut(commit: string): Promise<void> {
    fs.rmSync(this.workspace, { recursive: true, force: true })
    fs.mkdirSync(path.join(this.machine, 'temp'), { recursive: true })
    execFileSync('git', ['clone', '--quiet', '--shared', '--no-checkout', this.project.repository, this.workspace])
    this.git('checkout', '--quiet', commit)
    await sleep(SETTLE_MS)
  }

  private git(...args: string[]): void {
    execFileSync('git', args, { cwd: this.workspace })
  }

  private async start(
    program: string,
    args: string[],
    more: NodeJS.ProcessEnv = {},
  ): Promise<{ seconds: number; passed: boolean; output: string }> {
    const env = {
      ...process.env,
      ...this.github.environment,
      NODE_EXTRA_CA_CERTS: undefined,
      GOCACHE: path.join(this.machine, 'go-build'),
      GOMODCACHE: path.join(this.machine, 'mod'),
      GITHUB_WORKSPACE: this.workspace,
      RUNNER_TEMP: path.join(this.machine, 'temp'),
      ...more,
    }
    const start = performance.now()
    const { passed, stdout } = await promisify(execFile)(program, args, { env, maxBuffer: 2 ** 29 }).then(
      ({ stdout }) => ({ passed: true, stdout }),
      (error: { stdout: string; stderr: string }) => ({ passed: false, stdout: error.stdout + error.stderr }),
    )
    return { seconds: (performance.now() - start) / 1000, passed, output: stdout }
  }
}

function countPackages(output: string): { packages: number; cached: number } {
  const lines = output.match(/^(?:ok {2}|FAIL)\t.*/gm) ?? []
  return { packages: lines.length, cached: lines.filter((line) => line.includes('\t(cached)')).length }
}
