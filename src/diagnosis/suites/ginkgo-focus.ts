// `-ginkgo.focus` matches the suite's description and the spec's texts, joined by spaces. Unlike a line's number, those
// still select the spec once its file has been edited.
import type { Place } from '../../results/model.js'
import { type Call, lastNameOf } from '../../source/calls.js'
import type { PackageSource } from '../../source/package-source.js'
import { escapePattern } from '../../support/text.js'
import { callsAround } from '../code-at.js'

/** A report marks the node that failed within the spec's texts. */
const NODE =
  /(?:TOP-LEVEL )?\[(?:It|(?:Just)?(?:Before|After)Each|(?:Before|After)All|Report(?:Before|After)Each|DeferCleanup \((?:Each|All)\))\] ?/
/** Labels follow a text in brackets, and a text may have brackets of its own. */
const MAYBE_LABELS = / \\\[[^[\]]{1,400}\]/g

/** Nothing for a node of the whole suite, such as `BeforeSuite`. */
export function focusOn(
  suite: string | undefined,
  heading: string,
  declared: Place,
  source: PackageSource,
): string[] | undefined {
  if (suite === undefined || !NODE.test(heading)) return undefined
  const text = heading.replace(NODE, '').trim()
  const container = orderedContainer(declared, source)
  if (container) {
    // Its specs build on each other, so they run together.
    const at = container.literal ? text.indexOf(`${container.literal} `) : -1
    const start = text.slice(0, at + (container.literal?.length ?? 0))
    return at < 0 ? undefined : [`-ginkgo.focus=^${wordsPattern(`${suite} ${start}`)} `]
  }
  return [`-ginkgo.focus=^${wordsPattern(`${suite} ${text}`)} *$`]
}

/** A report trims its lines, and gives an empty text a space of its own. */
function wordsPattern(text: string): string {
  return escapePattern(text)
    .replace(MAYBE_LABELS, '($&)?')
    .replace(/\s+/g, (space) => (space === ' ' ? space : '\\s+'))
}

function orderedContainer(spec: Place, source: PackageSource): Call | undefined {
  return callsAround(spec, source).find((call) => call.arguments.some((each) => lastNameOf(each) === 'Ordered'))
}
