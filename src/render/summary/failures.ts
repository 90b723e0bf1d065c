import { loggedWords } from '../../events/go-lines.js'
import type { Finding, RetryNote, Stack } from '../../results/model.js'
import { isCrash, isTopLevel, topLevelOf } from '../../results/tests.js'
import { groupBy } from '../../support/collections.js'
import { count, elide, listSome, plural, truncate } from '../../support/text.js'
import { type Card, CAUSE_WORDS, decksOf, type Owner } from '../cards.js'
import { pastFailures } from '../history-words.js'
import { packageName, placeText, type View } from '../view.js'
import { code, fence, fold, joinFacts, linked, paragraph, prose, testName } from './markup.js'
import type { Room } from './room.js'

/** Kept from the cards, so that the flaky tests and the packages are at least named. */
const KEPT_FOR_THE_REST = 48 * 1024
const NAMED_OWNERS = 5
const UNSURE_WORDS =
  'This test was running, but the stack does not name it: another test may have started the goroutine.'

type Detail = 'brief' | 'whole' | 'with output'

/** Every place gets a brief card before any gets a whole one, a second one, or its output. */
export function failuresSection(view: View, room: Room): string {
  const { cards, leftOut } = decksOf(view.report).failures
  const drawn = new Map<Card, { detail: Detail; text: string }>()
  const draw = (chosen: Card[], detail: Detail): void => {
    for (const card of chosen) {
      const text = drawCard(view, card, detail)
      if (room.take(text, drawn.get(card)?.text, KEPT_FOR_THE_REST)) drawn.set(card, { detail, text })
    }
  }
  const firsts = cards.filter((card) => !card.isRepeat)
  draw(firsts, 'brief')
  draw(firsts, 'whole')
  if (drawn.size === firsts.length)
    draw(
      cards.filter((card) => card.isRepeat),
      'whole',
    )
  draw([...drawn.keys()], 'with output')

  room.omit('failures', leftOut + cards.reduce((total, card) => total + (drawn.has(card) ? 0 : card.ownerCount), 0))
  room.omit('details of failures', [...drawn.values()].filter(({ detail }) => detail !== 'with output').length)
  const text = cards.map((card) => drawn.get(card)?.text ?? '').join('')
  // The rule tells the last card's fold from the folds of the whole run.
  return text && `${text}<hr>\n`
}

export function flakySection(view: View, room: Room): string {
  const { cards, leftOut } = decksOf(view.report).flakes
  room.omit('flaky tests', leftOut)
  const draw = ({ failure, owners: [owner = {}] }: Card): string => {
    const facts = [
      `🔁 <b>${ownerName(view, owner)}</b> is flaky`,
      `passed on attempt ${owner.test?.attempts}`,
      owner.pkg && code(packageName(owner.pkg)),
      failure.file && linked(view, failure),
    ]
    const said = fence(elide(failure.message, 1000), failure.diff ? 'diff' : 'text')
    return paragraph(joinFacts(facts)) + said + testNotes(owner).map(paragraph).join('')
  }
  return room.section('flaky tests', cards, draw, (drawn) => drawn.join(''))
}

function drawCard(view: View, card: Card, detail: Detail): string {
  const { failure, owners, ownerCount, output } = card
  const [owner = {}] = owners
  const verb = !owner.pkg ? ' failed' : failure.cause === 'assertion' ? '' : ` ${CAUSE_WORDS[failure.cause]}`
  const title = `<h4>❌ ${listSome([ownerName(view, owner)], 1, ownerCount)}${verb}</h4>\n`
  const packages = [...new Set(owners.flatMap(({ pkg, test }) => (pkg && test ? [packageName(pkg)] : [])))]
  const facts = joinFacts([
    failure.file && linked(view, failure),
    listSome(packages.map(code), 3),
    attemptsOf(owner),
    detail !== 'brief' && historyOf(view, owner),
  ])
  const head = title + (facts ? paragraph(facts) : '')
  if (detail === 'brief') return head + fence(truncate(failure.message, 200))

  const notes = [
    failure.hint && `💡 ${prose(failure.hint)}`,
    failure.ownerUnsure && ownerCount === 1 && UNSURE_WORDS,
    ownerCount > 1 &&
      `Also ${listSome(
        owners.slice(1).map((each) => ownerName(view, each)),
        NAMED_OWNERS,
        ownerCount - 1,
      )}.`,
    ...testNotes(owner),
    ...packageNotes(view, card),
  ]
  return [
    head,
    failure.cause === 'race' ? fence(failure.message) : drawFindings(view, failure.findings, failure),
    ...(failure.stacks ?? []).map((stack) => drawStack(view, stack, failure.stacks?.length === 1)),
    ...notes.map((note) => (note ? paragraph(note) : '')),
    failure.reproduce ? fence(elide(failure.reproduce, 8000), 'sh') : '',
    ownerCount > NAMED_OWNERS + 1
      ? fold(`The ${count(ownerCount)} that share this failure`, allOwners(view, card))
      : '',
    detail === 'with output' && saysMore(output, failure.message) ? fold('Full output', fence(output)) : '',
  ].join('')
}

