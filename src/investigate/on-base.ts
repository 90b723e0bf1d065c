// The second question: does it fail on the base?
import path from 'node:path'
import type { Change } from '../git/change.js'
import type { Failure } from '../results/model.js'
import { topLevelOf } from '../results/tests.js'
import { GoFile } from '../source/go-file.js'
import { runnableNames } from '../source/test-functions.js'
import { firstLine, truncate } from '../support/text.js'
import { type Experiments, Varies } from './experiments.js'
import { type Observation, saysTheSame } from './observation.js'
import type { ScratchCopy } from './scratch-copy.js'
import { folderOf, isHang, type Subject } from './subjects.js'

const LONGEST_MESSAGE = 160

/** Its message is a sentence for the card. */
export class Obstacle extends Error {}

export interface BaseAnswer {
  onBase?: 'passes' | 'fails' | 'absent'
  /** Its failure there, if that is another. */
  otherFailure?: Failure
}

/** The source says so, and no run is needed. */
export function isAddedTest({ setup }: Experiments, change: Change, copy: ScratchCopy, subject: Subject): boolean {
  const folder = folderOf(setup, subject.within)
  const name = topLevelOf(subject.watched ?? '')
  const isOwn = (file = ''): boolean => file.endsWith('_test.go') && path.posix.dirname(file) === folder
  const declares = (text = ''): boolean => text.includes(name) && runnableNames(new GoFile('', text)).includes(name)
  return (
    change.files.some((file) => isOwn(file.path) && declares(setup.repository.text(file.path))) &&
    !change.files.some((file) => isOwn(file.oldPath) && declares(copy.textAtBase(file)))
  )
}

/** Runs the subjects, which are of one package, twice on the base. One whose result varies there is left out. */
export async function runOnBase(
  experiments: Experiments,
  change: Change,
  copy: ScratchCopy,
  subjects: Subject[],
): Promise<Map<Subject, BaseAnswer>> {
  experiments.say(`Running ${subjects.length > 1 ? 'them' : 'it'} on ${change.base.name}`)
  copy.undo(copy.parts)
  const first = await experiments.run(subjects, { copy, isPatient: true })
  const isOpen = subjects.some((subject) => ['passes', 'fails'].includes(answerOf(first, subject).onBase ?? ''))
  const second = isOpen ? await experiments.run(subjects, { copy }) : first
  return new Map(
    subjects.flatMap((subject) => {
      const answer = answerOf(first, subject)
      return answer.onBase === answerOf(second, subject).onBase ? [[subject, answer]] : []
    }),
  )
}

function answerOf(observation: Observation, subject: Subject): BaseAnswer {
  const outcome = observation.outcomeOf(subject)
  if (outcome === 'passes' || outcome === 'absent') return { onBase: outcome }
  const failures = observation.failuresOf(subject)
  // It might have ended, given the user's own time.
  if (outcome === 'unclear' || (observation.isLimitOurs && failures.some(isHang))) return {}
  return {
    onBase: 'fails',
    otherFailure: failures.some((each) => saysTheSame(subject.failure, each)) ? undefined : failures[0],
  }
}

export function noteBase({ found }: Subject, change: Change, { onBase, otherFailure }: BaseAnswer): void {
  // A submodule stays as it is now, so what ran was not quite the base.
  if (!onBase || (onBase !== 'absent' && change.files.some(({ kind }) => kind === 'submodule'))) return
  found.onBase = onBase
  found.investigation.base = change.base.name
  found.investigation.baseMessage = otherFailure && truncate(firstLine(otherFailure.message), LONGEST_MESSAGE)
}

/** What the copy shows counts only if, with nothing undone, the test fails there as it did in the checkout. */
export async function checkCopy(experiments: Experiments, copy: ScratchCopy, subject: Subject): Promise<void> {
  experiments.say('Running it with the whole change')
  copy.undo([])
  const inCopy = (await experiments.run([subject], { copy })).outcomeOf(subject)
  if (inCopy === 'fails') return
  if (inCopy === 'passes' && isHang(subject.failure))
    throw new Obstacle('Given a little longer, it passed when run again.')
  for (let turn = 0; turn < 2; turn++) {
    if ((await experiments.run([subject])).outcomeOf(subject) !== 'fails') throw new Varies()
  }
  throw new Obstacle('It does not fail in the same way in a copy of the checkout, where the change would be undone.')
}
