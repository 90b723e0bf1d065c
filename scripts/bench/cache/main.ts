// Replays a repository's last commits, to measure `cache: true`. docs/performance.md has the method and the figures.
// Usage: npm run bench:cache -- REPOSITORY [--commits 8] [--last HEAD] [--directory .] [-- go test's arguments]
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { parseArgs } from 'node:util'
import { sum } from '../../../src/support/collections.js'
import { startGithub } from '../../stand-in-github.js'
import { type Outcome, Runners } from './runners.js'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    commits: { type: 'string', default: '8' },
    last: { type: 'string', default: 'HEAD' },
    directory: { type: 'string', default: '.' },
  },
})
const [repository, ...goArguments] = positionals
if (!repository) throw new Error('Name the folder of a git repository.')

const listing = ['rev-list', '--first-parent', '--reverse', '-n', `${Number(values.commits) + 1}`, values.last]
const [first = '', ...commits] = execFileSync('git', listing, { cwd: repository, encoding: 'utf8' }).trim().split('\n')

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'go-test-verdict-replay-')))
const github = await startGithub()
const project = {
  repository: path.resolve(repository),
  directory: values.directory,
  arguments: goArguments.length > 0 ? goArguments : ['./...'],
}
const runners = new Runners(project, scratch, github)

const cell = ({ seconds, cached, packages, passed }: Outcome): string =>
  `${seconds.toFixed(1)} s, ${cached} of ${packages} cached${passed ? '' : ', failed'}`

try {
  // The first commit only fills the caches, and is not counted.
  console.log(`With no cache: ${cell(await runners.plain(first))}\n`)
  await runners.action(first)
  await runners.kept(first)

  console.log("| Commit | setup-go's cache | `cache: true` | A kept machine |\n| --- | --- | --- | --- |")
  const rows: Outcome[][] = []
  for (const commit of commits) {
    runners.wipe()
    const plain = await runners.plain(commit)
    runners.wipe()
    const row = [plain, await runners.action(commit), await runners.kept(commit)]
    rows.push(row)
    console.log(`| ${commit.slice(0, 8)}${plain.restoring ? '' : ', new go.sum'} | ${row.map(cell).join(' | ')} |`)
  }
  const totals = [0, 1, 2].map((side) => `${sum(rows, (row) => row[side]?.seconds ?? 0).toFixed(0)} s`)
  console.log(`| All | ${totals.join(' | ')} |`)
  const restores = rows.flatMap(([plain]) => plain?.restoring ?? [])
  if (restores.length > 0)
    console.log(`\nsetup-go's cache took ${(sum(restores, Number) / restores.length).toFixed(1)} s to restore.`)
} finally {
  await github.close()
  execFileSync('chmod', ['-R', 'u+w', scratch])
  fs.rmSync(scratch, { recursive: true, force: true })
}
