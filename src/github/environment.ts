// What the tests may see of the action's environment.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

/** The runner gives these to actions, and not to `run:` steps. */
const FOR_ACTIONS_ONLY = /^ACTIONS_(RUNTIME_TOKEN|RUNTIME_URL|RESULTS_URL|CACHE_URL|CACHE_SERVICE_V2|CACHE_MODE)$/

/**
 * That of a `run:` step. A GOCACHEPROG may store in the Actions cache, and go starts it with its own environment, so
 * then the runner's token and addresses stay.
 */
export function environmentForTests(env: NodeJS.ProcessEnv, inputs: Set<string>, script = ''): NodeJS.ProcessEnv {
  const hasCacheProgram = !!env.GOCACHEPROG || /\bGOCACHEPROG=./.test(`${script}\n${storedGoSettings(env)}`)
  const isWithheld = (name: string): boolean => inputs.has(name) || (!hasCacheProgram && FOR_ACTIONS_ONLY.test(name))
  return Object.fromEntries(Object.entries(env).filter(([name]) => !isWithheld(name)))
}

/** What `go env -w` wrote. Asking go would need a go, which saved logs do without. */
function storedGoSettings(env: NodeJS.ProcessEnv): string {
  try {
    return fs.readFileSync(env.GOENV || path.join(configFolder(env), 'go', 'env'), 'utf8')
  } catch {
    return ''
  }
}

/** Go's os.UserConfigDir. */
function configFolder({ APPDATA = '', XDG_CONFIG_HOME }: NodeJS.ProcessEnv): string {
  if (process.platform === 'win32') return APPDATA
  if (process.platform === 'darwin') return path.join(os.homedir(), 'Library', 'Application Support')
  return XDG_CONFIG_HOME || path.join(os.homedir(), '.config')
}
