import type { GoArguments } from '../go/arguments.js'

/** The flags of the test binary that Go's cache does not allow for. Any other word for the binary stops it too. */
const ALWAYS =
  'count shuffle bench benchmem fuzz fuzztime artifacts exec trace blockprofile cpuprofile memprofile mutexprofile'
const BEFORE_GO_1_25 = 'coverprofile outputdir skip'

/** Why Go keeps no test result under these arguments, if it keeps none. */
export function whyUncacheable(args: GoArguments, goVersion = ''): string | undefined {
  const isOld = Number(/go1\.(\d+)/.exec(goVersion)?.[1]) < 25
  const names = (isOld ? `${ALWAYS} ${BEFORE_GO_1_25}` : ALWAYS).split(' ')
  const flag = args.flags.find(({ name }) => names.includes(name))
  if (flag) return `-${flag.name}`
  const [word] = [...args.unknown, ...args.binary]
  if (word) return word.split('=', 1)[0]
  return args.packages.length === 0 ? 'no package named' : undefined
}
