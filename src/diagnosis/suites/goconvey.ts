import type { Failure, Place } from '../../results/model.js'
import type { PackageSource } from '../../source/package-source.js'
import { callsAround } from '../code-at.js'
import type { PackageContext } from '../context.js'
import { recoveredStack } from '../stack.js'
import { type FailedSpec, placeOf, suiteFailure } from './spec.js'

const PROBLEM = /^ {2}\* (\S.{0,1000}\.go) \n {2}Line (\d+):(?: - |\n)/m
const CONVEYS = /^(Focus)?Convey$/

/** GoConvey lists its errors and failures after each top-level `Convey`. It has no flag that selects one. */
export function goconvey(output: string, { source }: PackageContext): Failure | undefined {
  if (!output.includes('\n  Line ')) return undefined
  const [, ...parts] = output.split(PROBLEM)
  const specs: FailedSpec[] = []
  for (let at = 0; at + 2 < parts.length; at += 3) {
    const reported = placeOf(`${parts[at]}:${parts[at + 1]}`, source)
    const text = indentedStart(parts[at + 2] ?? '')
    const stack = recoveredStack(text, source)
    // Its list does not name the blocks, and the source does.
    const spec = [reported, ...(stack?.frames ?? [])].map((place) => storyAt(place, source)).find(Boolean)
    const { file, line } = stack?.frames[0] ?? reported
    const words = stack ? { message: `panic: ${stack.words}` } : withDiff(text.replace(/\ngoroutine \d+ [^]*/, ''))
    specs.push({ cause: stack ? 'panic' : 'assertion', ...words, file, line, spec })
  }
  return suiteFailure(specs)
}

function indentedStart(text: string): string {
  const lines = text.split('\n')
  const end = lines.findIndex((line, at) => at > 0 && line !== '' && !line.startsWith('  '))
  return lines
    .slice(0, end < 0 ? undefined : end)
    .map((line) => line.replace(/^ {2}/, ''))
    .join('\n')
    .trim()
}

function withDiff(text: string): { message: string; diff?: boolean } {
  const [want = '', got = '', ...rest] = text.split('\n')
  if (!want.startsWith('Expected: ') || !got.startsWith('Actual: ')) return { message: text }
  return { message: [`- ${want}`, `+ ${got}`, ...rest].join('\n'), diff: true }
}

function storyAt(place: Place, source: PackageSource): string | undefined {
  const blocks = callsAround(place, source)
  return blocks.flatMap(({ name, literal }) => (CONVEYS.test(name) && literal ? [literal] : [])).join(' ') || undefined
}
