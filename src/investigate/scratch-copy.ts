// A copy of the checkout in which parts of the change are undone. Go's -overlay would need no copy, but it reaches
// only the compiler: not a file that a test opens, nor a program that a test builds.
import fs from 'node:fs'
import path from 'node:path'
import type { Target } from '../gather/live/target.js'
import type { Change } from '../git/change.js'
import type { ChangedFile } from '../git/patch.js'
import { type GoArguments, valueOf, withFlag } from '../go/arguments.js'
import { readOverlay } from '../go/overlay.js'
import type { Setup } from '../setup/setup.js'
import { getOrAdd, groupBy } from '../support/collections.js'
import { pathInside, realPath } from '../support/files.js'
import { escapePattern } from '../support/text.js'
import { copyCheckout, topAbove } from './copy-checkout.js'
import { type Part, partsOf, withUndone } from './parts.js'

/** Some runners keep these in the checkout. They are large, and no part of it. */
const SHARED = ['GOCACHE', 'GOMODCACHE', 'GOPATH', 'GOROOT', 'GOTMPDIR', 'HOME', 'TMPDIR']

export class ScratchCopy {
  readonly parts: Part[]
  private readonly partsByFile: Map<ChangedFile, Part[]>
  private undone = new Set<Part>()
  private readonly targets = new Map<Target, Target>()

  private constructor(
    readonly root: string,
    private readonly checkout: string,
    private readonly folder: string,
    files: ChangedFile[],
  ) {
    this.parts = files.flatMap(partsOf)
    this.partsByFile = groupBy(this.parts, ({ file }) => file)
  }

  static async create({ repository, files, host }: Setup, change: Change, stop: AbortSignal): Promise<ScratchCopy> {
    const { root } = repository
    const given = files.scratch('investigate')
    fs.mkdirSync(given)
    const folder = realPath(given)
    const shared = new Set(SHARED.flatMap((name) => host.environment[name] ?? []).map(realPath))
    const treat = (inner: string): 'copy' | 'link' | 'skip' => {
      if (inner === path.dirname(folder)) return 'skip'
      if (!shared.has(inner) && path.basename(inner) !== 'node_modules') return 'copy'
      return change.files.some((file) => pathInside(inner, path.join(root, file.path))) ? 'copy' : 'link'
    }
    const copy = await copyCheckout(root, path.join(folder, 'copy'), { treat, stop })
    const changed = change.files.filter(({ kind }) => kind !== 'submodule')
    await change.checkOutBase(changed, path.join(folder, 'base'))
    // Whoever started us may go on editing the checkout.
    for (const { path: file } of changed) copyEntry(path.join(copy, file), path.join(folder, 'now', file))
    return new ScratchCopy(copy, root, folder, changed)
  }

  /** Makes the copy as the checkout is, but for these parts. */
  undo(parts: Part[]): void {
    const undone = new Set(parts)
    const differing = [...this.undone, ...undone].filter((part) => undone.has(part) !== this.undone.has(part))
    const files = new Set(differing.map(({ file }) => file))
    // All go before any comes, since a file may take a folder's place.
    for (const file of files) for (const name of new Set([file.path, file.oldPath ?? file.path])) this.remove(name)
    for (const file of files) this.write(file, undone)
    this.undone = undone
  }

  isUndone(part: Part): boolean {
    return this.undone.has(part)
  }

  /** Undefined if the base lacks the file. */
  textAtBase({ oldPath, kind }: ChangedFile): string | undefined {
    return oldPath && kind === 'text' ? fs.readFileSync(path.join(this.folder, 'base', oldPath), 'utf8') : undefined
  }

  /** A test may print its own paths. */
  asInCheckout(text: string): string {
    return text.replaceAll(this.root, () => this.checkout)
  }

