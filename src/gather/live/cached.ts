import type { Setup } from '../../setup/setup.js'
import { groupBy } from '../../support/collections.js'
import type { Execution } from '../execution.js'

/** Records what `cache: true` did for each run. */
export function accountForCache({ caches }: Setup, { results }: Execution): void {
  if (!caches) return
  // After a cancel, tests may not have ended.
  caches.times.putBack()
  for (const [record, own] of groupBy(results.packages(), ({ origin }) => origin.run)) {
    record.cache = caches.account(
      record,
      own.map(({ pkg }) => pkg),
    )
  }
}
