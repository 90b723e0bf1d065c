import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { startGithub } from '../stand-in-github.js'
import { actionArguments } from './node.js'

export interface Sample {
  seconds: number
  megabytes: number
}

export type Subject = () => Promise<Sample>

interface Setup {
  cwd: string
  env?: NodeJS.ProcessEnv
  /** Bytes of the log to take each second, for a slow reader. */
  readRate?: number
}

/** Wall time, and peak memory from GNU time. */
export async function measure(command: string[], { cwd, env, readRate }: Setup): Promise<Sample> {
  const peak = path.join(cwd, 'peak.txt')
  const start = performance.now()
  const child = spawn('/usr/bin/time', ['-q', '-f', '%M', '-o', peak, ...command], {
    cwd,
    // Node reads such certificates at its start, which a runner's does not have to.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined, ...env },
    stdio: ['ignore', readRate ? 'pipe' : 'ignore', 'inherit'],
  })
  const closed = once(child, 'close')
  if (readRate) for await (const chunk of child.stdout ?? []) await sleep((1000 * (chunk as Buffer).length) / readRate)
  await closed
  return {
    seconds: (performance.now() - start) / 1000,
    megabytes: (Number(fs.readFileSync(peak, 'utf8')) * 1024) / 1e6,
  }
}

/** One run of the built action. It throws unless that left a summary and a report. */
export async function measureAction(
  inputs: Record<string, string>,
  setup: Setup,
): Promise<Sample & { report: string }> {
  const temp = path.join(setup.cwd, 'runner')
  fs.rmSync(temp, { recursive: true, force: true })
  fs.mkdirSync(temp)
  const [summary, output] = ['summary', 'output'].map((name) => path.join(temp, name)) as [string, string]
  for (const file of [summary, output]) fs.writeFileSync(file, '')
  const github = await startGithub({ keepsUploads: false })
  const env = {
    ...github.environment,
    ...Object.fromEntries(
      Object.entries({ artifact: 'false', ...inputs }).map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value]),
    ),
    GITHUB_WORKSPACE: setup.cwd,
    RUNNER_TEMP: temp,
    GITHUB_STEP_SUMMARY: summary,
    GITHUB_OUTPUT: output,
  }
  const sample = await measure([process.execPath, ...actionArguments(setup.cwd)], { ...setup, env })
  await github.close()
  const report = /^reportFile<<.*\n(.+)/m.exec(fs.readFileSync(output, 'utf8'))?.[1]
  const isUploaded = inputs.artifact !== 'true' || github.artifacts.size === 1
  if (!report || fs.statSync(summary).size === 0 || !isUploaded)
    throw new Error(`The action did not finish with ${JSON.stringify(inputs)}`)
  return { ...sample, report }
}

const median = (numbers: number[]): number => numbers.toSorted((a, b) => a - b)[numbers.length >> 1] ?? NaN

/** Runs the subjects in turn, so that a machine whose speed drifts treats them alike. Gives each one's medians. */
export async function alternate(rounds: number, subjects: Subject[]): Promise<Sample[]> {
  const samples = subjects.map((): Sample[] => [])
  for (let round = 0; round < rounds; round++)
    for (const [index, subject] of subjects.entries()) samples[index]?.push(await subject())
  return samples.map((own) => ({
    seconds: median(own.map(({ seconds }) => seconds)),
    megabytes: median(own.map(({ megabytes }) => megabytes)),
  }))
}
