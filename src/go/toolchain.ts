// The short calls to the go command.
import path from 'node:path'
import { getExecOutput } from '@actions/exec'
import { messageOf, UsageError } from '../support/errors.js'
import { realPath, withSlashes } from '../support/files.js'
import { type Flag, formatArguments, type GoArguments, parseArguments } from './arguments.js'
import type { Launch } from './process.js'
import { splitWords } from './words.js'

const SETTINGS = [
  'GOFLAGS',
  'GOROOT',
  'GOMODCACHE',
  'GOWORK',
  'GOVERSION',
  'GOOS',
  'GOARCH',
  'GOCACHE',
  'GOCACHEPROG',
  'GOPRIVATE',
] as const
/** The flags that change which packages and files there are. */
const SELECTING = new Set(['tags', 'mod', 'modfile', 'overlay', 'race', 'msan', 'asan', 'compiler'])
const LISTING = '{{.ImportPath}}\t{{.Dir}}{{range .TestGoFiles}}\t{{.}}{{end}}{{range .XTestGoFiles}}\t{{.}}{{end}}'

export type GoSettings = Partial<Record<(typeof SETTINGS)[number], string>>

export interface ListedPackage {
  name: string
  /** Whole paths. The folder is empty for a package that Go cannot find. */
  folder: string
  testFiles: string[]
}

/** The go command refused, in these words. */
export class GoRefusal extends Error {}

export function launchIn(cwd: string, env: NodeJS.ProcessEnv): Launch {
  return { program: 'go', cwd, env: { ...env, PWD: cwd } }
}

async function output({ program, cwd, env }: Launch, args: string[]): Promise<string> {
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

const settingsByLaunch = new WeakMap<Launch, Promise<GoSettings>>()

export function readSettings(launch: Launch): Promise<GoSettings> {
  const settings = settingsByLaunch.get(launch) ?? askForSettings(launch)
  settingsByLaunch.set(launch, settings)
  return settings
}

async function askForSettings(launch: Launch): Promise<GoSettings> {
  const settings = await goEnv(launch)
  const { GOFLAGS } = settings
  // Under -changed that was only a part of them, and Go before 1.23 has no such flag to turn off.
  return GOFLAGS && !settings.GOVERSION ? { ...(await goEnv(forQueries(launch, settings))), GOFLAGS } : settings
}

async function goEnv(launch: Launch): Promise<GoSettings> {
  // A -u in GOFLAGS, meant for `go get`, would erase these settings.
  const json = await output(launch, ['env', '-json', '-u=false', '-w=false', ...SETTINGS]).catch(unlessRefused(''))
  try {
    return JSON.parse(json) as GoSettings
  } catch {
    return {}
  }
}

export function flagsOfGoflags({ GOFLAGS = '' }: GoSettings): Flag[] {
  try {
    return splitWords(GOFLAGS).flatMap((word) => parseArguments([word]).flags)
  } catch {
    return []
  }
}

/** GOFLAGS reaches every go command, where -json, -m or -deps would change the answer. Only what selects stays. */
function forQueries(launch: Launch, settings: GoSettings): Launch {
  const flags = flagsOfGoflags(settings).filter(({ name }) => SELECTING.has(name))
  const words = formatArguments({ flags, packages: [], unknown: [], binary: [] })
  // An empty variable would give way to the value that `go env -w` stored.
  const GOFLAGS = words.map((word) => (/\s/.test(word) ? `'${word}'` : word)).join(' ') || ' '
  return { ...launch, env: { ...launch.env, GOFLAGS } }
}

/** The lines of `go list`, whatever GOFLAGS holds. */
export async function goList(launch: Launch, words: string[]): Promise<string[]> {
  const text = await output(forQueries(launch, await readSettings(launch)), ['list', ...words])
  return text.split(/\r?\n/).filter(Boolean)
}

/** The words that make `go list` see the packages and files that `go test` sees with these arguments. */
export function selectingWords({ flags, packages }: GoArguments): string[] {
  return formatArguments({ flags: flags.filter(({ name }) => SELECTING.has(name)), packages, unknown: [], binary: [] })
}

/** At the root of a workspace, Go's own `./...` covers the root module only, or is refused. */
export async function expandWorkspace(launch: Launch, { GOWORK }: GoSettings, patterns: string[]): Promise<string[]> {
  const isAtRoot = GOWORK && GOWORK !== 'off' && realPath(path.dirname(GOWORK)) === realPath(launch.cwd)
  if (!isAtRoot || !patterns.includes('./...')) return patterns
  const folders = await goList(launch, ['-m', '-f', '{{.Dir}}']).catch(unlessRefused<string[]>([]))
  const modules = folders.map((folder) => {
    const relative = withSlashes(path.relative(realPath(launch.cwd), realPath(folder)))
    return relative.startsWith('..') ? `${relative}/...` : `./${path.posix.join(relative, '...')}`
  })
  return modules.length > 0 ? patterns.flatMap((pattern) => (pattern === './...' ? modules : [pattern])) : patterns
}

/** The packages that the arguments select, broken ones included. */
export async function listPackages(launch: Launch, args: GoArguments): Promise<ListedPackage[]> {
  const lines = await goList(launch, ['-e', '-find', '-f', LISTING, ...selectingWords(args)])
  return lines.map((line) => {
    const [name = '', folder = '', ...files] = line.split('\t')
    return { name, folder, testFiles: files.map((file) => path.resolve(folder, file)) }
  })
}
