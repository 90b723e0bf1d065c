// The change, as parts that can be undone one by one.
import type { ChangedFile, Hunk } from '../git/patch.js'
import type { Culprit } from '../results/investigation.js'
import type { Setup } from '../setup/setup.js'
import { groupBy } from '../support/collections.js'
import { listSome, plural, truncate } from '../support/text.js'

const CONTEXT = 2
/** Of the old lines, and again of the new. */
const MOST_SHOWN = 8
const LONGEST_LINE = 200

/** A hunk. Without one it is a whole file, or only the new name of a text file that was renamed. */
export interface Part {
  file: ChangedFile
  hunk?: Hunk
}

export function partsOf(file: ChangedFile): Part[] {
  if (file.kind === 'submodule') return []
  const hunks = isEdited(file) ? file.hunks.map((hunk) => ({ file, hunk })) : []
  return hunks.length === 0 || file.status === 'renamed' ? [...hunks, { file }] : hunks
}

const isEdited = ({ kind, status }: ChangedFile): boolean =>
  kind === 'text' && status !== 'added' && status !== 'deleted'

export const hunksOf = ({ file, hunk }: Part): Hunk[] => (hunk ? [hunk] : isEdited(file) ? [] : file.hunks)

/** The file's bytes with these hunks undone, whatever their encoding and line ends. The hunks are in order. */
export function withUndone(now: Buffer, atBase: Buffer, hunks: Hunk[]): Buffer {
  const [newLines = [], oldLines = []] = [now, atBase].map((bytes) => bytes.toString('latin1').split(/(?<=\n)/))
  let at = 0
  const pieces = hunks.map(({ newStart, oldStart, ...hunk }) => {
    const kept = newLines.slice(at, newStart - 1)
    at = newStart - 1 + hunk.newLines.length
    return kept.join('') + oldLines.slice(oldStart - 1, oldStart - 1 + hunk.oldLines.length).join('')
  })
  return Buffer.from(pieces.join('') + newLines.slice(at).join(''), 'latin1')
}

/** For the log. */
export function describeParts(parts: Part[]): string {
  const files = [...groupBy(parts, ({ file }) => file.path)]
  const words = files.map(([path, own]) =>
    own.length > 3
      ? `${plural(own.length, 'hunk')} of ${path}`
      : [path, own.flatMap(({ hunk }) => hunk?.newStart ?? []).join(',')].filter(Boolean).join(':'),
  )
  return listSome(words, 3)
}

export function culpritOf({ repository, secrets }: Setup, part: Part): Culprit {
  const { file } = part
  const status = part.hunk || file.status === 'modified' ? undefined : file.status
  const [hunk] = hunksOf(part)
  if (!hunk) return { file: secrets.mask(file.path), status }

  const { newStart, newLines, oldLines } = hunk
  const end = newStart - 1 + newLines.length
  const lines = (part.hunk && repository.text(file.path)?.replace(/\n$/, '').split('\n')) || undefined
  // Lines of the hunks nearby would pass for unchanged ones.
  const index = file.hunks.indexOf(hunk)
  const [previous, next] = [file.hunks[index - 1], file.hunks[index + 1]]
  const from = Math.max(newStart - 1 - CONTEXT, previous ? previous.newStart - 1 + previous.newLines.length : 0)
  const to = Math.min(end + CONTEXT, next ? next.newStart - 1 : Infinity)
  const [before = [], after = []] = lines ? [lines.slice(from, newStart - 1), lines.slice(end, to)] : []
  const marked = (mark: string, texts: string[]): string[] => {
    const shown = texts.length > MOST_SHOWN + 1 ? texts.slice(0, MOST_SHOWN) : texts
    // A secret may span lines.
    const masked = secrets.mask(texts.join('\n')).split('\n').slice(0, shown.length)
    const rest = texts.length > shown.length ? [`… ${plural(texts.length - shown.length, 'more line')}`] : []
    return [...masked, ...rest].map((text) => mark + truncate(text.replace(/\r$/, ''), LONGEST_LINE))
  }
  const isBlank = (text: string): boolean => text.trim() === ''
  const diff = [
    ...marked(' ', before.slice(before.findLastIndex(isBlank) + 1)),
    ...marked('-', oldLines),
    ...marked('+', newLines),
    ...marked(' ', after.slice(0, [...after, ''].findIndex(isBlank))),
  ].join('\n')
  const line = status === 'deleted' ? undefined : Math.min(newStart, lines?.length ?? newStart)
  return { file: secrets.mask(file.path), line, endLine: line && Math.max(line, end), status, diff }
}
