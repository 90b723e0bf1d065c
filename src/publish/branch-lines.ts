// The tests ran on the merge commit, and GitHub draws annotations on the files of the pull request's branch.
import type { ChangeFinder } from '../git/change-finder.js'
import { oldLineOf } from '../git/lines.js'
import type { ChangedFile } from '../git/patch.js'
import type { Annotation } from '../render/annotations.js'
import { placeText } from '../render/view.js'

export async function onBranchLines(finder: ChangeFinder, annotations: Annotation[]): Promise<Annotation[]> {
  const files = annotations.some(({ file }) => file) ? await finder.sinceBranch() : undefined
  const byPath = new Map(files?.map((file) => [file.path, file]))
  return annotations.map((annotation) => {
    const differences = byPath.get(annotation.file ?? '')
    return differences ? moved(annotation, differences) : annotation
  })
}

function moved(annotation: Annotation, { oldPath, hunks, kind }: ChangedFile): Annotation {
  const { line, endLine, message } = annotation
  const file = oldPath ?? annotation.file
  if (!line) return { ...annotation, file }
  const onBranch = (tested: number): number | undefined =>
    oldPath !== undefined && kind === 'text' ? oldLineOf(hunks, tested) : undefined
  const start = onBranch(line)
  if (start) return { ...annotation, file, line: start, endLine: endLine && onBranch(endLine) }
  const note = `This is at ${placeText({ file: annotation.file, line })} of the merge commit, a line that the branch does not have.`
  return {
    ...annotation,
    file,
    line: undefined,
    endLine: undefined,
    column: undefined,
    message: `${message}\n\n${note}`,
  }
}
