import fs from 'node:fs'

/** What a workflow's event says of the change that it is about. */
export interface ChangeEvent {
  kind: 'pull-request' | 'merge-queue'
  baseBranch: string
  /** Of a pull request, this is stale once the base branch has moved on. */
  baseCommit: string
  headCommit: string
  /** The commit that the workflow runs for, if it is the pull request's merge. */
  mergeCommit?: string
  /** The commit that the workflow runs for, if it holds nothing of the pull request. */
  unrelatedCommit?: string
}

interface Payload {
  pull_request?: { base?: { ref?: string; sha?: string }; head?: { sha?: string } }
  merge_group?: { base_ref?: string; base_sha?: string; head_sha?: string }
}

export const isCommitId = (text: string): boolean => /^[0-9a-f]{40}(?:[0-9a-f]{24})?$/.test(text)

export function changeEventOf(environment: NodeJS.ProcessEnv): ChangeEvent | undefined {
  const { GITHUB_EVENT_NAME: name = '', GITHUB_EVENT_PATH, GITHUB_BASE_REF = '', GITHUB_SHA } = environment
  if (name !== 'merge_group' && !name.startsWith('pull_request')) return undefined
  const { pull_request: pull, merge_group: group } = readPayload(GITHUB_EVENT_PATH)
  const id = (value: unknown): string => (typeof value === 'string' && isCommitId(value) ? value : '')
  if (name === 'merge_group') {
    const baseBranch = String(group?.base_ref ?? '').replace(/^refs\/heads\//, '')
    return { kind: 'merge-queue', baseBranch, baseCommit: id(group?.base_sha), headCommit: id(group?.head_sha) }
  }
  // Once a pull request is merged, its events run for the base branch.
  const isForMerge = name !== 'pull_request_target' && !environment.GITHUB_REF?.startsWith('refs/heads/')
  return {
    kind: 'pull-request',
    baseBranch: String(pull?.base?.ref ?? GITHUB_BASE_REF),
    baseCommit: id(pull?.base?.sha),
    headCommit: id(pull?.head?.sha),
    [isForMerge ? 'mergeCommit' : 'unrelatedCommit']: GITHUB_SHA,
  }
}

/** Without it, a checkout of the merge commit still tells all that is needed. */
function readPayload(file: string | undefined): Payload {
  try {
    return (JSON.parse(fs.readFileSync(file ?? '', 'utf8')) as Payload | null) ?? {}
  } catch {
    return {}
  }
}
