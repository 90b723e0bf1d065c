import { randomBytes } from 'node:crypto'
import type { Options } from '../options/table.js'
import type { JobRecord } from '../results/run-record.js'
import { sum } from '../support/collections.js'
import { messageOf } from '../support/errors.js'
import { statOf } from '../support/files.js'
import type { ServiceCaller, WaitListener } from './service-call.js'

const SECONDS_TO_ANSWER = 60
const SECONDS_IN_A_HURRY = 5
const SLOWEST_BYTES_PER_SECOND = 2 ** 20
const MOST_TRIES = 5
/** The library gives up where a rate limit would make it wait over two minutes. */
const LONG_WAIT = /Retry wait of (\d+) ms would exceed the maximum total retry wait of \d+ ms: (.*)/
const LONGEST_WAIT_SECONDS = 600

interface Artifact {
  name: string
  files: string[]
  folder: string
  retentionDays?: number
}

export interface Uploaded {
  name: string
  url: string
}

export function defaultArtifactName(job: JobRecord | undefined, shard: Options['shard']): string {
  const parts = [
    'go-test',
    job?.name,
    job?.matrix.replace(/"[^"]*":/g, '').slice(0, 80),
    shard && `shard-${shard.index}-of-${shard.count}`,
    job && job.attempt > 1 && `attempt-${job.attempt}`,
  ]
  return parts
    .filter(Boolean)
    .join('-')
    .replace(/[^\w.]+/g, '-')
    .replace(/-$/, '')
}

/** The library serves these hosts only. Any other is GitHub Enterprise Server. */
export function hasArtifactService({ GITHUB_SERVER_URL }: NodeJS.ProcessEnv): boolean {
  return /^github\.com$|\.(ghe\.com|localhost)$/.test(new URL(GITHUB_SERVER_URL || 'https://github.com').hostname)
}

/** A name that is taken gets a suffix. With no `onWait`, it does not wait for a service that is in trouble. */
export async function uploadArtifact(
  caller: ServiceCaller,
  { name: wanted, files, folder, retentionDays }: Artifact,
  onWait?: WaitListener,
): Promise<Uploaded> {
  const least = onWait ? SECONDS_TO_ANSWER : SECONDS_IN_A_HURRY
  const seconds = least + sum(files, (file) => statOf(file)?.size ?? 0) / SLOWEST_BYTES_PER_SECOND
  const send = async (name: string): Promise<number | undefined> => {
    const { DefaultArtifactClient } = await import('@actions/artifact')
    // Logs pack well at any level, and a cancelled job has only seconds.
    const options = { retentionDays, compressionLevel: 1 }
    return (await new DefaultArtifactClient().uploadArtifact(name, files, folder, options)).id
  }
  for (let [name, tries, waited] = [wanted, 1, 0]; ; tries++) {
    try {
      const { value: id } = await caller.call(seconds, () => send(name), onWait)
      const { GITHUB_SERVER_URL, GITHUB_REPOSITORY, GITHUB_RUN_ID } = process.env
      return { name, url: `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}/actions/runs/${GITHUB_RUN_ID}/artifacts/${id}` }
    } catch (error) {
      const [, ms, reason = ''] = LONG_WAIT.exec(messageOf(error)) ?? []
      const wait = Number(ms ?? 0) / 1000
      waited += wait
      if (tries === MOST_TRIES) throw error
      if (onWait && wait > 0 && waited <= LONGEST_WAIT_SECONDS) {
        onWait(reason, wait)
        await caller.wait(wait)
      } else if (/\(409\)|already exists/.test(messageOf(error))) name = `${wanted}-${randomBytes(3).toString('hex')}`
      else throw ms ? new Error(`${reason}, and it asked to wait ${wait} seconds`) : error
    }
  }
}
