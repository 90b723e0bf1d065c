import path from 'node:path'
import type { Place } from '../results/model.js'
import { getOrAdd } from '../support/collections.js'
import { withSlashes } from '../support/files.js'
import type { GoFile, GoFunction } from './go-file.js'
import type { Repository } from './repository.js'

const IMPORT = /(?:\b(?!import )(\w{1,99}) )?"([^"\n]{1,500})"/g

interface Declared {
  file: GoFile
  declaration: GoFunction
}

/** The source around one package under test. Every answer is undefined when the checkout does not have it. */
export class PackageSource {
  readonly directory: string | undefined
  private readonly functionsByFolder = new Map<string, Map<string, Declared[]>>()
  private readonly subtestLines = new Map<string, Map<string, number[]>>()

  /** `near` is where the go command ran. `directory` is given for a package named by its files. */
  constructor(
    readonly repository: Repository,
    readonly name: string,
    readonly near: string,
    directory?: string,
  ) {
    this.directory = directory ?? repository.packageDirectory(name, near)
  }

  files(directory = this.directory): GoFile[] {
    const paths = directory === undefined ? [] : this.repository.goFilesIn(directory)
    return paths.flatMap((file) => this.repository.goFile(file) ?? [])
  }

  functionsNamed(name: string, directory = this.directory): Declared[] {
    if (directory === undefined) return []
    const functions = getOrAdd(this.functionsByFolder, directory, () => {
      const byName = new Map<string, Declared[]>()
      for (const file of this.files(directory)) {
        for (const declaration of file.functions)
          getOrAdd(byName, declaration.name, () => []).push({ file, declaration })
      }
      return byName
    })
    return functions.get(name) ?? []
  }

  /** The folder of the package that a file imports under this name. */
  imported(file: GoFile, name: string): string | undefined {
    const header = file.text.slice(0, file.functions[0]?.offset)
    for (const [, alias, importPath = ''] of header.matchAll(IMPORT)) {
      if ((alias ?? path.posix.basename(importPath)) === name) {
        return this.repository.packageDirectory(importPath, this.near)
      }
    }
    return undefined
  }

  /** The line of a test's own function: its declaration, or for a subtest the `t.Run` that names it. */
  placeOfTest(test: string): Place {
    const [topLevel = '', ...subtests] = test.split('/')
    const top = this.only(topLevel, 'function')
    if (!top) return {}
    const last = subtests.at(-1)
    const method = last?.startsWith('Test') ? this.only(last, 'method') : undefined
    if (method) return { file: method.file.path, line: method.declaration.line }
    const lines = last === undefined ? undefined : this.subtestsOf(top).get(last)
    return { file: top.file.path, line: lines?.length === 1 ? lines[0] : top.declaration.line }
  }

  /** The file behind a whole path, as stacks and assertion libraries print them. */
  fileAt(printed: string, packagePath?: string): string | undefined {
    const { repository, near } = this
    if (packagePath) {
      const isOwn = packagePath === this.name || packagePath === `${this.name}_test`
      const directory = isOwn ? this.directory : repository.packageDirectory(packagePath, near)
      return repository.fileBehind(printed, near, directory)
    }
    // Another machine's path. Only this package's test files are compiled in, and others show their folder.
    const slashed = withSlashes(printed)
    const folder = path.posix.basename(this.directory ?? '')
    const isOwn = slashed.endsWith('_test.go') || path.posix.dirname(slashed).endsWith(`/${folder}`)
    return repository.fileBehind(printed, near, isOwn ? this.directory : undefined)
  }

  /** Of lines that each may be a whole path and a line number, the first that is in the repository. */
  firstPlaceIn(lines: string[]): Place {
    for (const entry of lines) {
      const [, printed = '', line] = /^(.+):(\d+)$/.exec(entry.trim().slice(0, 1000)) ?? []
      const file = printed && this.fileAt(printed)
      if (file) return { file, line: Number(line) }
    }
    return {}
  }

  /** Files for other systems may declare the same name, and then its place is unknown. */
  private only(name: string, kind: GoFunction['kind']): Declared | undefined {
    const found = this.functionsNamed(name).filter(
      ({ file, declaration }) => declaration.kind === kind && file.path.endsWith('_test.go'),
    )
    return found.length === 1 ? found[0] : undefined
  }

  private subtestsOf({ file, declaration }: Declared): Map<string, number[]> {
    return getOrAdd(this.subtestLines, declaration.name, () => {
      const lines = new Map<string, number[]>()
      for (const { name, literal, line } of file.callsIn(declaration)) {
        if (name === 'Run' && literal) getOrAdd(lines, literal.replace(/\s/g, '_'), () => []).push(line)
      }
      return lines
    })
  }
}
