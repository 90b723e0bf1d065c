// Holds the command's uncovered lines against a reckoning that shares no code with it: `git diff`, and the profile of
// a plain `go test`. Each commit is checked out as a pull request's merge, at depth 1.
// Usage: npx tsx scripts/bench/change-lines.ts CLONE COMMIT…
import { execFileSync, spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { git } from '../../__tests__/helpers/pull-request.js'

const CLI = path.resolve('dist/cli/index.js')

/** As `file:line`. */
function addedLines(clone: string, commit: string): Set<string> {
  const added = new Set<string>()
  let [file, line] = ['', 0]
  for (const text of git(clone, 'diff', '--find-renames', `${commit}^`, commit, '--', '*.go').split('\n')) {
    if (text.startsWith('+++ ')) file = text.slice('+++ b/'.length)
    else if (text.startsWith('@@ ')) line = Number(/\+(\d+)/.exec(text)?.[1])
    else if (text.startsWith('+')) added.add(`${file}:${line++}`)
    else if (text.startsWith(' ')) line++
  }
  return added
}

/** The lines with code in some block of the profile, and whether all of that code ran. Braces and comments are no code. */
function profiledLines(cwd: string, profile: string): Map<string, boolean> {
  spawnSync('go', ['test', `-coverprofile=${profile}`, './...'], { cwd })
  const module = execFileSync('go', ['list', '-m'], { cwd, encoding: 'utf8' }).trim()
  const hasRun = new Map<string, boolean>()
  for (const block of fs.readFileSync(profile, 'utf8').matchAll(/^(.+):(\d+)\.(\d+),(\d+)\.(\d+) [1-9]\d* (\d+)$/gm)) {
    const file = block[1]?.slice(module.length + 1) ?? ''
    const [first = 0, from = 0, last = 0, to = 0, hits] = block.slice(2).map(Number)
    const source = fs.readFileSync(path.join(cwd, file), 'latin1').split('\n')
    for (let line = first; line <= last; line++) {
      const part = source[line - 1]?.slice(line === first ? from - 1 : 0, line === last ? to - 1 : undefined) ?? ''
      const key = `${file}:${line}`
      if (!/^[\s{}]*(\/\/.*)?$/.test(part)) hasRun.set(key, hits !== 0 && hasRun.get(key) !== false)
    }
  }
  return hasRun
}

function reportedLines(cwd: string, out: string): Set<string> {
  const event = { GITHUB_EVENT_NAME: 'pull_request', GITHUB_SHA: git(cwd, 'rev-parse', 'HEAD') }
  spawnSync(process.execPath, [CLI, '--cover', '--out', out], { cwd, env: { ...process.env, ...event } })
  const { change } = JSON.parse(fs.readFileSync(path.join(out, 'report.json'), 'utf8')) as {
    change: { uncovered: { file: string; line: number; endLine: number }[] }
  }
  return new Set(
    change.uncovered.flatMap(({ file, line, endLine }) =>
      Array.from({ length: endLine - line + 1 }, (_, index) => `${file}:${line + index}`),
    ),
  )
}

const [clone = '.', ...commits] = process.argv.slice(2)
for (const commit of commits) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'bench-change-'))
  const [origin, checkout] = [path.join(folder, 'origin'), path.join(folder, 'checkout')]
  git('.', 'clone', '--quiet', '--bare', '--shared', clone, origin)
  const merge = git(origin, 'commit-tree', '-m', 'merge', '-p', `${commit}^`, '-p', commit, `${commit}^{tree}`)
  git(origin, 'branch', 'bench-merge', merge)
  git(folder, 'clone', '--quiet', '--depth=1', '--branch=bench-merge', pathToFileURL(origin).href, checkout)

  const added = addedLines(origin, commit)
  const hasRun = profiledLines(checkout, path.join(folder, 'profile'))
  const code = [...added].filter((line) => hasRun.has(line))
  const expected = code.filter((line) => !hasRun.get(line))
  console.log(`${commit}: ${code.length} added lines of code, ${expected.length} uncovered`)

  const reported = reportedLines(checkout, path.join(folder, 'out'))
  const differences = {
    'uncovered, and not reported': expected.filter((line) => !reported.has(line)),
    'reported, though they ran': [...reported].filter((line) => hasRun.get(line)),
    'reported, though not added': [...reported].filter((line) => !added.has(line)),
  }
  for (const [words, lines] of Object.entries(differences)) console.log(`  ${lines.length} ${words}`, ...lines)
  if (Object.values(differences).flat().length > 0) console.log(`  Its files are in ${folder}`)
  else fs.rmSync(folder, { recursive: true })
}
