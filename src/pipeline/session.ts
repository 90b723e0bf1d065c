import { randomUUID } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { Secrets, secretsInEnvironment } from '../events/secrets.js'
import type { Configuration } from '../options/read.js'
import type { Options } from '../options/table.js'
import { UserMarks } from '../policy/marks.js'
import { CoverageProfile } from '../results/coverage.js'
import { Ledger } from '../results/ledger.js'
import type { Failure } from '../results/model.js'
import type { RunRecord } from '../results/run-record.js'
import { Spool } from '../results/spool.js'
import { Transcript } from '../results/transcript.js'
import { Repository } from '../source/repository.js'
import { withSlashes } from '../support/files.js'
import type { Host } from './host.js'
import { findRoot } from './inputs.js'
import { LiveLog } from './live-log.js'
import { forMaskedLogs } from './masked-rules.js'
import { FILE_NAMES, RawFile } from './raw-file.js'

/** All that one invocation gathers, from the first byte of a log to the report. */
export class Session {
  readonly options: Options
  readonly repository: Repository
  readonly secrets: Secrets
  readonly marks: UserMarks
  readonly ledger: Ledger
  readonly log: LiveLog
  readonly rawLog: RawFile
  readonly rawStderr: RawFile

  readonly runs: RunRecord[] = []
  readonly coverage = new CoverageProfile()
  readonly errors: Failure[] = []
  readonly gaps = new Set<string>()
  readonly warnings: string[]
  readonly downloads = new Set<string>()
  readonly stderr = new Transcript()
  /** By path in the artifact, where each file or folder is now. */
  readonly attachments = new Map<string, string>()

  private readonly scratch: string
  private readonly spool: Spool

  constructor(
    readonly configuration: Configuration,
    readonly host: Host,
    readonly moduleFolders: string[],
  ) {
    const { options } = configuration
    this.warnings = [...configuration.warnings]
    this.repository = new Repository(findRoot(moduleFolders, host))
    // A test database's password is often the project's name. That is no secret, and package names must stay whole.
    const isPublic = (value: string): boolean => /^[a-z_./-]+$/.test(value) && this.repository.hasName(value)
    this.secrets = new Secrets([
      ...options.redact,
      ...secretsInEnvironment(process.env).filter((value) => !isPublic(value)),
    ])
    this.options = forMaskedLogs(options, this.secrets)
    this.marks = new UserMarks(this.options.expectedFailures, this.options.failOnSkip)
    this.scratch = path.join(host.tempFolder, `go-test-verdict-scratch-${randomUUID()}`)
    this.spool = new Spool(this.scratchFile('tests'))
    this.ledger = new Ledger(this.spool, this.marks)
    this.log = new LiveLog(host.log, { ...host.surface, format: options.logFormat, testNames: options.testNames })
    this.rawLog = new RawFile(this.outFile(FILE_NAMES.log))
    this.rawStderr = new RawFile(this.outFile(FILE_NAMES.stderr))
  }

  outFile(name: string): string | undefined {
    return this.host.outFolder && path.join(this.host.outFolder, name)
  }

  scratchFile(name: string): string {
    try {
      fs.mkdirSync(this.scratch, { recursive: true, mode: 0o700 })
    } catch {
      // Whoever uses the file meets the same fault, and knows what it costs.
    }
    return path.join(this.scratch, name)
  }

  /** A folder on this machine, as the report names it. */
  fromRoot(folder: string): string {
    return withSlashes(path.relative(this.repository.root, folder)) || '.'
  }

  /** After this the report's tests can no longer be read. */
  close(): void {
    this.log.stop()
    this.rawLog.close()
    this.rawStderr.close()
    try {
      this.spool.close()
      fs.rmSync(this.scratch, { recursive: true, force: true })
    } catch {
      // A temporary folder that stays behind is not worth a word.
    }
  }
}
