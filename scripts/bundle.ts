// Bundles the action and the command into dist/.
// The npm script is not called "build": npm would then try to prepare an install from a git URL, which breaks -g.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { WASM_FILES } from '../src/source/parser.js'

const { resolve } = createRequire(import.meta.url)
const ncc = resolve('@vercel/ncc/dist/ncc/cli.js')

fs.rmSync('dist', { recursive: true, force: true })
for (const entry of ['action', 'cli']) {
  const args = ['build', `src/${entry}.ts`, '--out', `dist/${entry}`, '--license', 'licenses.txt', '--quiet']
  execFileSync(process.execPath, [ncc, ...args], { stdio: 'inherit' })
  for (const file of Object.values(WASM_FILES)) fs.copyFileSync(resolve(file), `dist/${entry}/${path.basename(file)}`)
  // ncc lists the licences of the code that it bundles, and the grammar is only copied.
  const licence = fs.readFileSync(resolve('tree-sitter-go/LICENSE'), 'utf8')
  fs.appendFileSync(`dist/${entry}/licenses.txt`, `\n\ntree-sitter-go\nMIT\n${licence}`)
}
