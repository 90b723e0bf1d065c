// Failures of the go command itself: a package that did not build, and errors that are no package's.
import type { BuildOutput, GoMessages } from '../results/go-messages.js'
import type { Failure } from '../results/model.js'
import type { PackageRun } from '../results/package-run.js'
import type { PackageSource } from '../source/package-source.js'
import type { Repository } from '../source/repository.js'
import { hintFor, SITUATION_HINTS } from './hints.js'
import { buildFindings, buildsThatBroke, isBuildError } from './recognisers/build.js'
import { importCycle } from './recognisers/import-cycle.js'
import { failureOf } from './failure.js'

const HARMLESS =
  /^go: (finding|found|extracting|added|upgraded|downgraded|removed|warning|creating|to add module|switching to|no module dependencies|writing|\S+ requires go >= \S+; switching)/
const GO_ERROR =
  /^(go: |go \w+: |invalid value |flag (provided but|needs an)|pattern \S+: |package \S+|stat \S+: |\S+\.(go|mod):\d+:)/
const SURE_ERRORS = [
  /^(go: |pattern |package |stat ).{0,2000}(missing go\.sum|no required module|not found|is not in|unknown revision|parsing|: reading |dial tcp|no such file|does not (contain|exist)|requires (cgo|go)|updates to go\.mod|cannot|invalid|unrecognized|unsupported|inconsistent|malformed|ambiguous|failed|no matching|build constraints exclude)/,
  // A linter's lines start alike.
  /^\S{1,1000}\.go:\d+:\d+: (\S{1,1000}@\S{1,200}: |missing go\.sum|no required module|cannot find |package \S{1,1000} is not in)/,
  /^(no Go files in |no packages to test$|-covermode must be |-mod=\S{1,200} not supported|cannot use -\w{1,30} flag with )/,
]

export const didNotBuild = (run: PackageRun): boolean =>
  run.ending?.FailedBuild !== undefined || /failed$/.test(run.trailer?.remark ?? '')

/** Diagnoses one go command's build errors, and keeps track of those that a package has answered for. */
export class GoErrors {
  private readonly claimed = new Set<BuildOutput>()
  private isLooseClaimed = false

  constructor(
    private readonly messages: GoMessages,
    private readonly repository: Repository,
    private readonly near: string,
  ) {}

  /** Whether some package's failure has shown the go command's words. */
  get hasClaims(): boolean {
    return this.claimed.size > 0 || this.isLooseClaimed
  }

  /** Before Go 1.24 the errors come on standard error, in no order with the package's result. */
  areKnownFor(run: PackageRun): boolean {
    return !!this.messages.builds.get(run.ending?.FailedBuild ?? '')?.lines.length
  }

  ofPackage(run: PackageRun, source: PackageSource): Failure {
    const builds = buildsThatBroke(source, run.ending?.FailedBuild, this.messages)
    for (const build of builds) this.claimed.add(build)
    this.isLooseClaimed ||= builds.length === 0
    const findings = (builds.length > 0 ? builds : [this.loose()]).flatMap((build) => this.findings(build))
    const remark = run.trailer?.remark ?? 'build failed'
    const cause = remark === 'setup failed' ? 'setup' : 'build'
    const failure = this.withCycle(failureOf(cause, findings.length > 0 ? findings : [{ message: remark }]))
    return builds.some(({ isVet }) => isVet) ? { ...failure, hint: SITUATION_HINTS.vet } : failure
  }

  /**
   * What went wrong beside the packages. `isUnexplained` says that no package accounts for the outcome, so that
   * any of Go's words may be the cause. Otherwise only sure signs count, as a job's log holds other tools' lines.
   */
  remaining(isUnexplained: boolean): Failure[] {
    const builds = [...this.messages.builds.values()].filter((build) => !this.claimed.has(build) && isBuildError(build))
    const failures = builds.map((build) => failureOf('build', this.findings(build)))
    const loose = this.loose()
    const isRefused = loose.lines.some((line) => line.startsWith('usage: go test '))
    const signs = isRefused || (isUnexplained && failures.length === 0) ? [GO_ERROR, ...SURE_ERRORS] : SURE_ERRORS
    const start = this.isLooseClaimed ? -1 : loose.lines.findIndex((line) => signs.some((sign) => sign.test(line)))
    if (start >= 0) failures.push(failureOf('setup', this.findings({ ...loose, lines: loose.lines.slice(start) })))
    return failures.map((failure) => ({ ...this.withCycle(failure), hint: hintFor(failure) }))
  }

  private withCycle(failure: Failure): Failure {
    return { ...failure, stacks: importCycle(failure.message, this.repository, this.near) }
  }

  private loose(): BuildOutput {
    const lines = this.messages.loose.toString().split('\n')
    return { about: '', lines: lines.filter((line) => line && !HARMLESS.test(line) && !/^g?make\b/.test(line)) }
  }

  private findings(build: BuildOutput): ReturnType<typeof buildFindings> {
    return buildFindings(build, this.repository, this.near)
  }
}
