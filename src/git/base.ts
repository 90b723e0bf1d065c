// Finds the commit that the change is measured from, so that what others merged meanwhile is no part of it.
import type { Clone, Commit } from './clone.js'
import { type ChangeEvent, isCommitId } from './event.js'
import { GitError } from './git.js'

/** How much history is fetched in turn, in search of a merge base. The last is git's word for all of it. */
const DEPTHS = [20, 200, 2000, 2 ** 31 - 1]

export interface Base {
  /** For people: `main`. */
  name: string
  commit: string
}

/** The two sides, if the checkout is the merge that GitHub made of a pull request. */
export function sidesOfMerge({ id, parents }: Commit, event: ChangeEvent): { base: string; head: string } | undefined {
  const [base, head] = parents
  if (event.kind !== 'pull-request' || !base || !head || id === event.headCommit) return undefined
  return head === event.headCommit || id === event.mergeCommit ? { base, head } : undefined
}

/** Undefined if the checkout holds nothing of the event's change, as on `pull_request_target`. */
export async function baseOfEvent(clone: Clone, event: ChangeEvent): Promise<Base | undefined> {
  const { id } = clone.head
  if (id === event.unrelatedCommit && id !== event.headCommit) return undefined
  const isQueued = event.kind === 'merge-queue' && id === event.headCommit
  const known = isQueued ? event.baseCommit : sidesOfMerge(clone.head, event)?.base
  if (known) await clone.need(known)
  const commit = known || (await forkPoint(clone, event))
  return { name: event.baseBranch || commit.slice(0, 7), commit }
}

async function forkPoint(clone: Clone, { baseBranch, baseCommit }: ChangeEvent): Promise<string> {
  // In a shallow clone, a remote branch is what an earlier job left behind.
  const local = clone.isShallow ? undefined : await clone.resolve(`refs/remotes/${await clone.remote()}/${baseBranch}`)
  const tip = local ?? (await clone.fetchTip(`refs/heads/${baseBranch}`))
  const eventTips = baseCommit && (await clone.resolve(baseCommit)) ? [baseCommit] : []
  const found = await mergeBase(clone, [tip, ...eventTips])
  if (found !== clone.head.id || !baseCommit) return found
  // The pull request has been merged since, and this is a re-run.
  await clone.need(baseCommit)
  return mergeBase(clone, [baseCommit])
}

/** The merge base with a branch, a tag, a commit or the like of `HEAD~3`. */
export async function baseOfRef(clone: Clone, ref: string): Promise<Base> {
  const name = isCommitId(ref) ? ref.slice(0, 7) : ref
  return { name, commit: await mergeBase(clone, [(await clone.resolve(ref)) ?? (await fetchRef(clone, ref))]) }
}

async function fetchRef(clone: Clone, ref: string): Promise<string> {
  const remote = await clone.remote()
  if (!remote) throw new GitError('the clone has no such ref, and no remote')
  const start = ref.split(/[~^]/, 1)[0] ?? ''
  const steps = ref.slice(start.length)
  const short = start.replace(/^(refs\/)?remotes\//, '')
  const atRemote = short.startsWith(`${remote}/`) ? short.slice(remote.length + 1) : start
  const tip =
    (await clone.resolve(start)) ??
    (await clone.resolve(`refs/remotes/${remote}/${start}`)) ??
    (await clone.fetchTip(atRemote))
  const found = await deepening(clone, [tip], () =>
    clone.history.ask(['rev-parse', '--quiet', '--verify', `${tip}${steps}^{commit}`]),
  )
  if (!found) throw new GitError('there is no such commit')
  return found
}

async function mergeBase(clone: Clone, tips: string[]): Promise<string> {
  const ends = [clone.head.id, ...tips]
  const found = await deepening(clone, ends, async () => {
    const candidate = await clone.history.ask(['merge-base', ...ends])
    return candidate && (await isNewest(clone, candidate, ends)) ? candidate : undefined
  })
  if (!found) throw new GitError('it shares no history with the checkout')
  return found
}

/** In a history that is cut off, a newer common ancestor may lie behind a cut. */
async function isNewest(clone: Clone, ancestor: string, ends: string[]): Promise<boolean> {
  const [head, ...tips] = ends
  if (!clone.isShallow || ancestor === head || tips.every((tip) => tip === ancestor)) return true
  const time = await clone.history.text(['rev-list', '--max-count=1', '--timestamp', ancestor])
  const since = await clone.history.list(['rev-list', `--max-age=${parseInt(time)}`, ...ends, `^${ancestor}`])
  const boundary = clone.boundary()
  return !since.some((id) => boundary.has(id))
}

/** Fetches ever more of the history behind `ends`, until `find` has an answer. */
async function deepening(
  clone: Clone,
  ends: string[],
  find: () => Promise<string | undefined>,
): Promise<string | undefined> {
  for (const depth of DEPTHS) {
    const found = await find()
    if (found) return found
    const boundary = clone.boundary()
    // The remote has these, which is not so of a commit that was made here.
    const cuts = (await clone.history.list(['rev-list', '--max-parents=0', ...ends])).filter((id) => boundary.has(id))
    if (cuts.length === 0) return undefined
    await clone.fetch(cuts, depth)
  }
  return find()
}
