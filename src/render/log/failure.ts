import { withoutGoIndent } from '../../diagnosis/messages.js'
import type { Failure, Finding, TestResult } from '../../results/model.js'
import { findingsOf } from '../../results/tests.js'
import { elide, printable } from '../../support/text.js'
import { CAUSE_WORDS } from '../cards.js'
import { placeText } from '../view.js'
import { indented, type LogStyle } from './style.js'

const LONGEST_OUTPUT = 16_000
const INDENT = '    '

/** A failure as the log shows it unfolded. `output` is given where no fold holds it. */
export function failureText(style: LogStyle, name: string, failure: Failure, output = '', test?: TestResult): string {
  const { red, bold, dim, cyan, yellow } = style.colors
  const findings = failure.cause === 'race' ? [failure] : findingsOf(failure)
  const attributes = Object.entries(test?.attributes ?? {}).map(([key, value]) => `${key}=${value}`)
  const verb = failure.cause === 'assertion' ? '' : ` ${CAUSE_WORDS[failure.cause]}`
  const stacks = (failure.stacks ?? []).filter(({ frames }, _, all) => all.length > 1 || frames.length > 1)
  const lines = [
    ...findings.map((finding) => findingText(style, finding)),
    ...stacks.flatMap(({ title, frames }) => [
      dim(`${title}:`),
      ...frames.map((frame) => `  ${cyan(placeText(frame))} ${dim(frame.function)}`),
    ]),
    ...(attributes.length > 0 ? [dim(printable(attributes.join(', ')))] : []),
    ...(failure.hint ? [yellow(`Hint: ${failure.hint}`)] : []),
    ...otherOutput(failure, output).map((text, index) => (index === 0 ? dim(text) : text)),
    ...(failure.reproduce ? [dim(`$ ${printable(failure.reproduce)}`)] : []),
  ]
  return `  ${red(`✗ ${bold(name)}${verb}`)}\n${indented(lines.join('\n'), INDENT)}`
}

function findingText({ colors }: LogStyle, finding: Finding): string {
  const paint = (line: string): string =>
    line.startsWith('-') ? colors.red(line) : line.startsWith('+') ? colors.green(line) : line
  const message = printable(elide(finding.message, LONGEST_OUTPUT))
  const text = finding.diff ? message.split('\n').map(paint).join('\n') : message
  return finding.file ? `${colors.cyan(`${placeText(finding)}:`)} ${text}` : text
}

/** The test's output, if it says more than the failure has. The runtime's trace has been read already. */
function otherOutput(failure: Failure, output: string): string[] {
  const traceAt = failure.stacks?.length
    ? output.search(/^(panic: |fatal error: |={18}$|WARNING: DATA RACE$| +\S+ test panicked: )/m)
    : -1
  const own = traceAt < 0 ? output : output.slice(0, traceAt)
  const starts = own.split('\n').filter((line) => line.trim() && !line.startsWith(INDENT + INDENT))
  const told = failure.cause === 'assertion' ? findingsOf(failure).length : 0
  const untold = starts.filter((line) => !failure.message.includes(line.trim()))
  if (untold.length <= told || failure.cause === 'example') return []
  return ['Output:', indented(withoutGoIndent(elide(own, LONGEST_OUTPUT)), '  ').trimEnd()]
}
