// The first question: does it fail alone? If not, which other tests make it fail?
import { isInside, isTopLevel, topLevelOf } from '../results/tests.js'
import { listSome } from '../support/text.js'
import { OutOfTime } from './budget.js'
import { confirm, RUNS_TO_CONFIRM } from './confirm.js'
import { type Experiments, Varies } from './experiments.js'
import { FAILS_OTHERWISE, type Outcome } from './observation.js'
import { Search } from './search.js'
import { isHang, type Subject } from './subjects.js'

/** Returns whether the failure can be brought about at will, which the later questions need. */
export async function askAlone(experiments: Experiments, subject: Subject): Promise<boolean> {
  const { watched, found, failure, within } = subject
  const notes = found.investigation
  experiments.say(watched ? `Running ${watched === subject.test ? 'it' : watched} alone` : 'Running it again')
  const observation = await experiments.run([subject])
  const alone = observation.outcomeOf(subject)
  if (alone === 'fails') {
    subject.again = observation.failuresOf(subject)
    // A test that is merely slow does not outlast our short limit either.
    if (watched && !(isHang(failure) && observation.isLimitOurs)) notes.rerun = 'fails-alone'
    return true
  }
  if (alone === 'absent' && watched && !isTopLevel(watched)) {
    subject.watched = topLevelOf(watched)
    return askAlone(experiments, subject)
  }

  if (watched) experiments.say('Running it in its package')
  const inPackage = watched ? await runWith(experiments, subject, [...within.times.keys()]) : alone
  if (inPackage === 'fails') await findAfter(experiments, subject, alone)
  else if (alone === 'passes' && inPackage === 'passes') notes.rerun = 'passes'
  else if (alone === 'passes' || inPackage === 'passes') throw new Varies()
  else notes.obstacle = FAILS_OTHERWISE
  return inPackage === 'fails'
}

async function runWith(experiments: Experiments, subject: Subject, others: string[], runsAfter = 0): Promise<Outcome> {
  const tests = [...others, subject.watched as string]
  return (await experiments.run([subject], { tests, runsAfter })).outcomeOf(subject)
}

async function findAfter(experiments: Experiments, subject: Subject, alone: Outcome): Promise<void> {
  const { found, within } = subject
  const watched = subject.watched as string
  const top = topLevelOf(watched)
  const attempt = async (others: string[]): Promise<{ works: boolean }> => {
    experiments.say(`Running it with ${listSome(others, 3)}`)
    return { works: (await runWith(experiments, subject, others, RUNS_TO_CONFIRM)) === 'fails' }
  }
  // Its own top-level test stands for the other subtests. Tests that started later may have run beside it.
  const candidates = [...within.times.keys()].filter((name) => name !== watched)
  if (candidates.length === 0) throw new Varies()
  let search = new Search(candidates, { attempt })
  search.assumeAll()
  try {
    await search.minimise()
    if (search.best?.includes(top)) {
      const named = search.best.flatMap((name) => (name === top ? subtestsBeside(subject, watched) : name))
      const finer = new Search(named, { attempt })
      if (await finer.guess(named)) await (search = finer).minimise()
    }
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error
    found.investigation.outOfTime = true
  }

  const after = search.best ?? candidates
  experiments.say(`Confirming that it takes ${listSome(after, 3)}`)
  const held = await confirm(experiments.budget, [subject], async (withCause, subjects) =>
    (await runWith(experiments, subject, withCause ? after : [])) === (withCause ? 'fails' : alone) ? subjects : [],
  )
  if (held.length === 0) throw new Varies()
  if (alone === 'passes') found.investigation.rerun = 'passes-alone'
  if (alone === 'fails-otherwise') found.investigation.rerun = 'fails-otherwise-alone'
  if (!found.investigation.outOfTime || after.length < candidates.length) found.after = after
  if (found.investigation.outOfTime) throw new OutOfTime()
}

/** The siblings of the subtest, and of each subtest above it. */
function subtestsBeside({ within }: Subject, watched: string): string[] {
  const top = topLevelOf(watched)
  const beside: string[] = []
  for (const { name } of within.pkg.contents.tests()) {
    const isKin = name === watched || isInside(watched, name) || isInside(name, watched)
    if (isInside(name, top) && !isKin && !isInside(name, beside.at(-1) ?? watched)) beside.push(name)
  }
  return beside
}
