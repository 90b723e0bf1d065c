// Starts the built action as GitHub's runner does, and the built command as a shell does.
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { afterEach, beforeEach, test } from '@jest/globals'
import { unzipSync } from 'fflate'
import { parse } from 'yaml'
import { startGithub } from '../../scripts/stand-in-github.js'
import { ROOT, saved, tempFolder, withLookups } from './engine.js'
import { commandsIn, rendered } from './reading.js'

const manifest = parse(fs.readFileSync(path.join(ROOT, 'action.yml'), 'utf8'))
const outsideCi = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(GITHUB_|GITLAB_|ACTIONS_|INPUT_|CI$|ACT$|GOCACHEPROG|FORCE_COLOR|NO_COLOR)/.test(name),
  ),
)

export const GO_MINOR = Number(/go1\.(\d+)/.exec(execFileSync('go', ['env', 'GOVERSION'], { encoding: 'utf8' }))[1])
export const posixTest = process.platform === 'win32' ? test.skip : test

/** A copy of a fixture module as a repository of its own, with a fresh tally. */
export function checkout(module, subfolder = '.') {
  const workspace = tempFolder()
  fs.cpSync(path.join(ROOT, 'fixtures', module), path.join(workspace, subfolder), { recursive: true })
  const tally = tempFolder()
  const tallied = (name) =>
    fs.existsSync(path.join(tally, name)) ? fs.readFileSync(path.join(tally, name), 'utf8') : ''
  return { workspace, tally, tallied, runsOf: (name) => tallied(name).length }
}

async function start(entry, args, { workspace, tally }, { env, input, keepsInput, during }) {
  const child = spawn(process.execPath, [path.join(ROOT, entry), ...args], {
    cwd: workspace,
    env: { ...outsideCi, GOPROXY: 'off', TALLY: tally, ...env },
  })
  const streams = { log: '', stderr: '' }
  child.stdout.setEncoding('utf8').on('data', (text) => (streams.log += text))
  child.stderr.setEncoding('utf8').on('data', (text) => (streams.stderr += text))
  if (!keepsInput) child.stdin.end(input)
  const [[status]] = await Promise.all([once(child, 'close'), during?.(child)])
  return { status, ...streams }
}

export const runCommand = (repository, args, more = {}) => start('dist/cli/index.js', args, repository, more)

/** Call at the top of a test file: each test then has a GitHub of its own. */
export function useGithub() {
  const world = {
    github: undefined,
    filesOf: (name) =>
      Object.fromEntries(
        Object.entries(unzipSync(world.github.artifacts.get(name))).map(([file, bytes]) => [
          file,
          Buffer.from(bytes).toString(),
        ]),
      ),
    download: ({ workspace }) => {
      for (const name of world.github.artifacts.keys()) {
        for (const [file, text] of Object.entries(world.filesOf(name)))
          saved(text, `downloaded/${name}/${file}`, workspace)
      }
    },
    runAction: (repository, inputs = {}, more = {}) => runAction(world.github, repository, inputs, more),
  }
  beforeEach(async () => void (world.github = await startGithub()))
  afterEach(() => world.github.close())
  return world
}

async function runAction(github, repository, inputs, more) {
  const [summaryFile, outputFile] = [saved(''), saved('')]
  const defaults = Object.entries(manifest.inputs).map(([name, input]) => [
    name,
    input.default?.replace(/\$\{\{.*\}\}/, 'null') ?? '',
  ])
  const env = {
    ...github.environment,
    ...Object.fromEntries(
      [...defaults, ...Object.entries(inputs)].map(([name, value]) => [`INPUT_${name.toUpperCase()}`, String(value)]),
    ),
    GITHUB_WORKSPACE: repository.workspace,
    GITHUB_STEP_SUMMARY: summaryFile,
    GITHUB_OUTPUT: outputFile,
    // As on a runner, the same for every run of a repository.
    RUNNER_TEMP: repository.tally,
    NO_COLOR: '1',
    ...more.env,
  }
  const { status, log, stderr } = await start(manifest.runs.main, [], repository, { ...more, env })
  const blocks = fs.readFileSync(outputFile, 'utf8').matchAll(/^(\w+)<<(\S+)\r?\n(.*)\r?\n\2/gm)
  const outputs = Object.fromEntries(Array.from(blocks, ([, name, , value]) => [name, value]))
  const summary = fs.readFileSync(summaryFile, 'utf8')
  const raised = (level) => commandsIn(log).filter(({ name }) => name === level)
  const report = outputs.reportFile ? withLookups(JSON.parse(fs.readFileSync(outputs.reportFile, 'utf8'))) : {}
  return {
    status,
    log,
    stderr,
    outputs,
    summary,
    page: rendered(summary),
    errors: raised('error'),
    warnings: raised('warning'),
    ...report,
  }
}

export async function until(condition) {
  for (let turn = 0; !condition(); turn++) {
    if (turn > 2000) throw new Error(`This never came true: ${condition}`)
    await sleep(50)
  }
}
