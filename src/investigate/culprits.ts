// The third question: which part of the change?
import type { Culprit } from '../results/investigation.js'
import type { Setup } from '../setup/setup.js'
import { uniqueBy } from '../support/collections.js'
import { OutOfTime } from './budget.js'
import { BuildNeeds } from './build-needs.js'
import { confirm, RUNS_TO_CONFIRM } from './confirm.js'
import type { Experiments } from './experiments.js'
import { culpritOf, describeParts, type Part } from './parts.js'
import type { ScratchCopy } from './scratch-copy.js'
import { Search } from './search.js'
import type { Subject } from './subjects.js'
import { cutBetween, RANKS } from './suspects.js'

/** Where undoing all the code does not help, so many of its parts are tried on their own. */
const MOST_SINGLE_TRIES = 8
const MOST_CULPRITS = 50

export interface Suspicion {
  parts: Part[]
  culprits: Culprit[]
  /** Time ran out, and fewer parts might do. */
  isUnfinished: boolean
}

interface Leads {
  ranks: Map<Part, number>
  /** Undoing everything makes it pass. */
  passesOnBase: boolean
  /** What has mended other failures. */
  known: Part[][]
}

/** The fewest parts whose undoing was seen to make it pass, once. */
export async function searchCulprits(
  experiments: Experiments,
  copy: ScratchCopy,
  subject: Subject,
  { ranks, passesOnBase, known }: Leads,
): Promise<Suspicion | undefined> {
  const needs = new BuildNeeds(copy)
  const search = new Search([...ranks.keys()], {
    cut: cutBetween(ranks),
    attempt: async (parts) => {
      experiments.say(`Undoing ${describeParts(parts)}`)
      copy.undo(parts)
      const observation = await experiments.run([subject], { copy, runsAfter: RUNS_TO_CONFIRM })
      const { buildErrors } = observation
      return {
        works: observation.outcomeOf(subject) === 'passes',
        needs: buildErrors.length > 0 ? needs.of(buildErrors) : undefined,
      }
    },
  })
  const upTo = (rank: number): Part[] => search.items.filter((part) => (ranks.get(part) ?? 0) <= rank)
  const code = upTo(RANKS.unlikely)
  const singles = upTo(RANKS.data)
    .slice(0, MOST_SINGLE_TRIES)
    .map((part) => [part])
  const tryEach = async (guesses: Part[][], within?: Part[]): Promise<boolean> => {
    for (const guess of guesses) if (await search.guess(guess, within)) return true
    return false
  }

  let isUnfinished = false
  if (passesOnBase) search.assumeAll()
  try {
    await tryEach([...known, ...(passesOnBase ? [] : [upTo(RANKS.ran), ...singles, code])])
    await search.minimise()
    // Undoing all the code may have failed only since a part of it goes with a change to the test.
    const isOnlyTests = search.best?.every((part) => (ranks.get(part) ?? 0) > RANKS.unlikely)
    if (isOnlyTests && (await tryEach(singles, code))) await search.minimise()
  } catch (error) {
    if (!(error instanceof OutOfTime) || !search.best || search.best.length === ranks.size) throw error
    isUnfinished = true
  }
  const parts = search.best
  if (!parts) return undefined
  const goesAlong = (part: Part): boolean =>
    ranks.get(part) !== ranks.get(parts[0] as Part) &&
    search.needsOf(parts.filter((other) => other !== part)) !== undefined
  isUnfinished &&= parts.length > 1
  const { setup } = experiments
  const culprits =
    isUnfinished || parts.length > MOST_CULPRITS
      ? filesOf(setup, parts)
      : parts.map((part) => ({ ...culpritOf(setup, part), goesAlong: goesAlong(part) || undefined }))
  return { parts, culprits, isUnfinished }
}

function filesOf({ secrets }: Setup, parts: Part[]): Culprit[] {
  return uniqueBy(parts, ({ file }) => file).map(({ file }) => ({ file: secrets.mask(file.path) }))
}

/** Returns the subjects, all of one package, that fail with these parts and pass without them, time after time. */
export function confirmCulprits(
  experiments: Experiments,
  copy: ScratchCopy,
  subjects: Subject[],
  parts: Part[],
): Promise<Subject[]> {
  experiments.say(`Confirming ${describeParts(parts)} both ways`)
  return confirm(experiments.budget, subjects, async (withCause, held) => {
    copy.undo(withCause ? [] : parts)
    // The same tests each time, since one may bear on another.
    const observation = await experiments.run(subjects, { copy })
    return held.filter((subject) => observation.outcomeOf(subject) === (withCause ? 'fails' : 'passes'))
  })
}
