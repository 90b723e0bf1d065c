import type { Culprit, Investigated } from '../../results/investigation.js'
import { culpritText, investigationWords, mainCulprits, type Wording } from '../investigation.js'
import type { View } from '../view.js'
import { code, fence, linked, paragraph, prose, testName } from './markup.js'

/** A card's part on what investigation found: the sentences, and each culprit as a diff. `tests` share it. */
export function drawInvestigation(view: View, found: Investigated, tests = 1): string {
  const wording: Wording = {
    text: prose,
    code,
    test: (name) => testName(view, name),
    place: (culprit, label) => linked(view, culprit, code(label)),
  }
  const words = investigationWords(found, wording, tests)
  const shown = mainCulprits(found).filter(({ diff }) => diff)
  const heading = (culprit: Culprit): string => (shown.length > 1 ? `@@ ${culpritText(culprit)} @@\n` : '')
  const diffs = shown.map((culprit) => heading(culprit) + culprit.diff).join('\n')
  return (words && paragraph(`🔎 ${words}`)) + (diffs && fence(diffs, 'diff'))
}
