// What the source has at a place that a stack or a report names.
import type { Place } from '../results/model.js'
import type { Call } from '../source/calls.js'
import type { PackageSource } from '../source/package-source.js'
import type { Syntax } from '../source/syntax.js'

function nodesAt({ file, line }: Place, { repository }: PackageSource): Syntax[] {
  return file && line ? (repository.goFile(file)?.nodesAt(line) ?? []) : []
}

/** Outermost first, with those that start on the line. */
export function callsAround({ file, line }: Place, { repository }: PackageSource): Call[] {
  return file && line ? (repository.goFile(file)?.callsAround(line) ?? []) : []
}

/** The outermost statement that starts on the line. */
export function statementAt(place: Place, source: PackageSource): Syntax | undefined {
  return nodesAt(place, source).find(
    ({ type, line }) =>
      line === place.line && /_(statement|declaration)$/.test(type) && !/^(function|method)_/.test(type),
  )
}

/** The innermost function that holds the line. */
export function functionAt(place: Place, source: PackageSource): Syntax | undefined {
  return nodesAt(place, source).findLast((node) => node.isFunction)
}

export function namesIn(node: Syntax | undefined): Set<string> {
  return new Set(node?.descendants().flatMap(({ type, text }) => (type.endsWith('identifier') ? [text] : [])))
}
