// Bundles the action and the command into dist/.
// The npm script is not called "build": npm would then try to prepare an install from a git URL, which breaks -g.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import { createRequire } from 'node:module'

const ncc = createRequire(import.meta.url).resolve('@vercel/ncc/dist/ncc/cli.js')

fs.rmSync('dist', { recursive: true, force: true })
for (const entry of ['action', 'cli']) {
  const args = ['build', `src/${entry}.ts`, '--out', `dist/${entry}`, '--license', 'licenses.txt', '--quiet']
  execFileSync(process.execPath, [ncc, ...args], { stdio: 'inherit' })
}
