import fs from 'node:fs'
import path from 'node:path'

const WRITE_SIZE = 2 ** 20

export type Pieces = Iterable<string | Buffer>

export function writeFully(descriptor: number, data: Uint8Array): void {
  for (let written = 0; written < data.length;) written += fs.writeSync(descriptor, data, written)
}

/** Writes a file of any size from its pieces, and creates its folder. */
export function writePieces(file: string, pieces: Pieces): void {
  fs.mkdirSync(path.dirname(file), { recursive: true })
  const descriptor = fs.openSync(file, 'w')
  // Pieces are small and many, and each write is a system call.
  const pending = Buffer.allocUnsafe(WRITE_SIZE)
  let used = 0
  try {
    for (const piece of pieces) {
      // A character of a string takes three bytes at most.
      const most = typeof piece === 'string' ? 3 * piece.length : piece.length
      if (used + most > WRITE_SIZE) {
        writeFully(descriptor, pending.subarray(0, used))
        used = 0
      }
      if (most > WRITE_SIZE) writeFully(descriptor, typeof piece === 'string' ? Buffer.from(piece) : piece)
      else if (typeof piece === 'string') used += pending.write(piece, used)
      else {
        pending.set(piece, used)
        used += piece.length
      }
    }
    writeFully(descriptor, pending.subarray(0, used))
  } finally {
    fs.closeSync(descriptor)
  }
}

/** Reads a file through `buffer`, so each piece is valid until the next is asked for. */
export function* readPieces(file: string, buffer: Buffer): Iterable<Buffer> {
  const descriptor = fs.openSync(file, 'r')
  try {
    for (let size; (size = fs.readSync(descriptor, buffer)) > 0;) yield buffer.subarray(0, size)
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
