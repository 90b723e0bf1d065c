// Reads from the compiler's errors what else must be undone. A wrong guess costs a run: the search takes it out again.
import path from 'node:path'
import type { Finding } from '../results/model.js'
import type { GoFile } from '../source/go-file.js'
import { Repository } from '../source/repository.js'
import { getOrAdd, groupBy } from '../support/collections.js'
import { hunksOf, type Part } from './parts.js'
import type { ScratchCopy } from './scratch-copy.js'
import { isModuleFile } from './suspects.js'

const MOST_FOR_ONE_ERROR = 4

const wordsIn = (text: string): string[] => text.match(/[\p{L}\p{N}_]+/gu) ?? []

export class BuildNeeds {
  private readonly words = new Map<Part, Set<string>>()
  private readonly byPath: Map<string, Part[]>

  constructor(private readonly copy: ScratchCopy) {
    this.byPath = groupBy(copy.parts, ({ file }) => file.path)
    for (const part of copy.parts) {
      const { oldPath, status } = part.file
      if (status === 'renamed' && oldPath) getOrAdd(this.byPath, oldPath, () => []).push(part)
    }
  }

  /** The errors are of the copy as it is now. */
  of(errors: Finding[]): Part[] {
    const repository = new Repository(this.copy.root)
    return errors.flatMap((error) => this.ofError(error, error.file ? repository.goFile(error.file) : undefined))
  }

  private ofError({ file = '', line = 0, message }: Finding, source: GoFile | undefined): Part[] {
    const kept = this.copy.parts.filter((part) => !this.copy.isUndone(part))
    const distances = this.distancesTo(file, line)
    const nearest = [...distances].sort(([, a], [, b]) => a - b).map(([part]) => part)
    // New code uses what is gone.
    if (nearest[0] && distances.get(nearest[0]) === 0) return [nearest[0]]
    if (/go\.mod|go\.sum|vendor|no required module/.test(message) && kept.some(isModuleFile))
      return kept.filter(isModuleFile)

    // Old code uses what the change took away or reshaped. The name is both in the error and on its line.
    const onLine = new Set(wordsIn(source?.lineText(line) ?? message))
    const names = wordsIn(message).filter((word) => onLine.has(word))
    const folder = path.posix.dirname(file)
    for (const parts of [nearest, kept.filter((part) => path.posix.dirname(part.file.path) === folder), kept]) {
      const mentioning = parts.filter((part) => names.some((name) => this.wordsOf(part).has(name)))
      if (mentioning.length > 0) return mentioning.slice(0, MOST_FOR_ONE_ERROR)
    }
    // A brace and its partner lie in different hunks.
    return nearest.slice(0, 1)
  }

  /** From a line of the copy to each part of its file that is not undone. */
  private distancesTo(file: string, line: number): Map<Part, number> {
    const distances = new Map<Part, number>()
    let shift = 0
    for (const part of this.byPath.get(file) ?? []) {
      const { hunk } = part
      if (this.copy.isUndone(part)) shift += hunk ? hunk.oldLines.length - hunk.newLines.length : 0
      else if (!hunk) distances.set(part, part.file.status === 'added' ? 0 : Infinity)
      else {
        const first = hunk.newStart + shift
        distances.set(part, Math.max(0, first - line, line - (first + hunk.newLines.length - 1)))
      }
    }
    return distances
  }

  private wordsOf(part: Part): Set<string> {
    return getOrAdd(this.words, part, () => {
      const { file, hunk } = part
      // An embedded file or an imported folder is known by its name.
      const name = hunk ? '' : (file.oldPath ?? file.path).replace(/[^/]{1,255}\.go$/, '')
      const lines = file.path.endsWith('.go')
        ? hunksOf(part).flatMap((each) => each.oldLines.concat(each.newLines))
        : []
      return new Set(wordsIn([name, ...lines].join('\n')))
    })
  }
}
