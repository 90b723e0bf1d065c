// The script of report.html. This folder's functions are written into the page as text, so each must be listed below,
// and may use only the others, types, and the browser.
import { sourceAddress } from '../../source-links.js'
import { cardElement, cardList, commandBlock, factLine, partNodes, spanNodes } from './cards.js'
import { changedTestLines, changePanel, sourceListing } from './change-panel.js'
import type { PackageData, PageData } from './data.js'
import { element, placeLink, seconds, textBlock, whereOf } from './elements.js'
import { lazyPanel, otherText, timeline } from './panels.js'
import { entriesOf, testBrowser } from './test-browser.js'
import { insideOfTest, testRow } from './test-row.js'

function showReport(): void {
  const parse = (script: Element | null): unknown => JSON.parse(script?.textContent ?? '')
  const data = parse(document.getElementById('report')) as PageData
  const stored = Array.from(document.querySelectorAll('script.package'), parse) as PackageData[]
  const packages = stored.map(({ pkg }) => pkg)
  const { report } = data
  const browser = testBrowser(entriesOf(stored), data.links)
  const facts = [
    report.shard && `shard ${report.shard}`,
    seconds(report.elapsed),
    report.coverage !== null && `${report.coverage}% coverage`,
  ]
  const verdict = element(
    'span',
    report.nothingRan && report.result === 'passed' ? 'flaky' : report.result,
    data.headline,
  )
  document.body.append(
    element('h1', '', `${report.title}: `, verdict),
    element('p', 'muted', facts.filter(Boolean).join(' · ')),
    ...data.remarks.map((remark) => element('p', 'muted', remark)),
    ...data.problems.map((problem) => element('p', 'failed', `${problem}.`)),
    ...report.warnings.map((warning) => element('p', 'flaky', `${warning}.`)),
    ...cardList(data),
    ...changePanel(data),
    timeline(packages, browser.search),
    ...otherText(data, packages),
    browser.root,
  )
}

const PARTS = [
  element,
  seconds,
  whereOf,
  placeLink,
  textBlock,
  spanNodes,
  factLine,
  partNodes,
  commandBlock,
  cardElement,
  cardList,
  changePanel,
  changedTestLines,
  sourceListing,
  insideOfTest,
  testRow,
  entriesOf,
  timeline,
  lazyPanel,
  otherText,
  testBrowser,
]

export const VIEWER_SCRIPT = [`const sourceAddress = ${sourceAddress}`, ...PARTS, `(${showReport})()`].join(';\n')
