// Uploads the host's folder, and says what came of it.
import type { Options } from '../options/table.js'
import type { Host } from '../setup/host.js'
import { messageOf } from '../support/errors.js'
import { oneLine } from '../support/text.js'
import { defaultArtifactName, hasArtifactService, type Uploaded, uploadArtifact } from './artifact.js'
import { annotate } from './commands.js'
import type { ServiceCaller, WaitListener } from './service-call.js'

export async function upload(
  files: string[],
  options: Options,
  host: Host,
  caller: ServiceCaller,
): Promise<Uploaded | undefined> {
  const folder = host.outFolder as string
  const { shard, artifactRetentionDays: retentionDays } = options
  const say = (words: string): undefined => void host.log.write(host.surface.guard(`${oneLine(words)}\n`))
  const missed = shard ? `The merge will miss shard ${shard.index}/${shard.count}` : undefined
  // Where no run can upload, a warning on each would be noise.
  const byHand = (why: string): undefined =>
    say(
      `${why}, so the raw log and the reports stay in ${folder}${missed ? `. ${missed} unless a step uploads them.` : ''}`,
    )
  const warn = (...lines: (string | undefined)[]): undefined =>
    void annotate(host.log, { level: 'warning', message: lines.filter(Boolean).join('\n') })

  // That no file could be written has been told already.
  if (files.length === 0) return missed ? warn(`There is no artifact. ${missed}, and fail.`) : undefined
  if (!hasArtifactService(process.env)) return byHand("GitHub Enterprise Server does not take this action's uploads")
  // act's server refuses this client, in a way that the library takes for a passing fault.
  const isAct = process.env.ACT === 'true'
  try {
    const name = options.artifactName ?? defaultArtifactName(host.job, shard)
    const onWait: WaitListener = (reason, seconds) =>
      say(`The upload waits ${Math.ceil(seconds)}s for another try: ${reason}`)
    const uploaded = await uploadArtifact(caller, { name, files, folder, retentionDays }, isAct ? undefined : onWait)
    say(`Uploaded the raw log and the reports as ${uploaded.name}: ${uploaded.url}`)
    return uploaded
  } catch (error) {
    if (isAct) return byHand('act does not take this upload')
    return warn(
      `The artifact was not uploaded: ${messageOf(error)}`,
      missed && `${missed}, and fail: run this job again.`,
      `Its files are in ${folder}`,
    )
  }
}
