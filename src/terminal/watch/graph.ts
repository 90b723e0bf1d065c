// Which packages a file affects, by what `go list` says of them.
import path from 'node:path'
import type { Target } from '../../gather/live/target.js'
import { goList, selectingWords } from '../../go/toolchain.js'
import { getOrAdd, groupBy } from '../../support/collections.js'
import { pathInside } from '../../support/files.js'

const MODULE_FILES = /^go\.(mod|sum|work)$/
/** What go builds a package from. A file that is new or gone is in no list, so its name decides. */
const SOURCE = /\.(go|c|cc|cpp|cxx|m|h|hh|hpp|hxx|f|F|for|f90|s|S|sx|swig|swigcxx|syso)$/
const FIELDS =
  'ImportPath,Dir,Name,ForTest,Standard,DepOnly,Module,Imports,TestImports,XTestImports,EmbedFiles,TestEmbedFiles,XTestEmbedFiles'

interface Module {
  Dir?: string
  Version?: string
  Replace?: Module
}

/** A package as `go list -json` gives it. */
export interface Listed {
  ImportPath: string
  Dir?: string
  Name?: string
  ForTest?: string
  Standard?: boolean
  DepOnly?: boolean
  Module?: Module
  Imports?: string[]
  TestImports?: string[]
  XTestImports?: string[]
  EmbedFiles?: string[]
  TestEmbedFiles?: string[]
  XTestEmbedFiles?: string[]
}

/** `a [b.test]` is `a` as it is built for the tests of `b`. */
const plainName = (name: string): string => name.split(' ', 1)[0] ?? name

/** The packages of one target, and those on this machine that they or their tests import. */
export class PackageGraph {
  /** The packages that the user's arguments select. */
  readonly tested: Listed[]
  /** The folders in which a saved file may matter. */
  readonly folders: string[]
  private readonly byFolder: Map<string | undefined, Listed[]>
  private readonly importers = new Map<string, string[]>()
  private readonly embedders = new Map<string, string[]>()
  private readonly testEmbedders = new Map<string, string[]>()

  constructor(listed: Listed[]) {
    const isEditable = ({ Standard, DepOnly, Module }: Listed): boolean =>
      !DepOnly || !(Standard || (Module?.Replace ?? Module)?.Version)
    // -test adds each test's main package, and the package with its test files built in.
    const isForOwnTests = ({ ImportPath, Name, ForTest }: Listed): boolean =>
      ForTest
        ? [ForTest, `${ForTest}_test`].includes(plainName(ImportPath))
        : Name === 'main' && ImportPath.endsWith('.test')
    const packages = listed.filter((pkg) => isEditable(pkg) && !isForOwnTests(pkg))
    this.tested = packages.filter(({ DepOnly, ForTest }) => !DepOnly && !ForTest)
    this.folders = [...new Set(packages.flatMap(({ Module, Dir }) => Module?.Dir ?? Dir ?? []))]
    this.byFolder = groupBy(packages, (pkg) => pkg.Dir)
    for (const {
      ImportPath,
      Dir = '',
      Imports = [],
      EmbedFiles = [],
      TestEmbedFiles = [],
      XTestEmbedFiles = [],
    } of packages) {
      const note = (index: Map<string, string[]>, keys: string[]): void =>
        keys.forEach((key) => getOrAdd(index, key, () => []).push(plainName(ImportPath)))
      const whole = (file: string): string => path.join(Dir, file)
      note(this.importers, Imports.map(plainName))
      note(this.embedders, EmbedFiles.map(whole))
      note(this.testEmbedders, [...TestEmbedFiles, ...XTestEmbedFiles].map(whole))
    }
  }

  static async of({ launch, args }: Target): Promise<PackageGraph> {
    const lines = await goList(launch, ['-e', '-deps', '-test', `-json=${FIELDS}`, ...selectingWords(args)])
    // Go prints one object after another, each closed on a line of its own.
    const json = lines.map((line) => (line === '}' ? '},' : line)).join('')
    return new PackageGraph(JSON.parse(`[${json.slice(0, -1)}]`) as Listed[])
  }

  /** The names of the tested packages whose results these files may change. */
  affectedBy(files: string[]): string[] {
    const rebuilt = new Set<string>()
    const retested = new Set<string>()
    for (const file of files) {
      const name = path.basename(file)
      if (MODULE_FILES.test(name)) return this.tested.map(({ ImportPath }) => ImportPath)
      const owners = SOURCE.test(name) && !/^[._]/.test(name) ? this.namesIn(path.dirname(file)) : []
      for (const owner of owners) (name.endsWith('_test.go') ? retested : rebuilt).add(owner)
      for (const owner of this.embedders.get(file) ?? []) rebuilt.add(owner)
      for (const owner of [...(this.testEmbedders.get(file) ?? []), ...this.readersOfTestdata(file)])
        retested.add(owner)
    }
    for (const name of rebuilt) for (const importer of this.importers.get(name) ?? []) rebuilt.add(importer)
    // What only a package's tests import does not reach those who import the package.
    const isAffected = ({ ImportPath, TestImports = [], XTestImports = [] }: Listed): boolean =>
      retested.has(ImportPath) ||
      [ImportPath, ...TestImports, ...XTestImports].some((name) => rebuilt.has(plainName(name)))
    return this.tested.filter(isAffected).map(({ ImportPath }) => ImportPath)
  }

  private namesIn(folder: string): string[] {
    return (this.byFolder.get(folder) ?? []).map(({ ImportPath }) => plainName(ImportPath))
  }

  /** Those at or below the folder that holds testdata, which they may share as `../testdata`. */
  private readersOfTestdata(file: string): string[] {
    const at = file.lastIndexOf(`${path.sep}testdata${path.sep}`)
    const readers = at < 0 ? [] : this.tested.filter(({ Dir }) => Dir && pathInside(file.slice(0, at + 1), Dir))
    return readers.map(({ ImportPath }) => ImportPath)
  }
}
