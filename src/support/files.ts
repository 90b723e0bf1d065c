import fs from 'node:fs'
import path from 'node:path'

const WRITE_SIZE = 1 << 18

export type Pieces = Iterable<string | Uint8Array>

export function writeFully(descriptor: number, data: Uint8Array): void {
  for (let written = 0; written < data.length;) written += fs.writeSync(descriptor, data, written)
}

/** Writes a file of any size from its pieces, and creates its folder. */
export function writePieces(file: string, pieces: Pieces): void {
  fs.mkdirSync(path.dirname(file), { recursive: true })
  const descriptor = fs.openSync(file, 'w')
  let text = ''
  const flush = (): void => {
    writeFully(descriptor, Buffer.from(text))
    text = ''
  }
  try {
    for (const piece of pieces) {
      if (typeof piece === 'string') text += piece
      if (typeof piece !== 'string' || text.length > WRITE_SIZE) flush()
      if (typeof piece !== 'string') writeFully(descriptor, piece)
    }
    flush()
  } finally {
    fs.closeSync(descriptor)
  }
}

export function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file)
  } catch {
    return undefined
  }
}

export const isFile = (file: string): boolean => statOf(file)?.isFile() ?? false

export const isDirectory = (file: string): boolean => statOf(file)?.isDirectory() ?? false

export function realPath(file: string): string {
  try {
    return fs.realpathSync.native(file)
  } catch {
    return path.resolve(file)
  }
}

export const withSlashes = (file: string): string => file.replaceAll('\\', '/')

/** The path of `file` from `folder`, with forward slashes, or undefined if it lies outside. */
export function pathInside(folder: string, file: string): string | undefined {
  const relative = withSlashes(path.relative(folder, file))
  return relative === '..' || relative.startsWith('../') || path.isAbsolute(relative) ? undefined : relative || '.'
}

/** The nearest folder at or above `start` that holds `name`. */
export function findUpward(start: string, name: string): string | undefined {
  for (let folder = start; ; folder = path.dirname(folder)) {
    if (fs.existsSync(path.join(folder, name))) return folder
    if (folder === path.dirname(folder)) return undefined
  }
}
