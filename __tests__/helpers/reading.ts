// Reads outputs as GitHub and its runner would.
import fs from 'node:fs'
import path from 'node:path'
import { expect } from '@jest/globals'
import markdownIt from 'markdown-it'
import { ROOT } from './engine.js'

const SETUP_GO_MATCHER = /^\s*(.+\.go):(?:(\d+):(\d+):)? (.*)/

export function commandsIn(log) {
  return log.split(/\r\n|\r|\n/).flatMap((line) => {
    const [, name, properties = '', data] =
      /^\s*::([\w-]+)(?: (.*?))?::(.*)/.exec(line) ?? /##\[([\w-]+)( .*?)?\](.*)/.exec(line) ?? []
    const pairs = properties
      .split(',')
      .filter(Boolean)
      .map((pair) => pair.split(/=(.*)/, 2))
    return name ? [{ name, ...Object.fromEntries(pairs), data }] : []
  })
}

export const matcherHits = (log) =>
  log.split('\n').filter((line) => !line.startsWith('::') && SETUP_GO_MATCHER.test(line))

/** The summary's tags, its text, and the text that shows with nothing unfolded. */
export function rendered(summary) {
  const html = markdownIt({ html: true }).render(summary)
  const page = { tags: new Set(), text: '', unfolded: '', outsideCode: '', isBalanced: true }
  let [folds, labels, code] = [0, 0, 0]
  for (const [, closes, tag, text] of html.matchAll(/<(\/?)(\w+)[^>]*>|([^<]+)/g)) {
    const step = closes ? -1 : 1
    if (tag) page.tags.add(tag)
    if (tag === 'details') folds += step
    if (tag === 'summary') labels += step
    if (tag === 'code') code += step
    page.isBalanced &&= folds >= 0
    const plain = (text ?? '').replace(
      /&(lt|gt|quot|amp);/g,
      (_, name) => ({ lt: '<', gt: '>', quot: '"', amp: '&' })[name],
    )
    page.text += plain
    if (folds === labels) page.unfolded += plain
    if (code === 0) page.outsideCode += plain
  }
  page.isBalanced &&= folds === 0
  return page
}

export const OWN_TAGS = 'h3 h4 p ul li b i a sub blockquote br hr code pre details summary table tr th td'.split(' ')

/** `UPDATE_GOLDEN=1 npm test` rewrites the files. */
export function expectGolden(name, text) {
  const file = path.join(ROOT, '__tests__/golden', name)
  if (process.env.UPDATE_GOLDEN) fs.writeFileSync(file, text)
  expect(text).toBe(fs.readFileSync(file, 'utf8'))
}
