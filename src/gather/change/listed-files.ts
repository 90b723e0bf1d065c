// Asks go which files it builds under the run's tags, for its system.
import path from 'node:path'
import { parseArguments, valueOf } from '../../go/arguments.js'
import { inCommandLengths } from '../../go/test-filter.js'
import { goList, launchIn, selectingWords } from '../../go/toolchain.js'
import type { Setup } from '../../setup/setup.js'
import { uniqueBy } from '../../support/collections.js'
import { realPath } from '../../support/files.js'
import type { Execution } from '../execution.js'
import type { Target } from '../live/target.js'

/** `built` is a file that `-coverpkg` leaves out. Test files are never `measured`. */
type FileState = 'ignored' | 'built' | 'measured'
/** Takes folders, and gives their files' states, all from the repository root. What go cannot tell is absent. */
export type FileLister = (folders: string[]) => Promise<Map<string, FileState>>

const FIELDS = ['IgnoredGoFiles', 'TestGoFiles', 'XTestGoFiles', 'GoFiles', 'CgoFiles']
const STATES: FileState[] = ['ignored', 'built', 'built', 'measured', 'measured']
const LISTING = `{{.Dir}}${FIELDS.map((field) => `\t{{join .${field} "/"}}`).join('')}`

type Place = Pick<Target, 'launch' | 'effective'>

export function fileLister(setup: Setup, execution: Execution): FileLister {
  const { repository, host } = setup
  const places = (): Place[] => {
    const live = [...execution.targets.values()].flat()
    const saved = execution.runs.flatMap((run) =>
      run.commands.map(({ directory }) => ({
        launch: launchIn(path.resolve(repository.root, directory), host.environment),
        effective: parseArguments(run.arguments),
      })),
    )
    const keyOf = ({ launch, effective }: Place): string => JSON.stringify([launch.cwd, effective.flags])
    return uniqueBy<Place>(live.length > 0 ? live : saved, keyOf)
  }
  return async (folders) => {
    const states = new Map<string, FileState>()
    const whole = [...new Set(folders)].map((folder) => path.resolve(repository.root, folder))
    for (const place of whole.length > 0 ? places() : []) {
      // A saved log may be read where there is no go.
      for (const [absolute, state] of await listAt(place, whole).catch(() => [])) {
        const file = repository.relative(absolute) ?? absolute
        if (states.get(file) !== 'measured' && (state !== 'ignored' || !states.has(file))) states.set(file, state)
      }
    }
    return states
  }
}

async function listAt({ launch, effective }: Place, folders: string[]): Promise<[string, FileState][]> {
  const list = (format: string, packages: string[]): Promise<string[]> =>
    goList(launch, ['-e', '-find', '-f', format, ...selectingWords({ ...effective, packages })])
  const coverpkg = valueOf(effective, 'coverpkg')
  const covered = coverpkg ? new Set(await list('{{.Dir}}', coverpkg.split(','))) : undefined
  const lines: string[][] = []
  for (const part of inCommandLengths(folders)) lines.push(await list(LISTING, part))
  return lines.flat().flatMap((line) => {
    const [folder = '', ...fields] = line.split('\t')
    const real = realPath(folder)
    return fields.flatMap((names, index) => {
      const state = STATES[index] === 'measured' && covered?.has(folder) === false ? 'built' : STATES[index]
      return names ? names.split('/').map((name): [string, FileState] => [path.join(real, name), state ?? 'built']) : []
    })
  })
}
