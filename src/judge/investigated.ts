// Puts what investigation found on the failures. It comes from the runs' records, so a replay shows the same.
import type { InvestigationRecord } from '../results/investigation.js'
import type { Failure, PackageResult } from '../results/model.js'
import type { StoredPackage } from '../results/result-store.js'
import type { Spool } from '../results/spool.js'

export function withInvestigations({ pkg, origin, runs }: StoredPackage, spool: Spool): PackageResult {
  // Several shards may each have run a part of the package.
  const records = [...new Set(runs.map(({ run }) => run))]
    .flatMap(({ investigations = [] }) => investigations)
    .filter((record) => record.package === pkg.name && record.directory === origin.command.directory)
  if (records.length === 0) return pkg
  const byTest = new Map(records.map((record) => [record.test, record]))
  const tests = Array.from(pkg.contents.tests(), (test) =>
    test.failure ? { ...test, failure: amended(test.failure, byTest.get(test.name)) } : test,
  )
  const failure = pkg.failure && amended(pkg.failure, byTest.get(undefined))
  return { ...pkg, failure, contents: spool.keep(tests, pkg.contents.output()) }
}

function amended(failure: Failure, record: InvestigationRecord | undefined): Failure {
  if (!record) return failure
  const { after, onBase, culprits, investigation, reproduce = failure.reproduce } = record
  return { ...failure, reproduce, after, onBase, culprits, investigation }
}
