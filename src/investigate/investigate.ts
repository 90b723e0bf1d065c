// After a red run, finds out by experiment why tests failed. It only informs: no result changes.
import type { Execution } from '../gather/execution.js'
import { parseArguments } from '../go/arguments.js'
import { reproducer } from '../go/reproduce.js'
import { duration } from '../render/view.js'
import type { InvestigationRecord } from '../results/investigation.js'
import type { RunRecord } from '../results/run-record.js'
import type { Setup } from '../setup/setup.js'
import { PackageSource } from '../source/package-source.js'
import { loadParser } from '../source/parser.js'
import { getOrAdd } from '../support/collections.js'
import { messageOf } from '../support/errors.js'
import { plural } from '../support/text.js'
import { askAlone } from './alone.js'
import { Budget, OutOfTime } from './budget.js'
import { ChangeQuestions } from './change-questions.js'
import { Experiments, Varies } from './experiments.js'
import { Obstacle } from './on-base.js'
import { ScratchCopy } from './scratch-copy.js'
import { folderOf, inTurn, type Subject, subjectsOf } from './subjects.js'

/** Returns what it found, for each run's record. `starting` is called once it is sure to run something. It never throws. */
export async function investigate(
  setup: Setup,
  execution: Execution,
  starting: () => Promise<void>,
): Promise<Map<RunRecord, InvestigationRecord[]>> {
  const { options, host, log } = setup
  const records = new Map<RunRecord, InvestigationRecord[]>()
  if (!options.investigate || host.cancel.aborted) return records
  try {
    const subjects = subjectsOf(execution)
    if (subjects.length === 0) return records
    execution.isSettled = true
    // A summary that cannot be written is reported when it is published.
    await starting().catch(() => {})
    const budget = new Budget(options.investigate, host.cancel)
    log.say(`Investigating, for up to ${duration(budget.total).replace(/ 0s$/, '')}:`)
    await loadParser()
    await investigateInTurn(new Experiments(setup, budget), subjects)
    log.say(`Investigated for ${duration(budget.spent)}, with ${plural(budget.runs, 'run')} of go test.`)
    for (const subject of subjects.filter(hasFindings)) {
      getOrAdd(records, subject.within.origin.run, () => []).push(recordOf(setup, subject))
    }
  } catch (error) {
    log.say(setup.secrets.mask(`The investigation stopped: ${messageOf(error)}.`))
  }
  return records
}

async function investigateInTurn(experiments: Experiments, subjects: Subject[]): Promise<void> {
  const { setup } = experiments
  const waiting = new Set(subjects)
  let questions: Promise<ChangeQuestions | undefined> | undefined
  for (const subject of inTurn(subjects)) {
    if (subject.found.culprits || setup.host.cancel.aborted) continue
    waiting.delete(subject)
    setup.log.say(setup.secrets.mask(`  ${[subject.test, subject.within.pkg.name].filter(Boolean).join(' of ')}`))
    try {
      const aboutChange = (await askAlone(experiments, subject)) && (await (questions ??= prepare(experiments)))
      const suspicion = aboutChange && (await aboutChange.ask(subject))
      const others = [...waiting].filter(({ found }) => !found.culprits)
      // Those that it does not reach get their own turn, and learn there what stands in the way.
      if (suspicion) await aboutChange.carryOver(suspicion, others).catch(() => {})
    } catch (error) {
      noteStop(setup, subject, error)
    }
  }
}

async function prepare(experiments: Experiments): Promise<ChangeQuestions | undefined> {
  const { setup, budget } = experiments
  const change = await budget.within(setup.change.find())
  if (!change || change.files.length === 0) return undefined
  experiments.say('Copying the checkout')
  const stop = budget.start()
  const copy = await ScratchCopy.create(setup, change, stop).catch((error: unknown) => {
    throw stop.aborted ? new OutOfTime() : error
  })
  return new ChangeQuestions(experiments, change, copy)
}

function noteStop({ secrets, host }: Setup, subject: Subject, error: unknown): void {
  const notes = subject.found.investigation
  // What was seen of a flaky test may all have been chance.
  if (error instanceof Varies) subject.found = { investigation: { rerun: 'varies' } }
  else if (error instanceof OutOfTime) notes.outOfTime ||= !host.cancel.aborted || undefined
  else
    notes.obstacle = secrets.mask(
      error instanceof Obstacle ? error.message : `The investigation stopped: ${messageOf(error)}.`,
    )
}

function hasFindings({ found: { investigation, ...fields } }: Subject): boolean {
  return Object.values<unknown>({ ...fields, ...investigation }).some((value) => value !== undefined)
}

function recordOf(setup: Setup, { within, test, watched = '', failure, found }: Subject): InvestigationRecord {
  const { pkg, origin } = within
  const { directory } = origin.command
  const reproduce =
    found.after &&
    reproducer({
      args: parseArguments(origin.run.arguments),
      source: new PackageSource(setup.repository, pkg.name, directory, folderOf(setup, within)),
      directory,
      shuffleSeed: pkg.shuffleSeed,
    })(failure, [...found.after, watched])
  return { package: pkg.name, directory, test, ...found, reproduce }
}
