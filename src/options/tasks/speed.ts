import { type OptionSpecs, toggle } from '../spec.js'
import * as values from '../values.js'

export const SPEED = {
  cache: { ...toggle("Keep Go's build and test caches from run to run, in the Actions cache."), only: 'action' },
  shard: {
    description: '`2/4` runs the second quarter of the tests.',
    read: values.optional(values.shard),
    takes: 'I/N',
  },
  shardTimings: {
    description: "An earlier run's `report.json`, to balance the shards by time.",
    read: values.text,
    takes: 'FILE',
  },
  matrix: {
    description: 'Tells the legs of a matrix apart, for artifacts and history. GitHub fills it in: leave it unset.',
    read: values.matrix,
    default: '${{ strategy.job-total }} ${{ toJSON(matrix) }}',
    only: 'action',
  },
} as const satisfies OptionSpecs
