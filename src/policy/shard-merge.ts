// Which saved runs count, and which of them are parts of one whole.
import type { JobRecord, RunRecord } from '../results/run-record.js'
import { groupBy, uniqueBy } from '../support/collections.js'
import { compareText, listSome } from '../support/text.js'

interface Arrangement {
  /** Each set is one sharded run, or one run alone. Superseded runs are in none. */
  sets: RunRecord[][]
  gaps: string[]
}

export function arrangeRuns(runs: RunRecord[]): Arrangement {
  const current = withoutSuperseded(uniqueBy(runs, (run) => run.id ?? run))
  const sets = current.filter((run) => !run.shard).map((run) => [run])
  const incomplete: RunRecord[][] = []
  for (const sharing of groupBy(
    current.filter((run) => run.shard),
    (run) => run.shard?.plan,
  ).values()) {
    for (const set of splitByLeg(sharing)) {
      sets.push(set)
      if (set.length < (set[0]?.shard?.count ?? 0)) incomplete.push(set)
    }
  }
  // A shard that is missing altogether lacks each of its script's calls too.
  const lacksScript = incomplete.some(([first]) => first?.script)
  const alike = groupBy(
    incomplete.filter(([first]) => !(lacksScript && first?.call)),
    ([first]) => JSON.stringify([first?.platform?.split(' ')[0], first?.script?.directory, first?.call && first.label]),
  )
  const gaps = [...alike.values()].flatMap((group) => describeGaps(group, sets.length > 1))
  return { sets, gaps: gaps.length > 0 ? gaps : sets.flatMap((set) => mixedLegs(set, current)) }
}

/** Two legs that each lost another shard would make one whole set. Some jobs are then missing, and its values differ. */
function mixedLegs(set: RunRecord[], all: RunRecord[]): string[] {
  const job = set[0]?.job
  const arrived = new Set(all.filter((run) => run.job?.name === job?.name).map((run) => run.job?.matrix))
  if (!job?.total || arrived.size >= job.total) return []
  const values = set.map((run) => run.job?.matrix.split(',') ?? [])
  // The shard's own number is one.
  const differing = values[0]?.filter((value, index) => values.some((other) => other[index] !== value)) ?? []
  const legs = set.map((run) => `${nameOf(run)} from ${run.job?.matrix}`)
  return differing.length > 1 ? [`The shards come from different legs, so each lacks some (${listSome(legs, 4)})`] : []
}

const jobKey = ({ runId, name, matrix }: JobRecord): string => JSON.stringify([runId, name, matrix])

/** When a job was re-run, its latest attempt counts. */
function withoutSuperseded(runs: RunRecord[]): RunRecord[] {
  const identity = ({ job, platform, shard, title, script, arguments: args, commands }: RunRecord): string => {
    const system = platform?.split('.').slice(0, 2)
    const part = shard ? [shard.index, shard.count] : !script && commands[0]?.directory
    return JSON.stringify([job && jobKey(job), system, title, args, part, script?.name, script?.directory])
  }
  const superseded = new Set<RunRecord>()
  for (const alike of groupBy(
    runs.filter((run) => run.job && !run.call),
    identity,
  ).values()) {
    const attempts = [...groupBy(alike, (run) => run.job?.attempt ?? 0)].sort(([a], [b]) => b - a)
    const [latest = [], ...earlier] = attempts.map(([, own]) => own)
    // Where legs look alike and only some ran again, nothing tells which: all of them still count.
    for (const run of earlier.filter((own) => own.length <= latest.length).flat()) superseded.add(run)
  }
  // One that was cancelled before its first command knew neither its shard nor its Go.
  const ranAgain = ({ job }: RunRecord): boolean =>
    runs.some(({ job: later }) => job && later && jobKey(later) === jobKey(job) && later.attempt > job.attempt)
  for (const run of runs) if (run.cancelled && run.commands.length === 0 && ranAgain(run)) superseded.add(run)
  // A script's calls go with it: their arguments may differ from run to run.
  const gone = new Set([...superseded].filter((run) => run.script).map((run) => run.id))
  return runs.filter((run) => !superseded.has(run) && !(run.call && gone.has(run.call.script)))
}

/** Legs of a matrix may share a plan: one for each database, say. Each then needs every shard. */
function splitByLeg(runs: RunRecord[]): RunRecord[][] {
  const leg = (run: RunRecord): string => `${run.label} ${run.platform} ${run.job?.name} ${run.job?.matrix}`
  const sets: RunRecord[][] = []
  for (const copies of groupBy(runs, (run) => run.shard?.index).values()) {
    copies.sort((a, b) => compareText(leg(a), leg(b))).forEach((run, index) => (sets[index] ??= []).push(run))
  }
  return sets
}

const nameOf = ({ shard }: RunRecord): string => `${shard?.index}/${shard?.count}`

function describeGaps(sets: RunRecord[][], hasOthers: boolean): string[] {
  if (new Set(sets.map(([first]) => first?.shard?.plan)).size > 1) {
    const plans = sets.map((set) => `shard ${set.map(nameOf).join(', ')} has plan ${set[0]?.shard?.plan}`)
    return [
      `The shards disagree on the plan (${plans.join('; ')}): give them the same commit, arguments and shardTimings`,
    ]
  }
  return sets.map((set) => {
    const { shard, platform, call, label } = set[0] as RunRecord
    const present = new Set(set.map((run) => run.shard?.index))
    const missing = Array.from({ length: shard?.count ?? 0 }, (_, index) => index + 1).filter(
      (index) => !present.has(index),
    )
    const names = listSome(
      missing.map((index) => `${index}/${shard?.count}`),
      20,
    )
    if (call) return `The script of shard ${names} did not run ${label}`
    return `No log came from shard ${names}${hasOthers && platform ? ` (${platform})` : ''}`
  })
}
