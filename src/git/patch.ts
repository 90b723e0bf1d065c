// Reads the patches that git prints.

/** Lines that replace others, with no context. Lines count from 1, and have no `\n`. */
export interface Hunk {
  /** The first old line. With no old lines, the one before which the new ones go. */
  oldStart: number
  oldLines: string[]
  /** The first new line. With no new lines, the one before which the old ones were. */
  newStart: number
  newLines: string[]
}

export interface ChangedFile {
  /** From the repository's root, with forward slashes. A deleted file keeps its old path. */
  path: string
  /** Its path at the base, which differs if it was renamed. Undefined if it was added. */
  oldPath?: string
  status: 'added' | 'deleted' | 'modified' | 'renamed'
  /** Only `text` has hunks. A file too large to compare is `binary`, and so is one that became a link or ceased to be. */
  kind: 'text' | 'binary' | 'symlink' | 'submodule'
  /** In order. None if only its name or mode changed, or if it is empty. */
  hunks: Hunk[]
}

const ESCAPES: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' }

export function parsePatch(patch: Buffer): ChangedFile[] {
  const files: ChangedFile[] = []
  let file: ChangedFile | undefined
  let hunk: Hunk | undefined
  let [oldLine, newLine, isInHeader] = [0, 0, false]
  for (const line of linesOf(patch)) {
    if (line.startsWith('diff --git ')) {
      // Both names are the same, or else a `rename` line follows.
      const names = line.slice('diff --git '.length)
      const path = unquote(names.slice(0, names.length >> 1)).slice('a/'.length)
      files.push((file = { path, oldPath: path, status: 'modified', kind: 'text', hunks: [] }))
      isInHeader = true
    } else if (!file) continue
    else if (line.startsWith('@@ ')) {
      const [, oldStart, oldCount, newStart, newCount] = /^@@ -(\d+)(,\d+)? \+(\d+)(,\d+)?/.exec(line) ?? []
      oldLine = Number(oldStart) + (oldCount === ',0' ? 1 : 0)
      newLine = Number(newStart) + (newCount === ',0' ? 1 : 0)
      hunk = undefined
      isInHeader = false
    } else if (isInHeader) readHeader(file, line)
    else if (file.kind === 'text' && (line[0] === '-' || line[0] === '+')) {
      if (!hunk) file.hunks.push((hunk = { oldStart: oldLine, oldLines: [], newStart: newLine, newLines: [] }))
      if (line[0] === '-') oldLine = hunk.oldStart + hunk.oldLines.push(line.slice(1))
      else newLine = hunk.newStart + hunk.newLines.push(line.slice(1))
    } else if (line[0] !== '\\') {
      hunk = undefined
      oldLine++
      newLine++
    }
  }
  return joinTypeChanges(files)
}

function readHeader(file: ChangedFile, line: string): void {
  if (line.startsWith('new file mode ')) Object.assign(file, { status: 'added', oldPath: undefined })
  else if (line.startsWith('deleted file mode ')) file.status = 'deleted'
  else if (line.startsWith('rename from ')) file.oldPath = unquote(line.slice('rename from '.length))
  else if (line.startsWith('rename to '))
    Object.assign(file, { status: 'renamed', path: unquote(line.slice('rename to '.length)) })
  else if (line.startsWith('Binary files ')) file.kind = 'binary'
  const mode = /^(?:index \S+|(?:new|deleted) file mode) (\d+)$/.exec(line)?.[1]
  if (mode === '120000') file.kind = 'symlink'
  if (mode === '160000') file.kind = 'submodule'
}

/** Git prints a file that becomes a link as deleted, and then as added. */
function joinTypeChanges(files: ChangedFile[]): ChangedFile[] {
  return files.flatMap((file, index): ChangedFile[] => {
    const isPair = (first?: ChangedFile, second?: ChangedFile): boolean =>
      first?.status === 'deleted' && second?.status === 'added' && first.path === second.path
    if (isPair(files[index - 1], file)) return []
    return [isPair(file, files[index + 1]) ? { ...file, status: 'modified', kind: 'binary', hunks: [] } : file]
  })
}

function* linesOf(bytes: Buffer): Iterable<string> {
  for (let start = 0; start < bytes.length;) {
    const found = bytes.indexOf(10, start)
    const end = found < 0 ? bytes.length : found
    yield bytes.toString('utf8', start, end)
    start = end + 1
  }
}

/** With `core.quotePath` off, only ASCII is ever escaped. */
function unquote(name: string): string {
  if (!name.startsWith('"')) return name
  return name
    .slice(1, -1)
    .replace(/\\([0-7]{3}|.)/g, (_, code: string) =>
      code.length === 3 ? String.fromCharCode(parseInt(code, 8)) : (ESCAPES[code] ?? code),
    )
}
