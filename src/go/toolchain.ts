// The short calls to the go command.
import path from 'node:path'
import { getExecOutput } from '@actions/exec'
import { messageOf, UsageError } from '../support/errors.js'
import { realPath, withSlashes } from '../support/files.js'
import { formatArguments, type GoArguments } from './arguments.js'
import type { Launch } from './process.js'

const SETTINGS = ['GOFLAGS', 'GOROOT', 'GOMODCACHE', 'GOWORK', 'GOVERSION', 'GOOS', 'GOARCH'] as const
/** The flags that change which packages and files there are. */
const SELECTING = new Set(['tags', 'mod', 'modfile', 'overlay', 'race', 'msan', 'asan', 'compiler'])
const LISTING = '{{.ImportPath}}\t{{.Dir}}{{range .TestGoFiles}}\t{{.}}{{end}}{{range .XTestGoFiles}}\t{{.}}{{end}}'

export type GoSettings = Partial<Record<(typeof SETTINGS)[number], string>>

export interface ListedPackage {
  name: string
  /** Whole paths. */
  testFiles: string[]
}

/** The go command refused, in these words. */
export class GoRefusal extends Error {}

export function launchIn(cwd: string, env: NodeJS.ProcessEnv): Launch {
  return { program: 'go', cwd, env: { ...env, PWD: cwd } }
}

async function ask({ program, cwd, env }: Launch, args: string[]): Promise<string> {
  const options = { cwd, env: env as Record<string, string>, silent: true, ignoreReturnCode: true }
  const { exitCode, stdout, stderr } = await getExecOutput(`"${program}"`, args, options).catch((error: unknown) => {
    const isMissing = messageOf(error).startsWith('Unable to locate executable')
    const advice = 'There is no go on the PATH. Install Go; in a workflow, put actions/setup-go before this step.'
    throw new UsageError(isMissing ? advice : `Cannot start go: ${messageOf(error)}`)
  })
  if (exitCode !== 0) throw new GoRefusal(stderr || `go ${args[0]} exited with status ${exitCode}\n`)
  return stdout
}

/** Where Go refuses, `go test` will refuse in the same words, and those make the report. */
export function unlessRefused<T>(fallback: T): (error: unknown) => T {
  return (error) => {
    if (error instanceof GoRefusal) return fallback
    throw error
  }
}

export async function readSettings(launch: Launch): Promise<GoSettings> {
  const lines = (await ask(launch, ['env', ...SETTINGS]).catch(unlessRefused(''))).split(/\r?\n/)
  return Object.fromEntries(SETTINGS.map((name, index) => [name, lines[index]]))
}

/** At the root of a workspace, Go's own `./...` covers the root module only, or is refused. */
export async function expandWorkspace(launch: Launch, { GOWORK }: GoSettings, patterns: string[]): Promise<string[]> {
  const isAtRoot = GOWORK && GOWORK !== 'off' && realPath(path.dirname(GOWORK)) === realPath(launch.cwd)
  if (!isAtRoot || !patterns.includes('./...')) return patterns
  const folders = (await ask(launch, ['list', '-m', '-f', '{{.Dir}}']).catch(unlessRefused(''))).split(/\r?\n/)
  const modules = folders.filter(Boolean).map((folder) => {
    const relative = withSlashes(path.relative(realPath(launch.cwd), realPath(folder)))
    return relative.startsWith('..') ? `${relative}/...` : `./${path.posix.join(relative, '...')}`
  })
  return modules.length > 0 ? patterns.flatMap((pattern) => (pattern === './...' ? modules : [pattern])) : patterns
}

/** The packages that the arguments select, broken ones included. */
export async function listPackages(launch: Launch, args: GoArguments): Promise<ListedPackage[]> {
  const flags = args.flags.filter((flag) => SELECTING.has(flag.name))
  const words = formatArguments({ flags, packages: args.packages, unknown: [], binary: [] })
  const lines = (await ask(launch, ['list', '-e', '-find', '-f', LISTING, ...words])).split(/\r?\n/)
  return lines.filter(Boolean).map((line) => {
    const [name = '', folder = '', ...files] = line.split('\t')
    return { name, testFiles: files.map((file) => path.resolve(folder, file)) }
  })
}
