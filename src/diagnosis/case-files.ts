// The case files and golden files that a failure names.
import path from 'node:path'
import type { Place } from '../results/model.js'
import type { PackageSource } from '../source/package-source.js'
import { withSlashes } from '../support/files.js'

const LONGEST_SEARCH = 4000
const MOST_NAMES = 20
const DATA_FOLDER = /(^|\/)_?(test_?-?data|test_?-?cases|fixtures?|goldens?|cases|(__)?snapshots(__)?)\//i

/** The first file of the repository that a message names, other than Go's own source. */
export function fileNamedIn(message: string, source: PackageSource): Place | undefined {
  const words = message.slice(0, LONGEST_SEARCH).split(/[\s"'`,;=()<>[\]{}]+/)
  for (const word of words.filter((each) => /\w\.\w/.test(each)).slice(0, MOST_NAMES)) {
    const [, name = '', line] = /^((?:[A-Za-z]:)?[^:]{0,500}[^:.])(?::(\d{1,9}))?/.exec(word) ?? []
    const file = findFile(withSlashes(name), source)
    // A value may happen to be the name of some file, such as README.md.
    if (!file || !(isData(file, source) || file.includes('.golden') || (line && !file.endsWith('.go')))) continue
    const lineCount = source.repository.goFile(file)?.lineCount ?? 0
    return { file, line: Number(line) <= lineCount ? Number(line) || undefined : undefined }
  }
  return undefined
}

/** The data file whose name or path a subtest bears. */
export function fileNamedBy(test: string, source: PackageSource): Place | undefined {
  const parts = test.split('/').slice(1)
  for (let start = 0; start < parts.length; start++) {
    const file = findFile(parts.slice(start).join('/'), source)
    if (file && isData(file, source)) return { file }
  }
  return undefined
}

/** The package itself may lie in a folder of such a name. */
function isData(file: string, { directory = '.' }: PackageSource): boolean {
  return DATA_FOLDER.test(path.posix.relative(`/${directory}`, `/${file}`))
}

/** Tests run in their package's folder, and often leave `testdata` out of a name. */
function findFile(name: string, { directory, repository }: PackageSource): string | undefined {
  if (directory === undefined || !name.includes('.')) return undefined
  const isWhole = /^([A-Za-z]:)?\//.test(name)
  // Another machine's path is known by its end.
  const dataAt = name.lastIndexOf('/testdata/')
  const candidates = isWhole
    ? [repository.relative(name), dataAt < 0 ? undefined : path.posix.join(directory, name.slice(dataAt))]
    : [path.posix.join(directory, name), path.posix.join(directory, 'testdata', name)]
  return candidates.find((file) => file !== undefined && repository.has(file))
}
