import { randomBytes } from 'node:crypto'
import type { Options } from '../options/table.js'
import type { JobRecord } from '../results/run-record.js'
import { sum } from '../support/collections.js'
import { messageOf } from '../support/errors.js'
import { statOf } from '../support/files.js'
import type { ServiceCaller } from './service-call.js'

const LEAST_SECONDS = 60
const SLOWEST_BYTES_PER_SECOND = 2 ** 20
const MOST_NAMES = 4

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

/** Uploads the files. A name that is taken gets a suffix. */
export async function uploadArtifact(
  caller: ServiceCaller,
  wanted: string,
  files: string[],
  folder: string,
  retentionDays?: number,
): Promise<Uploaded> {
  const seconds = LEAST_SECONDS + sum(files, (file) => statOf(file)?.size ?? 0) / SLOWEST_BYTES_PER_SECOND
  const { value } = await caller.call(seconds, async () => {
    const { DefaultArtifactClient } = await import('@actions/artifact')
    for (let tries = 1; ; tries++) {
      const name = tries === 1 ? wanted : `${wanted}-${randomBytes(3).toString('hex')}`
      try {
        // Logs pack well at any level, and a cancelled job has only seconds.
        const { id } = await new DefaultArtifactClient().uploadArtifact(name, files, folder, {
          retentionDays,
          compressionLevel: 1,
        })
        const { GITHUB_SERVER_URL, GITHUB_REPOSITORY, GITHUB_RUN_ID } = process.env
        return { name, url: `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}/actions/runs/${GITHUB_RUN_ID}/artifacts/${id}` }
      } catch (error) {
        if (tries === MOST_NAMES || !/\(409\)|already exists/.test(messageOf(error))) throw error
      }
    }
  })
  return value
}
