// Asks the two questions that need a base, and carries each answer over to the other failures.
import type { Change } from '../git/change.js'
import { isCrash } from '../results/tests.js'
import { groupBy } from '../support/collections.js'
import { plural } from '../support/text.js'
import { confirmCulprits, searchCulprits, type Suspicion } from './culprits.js'
import { type Experiments, Varies } from './experiments.js'
import { FAILS_OTHERWISE, saysTheSame } from './observation.js'
import { checkCopy, isAddedTest, noteBase, Obstacle, runOnBase } from './on-base.js'
import type { Part } from './parts.js'
import type { ScratchCopy } from './scratch-copy.js'
import { folderOf, type Subject } from './subjects.js'
import { importsOf, rankParts } from './suspects.js'

const isSameList = (a: Part[], b: Part[]): boolean => a.length === b.length && a.every((part, at) => part === b[at])

export class ChangeQuestions {
  /** What has mended a failure, with the other failures that it left as they were. */
  private readonly known = new Map<Part[], Set<Subject>>()

  constructor(
    private readonly experiments: Experiments,
    private readonly change: Change,
    private readonly copy: ScratchCopy,
  ) {}

  /** Returns the culprits, if it found and confirmed any. */
  async ask(subject: Subject): Promise<Suspicion | undefined> {
    const { experiments, change, copy, known } = this
    const isAdded = isAddedTest(experiments, change, copy, subject)
    if (isAdded) noteBase(subject, change, { onBase: 'absent' })
    copy.undo([])
    const imports = await importsOf(experiments, copy, subject)
    if (!imports)
      throw new Obstacle(
        'The change cannot be undone in a copy, as go finds a package by an absolute path into the checkout.',
      )

    const answer = isAdded
      ? { onBase: 'absent' as const }
      : (await runOnBase(experiments, change, copy, [subject])).get(subject)
    if (!answer) throw new Varies()
    const { otherFailure } = answer
    // It now fails alike on both sides, and not as it first did: a script has stopped its database, say.
    if (otherFailure && subject.again?.some((failure) => saysTheSame(failure, otherFailure))) {
      subject.found.investigation.rerun = undefined
      throw new Obstacle(FAILS_OTHERWISE)
    }
    if (answer.onBase !== 'fails' || otherFailure) await checkCopy(experiments, copy, subject)
    noteBase(subject, change, answer)
    if (answer.onBase === 'fails') return undefined

    const ranks = await rankParts(experiments, copy, subject, imports, folderOf(experiments.setup, subject.within))
    const suspicion = await searchCulprits(experiments, copy, subject, {
      ranks,
      known: [...known].flatMap(([parts, unmoved]) => (unmoved.has(subject) ? [] : [parts])),
      passesOnBase: answer.onBase === 'passes',
    })
    if (!suspicion) return undefined
    if ((await confirmCulprits(experiments, copy, [subject], suspicion.parts)).length === 0) throw new Varies()
    subject.found.culprits = suspicion.culprits
    if (suspicion.isUnfinished) subject.found.investigation.outOfTime = true
    else if (![...known.keys()].some((parts) => isSameList(parts, suspicion.parts)))
      known.set(suspicion.parts, new Set())
    return suspicion
  }

  /** Tries one culprit on other failures, a package at a time. Of several, another failure might need only some. */
  async carryOver({ parts, culprits, isUnfinished }: Suspicion, others: Subject[]): Promise<void> {
    const { experiments, change, copy } = this
    if (isUnfinished || culprits.filter(({ goesAlong }) => !goesAlong).length > 1) return
    // A crash would keep the others from running.
    const batches = groupBy(others, (subject) =>
      isCrash(subject.failure) || !subject.watched ? subject : subject.within,
    )
    for (const batch of batches.values()) {
      experiments.say(`Trying the same on ${plural(batch.length, 'other failure')} of ${batch[0]?.within.pkg.name}`)
      copy.undo(parts)
      const observation = await experiments.run(batch, { copy })
      for (const subject of batch.filter((each) => observation.outcomeOf(each) === 'fails'))
        this.known.get(parts)?.add(subject)
      const mended = batch.filter((subject) => observation.outcomeOf(subject) === 'passes')
      const held = mended.length > 0 ? await confirmCulprits(experiments, copy, mended, parts) : []
      for (const { found } of held) found.culprits = culprits

      const added = new Set(held.filter((subject) => isAddedTest(experiments, change, copy, subject)))
      for (const subject of added) noteBase(subject, change, { onBase: 'absent' })
      const old = held.filter((subject) => !added.has(subject))
      for (const [subject, answer] of old.length > 0 ? await runOnBase(experiments, change, copy, old) : []) {
        noteBase(subject, change, answer)
      }
    }
  }
}
