// Runs some of a package's tests once, within the time that is left. Nothing here reaches the raw log or the results.
import { sameExperiment } from '../gather/live/rerun.js'
import { runOnce } from '../gather/live/run-once.js'
import { patternsForLogged, type Target } from '../gather/live/target.js'
import { type Flag, type GoArguments, parseArguments, timeoutOf, valueOf, withFlag, without } from '../go/arguments.js'
import { exactPattern, TestFilter } from '../go/test-filter.js'
import { isTopLevel } from '../results/tests.js'
import type { Setup } from '../setup/setup.js'
import { Repository } from '../source/repository.js'
import { groupBy } from '../support/collections.js'
import { escapePattern } from '../support/text.js'
import { type Budget, OutOfTime } from './budget.js'
import { Observation } from './observation.js'
import type { ScratchCopy } from './scratch-copy.js'
import { type FailedPackage, isHang, knownSeconds, type Subject, testsFor } from './subjects.js'

/** They cost time or write files, and decide no test. Each has the value that turns it off. */
const LEFT_OUT = { cover: 'false', artifacts: 'false', covermode: '', coverpkg: '', outputdir: '', bench: '', fuzz: '' }
/** A run is taken to hang after this share of the whole time, within these bounds, and so many times its known time. */
const HANG = { share: 1 / 30, least: 2, most: 30, factor: 4 }
/** Windows allows a command 32,767 characters. */
const LONGEST_PATTERN = 20_000

export interface Conditions {
  /** What to run. By default, what the subjects need to fail. None stands for the package. */
  tests?: string[]
  /** Where to run, if not in the checkout. */
  copy?: ScratchCopy
  /** Time must remain for so many more runs. */
  runsAfter?: number
  /** Nobody knows how long it takes when it passes, so it gets a good part of the time that is left. */
  isPatient?: boolean
  flags?: Flag[]
}

/** The result is not the same from run to run, so nothing can be concluded. */
export class Varies extends Error {}

export class Experiments {
  constructor(
    readonly setup: Setup,
    readonly budget: Budget,
  ) {}

  /** The subjects are of one package. */
  async run(subjects: Subject[], conditions: Conditions = {}): Promise<Observation> {
    const { budget } = this
    const { tests = testsFor(subjects), copy, runsAfter, isPatient, flags = [] } = conditions
    const { within } = subjects[0] as Subject
    const known = Math.max(knownSeconds(within, tests), ...subjects.map(({ passedIn }) => passedIn))
    const wait = Math.min(Math.max(budget.total * HANG.share, HANG.least), HANG.most) + HANG.factor * known
    const usersLimit = timeoutOf(within.target.effective)
    const limit = Math.min(usersLimit, Math.ceil(Math.max(wait, isPatient ? budget.left / 3 : 0)))
    const stop = budget.start(subjects.some(({ failure }) => isHang(failure)) && !isPatient ? limit : known, runsAfter)

    const target = copy?.targetFor(within.target) ?? within.target
    const selected = await this.argumentsFor(within, target, tests)
    const args = { ...selected, flags: [...selected.flags, { name: 'timeout', value: `${limit}s` }, ...flags] }
    // A repository remembers its files, and the copy's change with each run.
    const setup = copy ? { ...this.setup, repository: new Repository(copy.root) } : this.setup
    const startedAt = budget.spent
    if (stop.aborted) throw new OutOfTime()
    const result = await runOnce(setup, target, args, stop)
    const observation = new Observation(result, limit < usersLimit, (text) => copy?.asInCheckout(text) ?? text)
    if (stop.aborted) throw new OutOfTime()
    budget.noteRun(budget.spent - startedAt - observation.seconds)
    for (const subject of subjects.filter((each) => !conditions.tests && observation.outcomeOf(each) === 'passes')) {
      subject.passedIn = Math.max(subject.passedIn, observation.seconds)
    }
    return observation
  }

  /** Says in the log what is about to be tried. */
  say(words: string): void {
    this.setup.log.say(this.setup.secrets.mask(`    ${words}`))
  }

  private async argumentsFor({ pkg, origin }: FailedPackage, target: Target, tests: string[]): Promise<GoArguments> {
    const { secrets } = this.setup
    const asFirstRun = sameExperiment(target, patternsForLogged(target, pkg.name, secrets), pkg.shuffleSeed)
    let args = withFlag(
      withFlag(without(asFirstRun, [...Object.keys(LEFT_OUT), 'timeout']), 'count', '1'),
      'vet',
      'off',
    )
    // A flag from GOFLAGS cannot be left out. Go refuses an empty -covermode, and does no harm with that one.
    for (const [name, off] of Object.entries(LEFT_OUT)) {
      if (name !== 'covermode' && target.defaults.some((flag) => flag.name === name)) args = withFlag(args, name, off)
    }
    const own = await patternFor(target, tests.flatMap(secrets.realNames))
    // The first command's own pattern holds a shard to its part. It also serves where a list would be too long.
    const first = valueOf(parseArguments(origin.command.arguments.slice(1)), 'run')
    const pattern = own && own.length <= LONGEST_PATTERN ? own : first
    return pattern ? withFlag(args, 'run', pattern) : args
  }
}

/** A top-level test keeps the user's choice of subtests. */
async function patternFor(target: Target, tests: string[]): Promise<string> {
  const filter = await TestFilter.of(target.effective)
  const subtests = groupBy(
    tests.filter((name) => !isTopLevel(name)),
    (name) => name.slice(0, name.lastIndexOf('/')),
  )
  const ofSubtests = [...subtests].map(([parent, names]) => {
    const own = names.map((name) => escapePattern(name.slice(parent.length + 1)))
    return `${exactPattern(parent)}/^(${own.join('|')})$`
  })
  return [...filter.narrowedTo(tests.filter(isTopLevel)), ...ofSubtests].join('|')
}
