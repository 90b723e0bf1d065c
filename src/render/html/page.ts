import type { ChangedSource } from '../../results/change.js'
import type { Report } from '../../results/model.js'
import type { Pieces } from '../../support/files.js'
import { oneLine } from '../../support/text.js'
import { cacheInWords } from '../cache-words.js'
import { contentOf } from '../cards/content.js'
import type { CardList } from '../cards/grouping.js'
import { cardsOf, parentWords } from '../cards/of-report.js'
import { type CardContent, INDEX_ROWS, OPEN_CARDS } from '../cards/parts.js'
import { historyInWords } from '../history-words.js'
import { renderPackage } from '../report-json.js'
import { escapeHtml } from '../summary/markup.js'
import { headline, untoldProblems } from '../summary/summary.js'
import { nameOf, type View } from '../view.js'
import { STYLESHEET } from './stylesheet.js'
import type { PageData } from './viewer/data.js'
import { VIEWER_SCRIPT } from './viewer/script.js'

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'"

/** With no `<` in it, nothing that a test printed can end the script element that holds it. */
const inert = (json: string): string => json.replaceAll('<', '\\u003c')

/** report.html: the report as data, and a script that draws only the rows in view. It needs no network. */
export function* renderHtml(view: View, changedSources: ChangedSource[] = []): Pieces {
  const { packages, ...report }: Report = view.report
  const history = historyInWords(report.history)
    .flat()
    .map((fact) => `${nameOf(view, fact.test)} (${fact.package}) ${fact.words}`)
  const { failures, flakes } = cardsOf(view.report)
  const contents = ({ cards }: CardList): CardContent[] => cards.map((card) => contentOf(view, card))
  const data: PageData = {
    report,
    headline: headline(view),
    remarks: [parentWords(view.report), report.cache && cacheInWords(report.cache)].filter(
      (text) => text !== undefined,
    ),
    problems: untoldProblems(view.report),
    failures: contents(failures),
    flakes: contents(flakes),
    openCards: OPEN_CARDS,
    indexRows: INDEX_ROWS,
    history,
    changedSources,
    links: { sourceUrl: view.sourceUrl, nestedSources: view.nestedSources },
  }
  yield `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${escapeHtml(oneLine(`${report.title}: ${data.headline}`))}</title>
<style>${STYLESHEET}</style>
<body>
<noscript>This report needs JavaScript. report.json holds the same facts.</noscript>
<script type="application/json" id="report">${inert(JSON.stringify(data))}</script>\n`
  for (const pkg of packages) {
    yield '<script type="application/json" class="package">{"pkg":'
    for (const piece of renderPackage(pkg)) {
      if (typeof piece === 'string') yield inert(piece)
      else yield piece.includes('<') ? inert(piece.toString()) : piece
    }
    const names =
      view.testNames === 'sentences' ? Array.from(pkg.contents.tests(), (test) => nameOf(view, test.name)) : null
    yield `,"names":${inert(JSON.stringify(names))}}</script>\n`
  }
  yield `<script>${VIEWER_SCRIPT}</script>\n`
}
