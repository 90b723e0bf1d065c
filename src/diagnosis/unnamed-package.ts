import path from 'node:path'
import type { PackageRun } from '../results/package-run.js'
import { PackageSource } from '../source/package-source.js'
import type { Repository } from '../source/repository.js'

const MOST_COMPARED = 20
const TEST_FILE = /[ /]([\w.-]{1,200}_test\.go):\d/

/**
 * A test binary never prints the name of its package, nor does text that is cut short. If a failure names a test file,
 * and only one folder has that file and declares these tests, this gives its import path.
 */
export function findPackageName(run: PackageRun, repository: Repository): string | undefined {
  const tests = run.tests.all
  const suspects = tests.filter((test) => test.failures > 0 || test.isOpen).slice(0, MOST_COMPARED)
  const file = TEST_FILE.exec(suspects.map((test) => test.output).join(''))?.[1]
  if (!file || (run.ending?.Action === 'pass' && !run.hidesFailures)) return undefined
  const names = tests.filter((test) => test.isTopLevel).slice(0, MOST_COMPARED)
  const [folder, ...others] = repository
    .goFilesNamed(file)
    .map((each) => path.posix.dirname(each))
    .filter((each) => {
      const source = new PackageSource(repository, run.name, each, each)
      return names.every(({ name }) => source.functionsNamed(name).length > 0)
    })
  const module = folder !== undefined && others.length === 0 ? repository.moduleAt(folder) : undefined
  return module && path.posix.join(module.path, path.posix.relative(module.directory, folder as string))
}