  /** The same go command, with each path into the checkout turned to the copy. */
  targetFor(target: Target): Target {
    return getOrAdd(this.targets, target, () => {
      const intoCheckout = new RegExp(`(?<![\\w./-])${escapePattern(this.checkout)}(?![\\w.-])`, 'g')
      const moved = (text: string): string => text.replace(intoCheckout, () => this.root)
      const { launch, effective } = target
      const cwd = path.resolve(this.root, target.directory)
      const variables = Object.entries(launch.env).map(([name, value = '']) => [
        name,
        SHARED.includes(name) ? value : moved(value),
      ])
      const env: NodeJS.ProcessEnv = { ...(Object.fromEntries(variables) as NodeJS.ProcessEnv), PWD: cwd }
      const workspace =
        launch.env.GOWORK &&
        path.isAbsolute(launch.env.GOWORK) &&
        pathInside(topAbove(this.checkout), launch.env.GOWORK)
      if (workspace) env.GOWORK = path.join(this.folder, 'copy', workspace)

      const { flags, packages, unknown, binary } = target.args
      let args: GoArguments = {
        flags: flags.map(({ name, value }) => ({ name, value: value && moved(value) })),
        packages: packages.map(moved),
        unknown: unknown.map(moved),
        binary: binary.map(moved),
      }
      if (valueOf(effective, 'overlay')) {
        const overlay = path.join(this.folder, `overlay-${this.targets.size}.json`)
        const entries = Object.entries(readOverlay(effective, launch.cwd)).map((pair) => pair.map(moved))
        fs.writeFileSync(overlay, JSON.stringify({ Replace: Object.fromEntries(entries) as unknown }))
        args = withFlag(args, 'overlay', overlay)
      }
      return { ...target, args, launch: { ...launch, cwd, env } }
    })
  }

  private write(file: ChangedFile, undone: Set<Part>): void {
    const all = this.partsByFile.get(file) ?? []
    const own = all.filter((part) => undone.has(part))
    const { oldPath } = file
    const [now, atBase] = [path.join(this.folder, 'now', file.path), path.join(this.folder, 'base', oldPath ?? '')]
    if (own.length === 0) return copyEntry(now, this.inCopy(file.path))
    if (oldPath === undefined) return
    if (own.length === all.length) return copyEntry(atBase, this.inCopy(oldPath))
    const hunks = own.flatMap(({ hunk }) => hunk ?? [])
    const destination = this.inCopy(hunks.length < own.length ? oldPath : file.path)
    fs.mkdirSync(path.dirname(destination), { recursive: true })
    const bytes = withUndone(fs.readFileSync(now), fs.readFileSync(atBase), hunks)
    fs.writeFileSync(destination, bytes, { mode: fs.statSync(now).mode })
  }

  /** As git does, it leaves no empty folder. */
  private remove(name: string): void {
    const file = this.inCopy(name)
    if (!entryAt(file) || entryAt(file)?.isDirectory()) return
    fs.rmSync(file)
    for (let folder = path.dirname(file); fs.readdirSync(folder).length === 0; folder = path.dirname(folder)) {
      fs.rmdirSync(folder)
    }
  }

  /** A link on the way could lead back into the checkout. */
  private inCopy(name: string): string {
    const file = path.join(this.root, name)
    let folder = path.dirname(file)
    while (!entryAt(folder)) folder = path.dirname(folder)
    if (!pathInside(this.root, realPath(folder))) throw new Error(`${name} lies behind a link that leaves the checkout`)
    return file
  }
}

function entryAt(file: string): fs.Stats | undefined {
  try {
    return fs.lstatSync(file)
  } catch {
    return undefined
  }
}

/** Copies a file or a link, if there is one. */
function copyEntry(from: string, to: string): void {
  const entry = entryAt(from)
  if (!entry || entry.isDirectory()) return
  fs.mkdirSync(path.dirname(to), { recursive: true })
  if (entry.isSymbolicLink()) fs.symlinkSync(fs.readlinkSync(from), to)
  else fs.copyFileSync(from, to)
}
