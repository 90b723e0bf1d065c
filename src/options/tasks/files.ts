import { type OptionSpecs, outputPath, toggle } from '../spec.js'
import * as values from '../values.js'

export const FILES = {
  artifact: { ...toggle('Upload the raw log and the reports.', 'true'), only: 'action' },
  artifactName: {
    description: "The artifact's name. The default starts with `go-test-`. A name that is taken gets a suffix.",
    read: values.optional(values.artifactName),
    only: 'action',
  },
  artifactRetentionDays: {
    description: "How long to keep the artifact, in place of the repository's setting.",
    read: values.optional(values.wholeNumber),
    only: 'action',
  },
  redact: {
    description:
      'Values, one a line, to replace by `***` in every file written. Those of variables named like secrets always are.',
    read: values.lines,
    takes: 'VALUE',
    isList: true,
  },
  junitFile: { description: 'Also write JUnit XML there.', read: values.optional(values.outputPath), takes: 'FILE' },
  summary: outputPath('FILE', 'Write the summary there, as Markdown.'),
  report: outputPath('FILE', 'Write `report.json` there.'),
  html: outputPath('FILE', 'Write the HTML report there.'),
  out: outputPath('DIR', "Write there what the action's artifact would hold."),
} as const satisfies OptionSpecs
