// Compiles the WebAssembly, and bundles the action and the command into dist/.
// The npm script is not called "build": npm would then try to prepare an install from a git URL, which breaks -g.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { PARSER_FILES } from '../src/source/parser.js'

const { resolve } = createRequire(import.meta.url)
const ncc = resolve('@vercel/ncc/dist/ncc/cli.js')

const asc = resolve('assemblyscript/bin/asc.js')
execFileSync(process.execPath, [asc, '--config', 'src/wasm/assembly/asconfig.json'], { stdio: 'inherit' })

fs.rmSync('dist', { recursive: true, force: true })
for (const entry of ['action', 'cli']) {
  const args = ['build', `src/${entry}.ts`, '--out', `dist/${entry}`, '--license', 'licenses.txt', '--quiet']
  execFileSync(process.execPath, [ncc, ...args], { stdio: 'inherit' })
  for (const [name, file] of Object.entries(PARSER_FILES)) fs.copyFileSync(resolve(file), `dist/${entry}/${name}`)
  // ncc lists the licences only of the code that it bundles.
  for (const name of ['web-tree-sitter', 'tree-sitter-go']) {
    const licence = fs.readFileSync(path.join('node_modules', name, 'LICENSE'), 'utf8')
    fs.appendFileSync(`dist/${entry}/licenses.txt`, `\n\n${name}\nMIT\n${licence}`)
  }
}
