import type { QuarantineEntry } from '../../results/model.js'
import { count } from '../../support/text.js'
import type { View } from '../view.js'
import { code, fold, joinFacts, prose, row, table } from './markup.js'
import type { Room } from './room.js'

export function quarantineSection({ report }: View, room: Room): string {
  const entries = report.quarantine ?? []
  const mended = entries.filter(({ steadyFor }) => steadyFor).length
  const label = joinFacts([`🏥 ${count(entries.length)} in quarantine`, mended > 0 && `<b>${count(mended)} can go</b>`])
  const draw = (each: QuarantineEntry): string =>
    row([code(each.entry), prose(each.reason, 400), outcomeOf(each), termOf(each)])
  return room.section('entries of quarantine', entries, draw, (rows) =>
    fold(label, table(['Entry', 'Reason', 'This run', 'Until'], rows.join(''))),
  )
}

function outcomeOf(entry: QuarantineEntry): string {
  const outcomes = (['failed', 'passed', 'skipped'] as const).filter((outcome) => entry[outcome] > 0)
  const isOne = entry.failed + entry.passed + entry.skipped === 1
  const words = outcomes.map((outcome) => (isOne ? outcome : `${count(entry[outcome])} ${outcome}`)).join(', ')
  const advice = entry.steadyFor && `. No failure in its last ${entry.steadyFor} runs, so the entry can go`
  return words ? words + (advice || '') : 'did not run'
}

const termOf = ({ until = '', daysLeft = 0 }: QuarantineEntry): string => (daysLeft < 0 ? `${until} (ended)` : until)
