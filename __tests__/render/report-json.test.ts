import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import { Ajv } from 'ajv'
import { GO_VERSIONS, recorded, reportOn, ROOT } from '../helpers/engine.js'

// The published schema lets later releases add fields. This one does not, so that it must name all of today's.
const closed = (_, value) => (value?.properties ? { ...value, additionalProperties: false } : value)
const validate = new Ajv({ allowUnionTypes: true }).compile(
  JSON.parse(fs.readFileSync(path.join(ROOT, 'docs/report.schema.json'), 'utf8'), closed),
)
const logs = GO_VERSIONS.flatMap((version) =>
  fs.readdirSync(path.join(ROOT, 'fixtures/logs', version)).map((name) => [version, name]),
)

test.each(logs)('the report of %s/%s follows the schema', async (version, name) => {
  const inputs = {
    showOutput: 'NOTE',
    retryOn: 'flakytest',
    failOnSkip: 'docker',
    expectedFailures: 'ExampleLine # why',
  }
  const history = { load: async () => undefined, save: async () => undefined }
  const { report, faults } = await reportOn(recorded(name, version), inputs, { history })
  validate(report)
  expect([validate.errors, faults]).toEqual([null, []])
})
