import path from 'node:path'
import type { GoErrors } from '../diagnosis/go-errors.js'
import type { CommandContext } from '../diagnosis/context.js'
import { interpret } from '../diagnosis/interpret.js'
import { type GoArguments, isOn, parseArguments, runsAfterTests } from '../go/arguments.js'
import { reproducer } from '../go/reproduce.js'
import type { Origin } from '../results/ledger.js'
import type { TestResult } from '../results/model.js'
import type { PackageRun } from '../results/package-run.js'
import { PackageSource } from '../source/package-source.js'
import { withSlashes } from '../support/files.js'
import { attachmentName } from './attachments.js'
import type { Session } from './session.js'

export interface AdmissionHooks {
  /** What the log says beside each package. */
  context?: string
  /** Only a live run has one: paths in a saved log are not to be trusted. */
  live?: { packageEnded(run: PackageRun, tests: TestResult[], stoppedEarly: boolean): void }
}

/** Diagnoses each ended package of one go command, and enters it in the ledger and the log. */
export class Admission {
  private readonly args: GoArguments

  constructor(
    private readonly session: Session,
    private readonly origin: Origin,
    private readonly goErrors: GoErrors,
    private readonly hooks: AdmissionHooks,
  ) {
    this.args = parseArguments(origin.run.arguments)
  }

  admit(run: PackageRun): void {
    const { session, origin, hooks } = this
    const outcome = interpret(run, this.contextOf(run))
    const facts = session.ledger.add(outcome, origin)
    hooks.live?.packageEnded(run, outcome.tests, facts.stoppedEarly ?? false)
    session.log.packageEnded({ ...outcome, facts, context: hooks.context })
  }

  private contextOf({ name, shuffleSeed, hidesFailures }: PackageRun): CommandContext {
    const { session, origin, args } = this
    const source = this.sourceOf(name)
    const directory = origin.run.savedLog === undefined ? origin.command.directory : undefined
    let reproduce: CommandContext['reproduce'] | undefined
    return {
      source,
      goErrors: this.goErrors,
      mask: session.secrets.mask,
      stopsAtFailure: isOn(args, 'failfast') || runsAfterTests(args),
      isCancelled: origin.run.cancelled ?? session.host.cancel.aborted,
      reproduce: (failure, tests) =>
        (reproduce ??= reproducer({ args, source, directory, shuffleSeed, hidesFailures }))(failure, tests),
      attach: (test, kind, file) => this.attach(source, test, kind, file),
    }
  }

  private sourceOf(name: string): PackageSource {
    const { directory } = this.origin.command
    const folderOfFiles = path.posix.join(directory, path.posix.dirname(withSlashes(this.args.packages[0] ?? '.')))
    const folder = name === 'command-line-arguments' ? folderOfFiles : undefined
    return new PackageSource(this.session.repository, name, directory, folder)
  }

  private attach(source: PackageSource, test: string, kind: 'fuzz' | 'artifacts', file: string): string | undefined {
    const { session, origin, hooks } = this
    if (origin.run.savedLog !== undefined) return undefined
    const name = attachmentName(source.name, kind === 'fuzz' ? file : `${test}/attempt-${origin.command.attempt}`)
    const folder = kind === 'fuzz' ? source.directory : origin.command.directory
    if (hooks.live && folder !== undefined) {
      session.attachments.set(name, path.resolve(session.repository.root, folder, file))
    }
    return name
  }
}
