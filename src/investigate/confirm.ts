// A search believes each run, so on a flaky test it ends somewhere too. Nothing is stated before it has held again.
import { type Budget, OutOfTime } from './budget.js'

/** With the cause or without it. The order has no period, so a test that fails every second or third time breaks it. */
const WITH_CAUSE = [true, false, false, true, false, true, true, false]
/** Once each way, or the finding is dropped. */
const REQUIRED = 2
/** Past these runs it goes on only while they take no more than a share of the time that is left. */
const USUAL = 4
const SHARE = 0.1

export const RUNS_TO_CONFIRM = REQUIRED + 1

/** Returns the items that failed in each run with the cause, and did not in each without. `run` keeps those that did. */
export async function confirm<T>(
  budget: Budget,
  items: T[],
  run: (withCause: boolean, items: T[]) => Promise<T[]>,
): Promise<T[]> {
  const startedAt = budget.spent
  let held = items
  for (const [done, withCause] of WITH_CAUSE.entries()) {
    if (held.length === 0 || (done >= USUAL && budget.spent - startedAt > SHARE * budget.left)) break
    try {
      held = await run(withCause, held)
    } catch (error) {
      if (error instanceof OutOfTime && done >= REQUIRED) break
      throw error
    }
  }
  return held
}
