import { randomUUID } from 'node:crypto'
import path from 'node:path'
import { withSlashes } from '../support/files.js'
import type { Base } from './base.js'
import type { Clone } from './clone.js'
import type { ChangedFile } from './patch.js'

/** From the base to the files as they are now. Its methods throw a `GitError` if git fails. */
export class Change {
  private readonly byPath: Map<string, ChangedFile>

  constructor(
    private readonly clone: Clone,
    readonly base: Base,
    readonly files: ChangedFile[],
  ) {
    this.byPath = new Map(files.map((file) => [file.path, file]))
  }

  file(path: string): ChangedFile | undefined {
    return this.byPath.get(path)
  }

  /** Writes many files of the base at once, at their old paths under `folder`, with their modes, and links as links. */
  async checkOutBase(files: ChangedFile[], folder: string): Promise<void> {
    const input = files.map(({ oldPath }) => (oldPath === undefined ? '' : `${oldPath}\0`)).join('')
    if (!input) return
    const git = this.clone.checkout.with({ GIT_INDEX_FILE: path.join(this.clone.folder, `index-${randomUUID()}`) })
    const [top = '', prefix = ''] = (await git.text(['rev-parse', '--show-toplevel', '--show-prefix'])).split('\n')
    await git.bytes(['read-tree', `${this.base.commit}:${prefix}`])
    const target = `--prefix=${withSlashes(path.resolve(folder))}/`
    await git.bytes(['-C', top, 'checkout-index', '--force', '-z', '--stdin', target], { input })
  }
}
