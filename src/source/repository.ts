import fs from 'node:fs'
import path from 'node:path'
import { getOrAdd } from '../support/collections.js'
import { pathInside, realPath, statOf, withSlashes } from '../support/files.js'
import { GoFile } from './go-file.js'

const { posix } = path
const LARGEST_FILE = 16 * 2 ** 20
/** A file's syntax takes some thirty times the room of its text. */
const CACHED_CHARACTERS = 2 * 2 ** 20
const MOST_FOLDERS = 50_000
/** Other people's code, though it may lie inside the checkout. */
const FOREIGN = /(^|\/)(vendor|node_modules|pkg\/mod)(\/|$)|@v\d+\.\d/

interface Module {
  path: string
  directory: string
}

interface Index {
  modules: Module[]
  byBaseName: Map<string, string[]>
}

/**
 * The checkout. Paths in and out are from its root, with forward slashes.
 * Logs come from anywhere, so nothing outside it is ever read.
 */
export class Repository {
  readonly root: string
  private readonly goFiles = new Map<string, GoFile | undefined>()
  private cachedSize = 0
  private readonly existence = new Map<string, boolean>()
  private readonly listings = new Map<string, string[]>()
  private readonly modules = new Map<string, Module | undefined>()
  private index: Index | undefined

  constructor(private readonly givenRoot: string) {
    this.root = realPath(givenRoot)
  }

  /** The path of a file on this machine, if it lies inside. */
  relative(absolute: string): string | undefined {
    return pathInside(this.root, absolute) ?? pathInside(this.givenRoot, absolute)
  }

  /** Whether this is one of the project's own files. */
  has(file: string): boolean {
    return getOrAdd(this.existence, file, () => {
      const real = realPath(path.resolve(this.root, file))
      const stat = pathInside(this.root, real) && !file.startsWith('../') ? statOf(real) : undefined
      return !!stat?.isFile() && stat.size <= LARGEST_FILE && !FOREIGN.test(file)
    })
  }

  text(file: string): string | undefined {
    try {
      return this.has(file) ? fs.readFileSync(path.resolve(this.root, file), 'utf8') : undefined
    } catch {
      return undefined
    }
  }

  goFile(file: string): GoFile | undefined {
    if (this.cachedSize > CACHED_CHARACTERS && !this.goFiles.has(file)) {
      this.goFiles.clear()
      this.cachedSize = 0
    }
    return getOrAdd(this.goFiles, file, () => {
      const text = this.text(file)
      this.cachedSize += text?.length ?? 0
      return text === undefined ? undefined : new GoFile(file, text)
    })
  }

  goFilesIn(directory: string): string[] {
    return getOrAdd(this.listings, directory, () =>
      this.list(directory)
        .filter((entry) => entry.name.endsWith('.go'))
        .map((entry) => posix.join(directory, entry.name)),
    )
  }

  goFilesNamed(baseName: string): string[] {
    return this.indexed().byBaseName.get(baseName) ?? []
  }

  /** Whether a word is part of the path of some module or Go file here. */
  hasName(word: string): boolean {
    const { modules, byBaseName } = this.indexed()
    const paths = [...modules.map((module) => module.path), ...[...byBaseName.values()].flat()]
    return paths.some((each) => each.includes(word))
  }

  /** The module that holds a folder. */
  moduleAt(directory: string): Module | undefined {
    return getOrAdd(this.modules, directory, () => {
      const name = /^[ \t]*module[ \t]+"?([^\s"]+)/m.exec(this.text(posix.join(directory, 'go.mod')) ?? '')?.[1]
      if (name) return { path: name, directory }
      const parent = posix.dirname(directory)
      return parent === directory ? undefined : this.moduleAt(parent)
    })
  }

  /** The folder of an import path. Should two modules share a path, the one around `near` wins. */
  packageDirectory(importPath: string, near: string): string | undefined {
    const within = (module: Module | undefined): string | undefined => {
      // The standard library's import paths leave out its module's name.
      const name = module?.path === 'std' ? `std/${importPath}` : importPath
      if (!module || !`${name}/`.startsWith(`${module.path}/`)) return undefined
      const directory = posix.join(module.directory, `.${name.slice(module.path.length)}`)
      const isOurs = !directory.startsWith('..') && this.moduleAt(directory)?.path === module.path
      return isOurs && this.goFilesIn(directory).length > 0 ? directory : undefined
    }
    const nearby = within(this.moduleAt(near))
    if (nearby !== undefined) return nearby
    for (const module of this.indexed().modules) {
      const directory = within(module)
      if (directory !== undefined) return directory
    }
    return undefined
  }

  /**
   * The file behind a path that Go printed in full: from this machine or another, or as an import path under
   * `-trimpath`. `directory` is the folder of the package that the file is known to be in, if any.
   */
  fileBehind(printed: string, near: string, directory?: string): string | undefined {
    const slashed = withSlashes(printed)
    const local = path.isAbsolute(printed) ? this.relative(printed) : undefined
    if (local && this.has(local)) return local
    const folder = directory ?? this.packageDirectory(posix.dirname(slashed), near)
    // A dependency's path holds its version, or `vendor`.
    if (folder === undefined || /@v\d+\.\d|\/vendor\//.test(slashed)) return undefined
    const file = posix.join(folder, posix.basename(slashed))
    return this.has(file) ? file : undefined
  }

  private list(directory: string): fs.Dirent[] {
    const real = realPath(path.resolve(this.root, directory))
    return pathInside(this.root, real) ? entriesOf(real) : []
  }

  private indexed(): Index {
    if (this.index) return this.index
    const index: Index = { modules: [], byBaseName: new Map() }
    const folders = ['.']
    for (const folder of folders) {
      // The walk follows no link, so it cannot leave the checkout.
      for (const entry of entriesOf(path.resolve(this.root, folder))) {
        const file = posix.join(folder, entry.name)
        if (entry.isDirectory()) {
          if (!entry.name.startsWith('.') && !FOREIGN.test(file) && folders.length < MOST_FOLDERS) folders.push(file)
        } else if (entry.name.endsWith('.go')) getOrAdd(index.byBaseName, entry.name, () => []).push(file)
        const module = entry.name === 'go.mod' && this.moduleAt(folder)
        if (module) index.modules.push(module)
      }
    }
    return (this.index = index)
  }
}

function entriesOf(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true })
  } catch {
    return []
  }
}
