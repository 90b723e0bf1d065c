// Adds the code to a failure: the failing statement, the row and the call of the helper.
import path from 'node:path'
import type { Failure, Finding, RelatedPlace } from '../results/model.js'
import { fileNamedBy, fileNamedIn } from './case-files.js'
import { casesOf } from './cases.js'
import { matchesCheckout } from './checkout-match.js'
import type { CommandContext, PackageContext } from './context.js'
import { excerptAround, excerptFrom } from './excerpts.js'

/** Past this many findings of a package, only the first at each place gets its code. */
const MOST_WITH_CODE = 1000

const shownIn = new WeakMap<PackageContext, { count: number; places: Set<string> }>()

export function withCode(
  failure: Failure,
  test: string | undefined,
  context: PackageContext,
  { mask }: CommandContext,
): Failure {
  const { repository } = context.source
  const shown = shownIn.get(context) ?? { count: 0, places: new Set() }
  shownIn.set(context, shown)

  const withLines = (place: RelatedPlace | undefined): RelatedPlace | undefined => {
    const file = place?.line ? repository.goFile(place.file ?? '') : undefined
    if (!place?.line || !file) return place
    return { ...place, excerpt: excerptFrom(file, place, casesOf(context).endLineOf(place) ?? place.line, mask) }
  }
  const completed = <F extends Finding>(given: F): F => {
    const finding = { ...given, spec: given.spec && mask(given.spec) }
    const place = `${finding.file}:${finding.line}`
    if (++shown.count > MOST_WITH_CODE && shown.places.has(place)) return finding
    shown.places.add(place)
    const file = finding.line ? repository.goFile(finding.file ?? '') : undefined
    if (file && !matchesCheckout(file, finding, failure, test, context)) {
      return { ...finding, row: undefined, calledFrom: undefined }
    }
    const row = test === undefined ? finding.row : rowOf(finding, test, context)
    const isRow = finding.calledFrom?.file === row?.file && finding.calledFrom?.line === row?.line
    return {
      ...finding,
      excerpt: file && excerptAround(file, finding.line ?? 0, mask),
      row: withLines(row),
      calledFrom: isRow ? undefined : withLines(finding.calledFrom),
    }
  }

  if (!failure.findings) return completed(failure)
  const findings = failure.findings.map(completed)
  const first = findings.find(({ file, line }) => file === failure.file && line === failure.line) ?? completed(failure)
  const { excerpt, row, calledFrom, lastLog } = first
  return { ...failure, findings, excerpt, row, calledFrom, lastLog }
}

/** A file that the message names comes before a row, if it is the case's own and not one that the case merely uses. */
function rowOf(finding: Finding, test: string, context: PackageContext): RelatedPlace | undefined {
  const { source } = context
  if (finding.row && !finding.row.file?.endsWith('.go')) return finding.row
  const row = casesOf(context).rowOf(test) ?? finding.row
  const named = fileNamedIn(finding.message, source) ?? fileNamedIn(finding.lastLog ?? '', source)
  const file = named ?? (row ? undefined : fileNamedBy(test, source))
  if (!file?.file || file.file === finding.file) return row
  const stem = path.posix.basename(file.file).split('.', 1)[0]
  const isOwn = file.line !== undefined || file.file.includes('golden') || test.split(/[/.]/).includes(stem ?? '')
  return !row || isOwn ? file : row
}
