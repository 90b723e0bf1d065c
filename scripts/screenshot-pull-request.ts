// Renews the picture of docs/pull-requests.md, from a run on fixtures/pull-request.
// Usage: npx tsx scripts/screenshot-pull-request.ts
import { execFileSync, spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { filesIn, PullRequest } from '../__tests__/helpers/pull-request.js'

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'pull-request-'))
const sides = { base: filesIn('fixtures/pull-request/base'), topic: filesIn('fixtures/pull-request/topic') }
const { workspace: cwd, environment } = new PullRequest(folder, sides).checkOut()
const env = {
  ...process.env,
  ...environment,
  GITHUB_SERVER_URL: 'https://github.com',
  GITHUB_REPOSITORY: 'example/store',
  TALLY: folder,
  FLAKY: '1',
}
const summary = path.join(folder, 'summary.md')
const flags = ['--min-change-coverage', '80', '--repeat-changed', '5', '--omit', 'pie', '--summary', summary]
spawnSync(process.execPath, [path.resolve('dist/cli/index.js'), ...flags], { cwd, env })
// As after a click on the first file with uncovered lines.
const text = fs.readFileSync(summary, 'utf8')
fs.writeFileSync(summary, text.replace(/<details>(?=<summary>.* never ran<)/, '<details open>'))
execFileSync(process.execPath, [...process.execArgv, 'scripts/screenshot.ts', summary, 'docs/pull-request.png'])
fs.rmSync(folder, { recursive: true })
