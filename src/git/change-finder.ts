import { messageOf } from '../support/errors.js'
import { baseOfEvent, baseOfRef, sidesOfMerge } from './base.js'
import { Change } from './change.js'
import { Clone } from './clone.js'
import { committedDiffFrom, diffFrom, wholeDiffFrom } from './diff.js'
import { type ChangeEvent, changeEventOf } from './event.js'
import { Git } from './git.js'
import type { ChangedFile } from './patch.js'

export interface ChangeRequest {
  /** The option: `auto`, `none` or a ref. */
  base: string
  /** Paths start here. */
  root: string
  environment: NodeJS.ProcessEnv
  cancel: AbortSignal
  /** An empty folder that goes when the run ends. */
  scratch(): string
  say(line: string): void
  fetchLimitMs?: number
}

/** Asks git only when it is asked itself, and only once. It never throws: what is out of reach is said in one line. */
export class ChangeFinder {
  /** Once `find` has settled: why there is no change, though there should be one. A whole sentence or two. */
  problem: string | undefined
  private opened: Promise<Clone> | undefined
  private change: Promise<Change | undefined> | undefined
  private branch: Promise<ChangedFile[] | undefined> | undefined

  constructor(private readonly request: ChangeRequest) {}

  /** Undefined if the run has no change, as on a push, or if its base is out of reach. */
  find(): Promise<Change | undefined> {
    return (this.change ??= this.read().catch((error: unknown) => {
      const { base, environment } = this.request
      const name = base === 'auto' ? this.event()?.baseBranch : base
      const advice = environment.GITHUB_ACTIONS || this.event() ? ` ${this.advice()}` : ''
      this.problem = `The base${name ? `, ${name},` : ''} is out of reach: ${messageOf(error)}.${advice}`
      if (!this.request.cancel.aborted) this.request.say(this.problem)
      return undefined
    }))
  }

  /** How the tested files differ from the pull request's branch. Undefined unless its merge commit was tested. */
  sinceBranch(): Promise<ChangedFile[] | undefined> {
    return (this.branch ??= this.readBranch().catch((error: unknown) => {
      const why = `the branch is out of reach: ${messageOf(error)}`
      if (!this.problem && !this.request.cancel.aborted)
        this.request.say(`Annotations keep the merge commit's lines, as ${why}. ${this.advice()}`)
      return undefined
    }))
  }

  private async read(): Promise<Change | undefined> {
    const { base: ref, root } = this.request
    // A push that creates a branch has only zeros for `github.event.before`.
    if (ref === 'none' || /^0{40,64}$/.test(ref)) return undefined
    if (ref !== 'auto') {
      const clone = await this.clone()
      const base = await baseOfRef(clone, ref)
      return new Change(clone, base, await wholeDiffFrom(clone, base.commit, root))
    }
    const event = this.event()
    if (!event) return undefined
    const clone = await this.clone()
    const base = await baseOfEvent(clone, event)
    return base && new Change(clone, base, await committedDiffFrom(clone, base.commit))
  }

  private async readBranch(): Promise<ChangedFile[] | undefined> {
    const event = this.event()
    if (event?.kind !== 'pull-request') return undefined
    // Two fetches at once would meet at git's locks.
    await this.change
    const clone = await this.clone()
    const head = sidesOfMerge(clone.head, event)?.head
    if (!head) return undefined
    await clone.need(head)
    return diffFrom(clone, head)
  }

  private event(): ChangeEvent | undefined {
    return this.request.base === 'none' ? undefined : changeEventOf(this.request.environment)
  }

  private advice(): string {
    return this.request.base === 'auto'
      ? 'Give actions/checkout `fetch-depth: 2`, or 0 if it has a `ref`.'
      : 'Give actions/checkout `fetch-depth: 0`, or `fetch-depth: 2` if the base is a parent of its commit.'
  }

  private clone(): Promise<Clone> {
    const { root, environment, cancel, fetchLimitMs } = this.request
    // In a container job, the runner's user owns the checkout. actions/checkout trusts it in the same way.
    const git = Git.at(root, environment, cancel).with({}, environment.GITHUB_ACTIONS ? [['safe.directory', root]] : [])
    return (this.opened ??= Clone.open(git, this.request.scratch(), fetchLimitMs))
  }
}
