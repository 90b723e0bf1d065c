// Compiles the WebAssembly, and bundles the action and the command into dist/.
// The npm script is not called "build": npm would then try to prepare an install from a git URL, which breaks -g.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { PARSER_FILES } from '../src/source/parser.js'

/** In webpack's comments, a library's folder. */
const LIBRARY = / MODULE: \.\/((?:\S*\/)?node_modules\/(?:@[^/]+\/)?[^/]+)/g

const { resolve } = createRequire(import.meta.url)
const ncc = resolve('@vercel/ncc/dist/ncc/cli.js')

const asc = resolve('assemblyscript/bin/asc.js')
execFileSync(process.execPath, [asc, '--config', 'src/wasm/assembly/asconfig.json'], { stdio: 'inherit' })

fs.rmSync('dist', { recursive: true, force: true })
for (const entry of ['action', 'cli']) {
  const args = ['build', `src/${entry}.ts`, '--out', `dist/${entry}`, '--license', 'licenses.txt', '--quiet']
  execFileSync(process.execPath, [ncc, ...args], { stdio: 'inherit' })
  for (const [name, file] of Object.entries(PARSER_FILES)) fs.copyFileSync(resolve(file), `dist/${entry}/${name}`)
  addMissingLicences(`dist/${entry}`)
}

/** ncc lists neither the parser, which is copied, nor the libraries that webpack has merged into our own module. */
function addMissingLicences(folder: string): void {
  const read = (...parts: string[]): string => fs.readFileSync(path.join(...parts), 'utf8')
  const code = fs.readdirSync(folder).flatMap((file) => (file.endsWith('.js') ? read(folder, file) : []))
  const merged = code.flatMap((text) => Array.from(text.matchAll(LIBRARY), ([, home = '']) => home))
  const listed = new Set(read(folder, 'licenses.txt').split('\n'))
  for (const home of new Set(['node_modules/web-tree-sitter', 'node_modules/tree-sitter-go', ...merged.sort()])) {
    const { name, license } = JSON.parse(read(home, 'package.json')) as { name: string; license: string }
    if (listed.has(name)) continue
    const file = fs.readdirSync(home).find((each) => /^licen[cs]e/i.test(each))
    fs.appendFileSync(path.join(folder, 'licenses.txt'), `\n\n${name}\n${license}\n${file ? read(home, file) : ''}`)
  }
}
