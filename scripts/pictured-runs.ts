// The runs whose summaries the docs show.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { type Files, filesIn, PullRequest } from '../__tests__/helpers/pull-request.js'

function summaryOf(base: Files, topic: Files, flags: string[]): string {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'pictured-'))
  const { workspace: cwd, environment } = new PullRequest(folder, { base, topic }).checkOut()
  const links = { GITHUB_SERVER_URL: 'https://github.com', GITHUB_REPOSITORY: 'example/shop' }
  const env = { ...process.env, ...environment, ...links, TALLY: folder, FLAKY: '1' }
  const file = path.join(folder, 'summary.md')
  spawnSync(process.execPath, [path.resolve('dist/cli/index.js'), '--summary', file, ...flags], { cwd, env })
  const summary = fs.readFileSync(file, 'utf8')
  fs.rmSync(folder, { recursive: true })
  return summary
}

function pullRequest(): string {
  const flags = ['--min-change-coverage', '80', '--repeat-changed', '5', '--omit', 'pie']
  const summary = summaryOf(filesIn('fixtures/pull-request/base'), filesIn('fixtures/pull-request/topic'), flags)
  // As after a click on the first file with uncovered lines.
  return summary.replace(/<details>(?=<summary>.* never ran<)/, '<details open>')
}

function investigation(): string {
  const base = filesIn('fixtures/investigate')
  const total = String(base['cart/total.go'])
    .replace('item.Cents * item.Count', 'item.Cents + item.Count')
    .replace('parcels++', 'parcels += 1')
  return summaryOf(base, { 'cart/total.go': total }, ['--investigate', '2m', '--omit', 'pie', './cart'])
}

export const PICTURED_RUNS: Record<string, () => string> = {
  'docs/summary.png': () => summaryOf(filesIn('fixtures/demo'), {}, []),
  'docs/pull-request.png': pullRequest,
  'docs/investigate.png': investigation,
}
