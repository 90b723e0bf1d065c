import fs from 'node:fs'
import path from 'node:path'
import { type Launch, runProcess } from '../go/process.js'
import { withTransferFolder } from './transfer.js'

/** It fetches nothing, and `go test` still checks each module against go.sum. */
const OFFLINE = { GOPROXY: 'off', GONOPROXY: 'none', GOSUMDB: 'off', GOWORK: 'off' }
const UNHEARD = { stdout: () => undefined, stderr: () => undefined, backlog: () => undefined }

/**
 * Has Go unpack downloaded modules, each as `path@version`, for as long as `work` leaves a core idle. The tests may not
 * need them all, so that is not waited for: `go test` unpacks what is left, or was cut short.
 */
export async function unpackingModules(
  launch: Launch,
  home: string,
  modules: string[],
  work: () => Promise<void>,
): Promise<void> {
  if (modules.length === 0) return work()
  const over = new AbortController()
  const unpacking = withTransferFolder(home, (cwd) => {
    // A module of its own keeps Go from writing to the user's go.sum.
    fs.mkdirSync(cwd)
    fs.writeFileSync(path.join(cwd, 'go.mod'), 'module unpack\n')
    const env = { ...launch.env, ...OFFLINE, PWD: cwd }
    return runProcess({ ...launch, cwd, env }, ['mod', 'download', ...modules], UNHEARD, over.signal)
  }).catch(() => undefined)
  try {
    await work()
  } finally {
    over.abort()
    await unpacking
  }
}
