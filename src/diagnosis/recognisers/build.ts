import path from 'node:path'
import type { BuildOutput, GoMessages } from '../../results/go-messages.js'
import type { Finding, Place } from '../../results/model.js'
import type { PackageSource } from '../../source/package-source.js'
import type { Repository } from '../../source/repository.js'
import { withSlashes } from '../../support/files.js'

const LOCATED = /^(?:vet: |go: )?((?:[A-Za-z]:)?[^\s:][^:]{0,1000}\.\w{1,5}):(\d+)(?::(\d+))?: (.*)/
const WARNING = /\b(warning|note): |: [Ii]n function /

/** Whether a tool failed. Before Go 1.24 nothing says so, and the linker and the C compiler also print warnings. */
export function isBuildError({ failed, lines }: BuildOutput): boolean {
  if (failed !== undefined) return failed
  return lines.some(
    (line) => /\.go:\d+:|\berror\b|undefined|not defined|exit status|import cycle/.test(line) && !WARNING.test(line),
  )
}

/** The build output that broke a package. */
export function buildsThatBroke(
  source: PackageSource,
  failedBuild: string | undefined,
  messages: GoMessages,
): BuildOutput[] {
  const named = messages.builds.get(failedBuild ?? '')
  if (named?.lines.length) return [named]
  // Before Go 1.24: the package's own errors, or else those of a dependency.
  const builds = [...messages.builds].filter(([, build]) => build.failed !== false)
  const own = builds.map(([, build]) => build).filter((build) => build.about === source.name)
  if (own.length > 0) return own
  const others = builds.filter(([id, build]) => id === build.about && isBuildError(build)).map(([, build]) => build)
  const imported = others.filter(({ about }) => source.files().some((file) => file.importOf(about)))
  return imported.length > 0 ? imported : others
}

/** Each error at its line and column. An indented line continues the one before. */
export function buildFindings({ about, lines }: BuildOutput, repository: Repository, near: string): Finding[] {
  const findings: Finding[] = []
  for (const line of lines) {
    const [, printed, number, column, words = ''] = LOCATED.exec(line) ?? []
    const last = findings.at(-1)
    if (last && (/^\s/.test(line) || (!printed && !last.line))) last.message += `\n${line}`
    else if (words !== 'too many errors') {
      const file = printed && fileOf(withSlashes(printed), about, repository, near)
      findings.push(
        file ? { message: words, ...placeIn(file, Number(number), Number(column), repository) } : { message: line },
      )
    }
  }
  // A line such as `go: errors parsing go.mod:` only announces those after it.
  const errors = findings.filter(
    ({ message, line }) => !/^(warning|note): /.test(message) && (line || !message.endsWith(':')),
  )
  return errors.length > 0 ? errors : findings
}

/** Under -cover the compiler sees counters added to the line, and its column may lie far past the end. */
function placeIn(file: string, line: number, column: number, repository: Repository): Place {
  const width = Buffer.byteLength(repository.goFile(file)?.text.split('\n', line)[line - 1] ?? '')
  return { file, line, column: column > 0 && column <= width + 1 ? column : undefined }
}

/** A path is from the go command's folder, which a saved log does not name: the package's folder is surer. */
function fileOf(printed: string, about: string, repository: Repository, near: string): string | undefined {
  const directory = about ? repository.packageDirectory(about, near) : undefined
  if (/^([A-Za-z]:)?\//.test(printed)) return repository.fileBehind(printed, near, directory)
  const tail = `/${printed.replace(/^(\.\.?\/)+/, '')}`
  const inPackage = directory === undefined ? undefined : path.posix.join(directory, path.posix.basename(printed))
  if (inPackage && `/${inPackage}`.endsWith(tail) && repository.has(inPackage)) return inPackage
  const file = path.posix.join(near, printed)
  return repository.has(file) ? file : undefined
}
