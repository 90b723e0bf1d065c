import type { CacheFacts } from '../results/model.js'
import { count, plural } from '../support/text.js'
import { duration } from './view.js'

/** What `cache: true` did for the run, in a sentence. */
export function cacheInWords({ packages, cached, secondsSaved, preventedBy }: CacheFacts): string {
  if (cached === 0 && preventedBy) return `Go caches no test result with ${preventedBy}. The builds are still cached.`
  const saving =
    secondsSaved >= 1 ? `, which saved about ${duration(secondsSaved).replace(/\.\d+s$/, 's')} of tests` : ''
  return `${count(cached)} of ${plural(packages, 'package')} came from the cache${saving}.`
}
