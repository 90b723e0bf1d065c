// `go test` under a cache like setup-go's: both of Go's caches whole, keyed by go.sum, and saved only after a miss.
// Usage: setup-go.ts KEY FOLDER ARGUMENTS... Prints the seconds taken, and passes on Go's output.
import { spawnSync } from 'node:child_process'
import { restoreCache, saveCache } from '@actions/cache'

const [key = '', cwd, ...args] = process.argv.slice(2)
const folders = [process.env.GOMODCACHE ?? '', process.env.GOCACHE ?? '']

// Starting this script is no cost of setup-go's, so it times itself.
const start = performance.now()
const isHit = (await restoreCache(folders, key)) !== undefined
const restoring = (performance.now() - start) / 1000
const { status } = spawnSync('go', ['test', ...args], { cwd, stdio: 'inherit' })
if (!isHit && (await saveCache(folders, key)) < 0) throw new Error('The cache was not saved')
const seconds = (performance.now() - start) / 1000
console.log(`\n${JSON.stringify({ seconds, passed: status === 0, restoring: isHit ? restoring : undefined })}`)
process.exit()
