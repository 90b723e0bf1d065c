import type { PackageResult, Report } from '../results/model.js'
import type { Pieces } from '../support/files.js'

/** report.json, in pieces and with a package to a line, so that a run of any size can be written. */
export function* renderReport({ packages, ...rest }: Report): Pieces {
  yield `${JSON.stringify(rest).slice(0, -1)},"packages":[`
  for (const [index, pkg] of packages.entries()) {
    yield index > 0 ? ',\n' : '\n'
    yield* renderPackage(pkg)
  }
  yield '\n]}\n'
}

export function* renderPackage(pkg: PackageResult): Pieces {
  const { contents } = pkg
  const facts = { ...pkg, contents: undefined, output: contents.output() || undefined }
  yield `${JSON.stringify(facts).slice(0, -1)},"tests":[`
  yield* contents.testsJson()
  yield ']}'
}