function saysMore(output: string, message: string): boolean {
  const words = (text: string): string => text.split('\n').map(loggedWords).join('').replace(/\s+/g, '')
  return !words(message).includes(words(output))
}

function ownerName(view: View, { pkg, test }: Owner): string {
  return test ? testName(view, test.name) : code(pkg ? packageName(pkg) : 'go test')
}

function allOwners(view: View, { owners, ownerCount }: Card): string {
  return paragraph(
    listSome(
      owners.map((owner) => ownerName(view, owner)),
      owners.length,
      ownerCount,
    ),
  )
}

/** The card's own place heads it, so only other places get a link of their own. */
function drawFindings(view: View, findings: Finding[], head: Finding): string {
  return [...groupBy(findings, placeText)]
    .map(([place, alike], index) => {
      const first = alike[0] as Finding
      const link = first.file && (index > 0 || place !== placeText(head)) ? paragraph(linked(view, first)) : ''
      return (
        link + fence(alike.map(({ message }) => message).join('\n'), alike.some(({ diff }) => diff) ? 'diff' : 'text')
      )
    })
    .join('')
}

function drawStack(view: View, { title, frames }: Stack, isOnly: boolean): string {
  // A stack of one frame is the card's own place.
  if (isOnly && frames.length < 2) return ''
  const lines = frames.map((frame) => `${linked(view, frame)} in ${code(frame.function)}`)
  return paragraph([`<b>${title}</b>`, ...lines].join('<br>'))
}

function attemptsOf({ test }: Owner): string | undefined {
  if (!test || test.attempts < 2) return undefined
  return test.status === 'flaky'
    ? `both passed and failed in ${test.attempts} runs`
    : `failed after ${test.attempts} attempts`
}

function historyOf({ report }: View, { pkg, test }: Owner): string | undefined {
  const past = report.history?.failures.find(
    (each) => each.test === test?.name && each.package === pkg?.name && each.label === pkg.label,
  )
  if (!past || (report.history?.runs ?? 0) < 2) return undefined
  const before = past.of > 0 ? `it passed its last ${plural(past.of, 'run')}` : 'the history has no result of it'
  return pastFailures(past) ?? `<b>new failure</b>: ${before}`
}

function testNotes({ test }: Owner): string[] {
  const attributes = Object.entries(test?.attributes ?? {}).slice(0, 20)
  return [
    test?.listed && 'It is in <code>expectedFailures</code>, which excuses only its own failures.',
    test?.retryMatch && `Matches <code>retryOn</code>: ${code(test.retryMatch)}`,
    joinFacts(attributes.map(([key, value]) => code(`${key}=${value}`))),
    test?.attachments && `In the artifact: ${test.attachments.map(code).join(', ')}`,
  ].filter((note): note is string => !!note)
}

function packageNotes(view: View, { failure, owners, output }: Card): string[] {
  const pkg = owners[0]?.pkg
  const name = owners[0]?.test?.name ?? ''
  if (!pkg) return []
  const isAbout = (note: RetryNote, owner: Owner): boolean =>
    note.package === owner.pkg?.name && (!note.test || note.test === topLevelOf(owner.test?.name ?? ''))
  const reasons = view.report.notRetried.filter((note) => owners.some((owner) => isAbout(note, owner)))
  const notes = [...new Set(reasons.map(({ reason }) => `Not retried: ${prose(reason)}`))]
  if (isCrash(failure) && pkg.stoppedEarly) {
    const names = pkg.neverRan?.slice(0, NAMED_OWNERS).map((name) => testName(view, name))
    notes.unshift(
      `The package's remaining tests never ran${names ? `: ${listSome(names, NAMED_OWNERS, pkg.neverRan?.length)}` : ''}.`,
    )
  } else if (failure.cause === 'panic' && !isTopLevel(name) && /^(panic|fatal error): /m.test(output)) {
    notes.unshift(`Any remaining subtests of ${testName(view, topLevelOf(name))} never ran.`)
  }
  return notes
}
