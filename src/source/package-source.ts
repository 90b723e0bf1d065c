import path from 'node:path'
import type { Place } from '../results/model.js'
import { getOrAdd } from '../support/collections.js'
import { withSlashes } from '../support/files.js'
import type { Call } from './calls.js'
import type { Declaration, GoFile } from './go-file.js'
import type { Repository } from './repository.js'
import { initialValue, localDeclaration } from './scope.js'
import type { Syntax } from './syntax.js'

const MOST_NAMESAKES = 8

export interface Declared {
  file: GoFile
  declaration: Declaration
}

/** The source around one package under test. Every answer is undefined when the checkout does not have it. */
export class PackageSource {
  private found: { directory: string | undefined } | undefined
  private readonly filesByFolder = new Map<string, GoFile[]>()
  private readonly declared = new Map<string, Declared[]>()
  private readonly subtestLines = new Map<string, Map<string, number[]>>()

  /** `near` is where the go command ran. `directory` is given for a package named by its files. */
  constructor(
    readonly repository: Repository,
    readonly name: string,
    readonly near: string,
    directory?: string,
  ) {
    if (directory !== undefined) this.found = { directory }
  }

  /** Looked for when it is first needed, as it never is for most packages that pass. */
  get directory(): string | undefined {
    return (this.found ??= { directory: this.repository.packageDirectory(this.name, this.near) }).directory
  }

  files(directory = this.directory): GoFile[] {
    if (directory === undefined) return []
    return getOrAdd(this.filesByFolder, directory, () =>
      this.repository.goFilesIn(directory).flatMap((file) => this.repository.goFile(file) ?? []),
    )
  }

  /** The top-level declarations of a name in a folder. Only the files that hold the word are parsed. */
  declarationsNamed(name: string, directory = this.directory): Declared[] {
    if (directory === undefined || !name) return []
    return getOrAdd(this.declared, `${directory} ${name}`, () =>
      this.files(directory).flatMap((file) =>
        file.declarationsNamed(name).map((declaration) => ({ file, declaration })),
      ),
    )
  }

  /** The functions and methods of that name. */
  functionsNamed(name: string, directory = this.directory): Declared[] {
    return this.declarationsNamed(name, directory).filter(({ declaration }) => declaration.outline.isFunction)
  }

  /** What a top-level name in a file stands for: `name`, or `qualifier.name` from another package of the repository. */
  resolve(file: GoFile, name: string, qualifier?: string): Declared[] {
    const folders = this.importedFolders(file, qualifier ?? '.')
    const inFolder = (folder: string): Declared[] =>
      this.declarationsNamed(name, folder).filter(({ declaration }) => declaration.kind !== 'method')
    const own = qualifier ? [] : inFolder(path.posix.dirname(file.path))
    const ofPackage = own.filter((each) => each.file.packageName === file.packageName)
    return ofPackage.length > 0 ? ofPackage : folders.flatMap(inFolder)
  }

  /**
   * The functions of the repository that a call may run. With no types at hand, a method is any of its name.
   * `onlyHelpers` leaves out those in files that have nothing to do with tests, and so spares parsing them.
   */
  calleesOf({ callee, receiver, name }: Call, onlyHelpers = false): Syntax[] {
    if (callee.type === 'func_literal') return [callee]
    const { file } = callee
    const first = receiver === undefined ? callee : callee.children[0]
    const local = first?.type.endsWith('identifier') ? localDeclaration(first) : undefined
    if (receiver === undefined && local) return functionIn(initialValue(local))
    const isQualified = receiver !== undefined && !local && first?.text === receiver && !!file.importNamed(receiver)
    const found = receiver === undefined || isQualified ? this.resolve(file, name, receiver) : this.methods(file, name)
    const kept = found.filter(
      ({ file }) => !onlyHelpers || file.path.endsWith('_test.go') || file.importNamed('testing'),
    )
    return kept.slice(0, MOST_NAMESAKES).flatMap((each) => {
      const syntax = each.file.syntaxOf(each.declaration)
      return functionIn(each.declaration.kind === 'var' ? syntax.field('value')?.children[0] : syntax)
    })
  }

  /** The methods of a name in a file's own folder, or else in the packages for tests that it imports. */
  methods(file: GoFile, name: string): Declared[] {
    const inFolder = (folder: string): Declared[] =>
      this.declarationsNamed(name, folder).filter(({ declaration }) => declaration.kind === 'method')
    const own = inFolder(path.posix.dirname(file.path))
    if (own.length > 0) return own
    const folders = file.imports.flatMap((each) => this.repository.packageDirectory(each.path, this.near) ?? [])
    return folders.flatMap(inFolder).filter((each) => each.file.importNamed('testing'))
  }

  /** The function of a top-level test, or the method of a suite. Files for other systems may declare it too. */
  testFunction(name: string, kind: 'function' | 'method' = 'function'): Declared | undefined {
    const found = this.functionsNamed(name).filter(
      ({ file, declaration }) => declaration.kind === kind && file.path.endsWith('_test.go'),
    )
    return found.length === 1 ? found[0] : undefined
  }

  /** The line of a test's own function: its declaration, or for a subtest the `t.Run` that names it. */
  placeOfTest(test: string): Place {
    const [topLevel = '', ...subtests] = test.split('/')
    const top = this.testFunction(topLevel)
    if (!top) return {}
    const last = subtests.at(-1)
    const method = last?.startsWith('Test') ? this.testFunction(last, 'method') : undefined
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

  /** Of lines that each may be a whole path and a line number, those in the repository that are not generated. */
  placesIn(lines: string[]): Required<Omit<Place, 'column'>>[] {
    return lines.flatMap((entry) => {
      const [, printed = '', line] = /^(.+):(\d+)$/.exec(entry.trim().slice(0, 1000)) ?? []
      const file = printed && this.fileAt(printed)
      return file && !this.isGenerated(file) ? { file, line: Number(line) } : []
    })
  }

  firstPlaceIn(lines: string[]): Place {
    return this.placesIn(lines)[0] ?? {}
  }

  isGenerated(file: string): boolean {
    return file.endsWith('.go') && !!this.repository.goFile(file)?.isGenerated
  }

  private importedFolders(file: GoFile, name: string): string[] {
    const imports =
      name === '.' ? file.imports.filter(({ alias }) => alias === '.') : [file.importNamed(name) ?? []].flat()
    return imports.flatMap((each) => this.repository.packageDirectory(each.path, this.near) ?? [])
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

const functionIn = (node: Syntax | undefined): Syntax[] =>
  node?.isFunction || node?.type === 'source_file' ? [node] : []
