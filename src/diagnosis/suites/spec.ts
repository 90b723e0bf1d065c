// Ginkgo, gocheck, GoConvey and godog run many specs as one Go test. Each that failed becomes a finding.
import path from 'node:path'
import type { Cause, Failure, Finding, Place } from '../../results/model.js'
import type { PackageSource } from '../../source/package-source.js'
import { elide } from '../../support/text.js'
import { failureOf } from '../failure.js'

const LONGEST_MESSAGE = 16 * 1024

/** `selector` holds the arguments that make a suite run only this. `withCommands` turns it into `reproduce`. */
export type Selecting<T extends Finding> = T & { selector?: string[] }

export interface FailedSpec extends Selecting<Finding> {
  cause: Cause
}

/** `selector` selects all of them. */
export function suiteFailure(specs: FailedSpec[], selector?: string[]): Selecting<Failure> | undefined {
  const [first] = specs
  if (!first) return undefined
  const cause = specs.every((spec) => spec.cause === first.cause) ? first.cause : 'assertion'
  const failure = { ...failureOf(cause, specs), recovered: cause !== 'assertion' || undefined }
  if (!failure.findings) return failure
  const named = failure.findings.flatMap(({ spec, message }) => (spec ? [spec, message] : [message]))
  return { ...failure, message: elide(named.join('\n'), LONGEST_MESSAGE), selector }
}

/** The place behind `path:line`, where the path is whole or starts at the package's folder. */
export function placeOf(printed: string, source: PackageSource): Place {
  const [, name = '', line] = /^(.+):(\d+)$/.exec(printed.slice(0, 1000)) ?? []
  const file = source.directory === undefined ? '' : path.posix.join(source.directory, name)
  const isOwn = name !== '' && !name.startsWith('/') && source.repository.has(file)
  return isOwn ? { file, line: Number(line) } : source.firstPlaceIn([printed])
}
